using System.Numerics;

namespace Rcpsv.Formats.Calendar;

/// <summary>
/// Lays one calendar's working time on another's axis. The axis is cut into periods of whole weeks. The commonest period of a
/// year without holidays is the pattern, and all that differs from it, by a holiday or a clock change, is an exception.
/// </summary>
internal static class ShiftsOnAxis
{
    /// <summary>Shifts hold a finite list of exceptions, and a zone may change its clock for ever.</summary>
    private const int YearsFollowed = 10;

    private const int WeeksInYear = 52;

    // Enough for a shift that runs past midnight, seen from the far side of the date line.
    private const int DaysOfMargin = 3;

    public static Shifts Of(WorkCalendar axis, WorkCalendar other)
    {
        (int period, int weeks) = PeriodOf(axis);
        int lastDated = axis.Holidays.Concat(other.Holidays).Append(axis.Start).Append(other.Start).Max().DayNumber;

        // A whole year of periods lies past the last holiday, wherever in a period that falls.
        int regularDays = (7 * (WeeksInYear + weeks)) + (2 * DaysOfMargin);
        int followedDays = (366 * YearsFollowed) + (7 * weeks) + DaysOfMargin;
        int lastDay = Math.Max(lastDated + regularDays, axis.Start.DayNumber + followedDays);
        lastDay = Math.Min(lastDay, WorkingMoments.LastDay - (3 * DaysOfMargin));

        long known = (axis.WorkingMoments.WorkBy(lastDay * TimeSpan.TicksPerDay) ?? 0) / axis.Unit.Ticks;
        List<(int From, int To)>[] periods = Cut(Units(Worked(axis, other, lastDay), axis.Unit.Ticks), period, known / period);
        Shifts usual = periods.TakeLast(WeeksInYear / weeks).GroupBy(working => Shifts.Repeating(period, [.. working]))
            .MaxBy(alike => alike.Count())?.Key ?? Shifts.Repeating(period);

        Shifts shifts = usual;
        for (int index = 0; index < periods.Length && (long)index * period < int.MaxValue; index++)
            shifts = WithDifferences(shifts, periods[index], (long)index * period);
        return shifts;
    }

    /// <summary>The fewest whole weeks that are also whole units.</summary>
    private static (int Units, int Weeks) PeriodOf(WorkCalendar axis)
    {
        long week = axis.DayLength * axis.WorkingDays.Count;
        long common = (long)BigInteger.GreatestCommonDivisor(week, axis.Unit.Ticks);
        long units = week / common;
        long weeks = axis.Unit.Ticks / common;
        return units <= Limits.Time && weeks <= WeeksInYear ? ((int)units, (int)weeks) : throw new InvalidOperationException(
            $"Shifts cannot repeat in units of {axis.Unit:c}. Use a unit that goes evenly into at most {WeeksInYear} working "
            + $"weeks, no more than {UserText.Grouped(Limits.Time)} times.");
    }

    /// <summary>When the other calendar works, in order, as amounts of the axis's own work.</summary>
    private static IEnumerable<(long From, long To)> Worked(WorkCalendar axis, WorkCalendar other, int lastDay)
    {
        var theirs = new WorkingMoments(other, countsDays: false, axis.Start.DayNumber - DaysOfMargin);
        if (axis.CountsDays)
        {
            return axis.WorkingMoments.Until(lastDay + DaysOfMargin).Where(day => theirs.WorksOn(day.Day))
                .Select(day => (day.WorkBefore, day.WorkAfter));
        }

        return theirs.Until(lastDay + DaysOfMargin).Select(stretch => (WorkBy(stretch.Begin), WorkBy(stretch.End)));

        long WorkBy(long moment) => axis.WorkingMoments.WorkBy(moment) ?? long.MaxValue / 2;
    }

    /// <summary>The units that are worked throughout. Stretches are joined first, since a unit may span two.</summary>
    private static IEnumerable<(long From, long To)> Units(IEnumerable<(long From, long To)> worked, long unit)
    {
        List<(long From, long To)> joined = [];
        foreach ((long from, long to) in worked)
        {
            if (joined.Count > 0 && joined[^1].To >= from)
                joined[^1] = (joined[^1].From, to);
            else
                joined.Add((from, to));
        }

        return joined.Select(it => (From: (it.From + unit - 1) / unit, To: it.To / unit)).Where(it => it.From < it.To);
    }

    /// <summary>The stretches of each of the first periods, in times from its own beginning.</summary>
    private static List<(int From, int To)>[] Cut(IEnumerable<(long From, long To)> stretches, int period, long count)
    {
        List<(int From, int To)>[] periods = [.. Enumerable.Range(0, (int)count).Select(_ => new List<(int, int)>())];
        foreach ((long from, long to) in stretches)
        {
            for (long index = from / period; index < count && index * period < to; index++)
                periods[index].Add(((int)Math.Max(0, from - (index * period)), (int)Math.Min(period, to - (index * period))));
        }

        return periods;
    }

    private static Shifts WithDifferences(Shifts shifts, List<(int From, int To)> actual, long begin)
    {
        if (actual.SequenceEqual(shifts.Working))
            return shifts;

        int[] bounds = [.. actual.Concat(shifts.Working).SelectMany(it => new[] { it.From, it.To }).Distinct().Order()];
        foreach ((int from, int to) in bounds.Zip(bounds.Skip(1)))
        {
            bool works = Holds(actual, from);
            if (works != Holds(shifts.Working, from))
                shifts = works ? shifts.Including(TimeOf(from), TimeOf(to)) : shifts.Except(TimeOf(from), TimeOf(to));
        }

        return shifts;

        int TimeOf(int offset) => (int)Math.Min(begin + offset, int.MaxValue);

        static bool Holds(IEnumerable<(int From, int To)> stretches, int time) =>
            stretches.Any(stretch => stretch.From <= time && time < stretch.To);
    }
}
