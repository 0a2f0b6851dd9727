using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace Rcpsv.Generator.Tests;

public class EditingTests
{
    private static readonly string[] Sources =
    [
        "[Xor] public partial class Inner { [Activity] int A => 1; }",
        "[Hnet] public partial class Outer { [Subproject] Inner In => new(); }",
        """[Hnet] public partial class Apart { [Activity, Uses("R", 2)] int Warned => 1; }""",
        "public partial class Fluent { [Project] Term Define() => Seq(Steps.First()); }",
        """static class Steps { public static Term First() => Activity("First", 1); }""",
        "class Unrelated { int Field; }",
    ];

    [Fact]
    public void An_unrelated_edit_leaves_every_step_cached() => Assert.All(
        Edit("int Field;", "long Field;").TrackedSteps.Where(step => step.Key is "Read" or "Model" or "SourceOutput")
            .SelectMany(step => step.Value).SelectMany(run => run.Outputs),
        output => Assert.Contains(output.Reason, new[] { IncrementalStepRunReason.Cached, IncrementalStepRunReason.Unchanged }));

    [Theory]
    [InlineData("int Field;", "long Field;", "")]
    [InlineData("[Xor]", "// A new line.\n[Xor]", "")]
    [InlineData("A => 1", "A => 2", "")]
    [InlineData("A => 1", "B => 1", "Inner Outer")]
    [InlineData("Inner In", "Inner Other", "Outer")]
    [InlineData("\"First\"", "\"Second\"", "Fluent")]
    public void An_edit_regenerates_only_its_project_and_that_projects_users(string before, string after, string expected)
    {
        IEnumerable<string> regenerated = Edit(before, after).TrackedOutputSteps["SourceOutput"]
            .Where(run => run.Inputs[0].Source.Name == "Model" && run.Outputs[0].Reason != IncrementalStepRunReason.Cached)
            .Select(run => run.Inputs[0].Source.Outputs[run.Inputs[0].OutputIndex].Value.ToString()!)
            .Select(model => model.Split("Name = ")[1].Split(',')[0]);

        Assert.Equal(expected, string.Join(' ', regenerated.Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void A_pragma_silences_warnings_but_not_errors() => Assert.Equal("RCPSV002", Assert.Single(Build.Of("""
        #pragma warning disable RCPSV002, RCPSV008, RCPSV016
        [Hnet] partial class Greedy { [Activity, Uses("R", 2)] int A => 1; void Drop() => Hnet().Add(Dummy); }
        [Hnet] partial class Looped { [Activity, After("A")] int A => 1; }
        """).Ours()).Id);

    [Fact]
    public Task A_cycle_is_spelled_out_at_the_attribute_that_closes_it()
    {
        var test = new GeneratorTest { TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck };
        test.TestState.Sources.Add("""
            using Rcpsv;
            [Hnet] partial class Job
            {
                [Activity, After(nameof(Plaster))] int Wiring => 1;
                [Activity, {|#0:After(nameof(Wiring))|}] int Plaster => 1;
            }
            """);
        test.TestState.AdditionalReferences.AddRange(Build.References);
        test.ExpectedDiagnostics.Add(DiagnosticResult.CompilerError("RCPSV001").WithLocation(0)
            .WithOptions(DiagnosticOptions.IgnoreAdditionalLocations)
            .WithMessage("The edges form a cycle: Plaster → Wiring → Plaster. Remove one of them."));
        return test.RunAsync();
    }

    private static GeneratorRunResult Edit(string before, string after)
    {
        CSharpCompilation first = Build.Input(Sources);
        SyntaxTree tree = first.SyntaxTrees.Single(it => it.ToString().Contains(before, StringComparison.Ordinal));
        SyntaxTree edited = CSharpSyntaxTree.ParseText(tree.ToString().Replace(before, after), Build.Language, tree.FilePath);
        return Build.NewDriver().RunGenerators(first).RunGenerators(first.ReplaceSyntaxTree(tree, edited)).GetRunResult()
            .Results[0];
    }

    private sealed class GeneratorTest : CSharpSourceGeneratorTest<EmptySourceGeneratorProvider, DefaultVerifier>
    {
        // No framework package is named, so nothing is downloaded.
        public GeneratorTest() => ReferenceAssemblies = new("net8.0");

        protected override IEnumerable<Type> GetSourceGenerators() => [Build.NewGenerator().GetType()];
    }
}
