using CsCheck;

namespace Rcpsv.Testing;

/// <summary>Random due dates and objectives, laid over random terms and scenarios with any of the other constructs.</summary>
public static class RandomObjectives
{
    private const int WorkForOldPlan = 2_000;

    private static readonly Criterion[] Criteria = Enum.GetValues<Criterion>();

    /// <summary>Problems for <see cref="AllStartTimes"/>.</summary>
    /// <param name="features">What the term may hold beside units, budgets, times and dummies.</param>
    /// <param name="objectives">How many; one to three unless set.</param>
    /// <param name="first">What the first objective is to be, alone and with no weight.</param>
    public static Gen<SketchProblem> Small(
        StaffingFeatures features = StaffingFeatures.All, int? objectives = null, Criterion? first = null) =>
        Gen.Select(RandomStaffing.Small(features), Gen.Int.Uniform, (drawn, seed) =>
            Draw(new(seed), drawn.Sketch, drawn.Scenario, objectives, first));

    /// <summary>Problems with this many activities, counting all alternatives, and no deadline of their own.</summary>
    public static Gen<SketchProblem> Larger(
        int least, int most, StaffingFeatures features = StaffingFeatures.All, int? objectives = null) =>
        Gen.Select(RandomStaffing.Larger(least, most, features), Gen.Int.Uniform, (drawn, seed) =>
            Draw(new(seed), drawn.Sketch, drawn.Scenario, objectives));

    /// <summary>Gives any term due dates at all depths, and objectives that suit it.</summary>
    public static SketchProblem Draw(
        Random random, Sketch sketch, Scenario scenario, int? objectives = null, Criterion? first = null)
    {
        var drawing = new Drawing(random, sketch);
        SketchObjective[] drawn = [.. Enumerable.Range(0, objectives ?? random.Next(1, 4)).Select(_ => drawing.Sum())];
        if (first is { } criterion)
            drawn[0] = new(drawing.Summand(criterion));
        return new(drawing.WithDueDates(sketch), scenario, drawn);
    }

    private sealed class Drawing(Random random, Sketch root)
    {
        private readonly (string? Id, Sketch Sketch)[] _activities =
            [.. root.Descendants().Where(term => term.Sketch.Kind == SketchKind.Activity)];

        /// <summary>About as long as a good schedule, so that some dates are met and some are not.</summary>
        private int Span => 4 + (3 * _activities.Length / 2);

        public Sketch WithDueDates(Sketch term) => term with
        {
            Parts = Array.ConvertAll(term.Parts, WithDueDates),
            DueBy = random.Next(2) == 0 ? (random.Next(Span), Pick([0, 1, 1, 1, 2, 2, 3, 7])) : null,
        };

        public SketchObjective Sum() => new(random.Next(3) > 0
            ? [Summand(Pick(Criteria))]
            : [.. random.GetItems(Criteria, random.Next(1, 4)).Select(it => Summand(it) with { Weight = random.Next(1, 5) })]);

        /// <summary>The lateness stands in where the term has nothing for the criterion to be about.</summary>
        public Summand Summand(Criterion criterion)
        {
            if (criterion == Criterion.Changes)
                return Changes();
            if (criterion is not (Criterion.Spent or Criterion.Peak))
                return new(criterion);

            // Each is as likely as it is often asked for.
            string[] subjects =
            [
                .. _activities.Select(it => it.Sketch).SelectMany(activity => criterion == Criterion.Spent
                    ? activity.Consumes.Keys
                    : activity.Uses.Keys.Concat(activity.Pools.SelectMany(pool => pool.Of))),
            ];
            return subjects.Length == 0 ? new(Criterion.Lateness) : new(criterion, Subject: Pick(subjects));
        }

        private T Pick<T>(T[] items) => items[random.Next(items.Length)];

        private Summand Changes()
        {
            if (random.Next(2) == 0 && OldPlan() is { } plan)
            {
                Dictionary<string, int> starts = plan.Activities.ToDictionary(old => old.Id, old => old.Start);
                return new(Criterion.Changes) { OldPlan = plan, OldStarts = starts };
            }

            IEnumerable<string> ids = _activities.Select(it => it.Id!).Distinct().Where(_ => random.Next(4) > 0);
            return new(Criterion.Changes) { OldStarts = ids.ToDictionary(id => id, _ => random.Next(Span)) };
        }

        /// <summary>A schedule from other circumstances, so that only a part of it still fits.</summary>
        private Schedule? OldPlan()
        {
            Sketch before = random.Next(2) == 0 ? root : root with { Works = [], Changeovers = [] };
            Solution solution = before.ToTerm().Solve(new()
            {
                Scenario = random.Next(2) == 0 ? new() { Now = random.Next(3) } : RandomTerms.DrawScenario(random, before),
                Threads = 1,
                TimeLimit = Timeout.InfiniteTimeSpan,
                WorkLimit = WorkForOldPlan,
            });
            return solution.HasSchedule ? solution.Schedule : null;
        }
    }
}
