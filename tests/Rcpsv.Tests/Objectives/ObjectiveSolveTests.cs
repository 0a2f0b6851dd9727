namespace Rcpsv.Tests.Objectives;

public class ObjectiveSolveTests
{
    private static readonly long[] SmallLimits = [1, 10, 100, 1_000];

    public static TheoryData<string> Files => ["objectives.jsonl", "mixed.jsonl"];

    public static TheoryData<StaffingFeatures> Constructs =>
    [
        StaffingFeatures.None, StaffingFeatures.Links, StaffingFeatures.Pools, StaffingFeatures.Shifts,
        StaffingFeatures.Changeovers, StaffingFeatures.All,
    ];

    public static TheoryData<Criterion> Criteria => [.. Enum.GetValues<Criterion>()];

    [DataTheory]
    [MemberData(nameof(Files))]
    public void Every_shared_case_is_proved_with_its_best_scores(string file)
    {
        ObjectiveCase[] cases = ObjectiveCase.Read(file);

        Assert.Equal(400, cases.Length);
        Assert.All(cases, it => AssertProved(it.Problem, it.Best, Solve(it.Problem)));
    }

    [DataTheory]
    [MemberData(nameof(Files))]
    public void The_trade_offs_of_every_shared_case_are_its_front(string file)
    {
        ObjectiveCase[] cases = Array.FindAll(ObjectiveCase.Read(file), it => it.Front is not null);

        Assert.InRange(cases.Length, 140, 400);
        Assert.All(cases, it => AssertFront(it.Problem, it.Front!));
    }

    [DataTheory]
    [MemberData(nameof(Files))]
    public void No_activity_of_a_shared_case_waits_for_nothing(string file) => Assert.All(
        ObjectiveCase.Read(file).Where(it => it.Best is not null),
        it => Assert.Null(Checker.NeedlessWait(it.Problem, Solve(it.Problem))));

    [Theory]
    [MemberData(nameof(Criteria))]
    public void Each_objective_alone_has_the_optimum_of_the_brute_force(Criterion criterion) =>
        RandomObjectives.Small(objectives: 1, first: criterion).Holds(150, AssertBest);

    [Theory]
    [MemberData(nameof(Constructs))]
    public void So_have_sums_and_orders_of_them(StaffingFeatures added) => RandomObjectives.Small(added).Holds(150, AssertBest);

    [Theory]
    [MemberData(nameof(Constructs))]
    public void Trade_offs_are_the_front_of_the_brute_force(StaffingFeatures added) =>
        RandomObjectives.Small(added, objectives: 2)
            .Holds(100, problem => AssertFront(problem, AllStartTimes.Front(problem)), seed: 2);

    [Fact]
    public void Due_dates_put_the_lateness_before_the_makespan_unless_objectives_are_given() =>
        RandomObjectives.Small(objectives: 1, first: Criterion.Lateness).Holds(150, drawn =>
        {
            bool isDue = drawn.Sketch.Descendants().Any(term => term.Sketch.DueBy is not null);
            SketchProblem meant = drawn with { Objectives = [.. isDue ? drawn.Objectives : [], SketchObjective.Makespan] };

            AssertProved(meant, AllStartTimes.Best(meant), Solve(drawn with { Objectives = [] }));
        }, seed: 3);

    [Fact]
    public void A_hint_from_other_circumstances_changes_no_answer() => RandomObjectives.Small().Holds(150, problem =>
    {
        Sketch before = problem.Sketch.WithoutDueDates() with { Works = [], Changeovers = [] };
        Solution hinted = before.ToTerm().Solve(new() { Threads = 1 });
        SolveOptions options = problem.ToOptions() with { Hint = hinted.HasSchedule ? hinted.Schedule : null };

        AssertProved(problem, AllStartTimes.Best(problem), problem.Sketch.ToTerm().Solve(options));
    }, seed: 4);

    [Fact]
    public void A_result_is_no_worse_than_a_hint_that_fits() => RandomObjectives.Larger(6, 12).Holds(60, problem =>
    {
        if (Solve(problem, work: 5_000) is not { HasSchedule: true } good)
            return;

        Solution hurried = problem.Sketch.ToTerm().Solve(problem.ToOptions() with { Hint = good.Schedule, WorkLimit = 1 });

        Assert.InRange(ValuesOf(hurried).AsSpan().SequenceCompareTo(ValuesOf(good)), int.MinValue, 0);
    });

    [Fact]
    public void A_plan_that_still_fits_is_not_changed() => RandomStaffing.Larger(4, 12).Holds(100, sample =>
    {
        Term term = sample.Sketch.ToTerm();
        var options = new SolveOptions { Scenario = sample.Scenario, Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan };
        if (term.Solve(options with { WorkLimit = 2_000 }) is not { HasSchedule: true, Schedule: var plan })
            return;

        Solution again = term.Solve(options with { Objectives = [Objective.Changes(plan)], Seed = 7, WorkLimit = 200_000 });

        Assert.Equal((SolveStatus.Optimal, 0), (again.Status, again.Scores[0].Value));
        Assert.All(plan.Activities, old => Assert.Equal(old.Start, again.Schedule[old.Id].Start));
    });

    [Fact]
    public void Bounds_are_honest_under_any_limit() => RandomObjectives.Small().Holds(200, problem =>
    {
        long[][] front = AllStartTimes.Front(problem);
        int? shortest = AllStartTimes.Optimum(problem.Sketch, problem.Scenario);

        Assert.All(SmallLimits, work => AssertHonest(problem, front, shortest, Solve(problem, work)));
    }, seed: 5);

