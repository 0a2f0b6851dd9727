using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>A search that works from the <see cref="CurrentSolution"/>, in steps that are short beside a round.</summary>
internal interface ILocalSearch
{
    void Step(SearchResult result);
}
