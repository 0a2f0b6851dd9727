using System.Globalization;
using Rcpsv.Formats;

namespace Rcpsv.Tests.Reading;

public sealed class AslibTests : IDisposable
{
    private const string Network = "5 1\n2\n0 0 2 2 4\n3 1 1 3\n2 2 1 5\n4 1 1 5\n0 0 0\n";
    private const string Alternatives = "0.250000 0.000000 0.000000\n1\n2 2 3\n1 1\n1 2\n1 2\n1 3\n1 1\n";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void A_subgraph_is_a_choice_between_its_principal_and_its_terminal_activity()
    {
        Term choice = Xor(Hnet().Edge(Activity("2", 3, "R1"), Activity("3", 2).Uses("R1", 2)), Activity("4", 4, "R1"));
        Term expected = Hnet().Edge(Activity("1", 0), choice).Edge(choice, Activity("5", 0)).WithCapacity("R1", 2);
        Save("planb.rcp", Alternatives);

        Assert.Equal(expected, ProjectFile.Read(Save("plana.RCP", Network)));
    }

    [Fact]
    public void Two_Patterson_files_named_a_and_b_are_no_pair()
    {
        Save("plan_b.rcp", Network);

        Assert.Equal(5, ProjectFile.Read(Save("plan_a.rcp", Network)).Solve().Schedule.Activities.Count);
    }

    [Fact]
    public void Half_a_pair_is_refused()
    {
        Assert.Contains("Put 'aslib0_7b.RCP' beside it", Refusal(Save("aslib0_7a.RCP", Network)));
        Assert.Contains("Put 'aslib2_117b.RCP' beside it", Refusal(Save("aslib2_117.RCP", Network)));
        Assert.Contains("Put 'aslib0_8b (1).RCP' beside it", Refusal(Save("aslib0_8a (1).RCP", Network)));
        Assert.Contains("Give the path of the network", Refusal(Save("planb.RCP", Alternatives)));
        Assert.Contains("two files", SampleFiles.Refusal(Network, "aslib0_7a.RCP").Message);
        Assert.Contains("two files", SampleFiles.Refusal(Network, "aslib2_117.RCP").Message);

        Save("lostb.RCP", "");
        Assert.Contains("lostb.RCP: The file is empty", Refusal(Save("losta.RCP", Network)));
    }

    // Run together, the alternatives would take 6.
    [Theory]
    [InlineData("aslib2_117.RCP", "aslib2_117b.RCP")]
    [InlineData("plan.rcp", "planb.rcp")]
    [InlineData("villa.rcp", "villaB.RCP")]
    [InlineData("plan", "planb")]
    [InlineData("aslib0_7a (1).RCP", "aslib0_7b (1).RCP")]
    [InlineData("aslib0_7a.RCP.txt", "aslib0_7b.RCP.txt")]
    public void A_pair_is_found_however_it_is_named_and_opened(string first, string second)
    {
        Save(second, Alternatives);
        string path = Save(first, Network);
        using FileStream stream = File.OpenRead(path);

        Assert.Equal(4, ProjectFile.Read(path).Solve().Makespan);
        Assert.Equal(4, ProjectFile.Read(path, ProjectFormat.Aslib).Solve().Makespan);
        Assert.Equal(4, ProjectFile.Read(stream).Solve().Makespan);
        Assert.Equal(6, ProjectFile.Read(path, ProjectFormat.Patterson).Solve().Makespan);
        if (!OperatingSystem.IsWindows())
        {
            string link = File.CreateSymbolicLink(Path.Combine(_folder.FullName, "link.rcp"), path).FullName;
            Assert.Equal(4, ProjectFile.Read(link).Solve().Makespan);
        }
    }

    [Fact]
    public void A_pair_converted_to_the_notation_reads_under_its_old_name()
    {
        Save("aslib0_7b.RCP", Alternatives);
        Term term = ProjectFile.Read(Save("aslib0_7a.RCP", Network));

        Assert.Equal(term, ProjectFile.Read(Save("aslib0_7a.rcpsv", term.ToString())));
    }

    [Theory]
    [InlineData("1 3\n1 1\n", "1 3\n", "line 7: The file ends short of activity 5 of 5")]
    [InlineData("1 3\n", "1 4\n", "line 7: Branch 4 belongs to no subgraph")]
    [InlineData("1 3\n", "1 2\n", "line 3: Branch 3 has no activity of its own")]
    [InlineData("2 2 3\n", "2 2 2\n", "line 3: Branch 2 is already in use")]
    [InlineData("1 2\n1 2\n1 3", "1 2\n1 3\n1 1", "line 3: The branches of this subgraph do not begin after one activity")]
    [InlineData("1 2\n1 2\n1 3", "1 2\n1 3\n1 3", "line 6: Activity 3 follows activity 2, but does not list its branch, 2")]
    [InlineData("1 3\n", "2 3 2\n", "line 7: Activity 4 lists branch 2, but no link leaves that branch")]
    [InlineData("2 2 3\n1 1\n", "2 2 3\n2 1 2\n", "line 3: This subgraph lies in one of its own branches")]
    public void A_fault_in_the_second_file_is_reported_there(string good, string bad, string message)
    {
        Save("planb.RCP", Alternatives.Replace(good, bad));

        Assert.Contains("planb.RCP, " + message, Refusal(Save("plana.RCP", Network)));
    }

