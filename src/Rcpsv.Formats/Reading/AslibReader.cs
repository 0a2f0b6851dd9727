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
        return network.WithStatements(TermOf(ReadAlternatives(network, second), second));
    }

    public static AlternativeNetwork ReadAlternatives(NumberedNetwork network, SourceText second)
    {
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
        if (FindUnlistedLink(network.Edges, alternatives, listed) is { } link)
        {
            throw second.Error(
                lines[link.After],
                $"Activity {Number(link.After + 1)} follows activity {Number(link.Before + 1)}, but does not list its branch, "
                + $"{Number(listed[link.Before][0])}. {AlternativeNetwork.CheckThePair}");
        }

        if (FindUnlinkedBranch(network.Edges, listed) is var (follower, branch))
        {
            throw second.Error(
                lines[follower],
                $"Activity {Number(follower + 1)} lists branch {Number(branch)}, but no link leaves that branch. "
                + AlternativeNetwork.CheckThePair);
        }

        return alternatives;
    }

    // The nested form comes first, since the paper's operations take no links or dependencies.
    private static Term TermOf(AlternativeNetwork alternatives, SourceText source)
    {
        try
        {
            return new AlternativeNesting(alternatives, source).ToTerm();
        }
        catch (ProjectFileException)
        {
            return new AlternativeDependencies(alternatives, source).ToTerm();
        }
    }

    /// <summary>
    /// An edge between two branches that lie within the same one is a link, by which the first makes activities of the second
    /// run. One that does not shows that the branches were drawn for another network.
    /// </summary>
    private static Edge? FindUnlistedLink(List<Edge> edges, AlternativeNetwork alternatives, int[][] listed)
    {
        Dictionary<int, int> parentOf = AlternativeNetwork.SubgraphsByBranch(alternatives.Branches)
            .ToDictionary(owned => owned.Key, owned => listed[alternatives.Principals[owned.Value]][0]);
        foreach (Edge edge in edges)
        {
            int from = listed[edge.Before][0];
            int to = listed[edge.After][0];
            bool siblings = parentOf.TryGetValue(from, out int parent) && parentOf.GetValueOrDefault(to) == parent;
            if (siblings && !listed[edge.After].Contains(from))
                return edge;
        }

        return null;
    }

    /// <summary>The other way round: a branch that makes activities of another run, though no link leaves it.</summary>
    private static (int Activity, int Branch)? FindUnlinkedBranch(List<Edge> edges, int[][] listed)
    {
        HashSet<int> linked =
        [
            AlternativeNetwork.FixedBranch,
            .. edges.Select(edge => (Branch: listed[edge.Before][0], Others: listed[edge.After].Skip(1)))
                .Where(link => link.Others.Contains(link.Branch)).Select(link => link.Branch),
        ];
        for (int activity = 0; activity < listed.Length; activity++)
        {
            foreach (int branch in listed[activity].Where(branch => branch != listed[activity][0] && !linked.Contains(branch)))
                return (activity, branch);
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
