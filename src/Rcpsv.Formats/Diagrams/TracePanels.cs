using Rcpsv.Formats.Charts;
using Rcpsv.Formats.Drawing;
using static Rcpsv.Formats.Drawing.TextWidth;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Diagrams;

/// <summary>A panel for each stop of the scan-line, on one time scale, with a row for each activity across all of them.</summary>
internal sealed class TracePanels
{
    private const double Margin = 20;
    private const double Gap = 24;
    private const double PanelWidth = 216;
    private const double RowHeight = 22;
    private const double LineHeight = 17;
    private const double WidestLabel = 240;
    private const string Frozen = "work work-line";
    private const string Attached = "paper work-line";
    private const string JustMoved = "paper critical-line";
    private const double Top = Margin + 44;
    private const int MostPanels = 200;
    private const int MostRows = 50_000;
    private const int MostLinesOfAction = 3;

    private readonly ScanLineTrace _trace;
    private readonly ScheduledActivity[] _rows;
    private readonly TimeAxis _axis;
    private readonly Markup _body = new();

    // The diagram so far, by id: where each attached activity stands, and whether it is frozen.
    private readonly Dictionary<string, (ScheduledActivity Activity, bool IsFrozen)> _placed = new(StringComparer.Ordinal);

    public TracePanels(ScanLineTrace trace)
    {
        _trace = trace;
        _axis = new(trace.Schedule.Makespan, new());
        _rows = [.. trace.Schedule.Activities.OrderBy(activity => activity.Node)];
    }

    private double Bottom => Top + (_rows.Length * RowHeight);

    public string Write()
    {
        double left = Margin + Labels() + Gap;
        double bottom = Bottom;
        int panels = Math.Min(_trace.Stops.Count, Math.Clamp(MostRows / Math.Max(1, _rows.Length), 1, MostPanels));
        for (int i = 0; i < panels; i++)
            bottom = Math.Max(bottom, Panel(_trace.Stops[i], left + (i * (PanelWidth + Gap))));

        string note = panels < _trace.Stops.Count ? $"The first {Grouped(panels)} of {Grouped(_trace.Stops.Count)} stops" : "";
        double right = Math.Max(left + (panels * (PanelWidth + Gap)) - Gap, Key(bottom + Gap, note));
        double width = Math.Ceiling(right + Margin);
        double height = bottom + Gap + Margin;

        var svg = new Markup();
        svg.Line($"<svg xmlns='http://www.w3.org/2000/svg' class='rcpsv-trace' role='img' width='{width}' height='{height}'");
        svg.Line($" viewBox='0 0 {width} {height}' font-family='Segoe UI, Helvetica, Arial, sans-serif' font-size='12'>");
        svg.Line($"<title>The scan-line on its way to a schedule of makespan {_trace.Schedule.Makespan}</title>");
        string colours = Palette.Rules(
            (name, colour) => $".rcpsv-trace .{name}{{fill:{colour}}}.rcpsv-trace .{name}-line{{stroke:{colour}}}");
        svg.Verbatim($"<style>{colours}</style>");
        svg.Line($"<rect class='paper' width='{width}' height='{height}' rx='8'/>");
        svg.Verbatim($"{_body}</svg>");
        return svg.ToString();
    }

    /// <summary>Names the rows, and returns the width that takes.</summary>
    private double Labels()
    {
        string[] labels = Array.ConvertAll(_rows, row => Fit(Printable(Label(row)), WidestLabel, Pixels));
        for (int i = 0; i < labels.Length; i++)
            Text("ink", Margin, Top + ((i + 0.5) * RowHeight), labels[i]);
        return Math.Ceiling(labels.Select(Pixels).DefaultIfEmpty().Max());
    }

    private static string Label(ScheduledActivity row) =>
        row.Uses.Count == 0 ? row.Id
        : $"{row.Id} ({string.Join(", ", row.Uses.Select(use => use.Value == 1 ? use.Key : $"{Number(use.Value)} {use.Key}"))})";

