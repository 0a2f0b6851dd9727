namespace Rcpsv.Verification;

/// <summary>A point itself or, with an offset above 0, the end of the activity that starts at it.</summary>
internal readonly struct Anchor(int point, long offset)
{
    public readonly int Point = point;
    public readonly long Offset = offset;
}

/// <summary>Keeps one moment at least a lag after another.</summary>
internal readonly struct PointArc(Anchor source, Anchor target, long lag, int link, WorkingTime? countedIn = null)
{
    /// <summary>The first moment.</summary>
    public readonly Anchor Source = source;

    /// <summary>The second.</summary>
    public readonly Anchor Target = target;

    /// <summary>The least time between them, which may be negative.</summary>
    public readonly long Lag = lag;

    /// <summary>The one of the outline's links that it stands for, or else -1.</summary>
    public readonly int Link = link;

    /// <summary>The working time that the lag counts, or null for all time.</summary>
    public readonly WorkingTime? CountedIn = countedIn;

    public int From => Source.Point;

    public int To => Target.Point;

    /// <summary>The least time between the two points, where no calendar has a say.</summary>
    public long Distance => Source.Offset + Lag - Target.Offset;

    /// <summary>The earliest second moment for a first one.</summary>
    public long Earliest(long source) => CountedIn?.After(source, Lag) ?? source + Lag;

    /// <summary>The latest first moment for a second one.</summary>
    public long Latest(long target) => CountedIn?.Before(target, Lag) ?? target - Lag;
}
