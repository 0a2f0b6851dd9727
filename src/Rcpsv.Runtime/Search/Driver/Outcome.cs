using Rcpsv.Model;

namespace Rcpsv.Search.Driver;

/// <summary>A schedule with the value of every criterion of its problem.</summary>
internal sealed class Outcome(Timing timing, long[] values)
{
    public Timing Timing => timing;

    public long[] Values => values;

    /// <param name="timing">Of an instance that was made from the other.</param>
    /// <param name="whole">The instance whose scoring counts everything.</param>
    public static Outcome Of(Timing timing, Instance whole) => new(timing, Scorecard.Of(timing with { Instance = whole }).Values);

    public long ValueOf(long[] weights) => Goal.Sum(weights, Values);
}
