using Rcpsv.Benchmarks.Experiments;
using Rcpsv.Benchmarks.Plans;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.OrTools.Tests;

/// <summary>The benchmark's reader, checker and peer mean the same by pools, shifts and changeovers as the cases do.</summary>
public class StaffedPlanTests
{
    private static Plan[] Plans => PlanReader.Read(SharedData.Cases("resources.jsonl"), _ => true);

    [DataFact]
    public void The_peer_proves_every_answer_with_a_schedule_that_the_checker_takes() => Assert.All(Plans, plan =>
    {
        Outcome outcome = CpSatRun.Solve(plan, TimeSpan.FromMinutes(1), workers: 1);

        Assert.Equal(
            (plan.Name, true, plan.Known!.Upper, null), (plan.Name, outcome.Proved, outcome.Makespan, outcome.FaultIn(plan)));
    });

    [DataFact]
    public void The_checker_judges_moved_and_reassigned_activities_as_the_tests_own_does()
    {
        List<string> faults = [];
        foreach ((Plan plan, ScoredCase known) in Plans.Zip(ScoredCase.Read("resources.jsonl")))
        {
            foreach (Dictionary<string, Booking> changed in known.Bookings is null ? [] : Neighbours(known.Bookings))
            {
                Dictionary<string, int> starts = changed.ToDictionary(at => at.Key, at => at.Value.Start);
                Dictionary<string, string[]> picks = changed.ToDictionary(at => at.Key, at => at.Value.Picks);
                Dictionary<string, int> ends = [];
                bool holds = Checker.Accepts(known.Sketch, starts, new(), (id, booking) =>
                    booking.Picks.ToHashSet().SetEquals(picks[id]) && ends.TryAdd(id, booking.End));
                int makespan = changed.Max(at => ends.GetValueOrDefault(at.Key, at.Value.End));
                string? fault = PlanChecker.Fault(plan, starts, makespan, picks);
                faults.Add(fault ?? "");
                Assert.True(holds == fault is null, $"{plan.Name}: {fault}");
            }
        }

        Assert.All(["picks", "shifts", "change over"], word => Assert.True(faults.Count(fault => fault.Contains(word)) > 50));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_solver_schedules_a_drawn_plan_with_a_calendar_for_each_person(bool isPooled)
    {
        Plan plan = StaffedPlans.Draw(300, isPooled);
        Outcome outcome = RcpsvRun.Solve(plan.ToTerm(), new() { TimeLimit = Timeout.InfiniteTimeSpan, WorkLimit = 20_000 });

        Assert.NotNull(outcome.Makespan);
        Assert.Null(outcome.FaultIn(plan));
    }

    private static IEnumerable<Dictionary<string, Booking>> Neighbours(Dictionary<string, Booking> witness)
    {
        foreach ((string id, Booking booking) in witness)
        {
            yield return new(witness) { [id] = booking with { Start = booking.Start + 1 } };
            yield return new(witness) { [id] = booking with { Start = Math.Max(0, booking.Start - 1) } };
            foreach (string other in booking.Picks.Length == 0 ? [] : new[] { "b", "d", "e" })
                yield return new(witness) { [id] = booking with { Picks = [other, .. booking.Picks[1..]] } };
        }
    }
}
