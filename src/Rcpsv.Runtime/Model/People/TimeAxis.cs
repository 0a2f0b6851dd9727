namespace Rcpsv.Model;

/// <summary>Time as a pass sees it: as it is, or running backward from a mirror, so that ends are starts.</summary>
internal readonly struct TimeAxis(int mirror)
{
    public const int NoMirror = -1;

    public readonly int Mirror = mirror;

    public bool IsMirrored => Mirror != NoMirror;

    /// <inheritdoc cref="ProcessingTime.FirstRun"/>
    public (long Start, long End) FirstRun(in ProcessingTime time, long from)
    {
        if (time.Calendar is null || !IsMirrored)
            return time.FirstRun(from);

        long start = time.LastStartToEndBy(Mirror - from);
        return (Mirror - time.FirstRun(start).End, Mirror - start);
    }

    /// <summary>A start from which on every run ends no sooner than a time.</summary>
    public long LeastStartToEndFrom(in ProcessingTime time, long end) => IsMirrored
        ? Mirror - time.FirstRun(Mirror - end + 1).End + 1
        : time.LastStartToEndBy(end - 1) + 1;

    /// <inheritdoc cref="WorkingTime.After"/>
    public long After(WorkingTime? calendar, long time, long work)
    {
        if (calendar is null)
            return time + work;

        return IsMirrored ? Mirror - calendar.Before(Mirror - time, work) : calendar.After(time, work);
    }
}
