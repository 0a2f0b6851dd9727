using Rcpsv.Model;

namespace Rcpsv.Tests.PeopleAndMachines;

public class SearchClockTests
{
    [Theory]
    [InlineData(StaffingFeatures.None)]
    [InlineData(StaffingFeatures.Pools)]
    public void Cutting_out_a_shared_calendar_keeps_the_optimum_of_the_brute_force(StaffingFeatures added)
    {
        int cut = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            (Sketch drawn, Scenario scenario) = Draw(random, random.Next(2, 5), added);
            Sketch sketch = drawn with { FinishBy = random.Next(14, 24) };
            if (!IsCut(sketch.ToTerm(), scenario))
                continue;

            int? best = AllStartTimes.Optimum(sketch, scenario);
            Solution solution = sketch.ToTerm().Solve(new() { Scenario = scenario, Threads = 1 });

            Assert.Equal((seed, best is null ? SolveStatus.Infeasible : SolveStatus.Optimal), (seed, solution.Status));
            if (best is null)
                continue;

            Assert.Equal((seed, best, best), (seed, solution.Makespan, solution.LowerBound));
            Assert.True(Checker.Accepts(sketch, solution.Schedule, scenario), $"Seed {seed}");
            cut++;
        }

        Assert.InRange(cut, 60, 400);
    }

    [Fact]
    public void A_larger_project_has_the_same_optimum_with_the_cut_as_without()
    {
        int compared = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            (Sketch sketch, Scenario scenario) = Draw(new(seed), activities: 9, StaffingFeatures.Pools);
            Term term = sketch.ToTerm();
            if (!IsCut(term, scenario))
                continue;

            // It comes long after any good schedule.
            Scenario uncut = scenario with { Downtimes = [new("a", 5_000, 5_001)] };
            Solution with = term.Solve(new() { Scenario = scenario, Threads = 1 });
            Solution without = term.Solve(new() { Scenario = uncut, Threads = 1 });

            Assert.False(IsCut(term, uncut));
            Assert.Equal((seed, without.Status, without.LowerBound), (seed, with.Status, with.LowerBound));
            compared += with.Status == SolveStatus.Optimal ? 1 : 0;
        }

        Assert.InRange(compared, 20, 200);
    }

    private static bool IsCut(Term term, Scenario scenario)
    {
        var problem = new Problem(ProjectData.Of(term), scenario);
        return new SearchClock(problem).Searched != problem;
    }

    private static (Sketch, Scenario) Draw(Random random, int activities, StaffingFeatures added)
    {
        SketchShifts shifts = RandomStaffing.DrawShifts(random, span: 4 * activities);
        (Sketch sketch, Scenario scenario) = RandomStaffing.DrawLarger(random, activities, added);

        // Lags and waits mostly prevent the cut.
        bool waits = random.Next(2) == 0;
        sketch = InShifts(sketch) with { Works = sketch.Capacities.Keys.ToDictionary(resource => resource, _ => shifts) };
        return (sketch, waits ? scenario with { Downtimes = [] } : new());

        Sketch InShifts(Sketch term) => term with
        {
            IsPausable = true,
            During = [shifts],
            NotBefore = waits ? term.NotBefore : null,
            Edges = waits ? term.Edges : Array.ConvertAll(term.Edges, edge => edge with { Lag = 0 }),
            Parts = Array.ConvertAll(term.Parts, InShifts),
        };
    }
}
