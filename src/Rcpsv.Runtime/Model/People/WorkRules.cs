namespace Rcpsv.Model;

/// <summary>What shifts, changeovers and crews add to an instance.</summary>
internal sealed class WorkRules(
    ProcessingTime[] times, int[] families, WorkingTime?[] calendars, ChangeoverTable?[] changeovers, int[] seatLimits)
{
    /// <summary>By mode, with the shifts of that mode alone.</summary>
    public readonly ProcessingTime[] Times = times;

    /// <summary>By mode.</summary>
    public readonly int[] Families = families;

    /// <summary>By resource.</summary>
    public readonly WorkingTime?[] Calendars = calendars;

    /// <summary>By resource.</summary>
    public readonly ChangeoverTable?[] Changeovers = changeovers;

    /// <summary>By resource: how many seats of one crew it can fill.</summary>
    public readonly int[] SeatLimits = seatLimits;

    public readonly bool HasCalendars = Array.Exists(times, time => time.Calendar is not null);

    public readonly bool HasChangeovers = Array.Exists(changeovers, table => table is not null);

    /// <summary>The same for some of the modes and resources, numbered anew.</summary>
    public WorkRules Select(List<int> modes, List<int> resources) => new(
        Pick(Times, modes), Pick(Families, modes), Pick(Calendars, resources), Pick(Changeovers, resources),
        Pick(SeatLimits, resources));

    private static T[] Pick<T>(T[] items, List<int> indices) => [.. indices.ConvertAll(index => items[index])];
}
