using System.Collections.ObjectModel;

namespace Rcpsv.Formats;

/// <summary>Settings for drawing or exporting a schedule.</summary>
public sealed record ChartOptions
{
    private readonly IReadOnlyDictionary<string, DisplayUnit> _amountUnits = ReadOnlyDictionary<string, DisplayUnit>.Empty;

    /// <summary>A heading for the chart.</summary>
    public string? Title { get; init; }

    /// <summary>The calendar by which times are shown as dates.</summary>
    public WorkCalendar? Calendar { get; init; }

    /// <summary>The columns that a chart in text may fill: 100 unless set. It takes more only to keep its bars legible.</summary>
    public int Width { get; init; } = 100;

    /// <summary>
    /// An older plan, as times by activity id. The page draws it behind the new one and says what moved. It need not be a
    /// schedule of the project: it may overbook people, and hold other activities.
    /// </summary>
    public IReadOnlyDictionary<string, (int Start, int End)>? Baseline { get; init; }

    /// <summary>How a chart shows durations, slack and lags. JSON and CSV keep the project's own numbers.</summary>
    public DisplayUnit? DurationUnit { get; init; }

    /// <summary>How a chart shows the amounts of a resource or a budget, by its name. JSON and CSV keep the numbers.</summary>
    public IReadOnlyDictionary<string, DisplayUnit> AmountUnits
    {
        get => _amountUnits;
        init => _amountUnits = Argument.NotNull(value);
    }

    /// <summary>By activity id, its identity in a planner's file.</summary>
    internal IReadOnlyDictionary<string, string>? Keys { get; init; }

    /// <summary>By activity id, its duration as a planner's file words it.</summary>
    internal IReadOnlyDictionary<string, string>? StatedDurations { get; init; }

    /// <summary>
    /// The units that a plan's own calendar works up to a time. Where tasks keep several calendars the axis holds the hours of
    /// them all, and a planner counts only these. Null where the axis is that calendar.
    /// </summary>
    internal Func<int, long>? WorkBy { get; init; }

    /// <summary>The same for each resource, in the calendar that most of its work keeps.</summary>
    internal IReadOnlyDictionary<string, Func<int, long>>? WorkByResource { get; init; }

    /// <summary>The units in a day, by which times are shown as days where there is no calendar.</summary>
    internal int UnitsPerDay { get; init; } = 1;

    /// <summary>The notes on a planner's file.</summary>
    internal IReadOnlyList<ProjectNote>? Notes { get; init; }
}
