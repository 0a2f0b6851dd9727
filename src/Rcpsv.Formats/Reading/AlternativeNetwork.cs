using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>
/// What an ASLIB pair says. A subgraph is reached when its principal activity runs, and then one of its branches is taken.
/// An activity runs when any branch listed for it is taken. Decisions are kept as the branch taken in each subgraph, and the
/// subgraphs are ordered so that whether one is reached depends only on those before it.
/// </summary>
internal sealed class AlternativeNetwork
{
    public const int FixedBranch = 1;

    public const string CheckThePair = "Check that the two files belong together.";

    /// <summary>In place of the branch taken: none yet.</summary>
    public const int Open = 0;

    /// <summary>In place of the branch taken: the subgraph is not reached.</summary>
    private const int Unreached = -1;

    private readonly (int Subgraph, int Branch)[][] _causes;

    public AlternativeNetwork(
        NumberedNetwork network, List<(int[] Branches, int Line)> subgraphs, int[][] listed, SourceText source)
    {
        Activities = network.Vertices;
        Successors = Adjacent(network.Edges.ToLookup(edge => edge.Before, edge => edge.After));
        Predecessors = Adjacent(network.Edges.ToLookup(edge => edge.After, edge => edge.Before));

        ILookup<int, int> heads = Enumerable.Range(0, listed.Length)
            .Where(activity => Predecessors[activity].All(before => listed[before][0] != listed[activity][0]))
            .ToLookup(activity => listed[activity][0]);
        int[] principals = [.. subgraphs.Select(subgraph => PrincipalOf(subgraph.Branches, subgraph.Line))];

        Dictionary<int, int> owner = SubgraphsByBranch(subgraphs.Select(subgraph => subgraph.Branches));
        Edge[] dependencies = [.. principals.SelectMany((principal, subgraph) =>
            listed[principal].Where(owner.ContainsKey).Select(branch => new Edge(owner[branch], subgraph)))];
        List<int[]> cycles = [];
        int[] order = TopologicalOrder.Of(principals.Length, dependencies, cycles);
        if (cycles.Count > 0)
        {
            throw source.Error(
                subgraphs[dependencies[cycles[0][0]].After].Line, "This subgraph lies in one of its own branches.");
        }

        Branches = Array.ConvertAll(order, subgraph => subgraphs[subgraph].Branches);
        Principals = Array.ConvertAll(order, subgraph => principals[subgraph]);
        owner = SubgraphsByBranch(Branches);
        _causes = Array.ConvertAll(listed, branches =>
            branches.Contains(FixedBranch) ? [] : Array.ConvertAll(branches, branch => (owner[branch], branch)));

        int[][] Adjacent(ILookup<int, int> lookup) => [.. listed.Select((_, activity) => lookup[activity].Distinct().ToArray())];

        int PrincipalOf(int[] branches, int line)
        {
            foreach (int branch in branches.Where(branch => !heads.Contains(branch)))
                throw source.Error(line, $"Branch {Number(branch)} has no activity of its own.");

            int[] common = branches.Select(branch => heads[branch].SelectMany(head => Predecessors[head]).ToArray())
                .Aggregate((some, others) => [.. some.Intersect(others)]);
            return common.Length > 0 && common.All(activity => listed[activity].SequenceEqual(listed[common[0]]))
                ? common[0]
                : throw source.Error(line, $"The branches of this subgraph do not begin after one activity. {CheckThePair}");
        }
    }

    public List<Term> Activities { get; }

    public int[][] Successors { get; }

    public int[][] Predecessors { get; }

    /// <summary>By subgraph.</summary>
    public int[][] Branches { get; }

    /// <summary>By subgraph: the activity after which its branches begin.</summary>
    public int[] Principals { get; }

    /// <summary>The branches that make an activity run, in ascending order; none if it always runs.</summary>
    public int[] BranchesOf(int activity) => [.. _causes[activity].Select(cause => cause.Branch).Distinct().Order()];

    /// <summary>Whether an activity runs, or null where that depends on an open subgraph.</summary>
    public bool? Runs(int activity, int[] taken)
    {
        bool? runs = _causes[activity].Length == 0;
        foreach ((int subgraph, int branch) in _causes[activity])
        {
            if (taken[subgraph] == branch)
                return true;
            if (taken[subgraph] == Open)
                runs = null;
        }

        return runs;
    }

    public IEnumerable<int> OpenSubgraphsOf(int activity, int[] taken) =>
        Runs(activity, taken) is null ? _causes[activity].Select(cause => cause.Subgraph).Where(s => taken[s] == Open) : [];

    /// <summary>The first open subgraph on which one of these activities depends, or -1.</summary>
    public int FirstOpenSubgraph(IEnumerable<int> activities, int[] taken) =>
        activities.SelectMany(activity => OpenSubgraphsOf(activity, taken)).DefaultIfEmpty(-1).Min();

    /// <summary>The decisions with one more, and with the subgraphs closed that can no longer be reached.</summary>
    public int[] Take(int[] taken, int subgraph, int branch)
    {
        int[] more = [.. taken];
        more[subgraph] = branch;
        for (int later = subgraph + 1; later < more.Length; later++)
        {
            if (Runs(Principals[later], more) == false)
                more[later] = Unreached;
        }

        return more;
    }

    public static Dictionary<int, int> SubgraphsByBranch(IEnumerable<int[]> subgraphs) =>
        subgraphs.SelectMany((branches, subgraph) => branches.Select(branch => (branch, subgraph))).ToDictionary();
}
