using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>
/// One stopping time of the scan-line: it resolves the conflicts, freezes and moves activities, and then attaches more. Each
/// activity is given where it stands after that action.
/// </summary>
public sealed class ScanLineStop
{
    private const int MostCombinationsShown = 6;

    internal ScanLineStop(int time) => Time = time;

    /// <summary>The stopping time.</summary>
    public int Time { get; }

    /// <summary>
    /// The conflict combinations: each is one way to resolve all the conflicts at this stop, given as the rivals that win. Empty
    /// with no conflict. Conflicts multiply, so they are found as they are asked for.
    /// </summary>
    public IEnumerable<IReadOnlyList<ScheduledActivity>> Combinations { get; internal init; } = [];

    /// <summary>The combination that leads to the schedule. Empty with no conflict.</summary>
    public IReadOnlyList<ScheduledActivity> Chosen { get; internal init; } = [];

    /// <summary>The activities that move no more from here on: the chosen ones, and those that end free of conflict.</summary>
    public IReadOnlyList<ScheduledActivity> Frozen { get; internal init; } = [];

    /// <summary>The activities that lost a conflict and were moved behind a frozen one.</summary>
    public IReadOnlyList<ScheduledActivity> Moved { get; internal init; } = [];

    /// <summary>The activities that enter the diagram. One of duration 0 is frozen as it enters.</summary>
    public IReadOnlyList<ScheduledActivity> Attached { get; internal init; } = [];

    /// <summary>The stop in one line.</summary>
    public override string ToString() => $"t = {Number(Time)}: {string.Join("; ", Actions())}";

    /// <summary>What happens, in order, a few words for each kind of action.</summary>
    internal IEnumerable<string> Actions()
    {
        if (Chosen.Count > 0)
        {
            string[] shown = [.. Combinations.Take(MostCombinationsShown + 1).Select(combination => $"[{Ids(combination)}]")];
            yield return "combinations " + string.Join(' ', shown.Select((text, i) => i < MostCombinationsShown ? text : "…"));
            yield return $"choose [{Ids(Chosen)}]";
        }

        // One of duration 0 is told as attached, which comes last.
        if (Time > 0)
            yield return "freeze " + Ids(Frozen.Where(activity => activity.Duration > 0));
        if (Moved.Count > 0)
        {
            yield return "move " + string.Join(
                ", ", Moved.GroupBy(activity => activity.Start).Select(moved => $"{Ids(moved)} to t = {Number(moved.Key)}"));
        }

        if (Time == 0 || Attached.Count > 0)
            yield return "attach " + Ids(Attached);
    }

    private static string Ids(IEnumerable<ScheduledActivity> activities) =>
        string.Join(", ", activities.Select(activity => Printable(activity.Id)).DefaultIfEmpty("nothing"));
}
