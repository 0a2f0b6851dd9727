using Rcpsv.Formats.Diagrams;

namespace Rcpsv.Formats;

/// <summary>Draws the scan-line at work.</summary>
public static class TraceRenderer
{
    /// <summary>
    /// The trace as a row of SVG panels, like the paper's figure 3: the diagram after each stop, with what happened there. The
    /// picture ends, and says so, after 200 stops or 50,000 rows of activities.
    /// </summary>
    public static string ToSvg(this ScanLineTrace trace) => new TracePanels(Argument.NotNull(trace)).Write();
}
