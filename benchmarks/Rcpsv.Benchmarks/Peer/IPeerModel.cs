using Google.OrTools.Sat;

namespace Rcpsv.Benchmarks.Peer;

/// <summary>A project as CP-SAT sees it. Nothing in this folder uses the library under test.</summary>
internal interface IPeerModel
{
    CpModel Model { get; }

    /// <summary>The activities that run in the solver's schedule.</summary>
    IEnumerable<(string Id, int Start, int End)> Running(CpSolver solver);

    /// <summary>By id, the resources picked in it; null where nothing can be picked.</summary>
    Dictionary<string, string[]>? Picks(CpSolver solver) => null;
}
