namespace Rcpsv.Verification;

/// <summary>A time, and the activity from whose end it follows.</summary>
internal readonly struct Moment(long time, int activity)
{
    public const int NoActivity = -1;

    public readonly long Time = time;
    public readonly int Activity = activity;

    public static Moment Beginning => new(0, NoActivity);

    public static Moment Later(Moment left, Moment right) => right.Time > left.Time ? right : left;
}
