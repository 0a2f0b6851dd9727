namespace Rcpsv.Model;

/// <summary>
/// How long work takes, as a function from its start to its end. Bounds use the duration itself, as the least time from a start
/// to an end. A run that never comes lies past <see cref="EndOfTime"/>.
/// </summary>
/// <param name="Duration">The work.</param>
/// <param name="Calendar">When it can be worked on; null for always, as for no work at all.</param>
/// <param name="IsPausable">Whether it pauses over breaks, or needs one unbroken stretch.</param>
internal readonly record struct ProcessingTime(int Duration, WorkingTime? Calendar = null, bool IsPausable = false)
{
    /// <summary>No job ends later. Without shifts, the limits on a project's numbers see to that.</summary>
    public const int EndOfTime = 2 * Limits.Time;

    /// <summary>When the work ends if it starts at a time at which it can.</summary>
    public int EndFrom(int start) => Calendar is null || !IsPausable
        ? start + Duration
        : (int)Math.Min(Calendar.After(start, Duration), Math.Max(start, EndOfTime));

    /// <summary>The first run that starts no sooner than a time.</summary>
    public (long Start, long End) FirstRun(long from)
    {
        if (Calendar is not null && IsPausable)
        {
            long done = Calendar.WorkBy(from);
            return (Calendar.TimeFor(done + 1) - 1, Calendar.TimeFor(done + Duration));
        }

        long start = Calendar?.FirstUnbroken(from, Duration) ?? from;
        return (start, start + Duration);
    }

    /// <summary>The last start of a run that is over by a time. It may be negative.</summary>
    public long LastStartToEndBy(long end)
    {
        if (Calendar is null)
            return end - Duration;

        return IsPausable ? Calendar.Before(end, Duration) : Calendar.LastUnbroken(end, Duration);
    }

    /// <summary>The last time, up to one, at which the work can start. It may be negative.</summary>
    public long LastStartUpTo(long time) =>
        Calendar is not null && IsPausable ? Calendar.Before(time + 1, 1) : LastStartToEndBy(time + Duration);
}
