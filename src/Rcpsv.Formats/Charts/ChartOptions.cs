namespace Rcpsv.Formats;

/// <summary>Settings for drawing or exporting a schedule.</summary>
public sealed record ChartOptions
{
    /// <summary>A heading for the chart.</summary>
    public string? Title { get; init; }

    /// <summary>The calendar by which times are shown as dates.</summary>
    public WorkCalendar? Calendar { get; init; }

    /// <summary>The columns that a chart in text may fill: 100 unless set. It takes more only to keep its bars legible.</summary>
    public int Width { get; init; } = 100;
}
