namespace Rcpsv;

/// <summary>
/// The time in which several calendars all work. Most activities cross a few breaks, and stepping over those costs far less than
/// intersecting years of holidays for each crew, so the intersection is made only when it is needed.
/// </summary>
/// <param name="calendars">At least one.</param>
internal sealed class CommonTime(WorkingTime[] calendars)
{
    private const int MostSteps = 100;

    private WorkingTime? _joined;

    public WorkingTime Joined => _joined ??= calendars.Aggregate((common, next) => common.Intersect(next));

    /// <summary>When a positive amount of work from a start is done, or <see cref="WorkingTime.Never"/>.</summary>
    public long EndFrom(long start, long work)
    {
        for (int step = 0; step < MostSteps && calendars.Length > 1 && start <= int.MaxValue; step++)
        {
            (long from, long to) = StretchFrom(start);
            if (to - from >= work)
                return from + work;

            work -= to - from;
            start = to;
        }

        return start > int.MaxValue ? WorkingTime.Never : Joined.After(start, work);
    }

    /// <summary>The breaks between two times, cut off at both.</summary>
    public IEnumerable<(int From, int To)> Breaks(int start, int end)
    {
        long since = start;
        for (long time = start; time < end;)
        {
            (long from, long to) = StretchFrom(time);
            time = to;
            if (from == to || from >= end)
                continue;

            if (since < from)
                yield return ((int)since, (int)from);
            since = to;
        }

        if (since < end)
            yield return ((int)since, end);
    }

    /// <summary>The next stretch of work; or an empty one at a later time, before which there is none.</summary>
    private (long From, long To) StretchFrom(long time)
    {
        long from = time;
        foreach (WorkingTime calendar in calendars)
            from = Math.Max(from, calendar.NextWorking(time));
        long to = WorkingTime.Never;
        foreach (WorkingTime calendar in calendars)
            to = Math.Min(to, calendar.NextBreak(from));
        return (from, Math.Max(from, to));
    }
}
