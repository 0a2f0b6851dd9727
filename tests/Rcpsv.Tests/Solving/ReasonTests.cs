using CsCheck;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Reasons;

namespace Rcpsv.Tests.Solving;

public class ReasonTests
{
    [Fact]
    public void A_demand_above_capacity_is_named_and_the_result_has_no_schedule()
    {
        Solution solution = Activity("Wiring", 2).Uses("Electrician", 3).WithCapacity("Electrician", 2).Solve();

        Assert.Equal((SolveStatus.Infeasible, false), (solution.Status, solution.HasSchedule));
        Assert.Equal(
            "'Wiring' needs 3 Electrician but the capacity is 2. Raise the capacity or lower the demand.", solution.Reason);
        Assert.Contains(solution.Reason!, Assert.Throws<InvalidOperationException>(() => solution.Makespan).Message);
    }

    [Fact]
    public void A_reason_leaves_out_what_plays_no_part()
    {
        Term term = Pll(
                Xor("Ship", Activity("Air", 1).Consumes("Money", 9), Activity("Sea", 8).Consumes("Money", 1)).FinishBy(5),
                Activity("Invoice", 2, "Clerk").Consumes("Paper", 1).NotBefore(1).FinishBy(20))
            .WithBudget("Money", 5).WithBudget("Paper", 1);

        Assert.Equal(["'Ship' must finish by 5", "the budget 'Money' is 5"], Items(term, null));
    }

    [Fact]
    public void Pins_that_break_an_edge_or_a_capacity_are_named()
    {
        Term a = Activity("A", 3, "Saw");
        Term b = Activity("B", 3, "Saw");
        Term c = Activity("C", 1);
        var scenario = new Scenario { Now = 1, Pinned = new Dictionary<string, int> { ["A"] = 0, ["B"] = 2, ["C"] = 9 } };

        Assert.Equal(["'A' is pinned to start at 0", "'B' is pinned to start at 2", "the capacity of 'Saw' is 1"],
            Items(Pll(a, b, c), scenario).Order(StringComparer.Ordinal));
        Assert.Equal(["'B' is pinned to start at 2"], Items(Seq(a, b, c), scenario));
    }

    [Fact]
    public void A_resource_that_is_down_as_a_whole_is_named_without_its_capacity()
    {
        Term term = Activity("Cut", 2, "Saw").FinishBy(5);

        Assert.Equal(
            ["'Cut' must finish by 5", "'Saw' is down from 1 to 9"], Items(term, new() { Downtimes = [new("Saw", 1, 9)] }));
        Assert.Contains("the capacity of 'Saw' is 1", Items(term, new() { Downtimes = [new("Saw", 1, 9, Units: 1)] }));
    }

    [Fact]
    public void A_reason_cannot_hold_by_brute_force_and_can_without_any_one_item()
    {
        int infeasible = 0;
        Gen.Select(RandomTerms.Sketches(2, 6), Gen.Int.Uniform).Holds(900, sample =>
        {
            Sketch sketch = NameEveryTerm(sample.Item1, "N");
            Scenario scenario = RandomTerms.DrawScenario(new(sample.Item2), sketch) with { Now = 0 };
            if (BruteForce.Optimum(sketch, scenario) is not null)
                return;

            infeasible++;
            var problem = new Problem(ProjectData.Of(sketch.ToTerm()), scenario);
            var options = new SolveOptions();
            var diagnosis = new Diagnosis(problem, options, new SolveLimits(options, default));
            Pause.RunThrough(diagnosis.Run());
            List<Condition> conflict = diagnosis.Conflict;

            Assert.True(diagnosis.IsMinimal);
            Assert.False(IsSatisfiable(sketch, problem, conflict));
            Assert.All(
                conflict, item => Assert.True(IsSatisfiable(sketch, problem, [.. conflict.Where(other => other != item)])));
        });
        Assert.InRange(infeasible, 200, 800);
    }

    [Fact]
    public void A_reason_says_so_when_the_limit_left_no_time_to_narrow_it()
    {
        Solution solution = Pll(Activity("A", 3).FinishBy(2), Activity("B", 1).FinishBy(9)).Solve(new() { WorkLimit = 0 });

        Assert.Equal(SolveStatus.Infeasible, solution.Status);
        Assert.EndsWith("The search ended before it could tell which of them play no part.", solution.Reason);
    }

    private static string[] Items(Term term, Scenario? scenario) =>
        [.. term.Solve(new() { Scenario = scenario }).Reason!.Split('\n').Where(line => line[0] == '-')
            .Select(line => line[2..])];

    private static Sketch NameEveryTerm(Sketch sketch, string name) =>
        sketch with { Name = name, Parts = [.. sketch.Parts.Select((part, i) => NameEveryTerm(part, $"N{i}"))] };

    /// <summary>Writes the project again with nothing but these conditions, and asks the brute force.</summary>
    private static bool IsSatisfiable(Sketch sketch, Problem problem, List<Condition> conditions)
    {
        Outline outline = problem.Outline;
        Scenario whole = problem.Facts.Source!;
        string[] shared = [.. Of(ConditionKind.Capacity).Select(i => outline.Resources[i])];
        string[] budgets = [.. Of(ConditionKind.Budget).Select(i => outline.Budgets[i])];
        string[] tooLarge = [.. Of(ConditionKind.Demand).Select(outline.IdOf)];
        (string, QuantityKind)[] windows =
            [.. Of(ConditionKind.Window).Select(s => (outline.IdOf(outline.Slots[s].Node), outline.Slots[s].Kind))];
        var scenario = new Scenario
        {
            Pinned = Of(ConditionKind.Pin).Select(whole.Pinned.ElementAt).ToDictionary(),
            Required = [.. Of(ConditionKind.Required).Select(whole.Required.ElementAt)],
            Forbidden = [.. Of(ConditionKind.Forbidden).Select(whole.Forbidden.ElementAt)],
            Downtimes = [.. Of(ConditionKind.Downtime).Select(whole.Downtimes.ElementAt)],
        };
        return BruteForce.Optimum(Relax(sketch, "N"), scenario) is not null;

        IEnumerable<int> Of(ConditionKind kind) => conditions.Where(c => c.Kind == kind).Select(c => c.Index);

        Sketch Relax(Sketch term, string id) => term with
        {
            Parts = Array.ConvertAll(term.Parts, part => Relax(part, $"{id}/{part.Name}")),
            Capacities =
                term.Capacities.ToDictionary(units => units.Key, units => shared.Contains(units.Key) ? units.Value : 100),
            Uses = term.Uses.Where(use => use.Value <= sketch.Capacities[use.Key] || tooLarge.Contains(id))
                .ToDictionary(use => use.Key, use => use.Value <= sketch.Capacities[use.Key] ? use.Value : 999),
            Budgets = term.Budgets.Where(budget => budgets.Contains(budget.Key)).ToDictionary(),
            NotBefore = windows.Contains((id, QuantityKind.NotBefore)) ? term.NotBefore : null,
            FinishBy = windows.Contains((id, QuantityKind.FinishBy)) ? term.FinishBy : null,
        };
    }
}
