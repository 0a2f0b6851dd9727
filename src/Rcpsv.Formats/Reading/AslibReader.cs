using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>
/// ASLIB's pairs. The first file is a Patterson network of all the activities. The second has three parameters of the
/// generator, the branches of each subgraph, and for each activity the branches that make it run, its own first.
/// </summary>
internal static class AslibReader
{
    public static Term Read(SourceText first, SourceText second)
    {
        NumberedNetwork network = PattersonReader.Read(new(first));
        var reader = new NumberReader(second);
        reader.SkipRemarks();
        for (int parameter = 0; parameter < 3; parameter++)
            reader.SkipDecimal();
        reader.End();

        int count = reader.NextWrapped("the number of subgraphs", most: Limits.Activities);
        reader.End();
        HashSet<int> known = [AlternativeNetwork.FixedBranch];
        List<(int[] Branches, int Line)> subgraphs = [];
        while (subgraphs.Count < count)
        {
            reader.Begin("subgraph", subgraphs.Count + 1, count);
            subgraphs.Add((ReadBranches(reader, known.Add, "is already in use"), reader.Line));
        }

        int[][] listed = new int[network.Vertices.Count][];
        int[] lines = new int[listed.Length];
        for (int activity = 0; activity < listed.Length; activity++)
        {
            reader.Begin("activity", activity + 1, listed.Length);
            listed[activity] = ReadBranches(reader, known.Contains, "belongs to no subgraph");
            lines[activity] = reader.Line;
        }

        reader.EndFile("activity");
        var alternatives = new AlternativeNetwork(network, subgraphs, listed, second);
        if (FindUnlistedLink(network.Edges, alternatives.Branches, listed) is { } link)
        {
            throw second.Error(
                lines[link.After],
                $"Activity {Number(link.After + 1)} follows activity {Number(link.Before + 1)}, but does not list its branch, "
                + $"{Number(listed[link.Before][0])}. Check that the two files belong together.");
        }

        return network.WithStatements(new AlternativeNesting(alternatives, second).ToTerm());
    }

    /// <summary>
    /// An edge between two branches of one subgraph is a link, by which the one branch makes activities of the other run. One
    /// that does not could never bind, and shows that the branches were drawn for another network.
    /// </summary>
    private static Edge? FindUnlistedLink(List<Edge> edges, int[][] subgraphs, int[][] listed)
    {
        Dictionary<int, int> subgraphOf = AlternativeNetwork.SubgraphsByBranch(subgraphs);
        foreach (Edge edge in edges)
        {
            int from = listed[edge.Before][0];
            int to = listed[edge.After][0];
            bool siblings = subgraphOf.TryGetValue(from, out int subgraph) && subgraphOf.GetValueOrDefault(to, -1) == subgraph;
            if (siblings && !listed[edge.After].Contains(from))
                return edge;
        }

        return null;
    }

    private static int[] ReadBranches(NumberReader reader, Func<int, bool> accept, string otherwise)
    {
        List<int> branches = [];
        for (int count = reader.Next("the number of branches", 1); branches.Count < count;)
        {
            int branch = reader.Next("a branch", 1);
            branches.Add(accept(branch) ? branch : throw reader.Error($"Branch {Number(branch)} {otherwise}."));
        }

        reader.End();
        return [.. branches];
    }
}
