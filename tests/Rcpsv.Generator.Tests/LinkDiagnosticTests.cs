namespace Rcpsv.Generator.Tests;

public class LinkDiagnosticTests
{
    private const string Parts = """
        [Hnet] partial class Walls { [Activity] int Dig => 2; [Activity, After(nameof(Dig))] int Raise => 4; }
        [Xor] partial class Roof { [Activity] int Slate => 5; [Activity] int Tin => 1; }
        """;

    private const string Members = """
        [Activity] int Open => 1;
        [Subproject, After(nameof(Open))] Walls Walls => new();
        [Subproject, After(nameof(Walls))] Roof Roof => new();
        [Activity, After(nameof(Roof))] int Close => 1;
        [Subprojects] Walls[] Sheds => [];
        """;

    [Theory]
    [InlineData("001", null, "Close → Walls/Dig", """Link("Close", "Walls/Dig")""")]
    [InlineData("001", null, "one is part of the other", """Link("Walls", "Walls/Dig")""")]
    [InlineData("028", "\"Walls/Rase\"", "Did you mean 'Walls/Raise'?", """Link("Open", "Walls/Rase")""")]
    [InlineData("028", "\"Tin\"", "Did you mean 'Roof/Tin'?", """Requires("Open", "Roof/Slate", "Tin")""")]
    [InlineData("028", "\"Sheds/0/Dig\"", "elements are not known", """Excludes("Sheds/0/Dig", "Open")""")]
    [InlineData("028", null, "names nothing that 'Open' requires", """Requires("Open")""")]
    [InlineData("028", null, "names ''", """Link("Open", null!)""")]
    [InlineData("029", null, "'Walls/Raise' takes 4; 'Roof' follows 'Walls'", """Link("Open", "Roof", MaxLag = 5)""")]
    [InlineData("029", null, "Loosen them by 1", """Link("Open", "Sheds", Lag = 3, MaxLag = 2)""")]
    [InlineData("029", null, "keeps the rule that 'Open' excludes 'Close'", """Excludes("Open", "Close")""")]
    [InlineData("030", "Roof", "take 'Roof/Slate'. These cannot all hold", """Link("Walls", "Close", MaxLag = 4)""")]
    [InlineData("030", "Roof", "take 'Roof/Tin'. That would break the rule", """Requires("Close", "Roof/Slate")""")]
    [InlineData("030", "Roof", "take 'Roof/Tin'", """Excludes("Roof/Tin", "Roof/Tin")""")]
    [InlineData("017", "(LinkKind)9", "members of LinkKind", """Link("Open", "Close", Kind = (LinkKind)9)""")]
    [InlineData("017", null, "both a number and MaxLagFrom", """Link("Open", "Sheds", MaxLag = 1, MaxLagFrom = "Open")""")]
    [InlineData("003", "\"Opn\"", "Did you mean 'Open'?", """Link("Open", "Close", LagFrom = "Opn")""")]
    [InlineData("019", "-2_000_000_000", "past the limit", """Link("Open", "Close", Lag = -2_000_000_000)""")]
    public void A_fault_in_a_mark_on_the_class_is_reported_at_its_spot(string id, string? spot, string message, string mark) =>
        DiagnosticTests.Expect(id, spot ?? mark, message, $"[Hnet, {mark}] partial class Job {{ {Members} }} {Parts}");

    [Theory]
    [InlineData("001", """Link(b, a)""", "form a cycle", "Hnet().Edge(a, b).Link(b, a)")]
    [InlineData("028", "\"G/C\"", "mean 'G/B'?", """Seq(a, Pll("G", b)).Link("A", "G/C")""")]
    [InlineData("028", "\"Bb\"", "mean 'B'?", """Pll(a, Xor(b, Dummy)).Excludes("A", "Bb")""")]
    [InlineData("029", "Link(a, b, maxLag: 1)", "no sooner than 9", "Hnet().Link(a, b, maxLag: 1).Add(Dummy)")]
    [InlineData("030", """Activity("B", 1)""", "take 'B'", """Pll(a, Xor(b, Dummy)).Excludes("A", "B")""")]
    [InlineData("015", "kind", "not known", "Hnet().Link(a, b, kind)")]
    public void A_fault_in_a_method_is_reported_at_its_spot(string id, string spot, string message, string term) =>
        DiagnosticTests.Expect(id, spot, message, $$"""
            partial class Job(LinkKind kind)
            {
                LinkKind Kind => kind;
                [Project] Term Define()
                {
                    Term a = Activity("A", 1).FinishBy(2), b = Activity("B", 1).NotBefore(9);
                    return {{term}};
                }
            }
            """);

