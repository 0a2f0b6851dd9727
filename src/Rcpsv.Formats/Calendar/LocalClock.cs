namespace Rcpsv.Formats.Calendar;

/// <summary>
/// The clock of a time zone, which now and then skips some readings or shows some twice, though never twice in two days.
/// Moments are UTC ticks, and readings are local ones.
/// </summary>
internal sealed class LocalClock(TimeZoneInfo zone)
{
    /// <summary>A reading that the clock shows twice is reached the first time, and one that it skips as it jumps.</summary>
    public long WhenReaches(long reading)
    {
        long byOldOffset = reading - OffsetAt(reading - TimeSpan.TicksPerDay);
        if (ReadingAt(byOldOffset) == reading)
            return byOldOffset;

        long byNewOffset = reading - OffsetAt(reading + TimeSpan.TicksPerDay);
        return ReadingAt(byNewOffset) == reading
            ? byNewOffset
            : Bisection.First(byNewOffset, byOldOffset, moment => ReadingAt(moment) >= reading);
    }

    /// <summary>Whether the clock shows the same at another moment.</summary>
    public bool IsAmbiguous(long moment) => RepetitionAround(moment) is not null;

    /// <summary>
    /// A reading that never goes back. Through both passes of a repeated hour it runs at half speed, and elsewhere it is exact.
    /// </summary>
    public long MonotonicReadingAt(long moment) =>
        RepetitionAround(moment) is { } begin ? ReadingAt(begin) + ((moment - begin) / 2) : ReadingAt(moment);

    // The moment at which the first pass begins, if this moment lies in either pass over readings that are shown twice.
    private long? RepetitionAround(long moment)
    {
        long dayBefore = moment - TimeSpan.TicksPerDay;
        long dayAfter = moment + TimeSpan.TicksPerDay;
        long newOffset = OffsetAt(dayAfter);
        long setBack = OffsetAt(dayBefore) - newOffset;
        if (setBack <= 0)
            return null;

        long change = Bisection.First(dayBefore, dayAfter, other => OffsetAt(other) == newOffset);
        return moment >= change - setBack && moment < change + setBack ? change - setBack : null;
    }

    private long ReadingAt(long moment) => moment + OffsetAt(moment);

    private long OffsetAt(long moment) => zone.GetUtcOffset(new DateTimeOffset(moment, TimeSpan.Zero)).Ticks;
}