    /// <summary>Draws the diagram after a stop, and returns where its caption ends.</summary>
    private double Panel(ScanLineStop stop, double left)
    {
        foreach (ScheduledActivity activity in stop.Attached.Concat(stop.Moved))
            _placed[activity.Id] = (activity, false);
        foreach (ScheduledActivity activity in stop.Frozen)
            _placed[activity.Id] = (activity, true);

        _body.Line($"<g class='stop' transform='translate({left})'>");
        _body.Line($"<text class='ink' y='{Margin + 12}' font-weight='600'>t = {stop.Time}</text>");
        _body.Line($"<rect class='band' y='{Top}' width='{PanelWidth}' height='{Bottom - Top}'/>");
        foreach ((int time, string label) in _axis.Ticks(PanelWidth / _axis.Span, label => Pixels(label) + 10))
        {
            _body.Line($"<path class='grid-line' d='M{X(time)} {Top - 16}V{Bottom}'/>");
            Text("muted", X(time) + 3, Top - 10, label);
        }

        HashSet<string> moved = [.. stop.Moved.Select(activity => activity.Id)];
        for (int i = 0; i < _rows.Length; i++)
        {
            if (_placed.TryGetValue(_rows[i].Id, out (ScheduledActivity Activity, bool IsFrozen) placed))
            {
                double from = X(placed.Activity.Start);
                double to = X(placed.Activity.End);
                string style = placed.IsFrozen ? Frozen : moved.Contains(_rows[i].Id) ? JustMoved : Attached;
                Bar(style, from, Math.Max(2, to - from), Top + ((i + 0.5) * RowHeight), placed.Activity.ToString());
            }
        }

        ScanLine(X(stop.Time), Top - 3, Bottom + 5);
        double y = Bottom + 4;
        foreach (string line in stop.Actions().SelectMany(Wrap))
        {
            y += LineHeight;
            Text("muted", 0, y, line);
        }

        _body.Verbatim("</g>");
        return y;
    }

    private static IEnumerable<string> Wrap(string action)
    {
        for (int lines = 1; lines < MostLinesOfAction && Pixels(action) > PanelWidth; lines++)
        {
            int cut = 0;
            for (int end = 1; Pixels(action[..end]) <= PanelWidth; end++)
            {
                // Break between combinations if possible, and otherwise between activities.
                bool mayBreak = action[end - 1] == ']' || (action[end - 1] == ',' && (cut == 0 || action[cut - 1] != ']'));
                if (mayBreak && action[end] == ' ')
                    cut = end;
            }

            if (cut == 0)
                break;

            yield return action[..cut];
            action = action[(cut + 1)..];
        }

        yield return Fit(action, PanelWidth, Pixels);
    }

    /// <summary>Explains the marks, and returns where it ends.</summary>
    private double Key(double middle, string note)
    {
        double x = Margin;
        (string Style, string Label)[] entries = [(Frozen, "Frozen"), (Attached, "Attached"), (JustMoved, "Just moved")];
        foreach ((string style, string label) in entries)
        {
            Bar(style, x, 20, middle, label);
            Text("muted", x + 26, middle, label);
            x += 26 + Pixels(label) + Gap;
        }

        ScanLine(x, middle - 8, middle + 8);
        string last = note.Length == 0 ? "Scan-line" : $"Scan-line. {note}.";
        Text("muted", x + 8, middle, last);
        return x + 8 + Pixels(last);
    }

    private void Bar(string style, double x, double width, double middle, string title)
    {
        _body.Line($"<rect class='{style}' x='{x}' y='{middle - 7}' width='{width}' height='14' rx='3' stroke-width='1.5'");
        _body.Line($"><title>{title}</title></rect>");
    }

    private void ScanLine(double x, double top, double bottom) =>
        _body.Line($"<path class='ink-line' stroke-width='1.5' stroke-dasharray='4 2' d='M{x} {top}V{bottom}'/>");

    private void Text(string colour, double x, double middle, string text) =>
        _body.Line($"<text class='{colour}' x='{x}' y='{middle + 4}'>{text}</text>");

    private double X(int time) => PanelWidth * time / _axis.Span;
}
