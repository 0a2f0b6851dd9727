using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Bounds;
using Rcpsv.Search.Variants;

namespace Rcpsv.Tests.Solving;

public class StretchBoundTests
{
    private const string Crew = "Crew";

    // No two of these fit one day of eight hours, though their work would fill only 25 days.
    private static readonly Term Jobs = Pll(Enumerable.Range(0, 40).Select(i => Activity($"A{i}", 5, Crew)));

    [Fact]
    public void Unbroken_work_is_counted_in_whole_shifts()
    {
        Solution solution = Jobs.WithShifts(Crew, Shifts.Repeating(24, (0, 8))).Solve(Examples.WithinWork(50_000));

        Assert.Equal((SolveStatus.Optimal, (39 * 24) + 5), (solution.Status, solution.Makespan));
    }

    [Fact]
    public void Nights_given_as_downtimes_count_the_same()
    {
        Downtime[] nights = [.. Enumerable.Range(0, 60).Select(day => new Downtime(Crew, (24 * day) + 8, 24 * (day + 1)))];

        Solution solution = Jobs.Solve(Examples.WithinWork(50_000) with { Scenario = new() { Downtimes = nights } });

        Assert.Equal((SolveStatus.Optimal, (39 * 24) + 5), (solution.Status, solution.Makespan));
    }

    // The bound leans on this wherever a job starts in the middle of a stretch.
    [Fact]
    public void Two_rounded_parts_are_never_more_than_their_rounded_sum() => Assert.Empty(
        from whole in Enumerable.Range(1, 40)
        from rounding in Enumerable.Range(0, Measure.Roundings + 1)
        from one in Enumerable.Range(0, whole + 1)
        from other in Enumerable.Range(0, whole - one + 1)
        where Measure.Round(one, whole, rounding) + Measure.Round(other, whole, rounding)
            > Measure.Round(one + other, whole, rounding)
        select (whole, rounding, one, other));

    [Fact]
    public void The_bound_never_passes_the_brute_force_and_often_meets_it()
    {
        int met = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            (Sketch sketch, Scenario scenario) = Draw(new(seed));
            if (AllStartTimes.Optimum(sketch, scenario) is not { } best)
                continue;

            int bound = BoundOf(sketch, scenario);

            Assert.True(bound <= best, $"Seed {seed} has the bound {bound} for {best}.");
            met += bound == best ? 1 : 0;
        }

        Assert.InRange(met, 200, 400);
    }

    [Fact]
    public void Nor_does_it_pass_it_with_pools_changeovers_and_choices() => RandomStaffing.Small().Holds(300, drawn =>
    {
        if (AllStartTimes.Optimum(drawn.Sketch, drawn.Scenario) is { } best)
            Assert.InRange(BoundOf(drawn.Sketch, drawn.Scenario), 0, best);
    });

    private static int BoundOf(Sketch sketch, Scenario scenario)
    {
        Meter meter = Examples.Unhurried();
        var variant = new Variant(new InstanceBuilder(new(ProjectData.Of(sketch.ToTerm()), scenario)).Build([]), 0, meter);
        variant.BoundByEnergy(Score.Infeasible, meter);
        return variant.LeastMakespan;
    }

    private static (Sketch, Scenario) Draw(Random random)
    {
        int capacity = random.Next(1, 3);
        int shift = random.Next(3, 7);
        var sketch = new Sketch(SketchKind.Pll)
        {
            Parts = [.. Enumerable.Range(0, random.Next(3, 5)).Select(job => DrawJob(random, $"A{job}", capacity, shift))],
            Capacities = new() { [Crew] = capacity },
            FinishBy = 40,
        };
        if (random.Next(2) == 0)
            return (sketch with { Works = new() { [Crew] = new(shift + 2, [(1, shift + 1)]) } }, new());

        IEnumerable<Downtime> breaks =
            from day in Enumerable.Range(1, random.Next(1, 6))
            let end = day * (shift + 2)
            select new Downtime(Crew, end - random.Next(2, 4), end, random.Next(5) == 0 ? 1 : capacity);
        return (sketch, new() { Downtimes = [.. breaks] });
    }

    private static Sketch DrawJob(Random random, string name, int capacity, int shift) => new(SketchKind.Activity)
    {
        Name = name,
        Duration = random.Next(2, shift + 1),
        Uses = new() { [Crew] = random.Next(1, capacity + 1) },
        IsPausable = random.Next(6) == 0,
        NotBefore = random.Next(4) == 0 ? random.Next(10) : null,
        FinishBy = random.Next(6) == 0 ? random.Next(6, 20) : null,
    };
}
