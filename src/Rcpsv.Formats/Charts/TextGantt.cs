using System.Text;
using static Rcpsv.Formats.Drawing.TextWidth;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>A Gantt chart in block characters, with no colour or escape sequence.</summary>
internal sealed class TextGantt
{
    private const char Critical = '█';
    private const char Work = '▒';
    private const char Slack = '·';
    private const char Group = '─';
    private const char Away = '×';
    private const char Pause = '░';
    private const char Changeover = '≈';
    private const char Late = '!';
    private const char Due = '|';
    private const char Milestone = '◇';
    private const char CriticalMilestone = '◆';
    private const string Levels = "▁▂▃▄▅▆▇█";
    private const int WidestLabel = 40;
    private const int WidestNote = 28;
    private const int FewestCells = 24;
    private const int MostCells = 1_000;

    // The most cells for one time unit: enough to label each.
    private const int CellsPerNumber = 6;
    private const int CellsPerDate = 12;

    private readonly Chart _chart;
    private readonly StringBuilder _text = new();
    private readonly int _labelWidth;
    private readonly int _timeWidth;
    private readonly int _cells;

    // A date at the makespan needs one more cell.
    private readonly bool _hasDueDates;

    private TextGantt(Chart chart, int width)
    {
        _chart = chart;
        _hasDueDates = chart.Rows.Any(row => row.Due.Length > 0);
        IEnumerable<string> labels = chart.Rows.Select(LabelOf).Concat(chart.Resources.Select(row => Printable(row.Name)));
        IEnumerable<string> notes = chart.Rows.Select(NoteOf).Concat(chart.Resources.Select(NoteOf));
        _labelWidth = Math.Min(WidestLabel, labels.Append("Activity").Max(Columns));
        _timeWidth = (int)chart.Axis.WidestEnd(chart.Rows, text => text.Length);

        long left = (long)width - _labelWidth - (2 * _timeWidth) - Math.Min(WidestNote, notes.Append("").Max(Columns))
            - (_hasDueDates ? 9 : 8);
        int room = (int)Math.Clamp(left, FewestCells, MostCells);
        int span = chart.Axis.Span;

        // Whole cells to a unit keep equal durations equally long.
        int mostPerUnit = chart.Axis.Calendar is null ? CellsPerNumber : CellsPerDate;
        _cells = span > room ? room : span * Math.Min(room / span, mostPerUnit);
    }

    public static string Write(Chart chart, int width) => new TextGantt(chart, width).Write();

    private string Write()
    {
        if (_chart.Title is not null)
            Line(Printable(_chart.Title));
        Line(Printable(_chart.Summary));
        if (_chart.Rows.Length > 0)
        {
            Line("");
            Line("Activity", ("Start", "End"), Ruler(), "");
            foreach (ChartRow row in _chart.Rows)
                Line(LabelOf(row), _chart.Axis.Ends(row), Bar(row), NoteOf(row));
            if (_chart.Resources.Length > 0)
                Line("");
            foreach (ResourceRow resource in _chart.Resources)
                Line(Printable(resource.Name), ("", ""), Load(resource), NoteOf(resource));

            Line("");
            Line($"{Critical} critical chain  {Work} other work  {Slack} slack"
                + (_chart.HasPauses ? $"  {Pause} pause" : "")
                + (_chart.HasChangeovers ? $"  {Changeover} changeover" : "")
                + (_chart.HasDueDates ? $"  {Due} due" : "")
                + (_chart.HasLateRows ? $"  {Late} late" : "")
                + (_chart.Away is { } away ? $"  {Away} {away.ToLowerInvariant()}" : ""));
        }

        foreach (string point in _chart.DuePoints)
            Line(Printable(point));
        foreach (Choice choice in _chart.Schedule.Choices)
            Line(Printable(Chart.Describe(choice)));
        return _text.ToString();
    }

    private static string LabelOf(ChartRow row) => new string(' ', 2 * row.Depth) + Printable(row.Label);

    private string NoteOf(ChartRow row) =>
        Printable((row.Late > 0 ? $"({_chart.Units.Between(row.End - row.Late, row.End)} late) " : "") + _chart.UsesOf(row))
            .TrimEnd(' ');

    private static string NoteOf(ResourceRow resource) =>
        Printable($"{resource.Busy} of {resource.Unit.Show(resource.Capacity)}");

