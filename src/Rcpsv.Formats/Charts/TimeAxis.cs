using System.Globalization;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>How a chart words its times, as numbers or as dates, and where it marks them.</summary>
internal sealed class TimeAxis
{
    private const int MostDaysWithoutYear = 300;
    private const int MostDaysWithClock = 45;

    private readonly string _day = "";
    private readonly string _clock = "";
    private readonly long _dayLength;
    private readonly int _unitsPerDay;
    private readonly bool _isLong;

    public TimeAxis(int makespan, ChartOptions options)
    {
        WorkCalendar? calendar = options.Calendar;
        _unitsPerDay = options.UnitsPerDay;
        Span = Math.Max(1, makespan);
        Calendar = calendar;
        if (calendar is null)
            return;

        (DateTimeOffset first, DateTimeOffset last) = calendar.MomentsOf(0, makespan);
        _dayLength = calendar.DayLength;
        ShowsYears = (last - first).TotalDays > MostDaysWithoutYear;
        _isLong = (last - first).TotalDays > MostDaysWithClock;
        _day = ShowsYears ? "d MMM yyyy" : "ddd d MMM";
        _clock = calendar.CountsDays ? "" : calendar.Unit.Ticks % TimeSpan.TicksPerMinute == 0 ? " HH:mm" : " HH:mm:ss";
        (string from, string to) = Ends(0, makespan, "d MMM yyyy" + _clock);
        Dates = $"{from} to {to}";
    }

    /// <summary>The time at the right edge, never 0.</summary>
    public int Span { get; }

    public WorkCalendar? Calendar { get; }

    public bool ShowsYears { get; }

    /// <summary>The first and last dates, or null with no calendar.</summary>
    public string? Dates { get; }

    public (string Start, string End) Ends(ChartRow row) => Ends(row.Start, row.End, _day + _clock);

    /// <summary>The same without the clock, where the chart is so long that hours do not show in it.</summary>
    public (string Start, string End) BriefEnds(ChartRow row) => Ends(row.Start, row.End, _isLong ? _day : _day + _clock);

    /// <summary>An interval in words, as in "5 to 7".</summary>
    public string Describe(int start, int end)
    {
        (string from, string to) = Ends(start, end, _day + _clock);
        return from == to ? from : $"{from} to {to}";
    }

    /// <summary>A time by which work should end. It may lie far past the chart, so its date has a year where it does.</summary>
    public string DescribeEnd(int time) => Calendar?.Reaches(time) != true ? Bare(time)
        : Ends(time, time, (time > Span ? "d MMM yyyy" : _day) + _clock).End;

    /// <summary>The width of a column of starts or ends, with its heading.</summary>
    public double WidestEnd(ChartRow[] rows, Func<string, double> widthOf) =>
        rows.Select(Ends).Select(ends => Math.Max(widthOf(ends.Start), widthOf(ends.End))).Append(widthOf("Start")).Max();

    /// <summary>Marks at round times, as close as their labels allow. A label stands right of its mark, if it fits.</summary>
    /// <param name="unitWidth">The width of one time unit.</param>
    /// <param name="widthOf">The width that a label needs, with the gap after it.</param>
    public (int Time, string Label)[] Ticks(double unitWidth, Func<string, double> widthOf)
    {
        double narrowest = widthOf("0");
        foreach (long step in Steps().TakeWhile(step => step < Span).Where(step => step * unitWidth >= narrowest))
        {
            (int Time, string Label)[] ticks = Every(step);
            if (ticks.All(tick => widthOf(tick.Label) <= step * unitWidth))
                return [.. ticks.Select(tick => widthOf(tick.Label) <= (Span - tick.Time) * unitWidth ? tick : (tick.Time, ""))];
        }

        return Every(Span);
    }

    private (string Start, string End) Ends(int start, int end, string format)
    {
        if (Calendar is null)
            return (Bare(start), Bare(end));

        // Work that ends at midnight was done on the day before, by the clock of that day: it may jump at midnight.
        (DateTimeOffset first, DateTimeOffset last) = Calendar.MomentsOf(start, end);
        if (Calendar.CountsDays && end > 0)
            last = TimeZoneInfo.ConvertTime(last.AddTicks(-1), Calendar.TimeZone);
        return (Format(start == end ? last : first, format), Format(last, format));
    }

    private (int Time, string Label)[] Every(long step)
    {
        int[] times = [.. Enumerable.Range(0, (int)((Span + step - 1) / step)).Select(index => (int)(index * step))];
        if (Calendar is null)
            return Array.ConvertAll(times, time => (time, Bare(time)));

        // A label says only what differs from mark to mark.
        DateTimeOffset[] moments = Array.ConvertAll(times, Calendar.StartOf);
        bool sameClock = moments.All(moment => moment.TimeOfDay == moments[0].TimeOfDay);
        string day = step > _dayLength / Calendar.Unit.Ticks ? _day.Replace("ddd ", "") : _day;
        return [.. times.Select((time, i) => (time, Format(moments[i], FormatOf(i))))];

        string FormatOf(int i) =>
            sameClock ? day : i > 0 && moments[i].Date == moments[i - 1].Date ? _clock.TrimStart() : day + _clock;
    }

    // Parts of a working day, then days, then weeks, where the unit goes evenly into a day.
    private IEnumerable<long> Steps()
    {
        if (Calendar is null)
        {
            long[] partsOfDay = [8, 4, 2];
            return partsOfDay.Where(parts => _unitsPerDay % parts == 0).Select(parts => _unitsPerDay / parts)
                .Concat(RoundMultiples(_unitsPerDay));
        }

        if (_dayLength % Calendar.Unit.Ticks != 0)
            return RoundMultiples(1);

        long unit = Calendar.Unit.Ticks;
        long perDay = _dayLength / unit;
        long perWeek = perDay * Calendar.WorkingDays.Count;
        int[] seconds = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 7200, 10800, 14400, 21600, 43200];
        IEnumerable<long> withinDay = seconds.Select(count => count * TimeSpan.TicksPerSecond)
            .Where(ticks => ticks % unit == 0 && _dayLength % ticks == 0).Select(ticks => ticks / unit);
        long[] withinWeek = [1, .. withinDay, perDay, Math.Min(2 * perDay, perWeek)];
        return withinWeek.Concat(RoundMultiples(perWeek)).Distinct();
    }

    private static IEnumerable<long> RoundMultiples(long step)
    {
        for (; ; step *= 10)
        {
            yield return step;
            yield return 2 * step;
            yield return 5 * step;
        }
    }

    private string Bare(int time) => _unitsPerDay == 1 ? Number(time) : new DisplayUnit(1.0 / _unitsPerDay).Show(time);

    private string Format(DateTimeOffset moment, string format) =>
        moment.ToString(Calendar!.IsAmbiguous(moment) ? format + " zzz" : format, CultureInfo.InvariantCulture);
}
