using System.Text.RegularExpressions;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>
/// ASLIB's pairs. The first file is a Patterson network of all the activities. The second has three parameters of the
/// generator, the branches of each subgraph, and for each activity the branches that make it run, its own first.
/// </summary>
internal static partial class AslibReader
{
    /// <summary>Whether a text is by its name the first of a pair, or by its content the second.</summary>
    public static bool IsHalfOfAPair(SourceText source) => IsNamedAslib(source.Name) || OpensWithParameters(source);

    /// <summary>The second file of the pair that a path opens, or null where the path stands alone.</summary>
    public static SourceText? AlternativesBeside(string path, ProjectFormat format)
    {
        string stem = Path.GetFileNameWithoutExtension(path);
        string folder = Path.GetDirectoryName(path) ?? "";
        if (stem is not [.., 'a' or 'A'])
            return null;

        string extension = Path.GetExtension(path);
        string[] names = [.. from letter in "bB"
                             from ending in new[] { extension, ".RCP", ".rcp" }
                             select stem[..^1] + letter + ending];
        bool expected = format == ProjectFormat.Aslib || IsNamedAslib(path);
        if (names.Select(name => Path.Combine(folder, name)).FirstOrDefault(File.Exists) is not { } second)
        {
            return expected
                ? throw new ProjectFileException(
                    path, 0, 0, $"The alternatives of this ASLIB project are missing. Put {Quote(names[0])} beside it.")
                : null;
        }

        try
        {
            SourceText alternatives = SourceText.Load(second);
            return expected || OpensWithParameters(alternatives) ? alternatives : null;
        }
        catch (ProjectFileException) when (!expected)
        {
            // 'area.txt' has nothing to do with an empty or binary 'areb.txt'.
            return null;
        }
    }

    public static Term Read(SourceText first, SourceText second)
    {
        NumberedNetwork network = PattersonReader.Read(first);
        var reader = new NumberReader(second);
        reader.SkipTitle();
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
        for (int activity = 0; activity < listed.Length; activity++)
        {
            reader.Begin("activity", activity + 1, listed.Length);
            listed[activity] = ReadBranches(reader, known.Contains, "belongs to no subgraph");
        }

        reader.EndFile("activity");
        return network.WithStatements(new AlternativeNesting(new(network, subgraphs, listed, second), second).ToTerm());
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

    private static bool IsNamedAslib(string path) => FirstOfPair().IsMatch(Path.GetFileNameWithoutExtension(path));

    private static bool OpensWithParameters(SourceText source)
    {
        var reader = new NumberReader(source);
        return reader.SkipTitle() && Parameters().IsMatch(reader.RestOfLine);
    }

    [GeneratedRegex(@"^aslib\d*_\d+a$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FirstOfPair();

    // Three shares from 0 to 1. No other format opens with a count of 0 or a fraction.
    [GeneratedRegex(@"^(0|[01][.,]\d+)(\s+[01]([.,]\d+)?){2}$")]
    private static partial Regex Parameters();
}