    [Theory]
    [InlineData("017", "Job", "[Link] on 'Job'", """[Link("A", "B")] sealed class Job;""")]
    [InlineData("017", "Job", "neither [Hnet]", """[Hnet] partial class Base; [Excludes("A", "B")] class Job : Base;""")]
    [InlineData("017", """Link("A", "B")""", "Call its builder", """
        [Link("A", "B")] partial class Job { [Project] Term Define() => Dummy; }
        """)]
    [InlineData("017", "Project", "'Base' marks would be left out", """
        [Link("A", "B")] class Base; partial class Job : Base { [Project] Term Define() => Dummy; }
        """)]
    [InlineData("007", "A", "is -1", """
        [Hnet, Link("In/A", "B")] partial class Job { [Subproject] Bad In => new(); [Activity] int B => 1; }
        [Hnet] partial class Bad { [Activity] int A => -1; }
        """)]
    [InlineData("030", "B", "take 'B'", """
        [Xor, Requires("B", "A")] partial class Pick { [Activity] int A => 1; [Activity] int B => 1; }
        [Xor] partial class More : Pick;
        [Hnet] partial class Job { [Subproject] More In => new(); }
        """)]
    [InlineData("001", """Link("B", "A")""", "form a cycle", """
        class Any { Term Make() => Seq(Activity("A", 1), Activity("B", 1)).Link("B", "A").FinishBy(4); }
        """)]
    public void A_fault_in_a_class_is_reported_once(string id, string spot, string message, string source) =>
        DiagnosticTests.Expect(id, spot, message, source);

    [Theory]
    [InlineData("""Link("Open", "Sheds", MaxLag = 0), Link("Open", "Sheds", Kind = LinkKind.FinishToFinish, Lag = 5)""")]
    [InlineData("""Link("Open", "Close", MaxLagFrom = nameof(Wait))""")]
    [InlineData("""Link("Open", "Close", MaxLag = 11)""")]
    public void What_an_instance_can_mend_is_no_fault(string marks) =>
        Assert.Empty(Build.Of($"[Hnet, {marks}] partial class Job {{ {Members} int Wait {{ get; }} }} {Parts}").Ours());

    [Fact]
    public void What_is_ruled_out_in_random_terms_has_no_schedule()
    {
        List<Sketch> sketches = [];
        RandomLinks.Small().Holds(300, sample => sketches.Add(sample.Sketch));
        Diagnostic[] found = Build.Of([.. sketches.Select((it, i) => SketchSource.AsMethod(it, $"Case{i}", true))]).Ours();

        Diagnostic[] errors = Array.FindAll(found, each => each.Severity == DiagnosticSeverity.Error);
        Diagnostic[] never = Array.FindAll(
            found, each => Build.MessageOf(each).StartsWith("No schedule can take '", StringComparison.Ordinal));
        Assert.True(errors.Length >= 10 && never.Length >= 10, $"{errors.Length} errors, {never.Length} warnings");
        Assert.All(errors, each => Assert.Equal(("RCPSV029", null), (each.Id, AllStartTimes.Optimum(SketchOf(each)))));
        Assert.All(never, each =>
        {
            // An id that stands in several alternatives may be ruled out in just one of them.
            string id = Build.MessageOf(each).Split('\'')[1];
            if (SketchOf(each).Descendants().Count(term => term.Id == id) == 1)
                Assert.Null(AllStartTimes.Optimum(SketchOf(each), new() { Required = [id] }));
        });

        Sketch SketchOf(Diagnostic diagnostic) =>
            sketches[int.Parse(Path.GetFileNameWithoutExtension(diagnostic.Location.SourceTree!.FilePath), null)];
    }
}
