namespace Rcpsv.Testing;

/// <summary>One way to choose, as its leaves and the gaps between them. Bookings are arrays in the leaves' order.</summary>
internal sealed class ReducedTerm
{
    private readonly Scenario _scenario;

    private ReducedTerm(Sketch root, Scenario scenario, Step[] steps)
    {
        _scenario = scenario;
        Leaves = Array.FindAll(steps, step => step.IsLeaf);
        Activities = [.. Enumerable.Range(0, Leaves.Length).Where(leaf => Leaves[leaf].IsActivity)];
        DueDates =
        [
            .. from step in steps
               where step.Term.DueBy is not null
               let last = PointsIn(step, isFinish: true).SelectMany(point => point.Leaves).ToArray()
               select (last, step.Term.DueBy!.Value.Time, step.Term.DueBy.Value.Weight),
        ];
        Workplace = new(root, scenario, Array.ConvertAll(Leaves, step => step.Term));
        Dictionary<object, int> indices = Enumerable.Range(0, Leaves.Length).ToDictionary(leaf => Leaves[leaf].Key);
        Gaps =
        [
            .. Leaves.SelectMany((step, leaf) => step.Waits.Select(
                wait => new Gap(new([indices[wait.Key]], IsFinish: true), new([leaf], IsFinish: false), wait.Lag))),
            .. steps.SelectMany(owner => owner.Term.Links.SelectMany(link => GapsOf(link, owner, steps))),
        ];
        Horizon = Leaves.Select(step => step.Release).Concat(scenario.Pinned.Values).Append(scenario.Now)
                .Concat(scenario.Downtimes.Select(down => down.To == int.MaxValue ? down.From : down.To)).Max()
            + steps.Sum(step => step.Term.Duration + step.Term.Edges.Sum(edge => edge.Lag)
                + step.Term.Links.Sum(link => Math.Max(0, link.Lag ?? 0) + Math.Max(0, -link.MaxLag ?? 0)));
    }

    public Step[] Leaves { get; }

    /// <summary>The leaves that are no dummies.</summary>
    public int[] Activities { get; }

    public Gap[] Gaps { get; }

    /// <summary>Each with the leaves of which the last to end finishes its term.</summary>
    public (int[] Leaves, int Time, int Weight)[] DueDates { get; }

    public Workplace Workplace { get; }

    /// <summary>
    /// If there is a schedule, a shortest one is over by then: a longer one has a moment that can be cut out. That does not hold
    /// with shifts or changeovers.
    /// </summary>
    public int Horizon { get; }

    public static IEnumerable<ReducedTerm> All(Sketch root, Scenario scenario) =>
        BruteForce.ReducedTerms(root, scenario).Select(steps => new ReducedTerm(root, scenario, steps));

    /// <summary>A leaf at a start with any picks, as far as its shifts, its window and the scenario allow.</summary>
    public IEnumerable<Booking> BookingsAt(int leaf, int start) => Workplace.PicksFor(leaf)
        .Select(picks => Workplace.Book(leaf, start, picks)).OfType<Booking>().Where(booking => Admits(leaf, booking));

    /// <summary>Whether a booking keeps a leaf's window and what the scenario says of it.</summary>
    public bool Admits(int leaf, Booking booking)
    {
        Step step = Leaves[leaf];
        bool isPinned = _scenario.Pinned.TryGetValue(step.Id ?? "", out int pin);
        return booking.Start >= step.Release && booking.End <= step.Deadline
            && (!step.IsActivity || (isPinned ? booking.Start == pin : booking.Start >= _scenario.Now));
    }

    private IEnumerable<Gap> GapsOf(SketchLink link, Step owner, Step[] steps)
    {
        foreach (Point first in PointsOf(link.Before, link.Kind is LinkKind.FinishToStart or LinkKind.FinishToFinish))
        {
            foreach (Point second in PointsOf(link.After, link.Kind is LinkKind.FinishToFinish or LinkKind.StartToFinish))
            {
                if (link.Lag is { } lag)
                    yield return new(first, second, lag, link.CountedIn, KeepsOrder: lag >= 0);
                if (link.MaxLag is { } maxLag)
                    yield return new(second, first, -maxLag, link.CountedIn);
            }
        }

        IEnumerable<Point> PointsOf(string id, bool isFinish) =>
            Array.Find(steps, step => step.Id == owner.Prefix + id) is { } term ? PointsIn(term, isFinish) : [];
    }

    private IEnumerable<Point> PointsIn(Step term, bool isFinish)
    {
        int[] inside = [.. Enumerable.Range(0, Leaves.Length)
            .Where(leaf => Leaves[leaf].Key == term.Key || Leaves[leaf].Around.Contains(term.Key))];
        int[] activities = Array.FindAll(inside, leaf => Leaves[leaf].IsActivity);
        return activities.Length > 0 ? [new(activities, isFinish)]
            : inside.Where(dummy => !inside.Any(other => Leaves[other].Waits.Any(wait => wait.Key == Leaves[dummy].Key)))
                .Select(dummy => new Point([dummy], isFinish));
    }

    /// <summary>The first start or the last end of some leaves.</summary>
    internal sealed record Point(int[] Leaves, bool IsFinish)
    {
        public int TimeIn(Booking?[] bookings) =>
            IsFinish ? Leaves.Max(leaf => bookings[leaf]!.End) : Leaves.Min(leaf => bookings[leaf]!.Start);
    }

    /// <summary>One point is at least so long after another.</summary>
    internal sealed record Gap(Point From, Point To, int Least, SketchShifts? CountedIn = null, bool KeepsOrder = false)
    {
        public int[] Leaves { get; } = [.. From.Leaves, .. To.Leaves];

        /// <summary>No more than by how much the second point is too early; above 0 exactly when it is.</summary>
        public int Shortfall(Booking?[] bookings)
        {
            int from = From.TimeIn(bookings);
            int to = To.TimeIn(bookings);
            return Math.Max(Least - (CountedIn?.Between(from, to) ?? to - from), KeepsOrder ? from - to : 0);
        }
    }
}
