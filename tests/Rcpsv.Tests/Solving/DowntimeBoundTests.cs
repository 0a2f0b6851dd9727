using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Tests.Solving;

public class DowntimeBoundTests
{
    private static readonly Term Chores =
        Pll(Enumerable.Range(0, 30).Select(i => Activity($"A{i}", 1 + (i % 3), "Crew"))).WithCapacity("Crew", 2);

    private static readonly SolveOptions CrewAway =
        Examples.WithinWork(50_000) with { Scenario = new() { Downtimes = [new("Crew", 10, 20)] } };

    [Fact]
    public void Time_off_counts_toward_the_bound()
    {
        Solution solution = Chores.Solve(CrewAway);

        Assert.Equal((SolveStatus.Optimal, 40), (solution.Status, solution.Makespan));
    }

    [Fact]
    public void A_deadline_that_time_off_leaves_no_room_for_is_infeasible()
    {
        Solution solution = Chores.FinishBy(35).Solve(CrewAway);

        Assert.Equal(SolveStatus.Infeasible, solution.Status);
        Assert.Contains("'Crew' is down from 10 to 20", solution.Reason);
    }

    // 300 units of work for three people, of whom one is away for 30 and one leaves at 60: 3T - 30 - (T - 60) = 300.
    [Fact]
    public void People_who_stand_in_for_each_other_count_together()
    {
        Term work = Pll(Enumerable.Range(0, 60).Select(job =>
            Xor($"J{job}", "abc".Select(person => Activity($"{person}", 5, $"{person}")))));
        var problem = new Problem(ProjectData.Of(work), new() { Downtimes = [new("a", 20, 50), new("b", 60, int.MaxValue)] });
        Meter meter = Examples.Unhurried();
        var variant = new Variant(new InstanceBuilder(problem).Build([]), 0, meter);

        variant.BoundByEnergy(Score.Infeasible, meter);

        Assert.Equal(135, variant.LeastMakespan);
    }
}
