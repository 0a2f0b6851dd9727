namespace Rcpsv.Model;

/// <summary>What shifts, changeovers and crews add to an instance.</summary>
/// <param name="Times">By mode, with the shifts of that mode alone.</param>
/// <param name="Families">By mode.</param>
/// <param name="Calendars">By resource.</param>
/// <param name="Changeovers">By resource.</param>
/// <param name="SeatLimits">By resource: how many seats of one crew it can fill.</param>
internal sealed record WorkRules(
    ProcessingTime[] Times, int[] Families, WorkingTime?[] Calendars, ChangeoverTable?[] Changeovers, int[] SeatLimits)
{
    public bool HasCalendars { get; } = Array.Exists(Times, time => time.Calendar is not null);

    public bool HasChangeovers { get; } = Array.Exists(Changeovers, table => table is not null);

    /// <summary>The same for some of the modes and resources, numbered anew.</summary>
    public WorkRules Select(List<int> modes, List<int> resources) => new(
        Pick(Times, modes), Pick(Families, modes), Pick(Calendars, resources), Pick(Changeovers, resources),
        Pick(SeatLimits, resources));

    private static T[] Pick<T>(T[] items, List<int> indices) => [.. indices.ConvertAll(index => items[index])];
}
