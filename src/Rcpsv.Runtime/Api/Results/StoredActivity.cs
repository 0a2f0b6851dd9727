using Rcpsv.Model;

namespace Rcpsv;

/// <summary>What a stored schedule says of one activity. Units and amounts are positive.</summary>
internal sealed class StoredActivity(
    string id, int start, int end, IReadOnlyDictionary<string, int> uses, IReadOnlyDictionary<string, int> consumes)
{
    public readonly string Id = id;
    public readonly int Start = start;
    public readonly int End = end;
    public readonly IReadOnlyDictionary<string, int> Uses = uses;
    public readonly IReadOnlyDictionary<string, int> Consumes = consumes;

    /// <summary>In order, apart from each other, and strictly between the start and the end.</summary>
    public IReadOnlyList<(int From, int To)> Pauses { get; init; } = [];

    private int Duration => End - Start - Pauses.Sum(pause => pause.To - pause.From);

    /// <summary>A term of just these activities, with a project's capacities where they suffice.</summary>
    public static Term StandAlone(IReadOnlyCollection<StoredActivity> activities, ProjectData project)
    {
        Term term = Terms.Pll(activities.Select(activity => activity.ToTerm()));
        var capacities = project.Outline.Resources.Zip(project.Capacities).ToDictionary(StringComparer.Ordinal);
        IEnumerable<(string Resource, int Time, int Units)> changes = activities.SelectMany(activity =>
            activity.Uses.SelectMany(use => new[] { (use.Key, activity.Start, use.Value), (use.Key, activity.End, -use.Value) }));
        foreach (var resource in changes.GroupBy(change => change.Resource, change => (change.Time, change.Units)))
        {
            long held = 0;
            long capacity = capacities.GetValueOrDefault(resource.Key);
            foreach ((_, int units) in resource.Order())
            {
                held += units;
                capacity = Math.Max(capacity, held);
            }

            term = term.WithCapacity(resource.Key, (int)Math.Min(capacity, int.MaxValue));
        }

        foreach (string budget in activities.SelectMany(activity => activity.Consumes.Keys).Distinct())
            term = term.WithBudget(budget, int.MaxValue);
        return term;
    }

    public bool Matches(ScheduledActivity activity) =>
        activity.End == End && AreAlike(activity.Uses, Uses) && AreAlike(activity.Consumes, Consumes);

    /// <summary>Whether an activity of a project could have run like this one, as far as that shows without a schedule.</summary>
    public bool Resembles(ProjectData project, int activity) => project.DurationOf(activity) == Duration
        && project.CanHold(activity, Uses) && AreAlike(project.Totals(activity, QuantityKind.Consumes), Consumes);

    private static bool AreAlike(IReadOnlyDictionary<string, int> left, IReadOnlyDictionary<string, int> right) =>
        left.Count == right.Count && !left.Except(right).Any();

    // Its start is a release time, which is all that is known of why it waits.
    private Term ToTerm()
    {
        GroundActivity activity = Terms.Activity(Id, Duration);
        if (Pauses.Count > 0)
        {
            Shifts worked = Pauses.Aggregate(Shifts.Repeating(1, (0, 1)), (soFar, pause) => soFar.Except(pause.From, pause.To));
            activity = activity.Pausable().During(worked);
        }

        activity = Uses.Aggregate(activity, (soFar, use) => soFar.Uses(use.Key, use.Value));
        activity = Consumes.Aggregate(activity, (soFar, cost) => soFar.Consumes(cost.Key, cost.Value));
        return Start == 0 ? activity : activity.NotBefore(Start);
    }
}
