namespace Rcpsv.Formats.Plans;

/// <summary>When a task starts and finishes.</summary>
internal readonly record struct DateSpan(DateTime Start, DateTime Finish)
{
    public static DateTime Earlier(DateTime one, DateTime? other) => other < one ? other.Value : one;

    public static DateTime Later(DateTime one, DateTime? other) => other > one ? other.Value : one;

    public DateSpan Around(DateSpan other) => new(Earlier(Start, other.Start), Later(Finish, other.Finish));

    public DateTime At(bool start) => start ? Start : Finish;
}
