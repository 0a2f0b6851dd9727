using Rcpsv.Formats;

namespace Rcpsv.Tests.Objectives;

public class ObjectiveLanguageTests
{
    private static readonly Term Job = Seq(
            Xor("Walls", Activity("Brick", 6, "Crew").Consumes("Money", 4), Activity("Timber", 3).Consumes("Money", 7)).DueBy(4),
            Activity("Roof", 2, "Crew").DueBy(6, weight: 3))
        .WithBudget("Money", 1_000);

    private enum Means
    {
        Money,
        Crew,
    }

    [Fact]
    public void A_sum_is_written_in_the_users_names_with_like_measures_joined()
    {
        Objective sum =
            Objective.Spent(Means.Money) + (2 * (Objective.Makespan + Objective.Peak("Night crew"))) + Objective.Makespan;

        Assert.Equal("spent(Money) + 3 * makespan + 2 * peak(\"Night crew\")", sum.ToString());
        Assert.Equal("6 * peak(Crew)", (3 * Objective.Peak(Means.Crew) * 2).ToString());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(long.MaxValue)]
    [InlineData(1L << 60)]
    public void A_weight_below_one_or_past_the_limit_is_refused(long weight) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => weight * (4 * Objective.Makespan));

    [Fact]
    public void An_unknown_budget_or_resource_is_refused_with_the_nearest_match()
    {
        var options = new SolveOptions { Objectives = [Objective.Spent("Mony"), Objective.Peak("crew")] };

        Assert.Equal(
            [
                "The objective spent(Mony) names 'Mony', but the project has no such budget. Did you mean 'Money'?",
                "The objective peak(crew) names 'crew', but the project has no such resource. Did you mean 'Crew'?",
            ],
            Assert.Throws<InvalidProjectException>(() => Job.Solve(options)).Faults);
        Assert.Throws<InvalidProjectException>(() => Job.TradeOffs(Objective.Makespan, Objective.Peak("Money")));
    }

    [Fact]
    public void A_sum_that_could_overflow_is_refused_and_one_just_below_is_not()
    {
        long most = (1L << 61) / 1_000;
        Term dear = Pll(Activity("A", 1).DueBy(0, int.MaxValue), Activity("B", 1).DueBy(0, int.MaxValue));

        Assert.Equal(4 * most, Job.Solve(new() { Objectives = [most * Objective.Spent("Money")] }).Scores[0].Value);
        Assert.Contains("2^61", Refusal(Job, (most + 1) * Objective.Spent("Money")));
        Assert.Contains("2^61", Refusal(Job, (most * Objective.Spent("Money")) + Objective.Makespan));
        Assert.Contains("on the due dates", Refusal(dear, Objective.Lateness));

        static string Refusal(Term term, Objective objective) =>
            Assert.Throws<InvalidProjectException>(() => term.Solve(new() { Objectives = [objective] })).Message;
    }

    [Fact]
    public void A_negative_date_or_weight_is_a_fault() => Assert.Equal(
        ["The due date of 'A' is -1. It must be 0 or more.", "The weight of the due date of 'A' is -2. It must be 0 or more."],
        Assert.Throws<InvalidProjectException>(Activity("A", 1).DueBy(-1, -2).Validate).Faults);

    [Fact]
    public void A_solution_tells_its_scores()
    {
        Assert.Equal("Optimal: lateness 0, makespan 5", Job.Solve().ToString());
        Assert.Equal("Optimal: makespan 5", Job.Solve(new() { Objectives = [Objective.Makespan] }).ToString());
        Assert.Equal(
            "Optimal: 9 * spent(Money) + lateness = 44; makespan 8",
            Job.Solve(new() { Objectives = [(9 * Objective.Spent("Money")) + Objective.Lateness] }).ToString());
        Assert.Empty(Job.FinishBy(1).Solve().Scores);
    }

    [Fact]
    public void Progress_follows_the_objective_that_is_worked_on()
    {
        var reports = new Reports();
        Objective money = Objective.Spent("Money");
        Job.Solve(new() { Objectives = [money, Objective.Lateness], Progress = reports });

        Assert.Equal(4, reports.Last(report => report.Objective == money).Value);
        Assert.Equal((Objective.Lateness, 8, 8), (reports[^1].Objective, reports[^1].Value, reports[^1].Bound));
    }

    [Fact]
    public void The_papers_operations_refuse_by_name_what_they_would_lose()
    {
        Schedule schedule = Job.ActiveSchedules().First();
        Func<object>[] operations =
        [
            Job.OptimalSchedules, Job.ToRsv, schedule.ToRsv, () => Job.IsEquivalentTo(Job.DueBy(9)),
            () => Job.Solve(new() { Method = SolveMethod.ScanLine }),
        ];
        var scanLine = new SolveOptions { Method = SolveMethod.ScanLine, Objectives = [Objective.Makespan] };

        Assert.All(operations, each => Assert.Contains("uses DueBy", Assert.Throws<NotSupportedException>(each).Message));
        Assert.Equal(5, Job.Solve(scanLine).Makespan);
        scanLine = scanLine with { Objectives = [Objective.Peak("Crew")] };
        Assert.Contains("peak(Crew)", Assert.Throws<NotSupportedException>(() => Job.Solve(scanLine)).Message);
    }

    [Fact]
    public void The_normal_form_keeps_every_due_date() => RandomObjectives.Small(StaffingFeatures.None).Holds(200, problem =>
    {
        Term term = problem.Sketch.ToTerm();
        if (!term.HasRelations)
            Assert.All([term.Normalize(), term.ToRcpsv()], (Term other) => Assert.Equal(LatenessIn(term), LatenessIn(other)));

        static long[] LatenessIn(Term term) =>
        [
            .. term.ActiveSchedules().GroupBy(schedule => schedule)
                .Select(same => Verification.Scorer.ValueOf(Objective.Lateness, same.Key)).Order(),
        ];
    });

    [Fact]
    public void A_due_date_is_written_in_version_two_and_reads_back()
    {
        Assert.Equal("rcpsv 2\n(seq (A, eu, 1) dueBy 4 dueBy 6 weight 3)", Seq(Activity("A", 1).DueBy(4).DueBy(6, 3)).ToString());
        RandomObjectives.Small().Holds(200, problem =>
            Assert.Equal(problem.Sketch.ToTerm(), Read(problem.Sketch.ToTerm().ToString())));
    }

    [Theory]
    [InlineData("(A, eu, 1) dueBy 4", "Begin the file with 'rcpsv 2'.")]
    [InlineData("rcpsv 2 (A, eu, 1) dueBy soon", "Expected a time")]
    [InlineData("rcpsv 2 (A, eu, 1) dueBy 4 weight", "Expected a weight")]
    [InlineData("rcpsv 2 (seq (A, eu, 1) weight 2)", "dueBy, which weight may follow")]
    public void A_misspelt_due_date_is_explained(string text, string advice) =>
        Assert.Contains(advice, Assert.Throws<ProjectFileException>(() => Read(text)).Message);

    private static Term Read(string text) => NotationReader.Read(text, "plan.rcpsv");

    private sealed class Reports : List<SolveProgress>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(value);
    }
}
