namespace Rcpsv.Metering;

/// <summary>A part of a solve's time and work, which leaves the rest to later searches.</summary>
internal readonly struct Portion(SolveLimits limits, double endOfTicks, double endOfSeconds)
{
    public bool IsUsedUp => limits.IsUsedUp || limits.Spent >= endOfTicks || limits.Elapsed.TotalSeconds >= endOfSeconds;

    public static Portion Of(SolveLimits limits) => new(limits, limits.Spent + limits.TicksLeft, limits.TimeLimit.TotalSeconds);

    /// <summary>A share of what is left of this one.</summary>
    public Portion Part(double share) => new(
        limits, double.Lerp(limits.Spent, endOfTicks, share), double.Lerp(limits.Elapsed.TotalSeconds, endOfSeconds, share));
}
