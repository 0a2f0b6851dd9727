using System.Text.RegularExpressions;

namespace Rcpsv.Tests.Manual;

public partial class SnippetTests
{
    private static readonly string Root = FindRoot(new(AppContext.BaseDirectory));

    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Append(Path.Combine(Root, "README.md"));

    [Fact]
    public void Every_block_of_csharp_in_the_manual_is_a_snippet_that_a_sample_compiles()
    {
        Dictionary<string, string> compiled =
            Directory.EnumerateFiles(Path.Combine(Root, "samples"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Snippet().Matches(Read(file)))
            .ToDictionary(
                snippet => snippet.Groups["name"].Value,
                snippet => Regex.Replace(
                    snippet.Groups["code"].Value, "^" + snippet.Groups["indent"].Value, "", RegexOptions.Multiline));

        // The generator's tests compile the failing and mended examples of the diagnostics.
        Match[] blocks =
            [.. Pages.Where(page => Path.GetFileName(page) != "diagnostics.md").SelectMany(page => Block().Matches(Read(page)))];

        Assert.Equal(compiled.Keys.Order(), blocks.Select(block => block.Groups["name"].Value).Distinct().Order());
        Assert.All(blocks, block => Assert.Equal(compiled[block.Groups["name"].Value], block.Groups["code"].Value));
    }

    [Fact]
    public void Every_link_in_the_manual_leads_to_a_file_and_the_readme_lists_every_page()
    {
        string[] TargetsIn(string page) =>
            [.. Link().Matches(Read(page)).Select(link => Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)!))];

        Assert.All(Pages.SelectMany(TargetsIn), target => Assert.True(Path.Exists(target), target));
        Assert.Equal([Pages.Last()], Pages.Except(TargetsIn(Pages.Last())));
    }

    private static string Read(string file) => File.ReadAllText(file).ReplaceLineEndings("\n");

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Rcpsv.Generators.sln")) ? folder.FullName : FindRoot(folder.Parent!);

    [GeneratedRegex(
        @"^(?<indent> *)// snippet: (?<name>\S+)\n(?<code>.*?)^ *// end-snippet",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Snippet();

    [GeneratedRegex(@"(<!-- snippet: (?<name>\S+) -->\n)?```csharp\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
