using Rcpsv.Formats.Drawing;
using static Rcpsv.Formats.Drawing.TextWidth;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>The page's tables of activities and resources. Their marks are placed in percent, so they fit any width.</summary>
internal sealed class PageTables(Markup page, Chart chart, Comparison? comparison, PageRuler ruler)
{
    // Loads are drawn in a box this wide, which has a place for every pixel of the widest track.
    private const double LoadWidth = 10_000;
    private const int BlockRows = 64;
    private const int RowHeight = 24;

    /// <summary>The present, where there is one to mark.</summary>
    public int? Now => chart.Schedule.Scenario is { Now: > 0 and int now } && now <= ruler.Span ? now : null;

    /// <summary>Opens the body with the widths that the columns need, as variables for the style.</summary>
    public void OpenBody()
    {
        double labels = chart.Rows.Select(row => (12 * row.Depth) + (1.14 * Pixels(Printable(row.Label))))
            .Concat(chart.Resources.Select(row => Pixels(Printable(row.Name)))).Append(110).Max() + 26;
        double uses = chart.Rows.Select(row => Pixels(Printable(chart.UsesOf(row)))).Append(40).Max() + 12;
        double times = chart.Rows.Select(chart.Axis.BriefEnds).Select(ends => Math.Max(Pixels(ends.Start), Pixels(ends.End)))
            .Append(Pixels("Start")).Max() + 8;
        double moves = comparison is null ? 0
            : chart.Rows.Select(comparison.Brief).Append("Moved").Max(move => Pixels(Printable(move))) + 12;
        page.Line($"<body style='--labels:{labels}px;--uses:{uses}px;--times:{times}px;--moves:{moves}px'>");
    }

    public void Activities()
    {
        string moved = comparison is null ? "" : "<span class='move'>Moved</span>";
        Open("Activity", $"<span class='uses'>Uses</span><span class='time'>Start</span><span class='time'>End</span>{moved}");
        page.Verbatim("<div class='overlay' aria-hidden='true'><svg id='links'></svg><svg id='arrows'></svg></div>");
        Blocks(chart.Outermost);
        page.Verbatim("</div>");
    }

    public void Loads()
    {
        Open("Resource", "<span class='note'>Load</span>");
        foreach (ResourceRow resource in chart.Resources)
        {
            (string used, string away, string limit) = resource.Paths(time => LoadWidth * time / ruler.Span, 0, 100);
            page.Line($"<div class='row resource' tabindex='0'><span class='cells'><span class='label'>{resource.Name}</span>");
            page.Line($"<span class='note'>{resource.Summary}</span></span><span class='track'>");
            page.Line($"<svg viewBox='0 0 {LoadWidth} 100' preserveAspectRatio='none' aria-hidden='true'>");
            page.Line($"<path class='away' d='{away}'/><path class='load' d='{used}'/>");
            page.Line($"<path class='limit' d='{limit}'/></svg>");
            Changeovers(resource.Changeovers);
            page.Append("</span></div>");
        }

        page.Verbatim("</div>");
    }

    // Writes the ruler, and opens the element that holds the rows, with the grid behind them.
    private void Open(string heading, string columns)
    {
        (int Time, string Label)[] ticks = ruler.Unscripted;
        page.Verbatim($"<div class='row ruler'><span class='cells'><span class='label'>{heading}</span>{columns}</span>");
        page.Append("<span class='track'>");
        foreach ((int time, string label) in ticks.Where(tick => tick.Label.Length > 0))
            page.Line($"<span style='left:{Percent(time)}%'>{label}</span>");
        page.Verbatim("</span></div>\n<div class='rows'><div class='overlay grid'>");
        foreach ((int time, _) in ticks)
            page.Line($"<i style='left:{Percent(time)}%'></i>");
        page.Verbatim("</div><div class='overlay'><b hidden></b>");
        if (Now is { } now)
            Mark("now", now, now);
        page.Append("</div>");
    }

