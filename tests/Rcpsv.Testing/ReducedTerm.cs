namespace Rcpsv.Testing;

/// <summary>One way to choose, as its leaves and the gaps between them. Times are arrays in the order of the leaves.</summary>
internal sealed class ReducedTerm
{
    private readonly Sketch _root;
    private readonly Scenario _scenario;

    private ReducedTerm(Sketch root, Scenario scenario, Step[] steps)
    {
        _root = root;
        _scenario = scenario;
        Leaves = Array.FindAll(steps, step => step.IsLeaf);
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

    public Gap[] Gaps { get; }

    /// <summary>If there is a schedule, a shortest one is over by then: a longer one has a moment that can be cut out.</summary>
    public int Horizon { get; }

    public static IEnumerable<ReducedTerm> All(Sketch root, Scenario scenario) =>
        BruteForce.ReducedTerms(root, scenario).Select(steps => new ReducedTerm(root, scenario, steps));

    /// <summary>Whether a start keeps a leaf's window and what the scenario says of it.</summary>
    public bool Admits(int leaf, int start)
    {
        Step step = Leaves[leaf];
        bool isPinned = _scenario.Pinned.TryGetValue(step.Id ?? "", out int pin);
        return start >= step.Release && start + step.Term.Duration <= step.Deadline
            && (!step.IsActivity || (isPinned ? start == pin : start >= _scenario.Now));
    }

    /// <summary>By how much the second point of a gap is too early.</summary>
    public int Shortfall(Gap gap, int?[] starts) => TimeOf(gap.From, starts) + gap.Least - TimeOf(gap.To, starts);

    /// <summary>Whether a leaf has its resources at every moment, beside the others that have a start.</summary>
    public bool Fits(int leaf, int?[] starts)
    {
        foreach (string resource in Leaves[leaf].Term.Uses.Keys)
        {
            for (int time = starts[leaf]!.Value; time < EndOf(leaf, starts); time++)
            {
                int held = 0;
                for (int other = 0; other < Leaves.Length; other++)
                {
                    if (starts[other] <= time && time < EndOf(other, starts))
                        held += Leaves[other].Term.Uses.GetValueOrDefault(resource);
                }

                if (held > _root.Available(resource, time, _scenario))
                    return false;
            }
        }

        return true;
    }

    public int EndOf(int leaf, int?[] starts) => starts[leaf]!.Value + Leaves[leaf].Term.Duration;

    private int TimeOf(Point point, int?[] starts) =>
        point.IsFinish ? point.Leaves.Max(leaf => EndOf(leaf, starts)) : point.Leaves.Min(leaf => starts[leaf]!.Value);

    private IEnumerable<Gap> GapsOf(SketchLink link, Step owner, Step[] steps)
    {
        foreach (Point first in PointsOf(link.Before, link.Kind is LinkKind.FinishToStart or LinkKind.FinishToFinish))
        {
            foreach (Point second in PointsOf(link.After, link.Kind is LinkKind.FinishToFinish or LinkKind.StartToFinish))
            {
                if (link.Lag is { } lag)
                    yield return new(first, second, lag);
                if (link.MaxLag is { } maxLag)
                    yield return new(second, first, -maxLag);
            }
        }

        IEnumerable<Point> PointsOf(string id, bool isFinish)
        {
            if (Array.Find(steps, step => step.Id == owner.Prefix + id) is not { } term)
                return [];

            int[] inside = [.. Enumerable.Range(0, Leaves.Length)
                .Where(leaf => Leaves[leaf].Key == term.Key || Leaves[leaf].Around.Contains(term.Key))];
            int[] activities = Array.FindAll(inside, leaf => Leaves[leaf].IsActivity);
            return activities.Length > 0 ? [new(activities, isFinish)]
                : inside.Where(dummy => !inside.Any(other => Leaves[other].Waits.Any(wait => wait.Key == Leaves[dummy].Key)))
                    .Select(dummy => new Point([dummy], isFinish));
        }
    }

    /// <summary>The first start or the last end of some leaves.</summary>
    internal sealed record Point(int[] Leaves, bool IsFinish);

    /// <summary>One point is at least so long after another.</summary>
    internal sealed record Gap(Point From, Point To, int Least)
    {
        public int[] Leaves { get; } = [.. From.Leaves, .. To.Leaves];
    }
}
