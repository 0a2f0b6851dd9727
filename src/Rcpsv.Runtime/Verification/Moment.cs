namespace Rcpsv.Verification;

/// <summary>A time, and the activity from whose end it follows.</summary>
internal readonly record struct Moment(long Time, int Activity)
{
    public const int NoActivity = -1;

    public static Moment Beginning => new(0, NoActivity);

    public static Moment Later(Moment left, Moment right) => right.Time > left.Time ? right : left;
}
