using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>A chart's rows beside an older plan. An activity has moved if its start or its end has.</summary>
internal sealed class Comparison
{
    private readonly Chart _chart;
    private readonly Dictionary<string, (int Start, int End)> _old = [];

    public Comparison(Chart chart, IReadOnlyDictionary<string, (int Start, int End)> baseline)
    {
        _chart = chart;
        for (int i = chart.Rows.Length - 1; i >= 0; i--)
        {
            ChartRow row = chart.Rows[i];
            (int Start, int End)[] parts = [.. row.Parts.Select(OldOf).OfType<(int, int)>()];
            if (parts.Length > 0)
                _old[row.Id] = (parts.Min(part => part.Start), parts.Max(part => part.End));
            else if (row.Activity is not null && baseline.TryGetValue(row.Id, out (int Start, int End) old))
                _old[row.Id] = (Math.Min(old.Start, old.End), old.End);
        }

        End = baseline.Values.Select(old => old.End).Append(0).Max();
        Dropped = [.. baseline.Keys.Where(id => !chart.Schedule.Contains(id)).Order(StringComparer.Ordinal)];
    }

    /// <summary>The old plan's makespan.</summary>
    public int End { get; }

    /// <summary>The old plan's activities that the new one lacks.</summary>
    public string[] Dropped { get; }

    /// <summary>As in "Ends 3 later than the old plan. 4 later, 1 earlier, 12 unchanged."</summary>
    public string Summary
    {
        get
        {
            ChartRow[] activities = Array.FindAll(_chart.Rows, row => row.Activity is not null);
            (int Count, string Word)[] counts =
            [
                (activities.Count(row => MoveOf(row) > 0), "later"),
                (activities.Count(row => MoveOf(row) < 0), "earlier"),
                (activities.Count(row => MoveOf(row) == 0), "unchanged"),
                (activities.Count(row => MoveOf(row) is null), "new"),
                (Dropped.Length, "dropped"),
            ];
            int end = _chart.Schedule.Makespan;
            string tally = string.Join(", ", counts.Where(it => it.Count > 0).Select(it => $"{Number(it.Count)} {it.Word}"));
            return (end == End ? "Ends with the old plan." : $"Ends {InWords(End, end)} than the old plan.")
                + (tally.Length == 0 ? "" : $" Activities: {tally}.");
        }
    }

    /// <summary>A row's old times, which for a group span those of its present parts; null for new work.</summary>
    public (int Start, int End)? OldOf(ChartRow row) => _old.TryGetValue(row.Id, out (int Start, int End) old) ? old : null;

    public bool HasChanged(ChartRow row) => row.Activity is not null && MoveOf(row) != 0;

    /// <summary>As in "+3" or "new"; empty for a row that stays.</summary>
    public string Brief(ChartRow row) =>
        MovedPoint(row) is not { } point ? "new"
        : point.Old == point.New ? ""
        : (point.New > point.Old ? "+" : "−") + _chart.Units.Between(point.Old, point.New);

    public IEnumerable<(string Name, string Value)> DetailsOf(ChartRow row)
    {
        if (OldOf(row) is not { } old)
        {
            yield return ("Was", "not in the old plan");
        }
        else if (MoveOf(row) != 0)
        {
            bool isWorded = _chart.Axis.Calendar is not { } calendar || (old.Start >= 0 && calendar.Reaches(old.End));
            yield return ("Was", isWorded ? _chart.Axis.Describe(old.Start, old.End) : "outside the calendar");
            string start = InWords(old.Start, row.Start);
            string end = InWords(old.End, row.End);
            yield return ("Moved", start == end ? end : $"start {start}, end {end}");
        }
    }

    /// <summary>A row's old and new end, or its starts if the end stays; null for new work.</summary>
    private (int Old, int New)? MovedPoint(ChartRow row) =>
        OldOf(row) is not { } old ? null : row.End != old.End ? (old.End, row.End) : (old.Start, row.Start);

    /// <summary>Above 0 for later, and null for new work.</summary>
    private int? MoveOf(ChartRow row) => MovedPoint(row) is { } point ? point.New.CompareTo(point.Old) : null;

    private string InWords(int old, int time) =>
        time == old ? "unchanged" : $"{_chart.Units.Between(old, time)} {(time > old ? "later" : "earlier")}";
}
