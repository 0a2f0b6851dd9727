namespace Rcpsv.Generator.Tests;

/// <summary>One broken class never takes the others with it.</summary>
public class IsolationTests
{
    private const string Sound = "[Hnet] partial class Sound { [Activity] int A => 1; }";

    [Theory]
    [InlineData("[Activity, After(nameof(Wirng))] int B => 1;")]
    [InlineData("[Activity, After(nameof(Wiring), nameof(Wirng))] int B => 1;")]
    [InlineData("[Activity, After(nameof(Wiring) int B => 1;")]
    [InlineData("[Activity, After(\"Wiring\" int B => 1;")]
    [InlineData("[Activity, After(null)] int B => 1;")]
    [InlineData("[Activity, After(new[] { 1 }, Lag = new[] { 1 })] int B => 1;")]
    [InlineData("[Activity(new[] { 1 }, Name = new[] { \"\" }), Uses(\"R\", new[] { 1 })] int B => 1;")]
    [InlineData("[NotBefore(nameof(Wirng)), FinishBy(nameof(Wirng))] int B => 1;")]
    public void A_half_typed_attribute_is_no_failure_of_the_generator(string member)
    {
        Build build = Build.Of($"[Hnet] partial class Job {{ [Activity] int Wiring => 1; {member} }}", Sound);

        Assert.DoesNotContain(build.Ours(), found => found.Id == "RCPSV024");
        Assert.Contains("class SoundPlan", build.Generated);
        Assert.Contains("class JobPlan", build.Generated);
    }

    [Theory]
    [InlineData("Link(\"A\")")]
    [InlineData("Link(\"A\", nameof(Wirng), MaxLag = )")]
    [InlineData("Link(\"A\", new string[0], Kind = 7, LagFrom = null)")]
    [InlineData("Requires(\"A\", nameof(Wirng))")]
    [InlineData("Requires(null, null)")]
    [InlineData("Requires, Excludes(\"A\"")]
    public void Nor_is_a_half_typed_link_or_dependency(string mark)
    {
        Build build = Build.Of($"[Hnet, {mark}] partial class Job {{ [Activity] int A => 1; }}", Sound);

        Assert.DoesNotContain(build.Ours(), found => found.Id == "RCPSV024");
        Assert.Contains(build.Ours().Concat(build.Compilers()), found => found.Severity == DiagnosticSeverity.Error);
        Assert.Contains("class SoundPlan", build.Generated);
    }

    [Fact]
    public void Two_types_of_one_name_are_left_to_the_compiler()
    {
        Build build = Build.Of("[Hnet] partial class Job; [Hnet] partial struct Job;", Sound);

        Assert.Empty(build.Ours());
        Assert.Contains("class SoundPlan", build.Generated);
    }

    [Fact]
    public void An_exception_in_one_class_is_an_error_on_that_class()
    {
        // Version 1 of a network with no parts, and an edge between its fourth and fifth.
        string damaged = Convert.ToBase64String([1, 1, 0, 2, 0, 0, 0, 0, 1, 3, 4, 0, 0, 0, 0]);
        var library = new Build(
            Build.Input([$"[Rcpsv.CompilerServices.ProjectShape(\"{damaged}\")] public class Odd;"], "Library"));
        var build = new Build(
            Build.Input(["[Hnet] partial class Job { [Subproject] Odd In => new(); }", Sound], libraries: library));

        Diagnostic found = Assert.Single(build.Ours());
        Assert.Equal(("RCPSV024", "Job"), (found.Id, Build.TextAt(found)));
        Assert.Contains("class SoundPlan", build.Generated);
    }
}