    [Fact]
    public void Random_linked_pairs_keep_their_meaning()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            AslibPair pair = AslibPair.Draw(new(seed));
            (string first, string second) = pair.ToText();
            Save("planb.RCP", second);
            AssertSameProjects(pair, ProjectFile.Read(Save("plana.RCP", first)));
        }
    }

    [Fact]
    public void Subgraphs_too_entangled_to_multiply_out_are_read_with_each_activity_once()
    {
        // Each has a principal, a branch of one activity, and a branch of two whose second the subgraph before can cause.
        const int Count = 40;
        int[] firsts = [.. Enumerable.Range(0, Count).Select(subgraph => 4 * subgraph)];
        (string first, string second) = new AslibPair(
            [
                .. firsts.SelectMany(at => new int[][]
                    { [at + 1, at + 2], at + 4 < 4 * Count ? [at + 4, at + 7] : [at + 4], [at + 3], [at + 4] }),
                [],
            ],
            [.. firsts.Select(at => new[] { at + 2, at + 3 })],
            [.. firsts.SelectMany(at => new int[][] { [1], [at + 2], [at + 3], at > 0 ? [at + 3, at - 2] : [at + 3] }), [1]])
            .ToText();
        Save("planb.RCP", second);

        Assert.Equal((4 * Count) + 1, ProjectFile.Read(Save("plana.RCP", first)).Activities().Count);
    }

    [Fact]
    public void Subgraphs_nested_past_the_limit_are_refused()
    {
        // At each level the principal activity leads to a dead end, and to the principal of the next level.
        int[] levels = [.. Enumerable.Range(0, 600)];
        (string first, string second) = new AslibPair(
            [.. levels.SelectMany(level => new int[][] { [(2 * level) + 1, (2 * level) + 2], [] }), []],
            [.. levels.Select(level => new[] { (2 * level) + 2, (2 * level) + 3 })],
            [.. Enumerable.Range(1, 1201).Select(branch => new[] { branch })]).ToText();
        Save("planb.RCP", second);

        Assert.Contains("1,000 levels of nesting", Refusal(Save("plana.RCP", first)));
    }

    [DataTheory]
    [InlineData("aslib-nested")]
    [InlineData("aslib-linked")]
    public void Public_pairs_keep_their_meaning(string suite)
    {
        string[] paths = Directory.GetFiles(SharedData.Data(suite), "*a.RCP");
        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            AslibPair pair = AslibPair.Parse(File.ReadAllText(path), File.ReadAllText(path.Replace("a.RCP", "b.RCP")));
            Term term = ProjectFile.Read(path);

            AssertSameProjects(pair, term);
            if (suite == "aslib-nested")
                Assert.Equal(pair.Listed.Length, ProjectData.Of(term).Outline.Kinds.Count(kind => kind == TermKind.Activity));
        });
    }

    // Each network has as many activities as the other, and subgraphs of the same shape; only their links differ.
    [DataTheory]
    [InlineData("aslib-linked/aslib0_28268a.RCP", "aslib-nested/aslib0_24252b.RCP", "does not list its branch")]
    [InlineData("aslib-nested/aslib0_24252a.RCP", "aslib-linked/aslib0_28268b.RCP", "no link leaves that branch")]
    public void The_second_file_of_another_public_network_is_refused(string first, string second, string cause)
    {
        Save("planb.RCP", File.ReadAllText(SharedData.Data(second)));

        Assert.Contains(cause, Refusal(Save("plana.RCP", File.ReadAllText(SharedData.Data(first)))));
    }

    private static void AssertSameProjects(AslibPair pair, Term term)
    {
        term.Validate();
        Assert.Equal(
            pair.Projects().ToHashSet(),
            Reduce(term).Select(reduced => AslibPair.Describe(pair.Listed.Length, reduced.Activities, reduced.Edges))
                .ToHashSet());
    }

    /// <summary>
    /// The reduced terms. An edge of a network joins the last activities of one vertex to the first of another.
    /// </summary>
    private static Reduced[] Reduce(Term term)
    {
        if (term.Kind == TermKind.Activity)
            return [new([int.Parse(term.Name!, CultureInfo.InvariantCulture) - 1], [])];
        if (term.Kind == TermKind.Xor)
            return [.. term.Parts.SelectMany(Reduce)];

        Assert.Equal(TermKind.Hnet, term.Kind);
        IEnumerable<Reduced[]> combinations = [[]];
        foreach (Reduced[] ways in term.Parts.Select(Reduce))
            combinations = combinations.SelectMany(chosen => ways.Select(way => (Reduced[])[.. chosen, way]));

        return [.. combinations.Select(parts => new Reduced(
            [.. parts.SelectMany(part => part.Activities)],
            [
                .. parts.SelectMany(part => part.Edges),
                .. term.Edges.SelectMany(
                    edge => parts[edge.Before].Last.SelectMany(a => parts[edge.After].First.Select(b => (a, b)))),
            ]))];
    }

    private static string Refusal(string path) => Assert.Throws<ProjectFileException>(() => ProjectFile.Read(path)).Message;

    private string Save(string name, string text)
    {
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllText(path, text);
        return path;
    }

    private sealed record Reduced(int[] Activities, (int Before, int After)[] Edges)
    {
        public int[] First { get; } = [.. Activities.Except(Edges.Select(edge => edge.After))];

        public int[] Last { get; } = [.. Activities.Except(Edges.Select(edge => edge.Before))];
    }
}
