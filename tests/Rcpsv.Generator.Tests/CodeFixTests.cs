using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Rcpsv.CodeFixes;

namespace Rcpsv.Generator.Tests;

public class CodeFixTests
{
    [Theory]
    [InlineData("[Hnet]\npublic sealed class Job;", "[Hnet]\npublic sealed partial class Job;")]
    [InlineData("// Kept.\nrecord struct O { [Hnet] partial class Job; }",
        "// Kept.\npartial record struct O { [Hnet] partial class Job; }")]
    public async Task Partial_is_added(string before, string after) => Assert.Equal(after, await Fix(before));

    [Theory]
    [InlineData("""[After("Wirng")] """, "[After(nameof(Wiring))] ")]
    [InlineData("""[Uses("R", UnitsFrom = "Wirng")] """, """[Uses("R", UnitsFrom = nameof(Wiring))] """)]
    [InlineData("""[After("Wiring", LagFrom = nameof(Wirings))] """, """[After("Wiring", LagFrom = nameof(Wiring))] """)]
    [InlineData("[After(nameof(Last), Lag = 1)] ", "")]
    [InlineData("[After(nameof(Wiring), nameof(Last), MaxLag = 1)] ", "[After(nameof(Wiring), MaxLag = 1)] ")]
    [InlineData("""[Uses("R"), After(nameof(Last))] """, """[Uses("R")] """)]
    [InlineData("[After(nameof(Wiring), nameof(Last))] ", "[After(nameof(Wiring))] ")]
    [InlineData("""[After(["Middle", "Wiring"])] """, """[After(["Wiring"])] """)]
    public async Task A_name_is_corrected_or_the_closing_edge_removed(string before, string after)
    {
        static string Job(string marks) => $$"""
            [Hnet] partial class Job
            {
                [Activity] int Wiring => 1;
                long Wirings => 1;
                [Activity, After(nameof(Middle))] int Last => 1;
                {{marks}}[Activity] int Middle => 1;
            }
            """;

        Assert.Equal(Job(after), await Fix(Job(before)));
    }

    [Theory]
    [InlineData("Hnet().Edge(a, b).Edge(b, a).Add(a)", "Hnet().Edge(a, b).Add(a)")]
    [InlineData("Hnet(b).Edge(lag: 1, before: a, after: a)", "Hnet(b).Add(a)")]
    public async Task A_closing_edge_is_taken_out_of_a_chain(string before, string after)
    {
        static string Any(string term) =>
            $$"""class Any { Term Make() { var a = Activity("A", 1); var b = Activity("B", 1); return {{term}}; } }""";

        Assert.Equal(Any(after), await Fix(Any(before)));
    }

    [Fact]
    public async Task An_id_is_corrected()
    {
        static string Job(string id) => $$"""
            [Hnet, Link("{{id}}", "B")] partial class Job { [Subproject] Inner In => new(); [Activity] int B => 1; }
            [Hnet] partial class Inner { [Activity] int Wiring => 1; }
            """;

        Assert.Equal(Job("In/Wiring"), await Fix(Job("In/Wirng")));
    }

    private static async Task<string> Fix(string source)
    {
        Diagnostic diagnostic = Assert.Single(Build.Of(source).Ours());
        CodeFixProvider[] providers = [new AddPartialFix(), new CorrectNameFix(), new RemoveEdgeFix()];
        using var workspace = new AdhocWorkspace();
        Document document = workspace.AddProject("Consumer", LanguageNames.CSharp).AddDocument("0.cs", source);
        List<CodeAction> actions = [];
        await providers.Single(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id))
            .RegisterCodeFixesAsync(new(document, diagnostic, (action, _) => actions.Add(action), default));

        var change = (ApplyChangesOperation)(await Assert.Single(actions).GetOperationsAsync(default)).Single();
        string mended = (await change.ChangedSolution.GetDocument(document.Id)!.GetTextAsync()).ToString();
        Assert.Empty(Build.Of(mended).Ours());
        return mended;
    }
}