    private char[] Ruler()
    {
        (int Time, string Label)[] ticks = _chart.Axis.Ticks((double)_cells / _chart.Axis.Span, label => label.Length + 2);
        char[] ruler = Blank(Math.Max(_cells, ticks[0].Label.Length + 1));
        foreach ((int time, string label) in ticks.Where(tick => tick.Label.Length > 0))
            $"|{label}".CopyTo(ruler.AsSpan(CellOf(time)));
        return ruler;
    }

    private char[] Bar(ChartRow row)
    {
        char[] bar = Blank(_cells);
        int from = Math.Min(CellOf(row.Start), _cells - 1);
        int to = Math.Max(CellOf(row.End), from + 1);
        char mark = row.Activity is null ? Group
            : row.Start == row.End ? (_chart.IsCritical(row) ? CriticalMilestone : Milestone)
            : _chart.IsCritical(row) ? Critical : Work;
        Changeovers(bar, _chart.ChangeoversBefore(row));
        Array.Fill(bar, mark, from, to - from);

        // However coarse the cells, a bar begins and ends with work.
        foreach ((int start, int end) in row.Pauses)
        {
            for (int cell = Math.Max(CellOf(start), from + 1); cell < Math.Min(CellOf(end), to - 1); cell++)
                bar[cell] = Pause;
        }

        Array.Fill(bar, Slack, to, Math.Max(0, CellOf(row.End + _chart.SlackOf(row)) - to));
        return row.Due.Length == 0 ? bar : WithDueDates(bar, row, from, to);
    }

    // A date stands in the first cell after it, unless work does. The work after a date is late, however little of it there is.
    private char[] WithDueDates(char[] bar, ChartRow row, int from, int to)
    {
        char[] marked = [.. bar, ' '];
        foreach (int time in _chart.DueTimesOf(row))
        {
            int cell = time >= row.End ? Math.Max(CellOf(time), to) : CellOf(time);
            if (cell < from || cell >= to)
                marked[cell] = Due;
        }

        for (int cell = Math.Clamp(CellOf(row.End - row.Late), from, to - 1); row.Late > 0 && cell < to; cell++)
            marked[cell] = marked[cell] == Pause ? Pause : Late;
        return marked;
    }

    // A cell shows the highest load in it.
    private char[] Load(ResourceRow resource)
    {
        char[] load = Blank(_cells);
        Changeovers(load, resource.Changeovers);
        foreach (LoadPeriod period in resource.Load.Where(period => period.Used > 0 || period.Available < resource.Capacity))
        {
            int level = (int)((long)period.Used * Levels.Length / resource.Capacity);
            char mark = period.Used == 0 ? Away : Levels[Math.Max(0, level - 1)];
            int from = Math.Min(CellOf(period.From), _cells - 1);
            for (int cell = from; cell < Math.Max(CellOf(period.To), from + 1); cell++)
                load[cell] = (char)Math.Max(load[cell], mark);
        }

        return load;
    }

    // One that is shorter than a cell takes the cell before its end, so that it shows beside the work that it leads to.
    private void Changeovers(char[] cells, IEnumerable<ChangeoverBar> changeovers)
    {
        foreach ((int start, int end) in changeovers.SelectMany(change => change.Stretches))
        {
            int to = Math.Max(1, CellOf(end));
            int from = Math.Min(CellOf(start), to - 1);
            Array.Fill(cells, Changeover, from, to - from);
        }
    }

    private int CellOf(int time) => (int)Math.Round((double)time * _cells / _chart.Axis.Span, MidpointRounding.AwayFromZero);

    private static char[] Blank(int cells) => new string(' ', cells).ToCharArray();

    private void Line(string label, (string Start, string End) ends, char[] cells, string note)
    {
        label = Fit(label, _labelWidth, text => Columns(text));
        Line(string.Join(
            "  ",
            label + new string(' ', _labelWidth - Columns(label)),
            ends.Start.PadLeft(_timeWidth),
            ends.End.PadLeft(_timeWidth),
            new string(cells).PadRight(_hasDueDates ? _cells + 1 : 0),
            Fit(note, WidestNote, text => Columns(text))));
    }

    private void Line(string line) => _text.Append(line.AsSpan().TrimEnd(' ')).Append('\n');
}