    // Neighbours go into a block together until it is full. A group that is too large for one has blocks inside it.
    private void Blocks(ChartRow[] rows)
    {
        int[] sizes = Array.ConvertAll(rows, row => row.AndBelow().Count());
        for (int first = 0; first < rows.Length;)
        {
            if (sizes[first] > BlockRows)
            {
                Row(rows[first++], Blocks);
                continue;
            }

            int end = first;
            int size = 0;
            while (end < rows.Length && size + sizes[end] <= BlockRows)
                size += sizes[end++];
            page.Line($"<div class='block' style='contain-intrinsic-height:{RowHeight * size}px'>");
            Rows(rows[first..end]);
            page.Verbatim("</div>");
            first = end;
        }
    }

    private void Rows(ChartRow[] rows)
    {
        foreach (ChartRow row in rows)
            Row(row, Rows);
    }

    private void Row(ChartRow row, Action<ChartRow[]> writeParts)
    {
        string traits = (chart.IsCritical(row) ? " on-chain" : "") + (row.Late > 0 ? " overdue" : "")
            + (comparison?.HasChanged(row) == true ? " moved" : "");
        if (row.Activity is null)
            page.Line($"<details open><summary class='row group{traits}'>");
        else
            page.Line($"<div class='row{traits}' id='a{row.Activity.Node}' tabindex='0'>");

        (string start, string end) = chart.Axis.BriefEnds(row);
        page.Append("<span class='cells'>");
        Label(row);
        page.Line($"<span class='uses'>{chart.UsesOf(row)}</span>");
        page.Line($"<span class='time'>{start}</span><span class='time'>{end}</span>");
        if (comparison?.Brief(row) is [_, ..] move)
            page.Line($"<span class='move'>{move}</span>");
        page.Append("</span><span class='track'>");
        Marks(row);
        page.Append(row.Activity is null ? "</span></summary>" : "</span></div>");
        writeParts(row.Parts);
        if (row.Activity is null)
            page.Verbatim("</details>");
    }

    // Where a label holds groups that have no row, those give way before the activity's own name does.
    private void Label(ChartRow row)
    {
        string name = row.Activity is null ? row.Label : chart.Schedule.Project.Outline.Names[row.Activity.Node]!;
        string around = row.Label[..^name.Length];
        if (around.Length == 0)
            page.Line($"<span class='label' style='--depth:{row.Depth}'>{name}</span>");
        else
            page.Line($"<span class='label path' style='--depth:{row.Depth}'><i>{around}</i><b>{name}</b></span>");
    }

    // Back to front.
    private void Marks(ChartRow row)
    {
        if (comparison?.OldOf(row) is { } old && old != (row.Start, row.End) && old.End >= 0 && old.Start <= ruler.Span)
            Mark(old.Start == old.End ? "old point" : "old", Math.Max(0, old.Start), Math.Min(old.End, ruler.Span));
        if (chart.SlackOf(row) is > 0 and int slack)
            Mark("slack", row.End, row.End + slack);

        string kind = row.Activity is null ? "span" : chart.IsCritical(row) ? "critical" : "work";
        kind += row.Activity?.Duration == 0 ? " milestone" : "";
        Changeovers(chart.ChangeoversBefore(row));
        page.Line($"<i class='bar {kind}' style='left:{Percent(row.Start)}%;width:{Percent(row.End - row.Start)}%'>");
        if (row.Pauses.Count > 0)
            Pauses(row);
        page.Append("</i>");
        if (row.Late > 0)
            Mark("late", Math.Max(0, row.End - row.Late), row.End);
        foreach (int time in chart.DueTimesOf(row))
            Mark("due", time, time);
    }

    // One path, as long work may pause hundreds of times.
    private void Pauses(ChartRow row)
    {
        string path = string.Concat(row.Pauses.Select(off => $"M{Number(off.From - row.Start)} 1h{Number(off.To - off.From)}"));
        page.Line($"<svg class='pause' viewBox='0 0 {row.End - row.Start} 2' preserveAspectRatio='none'>");
        page.Line($"<path d='{path}'/></svg>");
    }

    private void Changeovers(IEnumerable<ChangeoverBar> changeovers)
    {
        foreach ((int from, int to) in changeovers.SelectMany(change => change.Stretches))
            Mark("changeover", from, to);
    }

    private void Mark(string style, int from, int to) =>
        page.Line($"<i class='{style}' style='left:{Percent(from)}%;width:{Percent(to - from)}%'></i>");

    private double Percent(int time) => 100.0 * time / ruler.Span;
}
