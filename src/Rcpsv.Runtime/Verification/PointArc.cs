namespace Rcpsv.Verification;

/// <summary>A point itself or, with an offset above 0, the end of the activity that starts at it.</summary>
internal readonly record struct Anchor(int Point, long Offset);

/// <summary>Keeps one moment at least a lag after another.</summary>
/// <param name="Source">The first moment.</param>
/// <param name="Target">The second.</param>
/// <param name="Lag">The least time between them, which may be negative.</param>
/// <param name="Link">The one of the outline's links that it stands for, or else -1.</param>
/// <param name="CountedIn">The working time that the lag counts, or null for all time.</param>
internal readonly record struct PointArc(Anchor Source, Anchor Target, long Lag, int Link, WorkingTime? CountedIn = null)
{
    public int From => Source.Point;

    public int To => Target.Point;

    /// <summary>The least time between the two points, where no calendar has a say.</summary>
    public long Distance => Source.Offset + Lag - Target.Offset;

    /// <summary>The earliest second moment for a first one.</summary>
    public long Earliest(long source) => CountedIn?.After(source, Lag) ?? source + Lag;

    /// <summary>The latest first moment for a second one.</summary>
    public long Latest(long target) => CountedIn?.Before(target, Lag) ?? target - Lag;
}
