namespace Rcpsv.Model;

/// <summary>The start or the end of a job. It exists only while the job runs, and runs in <c>Mode</c> if that is given.</summary>
internal readonly struct TimePoint(int job, bool isEnd, int mode = TimePoint.AnyMode)
{
    public const int AnyMode = -1;

    public readonly int Job = job;
    public readonly bool IsEnd = isEnd;
    public readonly int Mode = mode;

    /// <param name="modes">By job: its mode, or <see cref="Timing.Absent"/>.</param>
    public bool ExistsIn(int[] modes) => Mode == AnyMode ? modes[Job] != Timing.Absent : modes[Job] == Mode;

    public TimePoint Mirrored() => new(Job, !IsEnd, Mode);
}

/// <summary>
/// Where both points exist, <c>To ≥ From + Gap</c>. Unlike an arc it may lead to any job and have any sign, so a maximum lag is
/// one that leads back. With <c>CountedIn</c> the same holds of the working time up to each point.
/// </summary>
internal readonly record struct TimeLag(TimePoint From, TimePoint To, int Gap, WorkingTime? CountedIn = null)
{
    public bool BindsIn(int[] modes) => From.ExistsIn(modes) && To.ExistsIn(modes);

    /// <summary>The same on an axis that runs backward, where ends are starts.</summary>
    public TimeLag Mirrored() => this with { From = To.Mirrored(), To = From.Mirrored() };
}

/// <summary>If all of some branches are taken, so is one of some others. None of either is branch 0.</summary>
internal sealed class Rule(int[] @if, int[] then)
{
    public readonly int[] If = @if;
    public readonly int[] Then = then;
}

/// <summary>
/// A junction for the start or the finish of a term, where its modes say which activity is the first or the last, or that none
/// runs. The lags to those activities lead into it if links lead out of it, and the other way round.
/// </summary>
internal readonly struct WitnessedPoint(int job, bool linksLeadOut)
{
    public readonly int Job = job;
    public readonly bool LinksLeadOut = linksLeadOut;
}
