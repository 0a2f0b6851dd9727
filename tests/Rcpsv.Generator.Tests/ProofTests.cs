using CsCheck;

namespace Rcpsv.Generator.Tests;

/// <summary>The warnings that constants alone rule out every schedule.</summary>
public class ProofTests
{
    private const string Walls = """
        [Xor] partial class Walls
        {
            [Activity, Consumes("Money", 4)] int Brick => 6;
            [Activity, Consumes("Money", 7)] int Timber => 3;
        }
        """;

    // With no resources, and with only deadlines or only one budget, the proof is exact.
    [Theory]
    [InlineData(Features.Times, "RCPSV025")]
    [InlineData(Features.Budgets, "RCPSV0(08|26)")]
    public void A_warning_is_given_for_just_those_random_terms_that_have_no_schedule(Features feature, string rule)
    {
        List<Sketch> sketches = [];
        RandomTerms.Sketches(1, 6, feature | Features.Dummies | Features.Names)
            .Holds(150, sketch => sketches.Add(Tightened(sketch)));
        ILookup<string, Diagnostic> warnings = Build
            .Of([.. sketches.Select((sketch, i) => SketchSource.AsMethod(sketch, $"Case{i}", showsNumbers: true))])
            .Ours().ToLookup(found => found.Location.SourceTree!.FilePath);
        bool[] infeasible = [.. sketches.Select(sketch => BruteForce.Optimum(sketch) is null)];

        Assert.InRange(infeasible.Count(it => it), 15, 135);
        Assert.All(sketches, (_, i) =>
        {
            Diagnostic[] found = [.. warnings[$"{i}.cs"]];
            Assert.All(found, warning => Assert.Matches(rule, warning.Id));
            Assert.True(infeasible[i] ? found.Length > 0 : found.All(warning => warning.Id == "RCPSV008"));
        });
    }

    [Fact]
    public void The_chain_past_a_deadline_is_spelled_out() => Assert.Equal(
        "Due: The deadline of 'Roof' is 8, but even the quickest way ends no sooner than 9: not before 2 → Pour (1) → lag 3 → "
        + "Walls/Timber (3) → Roof (0 or more). Move the deadline or shorten this chain.",
        Warning("""
            [NotBefore] const int Opens = 2;
            [FinishBy(nameof(Roof))] int Due => 8;
            [Activity] int Pour => 1;
            [Subproject, After(nameof(Pour), Lag = 3)] Walls Walls => new();
            [Activity, After(nameof(Walls), nameof(Pour))] int Roof { get; set; }
            """));

    [Fact]
    public void The_cheapest_choices_over_a_budget_are_spelled_out() => Assert.Equal(
        "Money: Even the cheapest choices consume 9 Money but the budget is 8: Pour (5) + Walls/Brick (4). Raise the budget or "
        + "lower a cost.",
        Warning("""
            [Budget("Money")] int Money => 8;
            [Activity, Consumes("Money", 5)] int Pour => 1;
            [Subproject] Walls Walls => new();
            """));

    [Fact]
    public void A_long_chain_loses_its_middle() => Assert.Contains("A7 (1) → 14 more → A22 (1)", Warning(
        "[FinishBy] int Due => 5; [Activity] int A0 => 1;"
        + string.Concat(Enumerable.Range(1, 29).Select(i => $"[Activity, After(nameof(A{i - 1}))] int A{i} => 1;"))));

    [Theory]
    [InlineData("[FinishBy] int Due { get; set; } [Activity] int A => 9;")]
    [InlineData("[FinishBy] int Due => 1; [Activity] public virtual int A => 9;")]
    [InlineData("""[Budget("Money")] int Money { get; set; } [Subproject] Walls A => new();""")]
    public void A_number_that_an_instance_can_change_proves_nothing(string members) => Assert.Equal("", Warning(members));

    [Fact]
    public void A_deadline_that_a_subproject_misses_is_reported_once() => Assert.Equal("RCPSV025", Assert.Single(Build.Of("""
        [Hnet] partial class Late { [FinishBy] int Due => 1; [Activity] int A => 2; }
        [Hnet] partial class Job { [Subproject] Late In => new(); }
        """).Ours()).Id);

    private static Sketch Tightened(Sketch sketch) => sketch with
    {
        Uses = [],
        Consumes = sketch.Consumes.ToDictionary(_ => "money", cost => cost.Value),
        Budgets = sketch.Budgets.Where(budget => budget.Key == "money").ToDictionary(),
        FinishBy = sketch.FinishBy / 2,
        Parts = Array.ConvertAll(sketch.Parts, Tightened),
    };

    private static string Warning(string members) => string.Join('\n', Build
        .Of($"[Hnet] partial class Job {{ {members} }}", "#pragma warning disable RCPSV009\n" + Walls).Ours()
        .Select(found => $"{Build.TextAt(found)}: {Build.MessageOf(found)}"));
}
