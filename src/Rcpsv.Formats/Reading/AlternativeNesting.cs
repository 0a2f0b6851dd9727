using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>
/// Turns ASLIB's network of optional activities into nested choices of networks. An edge of a term binds all of a vertex, so
/// a set of activities can be one vertex only if, however it is decided, each neighbour comes before all of it or after all
/// of it. A subgraph without links is such a block. A linked one takes in its neighbours until it is.
/// </summary>
internal sealed class AlternativeNesting(AlternativeNetwork network, SourceText source)
{
    // Each choice costs a term two levels.
    private const int MostDecisions = (Limits.Nesting / 2) - 1;
    private const long MostVisits = 30_000_000;

    private long _visits;
    private int _activities;

    public Term ToTerm() => NetworkOf([.. Enumerable.Range(0, network.Activities.Count)], new int[network.Branches.Length], 0);

    private Term NetworkOf(int[] scope, int[] taken, int decisions)
    {
        scope = Array.FindAll(scope, activity => network.Runs(activity, taken) != false);
        Dictionary<int, HashSet<int>> blocks = FindBlocks(scope, taken, decisions);
        List<Term> vertices = [];
        Dictionary<int, int> vertexOf = [];
        foreach (int activity in scope.Where(activity => !vertexOf.ContainsKey(activity)))
        {
            int[] members = blocks.TryGetValue(activity, out HashSet<int>? block) ? [.. block.Order()] : [activity];
            foreach (int member in members)
                vertexOf[member] = vertices.Count;
            vertices.Add(block is null ? network.Activities[activity] : ChoiceOf(members, taken, decisions));
            _activities += block is null ? 1 : 0;
            if (_activities > Limits.Activities)
                throw TooEntangled();
        }

        IEnumerable<Edge> edges =
            from before in scope
            from after in network.Successors[before]
            where vertexOf.ContainsKey(after) && vertexOf[after] != vertexOf[before]
            select new Edge(vertexOf[before], vertexOf[after]);
        return vertices switch
        {
            [] => Terms.Dummy,
            [Term only] => only,
            _ => new HnetTerm(null, [.. vertices], [.. edges.Distinct()]),
        };
    }

    private XorTerm ChoiceOf(int[] block, int[] taken, int decisions)
    {
        int subgraph = network.FirstOpenSubgraph(block, taken);
        Visit((long)network.Branches[subgraph].Length * (block.Length + taken.Length));
        return Terms.Xor(network.Branches[subgraph]
            .Select(branch => NetworkOf(block, network.Take(taken, subgraph, branch), decisions + 1))
            .SelectMany(alternative => alternative is XorTerm ? alternative.Parts : [alternative]));
    }

    /// <summary>By activity, the block that it is in. Every undecided activity is in one.</summary>
    private Dictionary<int, HashSet<int>> FindBlocks(int[] scope, int[] taken, int decisions)
    {
        HashSet<int> inScope = [.. scope];
        Dictionary<int, HashSet<int>> blocks = [];
        HashSet<HashSet<int>> sound = [];
        int[] undecided = Array.FindAll(scope, activity => network.Runs(activity, taken) is null);
        foreach (int activity in undecided)
            blocks[activity] = [activity];

        // What one subgraph decides stays together, and with the activity that decides whether it is reached.
        foreach (IGrouping<int, int> dependants in undecided
            .SelectMany(activity => network.OpenSubgraphsOf(activity, taken).Select(subgraph => (subgraph, activity)))
            .GroupBy(pair => pair.subgraph, pair => pair.activity))
        {
            int principal = network.Principals[dependants.Key];
            Join(dependants.First(), blocks.ContainsKey(principal) ? dependants.Append(principal) : dependants);
        }

        foreach (int activity in undecided.Where(activity => !sound.Contains(blocks[activity])))
        {
            while (NeighboursToJoin(blocks[activity]) is [_, ..] neighbours)
                Join(activity, neighbours);
            sound.Add(blocks[activity]);
        }

        return blocks;

        void Join(int activity, IEnumerable<int> others)
        {
            HashSet<int> block = blocks[activity];
            foreach (int other in others.Where(other => !block.Contains(other)))
            {
                foreach (int member in blocks.GetValueOrDefault(other) ?? [other])
                {
                    blocks[member] = block;
                    block.Add(member);
                }
            }

            sound.Remove(block);
            Visit(block.Count);
        }

        int[] NeighboursToJoin(HashSet<int> block)
        {
            int[] before = Neighbours(block, network.Predecessors);
            int[] after = Neighbours(block, network.Successors);
            int[] inOtherBlocks = [.. before.Concat(after).Where(blocks.ContainsKey)];
            return inOtherBlocks.Length > 0 ? inOtherBlocks : LooseNeighbours([.. block], before, after, taken, decisions);
        }

        int[] Neighbours(HashSet<int> block, int[][] adjacent) =>
            [.. block.SelectMany(member => adjacent[member]).Where(a => inScope.Contains(a) && !block.Contains(a)).Distinct()];
    }

    /// <summary>Neighbours that are not tied to all of the block, under the first way to decide it that leaves any so.</summary>
    private int[] LooseNeighbours(int[] block, int[] before, int[] after, int[] taken, int decisions)
    {
        if (before.Length + after.Length == 0 && decisions <= MostDecisions)
            return [];

        Visit(decisions > MostDecisions ? MostVisits : block.Length + taken.Length);
        block = Array.FindAll(block, activity => network.Runs(activity, taken) != false);
        int subgraph = network.FirstOpenSubgraph(block, taken);
        if (subgraph < 0)
            return [.. Loose(block, before, network.Predecessors), .. Loose(block, after, network.Successors)];

        return network.Branches[subgraph]
            .Select(branch => LooseNeighbours(block, before, after, network.Take(taken, subgraph, branch), decisions + 1))
            .FirstOrDefault(loose => loose.Length > 0) ?? [];
    }

    /// <summary>
    /// The neighbours on one side that lack an edge with an outermost activity. With none running, that is all.
    /// </summary>
    private static IEnumerable<int> Loose(int[] running, int[] neighbours, int[][] outward)
    {
        HashSet<int> members = [.. running];
        int[] outermost = Array.FindAll(running, activity => !outward[activity].Any(members.Contains));
        return neighbours.Where(
            neighbour => outermost.Length == 0 || outermost.Any(activity => !outward[activity].Contains(neighbour)));
    }

    private void Visit(long count)
    {
        _visits += count;
        if (_visits > MostVisits)
            throw TooEntangled();
    }

    private ProjectFileException TooEntangled() => source.Error(
        0,
        $"The subgraphs combine in too many ways to write as a term. The limits are {Grouped(Limits.Activities)} activities, "
        + $"{Grouped(Limits.Nesting)} levels of nesting and {Grouped(MostVisits)} steps to sort out the links.");
}
