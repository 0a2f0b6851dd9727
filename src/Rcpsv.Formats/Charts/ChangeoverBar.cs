namespace Rcpsv.Formats.Charts;

/// <summary>A changeover where it is shown: as late as it can be, so just before the work that needs it.</summary>
/// <param name="Resource">Where it is needed.</param>
/// <param name="From">The family before it; null for the first work on the resource.</param>
/// <param name="To">The family after it.</param>
/// <param name="Before">The id of the activity that waits for it.</param>
/// <param name="Time">The working time that it takes.</param>
/// <param name="Stretches">In order. There are several where it spans a break.</param>
internal sealed record ChangeoverBar(
    string Resource, string? From, string To, string Before, int Time, (int From, int To)[] Stretches)
{
    public int Start => Stretches[0].From;

    public int End => Stretches[^1].To;

    /// <summary>As in "Press from Blue to Red".</summary>
    public string Label => $"{Resource} {(From is null ? "" : $"from {From} ")}to {To}";

    /// <summary>All of a schedule's changeovers, by resource and then in order of time.</summary>
    public static ChangeoverBar[] Of(Schedule schedule)
    {
        if (schedule.Staffed is not { } staffed)
            return [];

        Outline outline = schedule.Project.Outline;
        return Array.ConvertAll(staffed.Changeovers, change => new ChangeoverBar(
            outline.Resources[change.Resource],
            change.Before < 0 ? null : FamilyOf(change.Before),
            FamilyOf(change.After),
            outline.IdOf(change.After),
            change.Time,
            StretchesOf(change)));

        string FamilyOf(int activity) => outline.Staffing.Families[schedule.Project.FamilyOf(activity)];

        (int From, int To)[] StretchesOf(Changeover change)
        {
            (int start, int end) = staffed.PlaceOf(change);
            (int From, int To)[] breaks = [.. new CommonTime([staffed.Calendars.OfResource(change.Resource)]).Breaks(start, end)];
            return [.. breaks.Select(off => off.To).Prepend(start).Zip(breaks.Select(off => off.From).Append(end))];
        }
    }
}
