using Rcpsv.Tests.Links;
using Rcpsv.Verification;

namespace Rcpsv.Tests.Objectives;

/// <summary>Scores, slack and the critical chain of schedules that were laid down with no help from the search.</summary>
public class ScoreAnalysisTests
{
    [DataTheory]
    [InlineData("objectives.jsonl")]
    [InlineData("mixed.jsonl")]
    public void Every_shared_witness_has_its_best_scores(string file) => Assert.All(
        ObjectiveCase.Read(file).Where(it => it.Witness is not null),
        it =>
        {
            Schedule schedule = Laid.Over(it.Problem.Sketch.ToTerm(), it.Witness!)!;
            Assert.Equal(it.Best, it.Problem.Objectives.Select(each => Scorer.ValueOf(each.ToObjective(), schedule)));
        });

    [Fact]
    public void A_term_finishes_with_its_last_activity_and_one_without_any_is_a_point()
    {
        Term cured = Hnet().Edge(Activity("Pour", 2), Dummy.Named("Cured").DueBy(4, weight: 10), lag: 3).DueBy(1);
        Term optional = Seq(Activity("Dig", 3), Xor(Activity("Drain", 1).DueBy(0, weight: 100), Dummy).DueBy(1));

        Assert.Equal(10 + 1, Scorer.ValueOf(Objective.Lateness, Laid.Over(cured, "Pour@0")!));
        Assert.Equal(2, Scorer.ValueOf(Objective.Lateness, Laid.Over(optional, "Dig@0")!));
        Assert.Equal(400 + 3, Scorer.ValueOf(Objective.Lateness, Laid.Over(optional, "Dig@0 Drain@3")!));
    }

    [Fact]
    public void Changes_count_what_is_moved_dropped_or_given_to_someone_else()
    {
        Term term = Pll(
            Activity("Kept", 1), Activity("Moved", 1), Activity("Passed", 1).UsesAnyOf(["Ann", "Bo"]),
            Xor(Activity("Dropped", 1), Activity("New", 1)));
        Schedule before = Laid.Over(Pll(term, Activity("Gone", 1)), "Kept@0 Moved@0 Passed@0+Ann Dropped@0 Gone@0")!;
        Schedule after = Laid.Over(term, "Kept@0 Moved@1 Passed@0+Bo New@0")!;

        Assert.Equal(4, Scorer.ValueOf(Objective.Changes(before), after));
        Assert.Equal(3, Scorer.ValueOf(Objective.Changes(before.Activities.ToDictionary(it => it.Id, it => it.Start)), after));
    }

    [Fact]
    public void Slack_keeps_what_is_on_time_so_and_makes_nothing_later()
    {
        Term term = Pll(
            Activity("Long", 20),
            Seq(Activity("Cut", 2), Activity("Pack", 1)).DueBy(7),
            Activity("Late", 3).DueBy(1),
            Activity("Free", 3).DueBy(1, weight: 0),
            Hnet().Edge(Activity("Pour", 2), Dummy.Named("Cured").DueBy(10), lag: 3));
        Schedule schedule = Laid.Over(term, "Long@0 Cut@0 Pack@2 Late@0 Free@0 Pour@0")!;

        Assert.Equal([4, 4, 0, 17, 5], new[] { "Cut", "Pack", "Late", "Free", "Pour" }.Select(schedule.SlackOf));
        Assert.Equal("Long", Assert.Single(schedule.CriticalChain).Id);
    }

    [Fact]
    public void A_minimised_peak_holds_work_up_as_a_capacity_would()
    {
        Term term = Pll(Activity("A", 2, "Crew"), Activity("B", 3, "Crew")).WithCapacity("Crew", 5);
        Schedule loose = Laid.Over(term, "A@0 B@2")!;
        Schedule level = Laid.Over(term, "A@0 B@2")!;
        level.Objectives = [Objective.Peak("Crew")];

        Assert.Equal((3, 1), (loose.SlackOf("A"), loose.CriticalChain.Count));
        Assert.Equal((0, 2), (level.SlackOf("A"), level.CriticalChain.Count));
        Assert.Equal(5, Assert.Single(level.Loads["Crew"]).Available);
    }

    [Fact]
    public void Using_all_slack_at_once_worsens_no_score_but_the_changes() => RandomObjectives.Larger(3, 9).Holds(400, problem =>
    {
        Solution solution = problem.Sketch.ToTerm().Solve(problem.ToOptions() with { WorkLimit = 500 });
        if (solution is not { HasSchedule: true, Schedule: var schedule })
            return;

        int[] starts = [.. schedule.Starts];
        foreach (ScheduledActivity activity in schedule.Activities)
            starts[activity.Node] += schedule.SlackOf(activity.Id);
        int[]?[] picks = [.. starts.Select((start, node) => start == Schedule.Absent ? null : schedule.PicksOf(node))];
        var delayed = new Schedule(schedule.Project, schedule.Scenario, schedule.Row, starts, picks);

        Assert.True(Checker.Accepts(problem.Sketch, delayed, problem.Scenario));
        Assert.All(schedule.Activities, activity => Assert.InRange(schedule.SlackOf(activity.Id), 0, schedule.Makespan));
        Assert.All(schedule.CriticalChain, activity => Assert.Equal(0, schedule.SlackOf(activity.Id)));
        Assert.All(
            solution.Scores.Select(score => score.Objective).Append(Objective.Lateness)
                .Where(objective => objective.Summands.All(summand => summand.Kind != ObjectiveKind.Changes)),
            objective => Assert.InRange(Scorer.ValueOf(objective, delayed), 0, Scorer.ValueOf(objective, schedule)));
    });
}
