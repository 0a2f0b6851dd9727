namespace Rcpsv.Testing;

/// <summary>Schedules as comparable text, such as <c>a@0 b@2</c>.</summary>
public static class StartTimes
{
    public static string Of(IEnumerable<KeyValuePair<string, int>> starts) =>
        string.Join(' ', starts.Select(start => $"{start.Key}@{start.Value}").Order(StringComparer.Ordinal));

    public static string Of(Schedule schedule) => Of(schedule.Activities.Select(a => KeyValuePair.Create(a.Id, a.Start)));

    /// <summary>Sorted, and with any repeats left in.</summary>
    public static string[] OfAll(IEnumerable<Schedule> schedules) => [.. schedules.Select(Of).Order(StringComparer.Ordinal)];
}
