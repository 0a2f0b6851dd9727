namespace Rcpsv.Tests.Objectives;

/// <summary>Numbers and projects too large for a brute force.</summary>
public class ObjectiveScaleTests
{
    private const int Time = 10_000_000;
    private const int Units = int.MaxValue / 4;
    private const int Cost = int.MaxValue / 20;

    [Fact]
    public void Times_units_and_costs_near_their_limits_scale_the_optimum() =>
        RandomObjectives.Larger(3, 9, StaffingFeatures.Links).Holds(120, drawn =>
        {
            Testing.Summand[] measures = [.. drawn.Objectives.Select(sum => sum.Summands[0] with { OldPlan = null })];
            var small = new SketchProblem(drawn.Sketch, new(), [.. measures.Select(measure => new SketchObjective(measure))]);
            var large = new SketchProblem(Scaled(drawn.Sketch), new(), [.. measures.Select(Scaled)]);
            Solution expected = Solve(small, small.ToOptions());

            Solution solution = Solve(large, large.ToOptions());

            Assert.Equal(expected.Status, solution.Status);
            Assert.Equal(ValuesOf(expected).Zip(measures, (value, measure) => value * FactorOf(measure)), ValuesOf(solution));
        });

    [Theory]
    [InlineData(Criterion.Makespan, (1L << 26) + 1)]
    [InlineData(Criterion.Changes, (1L << 56) + 1)]
    public void A_huge_weight_ranks_as_an_order_does(Criterion first, long weight)
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            (Sketch sketch, Scenario scenario) = RandomStaffing.DrawLarger(random, random.Next(4, 11), StaffingFeatures.Pools);
            SketchProblem problem = RandomObjectives.Draw(random, sketch, scenario, objectives: 2, first);
            SolveOptions ranked = problem.ToOptions();
            Solution expected = Solve(problem, ranked);
            Objective sum = (weight * ranked.Objectives[0]) + ranked.Objectives[1];

            Solution solution = Solve(problem, ranked with { Objectives = [sum], Threads = 2 });

            Assert.Equal((seed, expected.Status), (seed, solution.Status));
            Assert.Equal(ValuesOf(expected) is [long high, long low] ? [(weight * high) + low] : [], ValuesOf(solution));
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void An_old_plan_that_lies_past_some_pins_does_not_keep_a_schedule_from_being_found(int seed)
    {
        var random = new Random(seed);
        Term term = Pll(Enumerable.Range(0, 20).Select(Chain)).WithCapacity("Crew", 4).Link("C18S0", "C19S0", maxLag: 50);
        Dictionary<string, int> old = term.Activities().ToDictionary(activity => activity.Id, _ => random.Next(200));
        Dictionary<string, int> pins = Enumerable.Range(0, 5).ToDictionary(chain => $"C{chain}S4", chain => 30 + (9 * chain));

        Solution solution = term.Solve(new()
        {
            Scenario = new() { Pinned = pins },
            Objectives = [Objective.Changes(old) + Objective.Peak("Crew")],
            Threads = 1,
            TimeLimit = Timeout.InfiniteTimeSpan,
            WorkLimit = 60_000,
        });

        Assert.All(pins, pin => Assert.Equal(pin.Value, solution.Schedule[pin.Key].Start));

        Term Chain(int chain) => Seq(Enumerable.Range(0, 5).Select(step =>
            Activity($"C{chain}S{step}", random.Next(1, 7)).Uses("Crew", random.Next(1, 3))));
    }

    private static Solution Solve(SketchProblem problem, SolveOptions options) =>
        problem.Sketch.ToTerm().Solve(options with { WorkLimit = 2_000_000 });

    private static long[] ValuesOf(Solution solution) => [.. solution.Scores.Select(score => score.Value)];

    private static long FactorOf(Testing.Summand measure) => measure.Criterion switch
    {
        Criterion.Spent => Cost,
        Criterion.Peak => Units,
        Criterion.Changes => 1,
        _ => Time,
    };

    private static SketchObjective Scaled(Testing.Summand measure) =>
        new(measure with { OldStarts = Times(measure.OldStarts, Time) });

    private static Sketch Scaled(Sketch term) => term with
    {
        Duration = term.Duration * Time,
        Uses = Times(term.Uses, Units),
        Consumes = Times(term.Consumes, Cost),
        Parts = Array.ConvertAll(term.Parts, Scaled),
        Edges = Array.ConvertAll(term.Edges, edge => edge with { Lag = edge.Lag * Time }),
        Links = Array.ConvertAll(term.Links, link => link with { Lag = link.Lag * Time, MaxLag = link.MaxLag * Time }),
        NotBefore = term.NotBefore * Time,
        FinishBy = term.FinishBy * Time,
        DueBy = term.DueBy is (int due, int weight) ? (due * Time, weight) : null,
        Capacities = Times(term.Capacities, Units),
        Budgets = Times(term.Budgets, Cost),
    };

    private static Dictionary<string, int> Times(Dictionary<string, int> numbers, int factor) =>
        numbers.ToDictionary(it => it.Key, it => checked(it.Value * factor));
}
