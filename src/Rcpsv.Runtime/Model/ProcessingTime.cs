namespace Rcpsv.Model;

/// <summary>
/// How long work takes, as a function from its start to its end. Whatever builds, checks or reports a schedule asks here. Bounds
/// and propagators use the duration itself, as the least time from a start to an end.
/// </summary>
internal readonly record struct ProcessingTime(int Duration)
{
    public static ProcessingTime Of(ProjectData project, int activity) => new(project.DurationOf(activity));

    /// <summary>When the work ends if it starts at a time.</summary>
    public int EndFrom(int start) => start + Duration;
}
