using Rcpsv.Formats.Drawing;
using static Rcpsv.Formats.Drawing.TextWidth;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>A Gantt chart as a picture: the rows, then the loads on the same axis, a key and the choices.</summary>
internal sealed class SvgGantt
{
    private const double Margin = 20;
    private const double Gap = 16;
    private const double Indent = 14;
    private const double RowHeight = 22;
    private const double LoadHeight = 36;
    private const double LineHeight = 18;
    private const double TrackWidth = 720;
    private const double WidestLabel = 320;
    private const double WidestNote = 220;
    private const double Bold = 1.14;

    private readonly Chart _chart;
    private readonly Markup _body = new();
    private readonly (int Time, string Label)[] _ticks;
    private readonly double _labelWidth;
    private readonly double _noteWidth;
    private readonly double _timeWidth;
    private readonly double _left;
    private readonly double _width;
    private double _y = Margin;

    private SvgGantt(Chart chart)
    {
        _chart = chart;
        _ticks = chart.Axis.Ticks(TrackWidth / chart.Axis.Span, label => Pixels(label) + Gap);
        _labelWidth = Math.Min(WidestLabel, chart.Rows.Select(row => (row.Depth * Indent) + (Bold * Pixels(Printable(row.Label))))
            .Concat(chart.Resources.Select(row => Pixels(Printable(row.Name)))).Append(Pixels("Resource")).Max() + 1);
        _noteWidth = Math.Min(WidestNote, chart.Rows.Select(chart.UsesOf).Append("Uses").Max(note => Pixels(Printable(note))));
        _timeWidth = chart.Axis.WidestEnd(chart.Rows, Pixels);
        double summaries = chart.Resources.Select(row => Pixels(row.Summary)).DefaultIfEmpty().Max();
        _left = Math.Ceiling(NoteLeft + Math.Max(_noteWidth + (2 * (_timeWidth + Gap)), summaries) + Gap);
        _width = _left + TrackWidth + Margin;
    }

    private double NoteLeft => Margin + _labelWidth + Gap;

    public static string Write(Chart chart) => new SvgGantt(chart).Write();

    private string Write()
    {
        Heading();
        Activities();
        if (_chart.Resources.Length > 0)
            Loads();
        Key();
        _y += 6;
        foreach (string line in _chart.DuePoints.Concat(_chart.Schedule.Choices.Select(Chart.Describe)))
            Text(Margin, Advance(LineHeight), line, "ink", _width - (2 * Margin));

        string colours = Palette.Rules(SvgDocument.Rule, _chart.HasChangeovers, _chart.HasLateRows);
        return SvgDocument.Around(_body, $"{_chart.Title ?? "Schedule"}. {_chart.Summary}", _width, _y + Margin, colours);
    }

    private void Heading()
    {
        if (_chart.Title is not null)
        {
            string title = Fit(Printable(_chart.Title), (_width - (2 * Margin)) / (1.5 * Bold), Pixels);
            _body.Line($"<text class='ink bold' x='{Margin}' y='{Advance(28) + 4}' font-size='18'>{title}</text>");
        }

        Text(Margin, Advance(LineHeight), _chart.Summary, _chart.Title is null ? "ink bold" : "muted");
    }

    private void Activities()
    {
        double middle = Ruler("Activity");
        double top = _y;
        Text(NoteLeft, middle, "Uses", "muted");
        Times(middle, ("Start", "End"));
        for (int i = 0; i < _chart.Rows.Length; i++)
        {
            if (_chart.Rows[i].Activity is null)
                Box("band", Margin - 6, top + (i * RowHeight), _width - (2 * Margin) + 6, RowHeight);
        }

        Grid(_chart.Rows.Length * RowHeight);
        Links(top);
        foreach (ChartRow row in _chart.Rows)
            Row(row, Advance(RowHeight));
    }

    private void Links(double top)
    {
        Dictionary<string, double> middles = _chart.Rows
            .Select((row, index) => (Row: row, Middle: top + ((index + 0.5) * RowHeight)))
            .Where(placed => _chart.IsCritical(placed.Row)).ToDictionary(placed => placed.Row.Id, placed => placed.Middle);
        IReadOnlyList<ScheduledActivity> chain = _chart.Schedule.CriticalChain;
        foreach ((ScheduledActivity before, ScheduledActivity after) in chain.Zip(chain.Skip(1)))
        {
            double from = middles[before.Id];
            double to = middles[after.Id];
            double end = X(before.End);
            double start = X(after.Start);
            _body.Line($"<path class='critical-line' fill='none' opacity='.55' d='M{end} {from}V{to}H{start}'/>");
        }
    }

    private void Row(ChartRow row, double middle)
    {
        string details = string.Join("; ", _chart.DetailsOf(row).Select(detail => $"{detail.Name} {detail.Value}"));
        _body.Line($"<g><title>{row.Id}: {details}</title>");
        double indent = row.Depth * Indent;
        double from = X(row.Start);
        double length = Math.Max(1.5, X(row.End) - from);
        Text(Margin + indent, middle, row.Label, row.Activity is null ? "ink bold" : "ink", (_labelWidth - indent) / Bold);
        Text(NoteLeft, middle, _chart.UsesOf(row), "muted", _noteWidth);
        Times(middle, _chart.Axis.Ends(row));

        string colour = _chart.IsCritical(row) ? "critical" : "work";
        if (_chart.SlackOf(row) is > 0 and int slack)
            Whisker(X(row.End), X(row.End + slack), middle);
        if (row.Activity is null)
            Box("muted", from, middle - 2, length, 4, 2);
        else if (row.Start == row.End)
            _body.Line($"<path class='{colour}' d='M{from} {middle - 6}l6 6-6 6-6-6z'/>");
        else
            Box(colour, from, middle - 7, length, 14, 3);
        foreach ((int start, int end) in row.Pauses)
            Fade(X(start), X(end) - X(start), middle);
        Changeovers(_chart.ChangeoversBefore(row), middle - 4, 8);
        if (row.Late > 0)
            Box("late", X(row.End - row.Late), middle + 6, Math.Max(1.5, X(row.End) - X(row.End - row.Late)), 3);
        foreach (int time in _chart.DueTimesOf(row))
            DueMark(X(time), middle);
        _body.Verbatim("</g>");
    }