    // The small problems are mostly proved before any limit is looked at.
    [Fact]
    public void So_they_are_where_a_limit_cuts_the_search_short()
    {
        int cutShort = 0;
        RandomObjectives.Larger(8, 13).Holds(60, problem =>
        {
            Solution proved = Solve(problem, work: 100_000);
            Solution shortest = Solve(problem with { Objectives = [SketchObjective.Makespan] }, work: 100_000);
            if (proved.Status != SolveStatus.Optimal)
                return;

            foreach (Solution hurried in SmallLimits.Select(work => Solve(problem, work)))
            {
                AssertHonest(problem, [ValuesOf(proved)], shortest.Makespan, hurried);
                cutShort += hurried.Status == SolveStatus.Feasible ? 1 : 0;
            }
        });

        Assert.InRange(cutShort, 10, int.MaxValue);
    }

    [Fact]
    public void Under_a_limit_only_points_of_the_front_are_called_optimal() => RandomObjectives.Small(objectives: 2).Holds(
        100,
        problem =>
        {
            long[][] front = AllStartTimes.Front(problem);
            foreach (long work in SmallLimits)
            {
                Solution[] points = [.. TradeOffs(problem, work).Where(point => point.HasSchedule)];
                long[][] pairs = Array.ConvertAll(points, ValuesOf);

                Assert.All(points, point => Assert.True(Checker.Confirms(problem, point)));
                Assert.All(points.Where(it => it.Status == SolveStatus.Optimal), it => Assert.Contains(ValuesOf(it), front));
                Assert.All(pairs.Zip(pairs.Skip(1)), it => Assert.True(it.First[0] < it.Second[0] && it.First[1] > it.Second[1]));
            }
        },
        seed: 6);

    [Theory]
    [InlineData(1)]
    [InlineData(3_000)]
    public void No_activity_waits_for_nothing_whatever_the_limit(long work) => RandomObjectives.Larger(2, 9).Holds(200, problem =>
    {
        if (Solve(problem, work) is { HasSchedule: true } solution)
        {
            Assert.True(Checker.Confirms(problem, solution));
            Assert.Null(Checker.NeedlessWait(problem, solution));
        }
    });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Equal_seeds_give_equal_results(int threads) => RandomObjectives.Larger(15, 30).Holds(20, problem =>
    {
        SolveOptions options = problem.ToOptions() with { Seed = 11, Threads = threads, WorkLimit = 5_000 };
        Solution first = problem.Sketch.ToTerm().Solve(options);
        Solution second = problem.Sketch.ToTerm().Solve(options);

        Assert.Equal((first.Status, first.LowerBound), (second.Status, second.LowerBound));
        Assert.Equal(first.Scores.Select(it => (it.Value, it.LowerBound)), second.Scores.Select(it => (it.Value, it.LowerBound)));
        Assert.Equal(first.HasSchedule ? first.Schedule : null, second.HasSchedule ? second.Schedule : null);
    });

    private static Solution Solve(SketchProblem problem, long work = 1_000_000) =>
        problem.Sketch.ToTerm().Solve(problem.ToOptions() with { WorkLimit = work });

    private static Solution[] TradeOffs(SketchProblem problem, long work)
    {
        SolveOptions options = problem.ToOptions();
        Objective[] both = [.. options.Objectives];
        return [.. problem.Sketch.ToTerm().TradeOffs(both[0], both[1], options with { Objectives = [], WorkLimit = work })];
    }

    private static long[] ValuesOf(Solution solution) => [.. solution.Scores.Select(score => score.Value)];

    private static void AssertBest(SketchProblem problem) => AssertProved(problem, AllStartTimes.Best(problem), Solve(problem));

    private static void AssertProved(SketchProblem problem, long[]? best, Solution solution)
    {
        Assert.Equal(best is null ? SolveStatus.Infeasible : SolveStatus.Optimal, solution.Status);
        if (best is null)
            return;

        Assert.Equal(best, ValuesOf(solution));
        Assert.Equal(best, solution.Scores.Select(score => score.LowerBound));
        Assert.True(Checker.Confirms(problem, solution), $"The checker refuses\n{solution.Schedule}");
    }

    private static void AssertFront(SketchProblem problem, long[][] front)
    {
        Solution[] points = TradeOffs(problem, work: 1_000_000);

        Assert.Equal(front, points.Select(ValuesOf));
        foreach (Solution point in points)
        {
            Assert.Equal(SolveStatus.Optimal, point.Status);
            Assert.True(Checker.Confirms(problem, point), $"The checker refuses\n{point.Schedule}");
            Assert.Null(Checker.NeedlessWait(problem, point));
        }
    }

    /// <summary>Holds a solution against the scores of known schedules, of which the first is the best.</summary>
    private static void AssertHonest(SketchProblem problem, long[][] known, int? shortest, Solution solution)
    {
        if (solution.Status is SolveStatus.Optimal or SolveStatus.Infeasible)
            AssertProved(problem, known.FirstOrDefault(), solution);
        Assert.InRange(solution.LowerBound, 0, shortest ?? int.MaxValue);
        if (!solution.HasSchedule)
            return;

        Assert.True(Checker.Confirms(problem, solution), $"The checker refuses\n{solution.Schedule}");
        IEnumerable<long[]> asGood = [ValuesOf(solution), .. known];
        foreach ((int rank, ObjectiveScore score) in solution.Scores.Index())
        {
            Assert.InRange(score.LowerBound, 0, asGood.Min(scores => scores[rank]));
            asGood = asGood.Where(scores => scores[rank] <= score.Value);
        }
    }
}
