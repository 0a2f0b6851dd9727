namespace Rcpsv.Formats;

/// <summary>The forms in which a schedule can be written.</summary>
public enum ScheduleFormat
{
    /// <summary>A Gantt chart for a terminal or a log.</summary>
    Text,

    /// <summary>The whole result as one JSON object.</summary>
    Json,

    /// <summary>A row for each activity, for a spreadsheet.</summary>
    Csv,

    /// <summary>A Mermaid Gantt diagram, for Markdown.</summary>
    Mermaid,

    /// <summary>A Gantt chart with resource loads, as a picture.</summary>
    Svg,

    /// <summary>One interactive page that needs no other file and no network.</summary>
    Html,

    /// <summary>A new document of Microsoft Project XML. It needs a calendar.</summary>
    Xml,
}