    private void Loads()
    {
        Ruler("Resource");
        Grid(_chart.Resources.Length * LoadHeight);
        foreach (ResourceRow resource in _chart.Resources)
        {
            (string used, string away, string limit) = resource.Paths(X, _y + 8, LoadHeight - 8);
            double middle = Advance(LoadHeight) + 4;
            _body.Line($"<g><title>{resource.Name}: {resource.Summary}</title>");
            Text(Margin, middle, resource.Name, "ink", _labelWidth);
            Text(NoteLeft, middle, resource.Summary, "muted");
            _body.Line($"<path class='away' d='{away}'/><path class='load' d='{used}'/>");
            Changeovers(resource.Changeovers, _y - LoadHeight + 8, LoadHeight - 8);
            _body.Line($"<path class='muted-line' fill='none' stroke-dasharray='4 3' d='{limit}'/>");
            Box("grid", _left, _y, TrackWidth, 1);
            _body.Verbatim("</g>");
        }
    }

    private void Key()
    {
        _y += Gap;
        double x = Margin;
        double middle = Advance(RowHeight);
        Entry("Critical chain", () => Box("critical", x, middle - 5, 20, 10, 3));
        Entry("Other work", () => Box("work", x, middle - 5, 20, 10, 3));
        Entry("Slack", () => Whisker(x, x + 20, middle));
        if (_chart.HasPauses)
            Entry("Pause", Paused);
        if (_chart.HasChangeovers)
            Entry("Changeover", () => Box("changeover", x, middle - 5, 20, 10));
        if (_chart.HasDueDates)
            Entry("Due", () => DueMark(x + 14, middle));
        if (_chart.HasLateRows)
            Entry("Late", () => Box("late", x, middle - 1.5, 20, 3));
        if (_chart.Resources.Length > 0)
        {
            Entry("Load", () => Box("load", x, middle - 5, 20, 10));
            Entry("Capacity", () => _body.Line($"<path class='muted-line' stroke-dasharray='4 3' d='M{x} {middle}h20'/>"));
        }

        if (_chart.Away is { } away)
            Entry(away, () => Box("away", x, middle - 5, 20, 10));

        void Paused()
        {
            Box("work", x, middle - 5, 20, 10);
            Fade(x, 20, middle);
        }

        void Entry(string label, Action draw)
        {
            draw();
            Text(x + 26, middle, label, "muted");
            x += 26 + Pixels(label) + Gap;
        }
    }

    private double Ruler(string heading)
    {
        _y += Gap;
        double middle = Advance(RowHeight);
        Text(Margin, middle, heading, "muted");
        foreach ((int time, string label) in _ticks)
            Text(X(time) + 4, middle, label, "muted");
        Box("grid", Margin - 6, _y - 1, _width - (2 * Margin) + 6, 1);
        return middle;
    }

    private void Grid(double height)
    {
        foreach (int time in _ticks.Select(tick => tick.Time).Append(_chart.Axis.Span))
            Box("grid", X(time) - 0.5, _y - RowHeight + 4, 1, height + RowHeight - 4);
    }

    private void Times(double middle, (string Start, string End) ends)
    {
        double x = _left - _timeWidth - (2 * Gap);
        _body.Line($"<text class='muted' x='{x}' y='{middle + 4}' text-anchor='end'>{ends.Start}</text>");
        _body.Line($"<text class='muted' x='{_left - Gap}' y='{middle + 4}' text-anchor='end'>{ends.End}</text>");
    }

    private void Text(double x, double middle, string text, string style, double room = double.MaxValue)
    {
        if (text.Length > 0)
            _body.Line($"<text class='{style}' x='{x}' y='{middle + 4}'>{Fit(Printable(text), room, Pixels)}</text>");
    }

    private void Box(string colour, double x, double y, double width, double height, double radius = 0) =>
        _body.Line($"<rect class='{colour}' x='{x}' y='{y}' width='{width}' height='{height}' rx='{radius}'/>");

    private void Fade(double x, double width, double middle) =>
        _body.Line($"<rect class='paper' opacity='.72' x='{x}' y='{middle - 7}' width='{width}' height='14'/>");

    private void Changeovers(IEnumerable<ChangeoverBar> changeovers, double y, double height)
    {
        foreach ((int from, int to) in changeovers.SelectMany(change => change.Stretches))
            Box("changeover", X(from), y, Math.Max(1.5, X(to) - X(from)), height);
    }

    private void DueMark(double x, double middle) =>
        _body.Line($"<path class='ink' d='M{x - 4} {middle - 10}h8l-3.3 5v14h-1.4v-14z'/>");

    private void Whisker(double from, double to, double middle) =>
        _body.Line($"<path class='work-line' fill='none' opacity='.7' d='M{from} {middle}H{to}m0-4v8'/>");

    /// <summary>Takes the next strip of the picture and gives its middle.</summary>
    private double Advance(double height)
    {
        _y += height;
        return _y - (height / 2);
    }

    private double X(int time) => _left + (TrackWidth * time / _chart.Axis.Span);
}
