using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>If <c>Presence</c> holds, units of a resource are taken for a duration from the variable <c>Start</c> on.</summary>
internal readonly record struct Usage(int Start, int Duration, int Units, Literal Presence)
{
    /// <summary>The variables that matter to a resource: both bounds of each start, and each presence coming true.</summary>
    public static IEnumerable<int> TriggersOf(Usage[] usages)
    {
        foreach (Usage usage in usages)
        {
            yield return usage.Start;
            yield return usage.Start ^ 1;
            if (usage.Presence != Literal.True)
                yield return usage.Presence.Variable;
        }
    }
}
