using System.Globalization;
using static Rcpsv.Formats.Drawing.TextWidth;

namespace Rcpsv.Formats.Charts;

/// <summary>The marks of the page's ruler at each zoom. Past single days they fall on Mondays, months and years.</summary>
internal sealed class PageRuler(TimeAxis axis)
{
    private const int Narrowest = 120;

    // Without the script, Rows.css drops labels from narrower tracks.
    private const int UsualWidth = 640;

    // Past this, the three decimals of a place in percent would show.
    private const int MostPixels = 128 * 1024;
    private const int MostPixelsPerUnit = 256;
    private const int NarrowestDay = 40;

    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1_200, 6_000, 24_000, 120_000];

    /// <summary>The time at the right edge.</summary>
    public int Span => axis.Span;

    /// <summary>The widest that zooming makes the track.</summary>
    public int Widest { get; } = (int)Math.Clamp((long)axis.Span * MostPixelsPerUnit, 4 * UsualWidth, MostPixels);

    /// <summary>The marks that the page has until its script measures the track.</summary>
    public (int Time, string Label)[] Unscripted => TicksFor((double)UsualWidth / axis.Span);

    /// <summary>The marks for tracks of rising width, each of which differs from the last.</summary>
    public IEnumerable<(int Width, (int Time, string Label)[] Ticks)> Levels()
    {
        (int Time, string Label)[] last = [];
        for (int width = Narrowest; width <= Widest; width += width / 4)
        {
            (int Time, string Label)[] ticks = TicksFor((double)width / axis.Span);
            if (width == Narrowest || !ticks.SequenceEqual(last))
                yield return (width, ticks);
            last = ticks;
        }
    }

    private static double Room(string label) => Pixels(label) + 12;

    private static IEnumerable<DateTime> Series(DateTime first, DateTime last, Func<DateTime, DateTime> next)
    {
        for (DateTime date = first; date <= last; date = next(date))
            yield return date;
    }

    private (int Time, string Label)[] TicksFor(double unitWidth)
    {
        if (axis.Calendar is not { } calendar)
            return axis.Ticks(unitWidth, Room);

        DateTime first = calendar.StartOf(0).Date;
        DateTime last = calendar.EndOf(axis.Span).Date;
        double dayWidth = unitWidth * axis.Span / ((last - first).Days + 1);
        if (dayWidth >= NarrowestDay)
            return axis.Ticks(unitWidth, Room);

        string day = axis.ShowsYears ? "d MMM yyyy" : "d MMM";
        DateTime monday = first.AddDays(-(((int)first.DayOfWeek + 6) % 7));
        foreach (int days in (int[])[7, 14])
        {
            if (days * dayWidth >= Room(axis.ShowsYears ? "28 May 2000" : "28 May"))
                return Place(Series(monday, last, date => date.AddDays(days)), day, unitWidth);
        }

        int months = MonthSteps.FirstOrDefault(step => 28 * step * dayWidth >= Room(step < 12 ? "May 2000" : "2000"), 12);
        IEnumerable<DateTime> firsts = Series(first.AddDays(1 - first.Day), last, date => date.AddMonths(1));
        firsts = firsts.Where(date => ((12 * date.Year) + date.Month - 1) % months == 0);
        return Place(firsts, months < 12 ? "MMM yyyy" : "yyyy", unitWidth);
    }

    // Holidays bring marks closer, so a label is left out where the next mark or the edge leaves it no room.
    private (int Time, string Label)[] Place(IEnumerable<DateTime> dates, string format, double unitWidth)
    {
        WorkCalendar calendar = axis.Calendar!;
        int[] times =
        [
            .. dates.Select(date => calendar.TimeAtOrAfter(new(date, calendar.TimeZone.GetUtcOffset(date))))
                .Prepend(0).Where(time => time < axis.Span).Distinct(),
        ];
        return [.. times.Zip(times.Skip(1).Append(axis.Span), (time, next) =>
        {
            string label = calendar.StartOf(time).ToString(format, CultureInfo.InvariantCulture);
            return (time, Room(label) <= (next - time) * unitWidth ? label : "");
        })];
    }
}
