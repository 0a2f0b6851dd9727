using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>
/// If <c>Presence</c> holds, units of a resource are taken from the variable <c>Start</c> on, for a duration or, over pauses, for
/// longer: up to the variable <see cref="End"/> plus the <see cref="EndOffset"/>.
/// </summary>
internal readonly record struct Usage(int Start, int Duration, int Units, Literal Presence)
{
    public int End { get; init; } = Start;

    public int EndOffset { get; init; } = Duration;

    /// <summary>The variables that matter to a resource: both bounds of each time, and each presence coming true.</summary>
    public static IEnumerable<int> TriggersOf(Usage[] usages)
    {
        foreach (Usage usage in usages)
        {
            yield return usage.Start;
            yield return usage.Start ^ 1;
            if (usage.End != usage.Start)
            {
                yield return usage.End;
                yield return usage.End ^ 1;
            }

            if (usage.Presence != Literal.True)
                yield return usage.Presence.Variable;
        }
    }

    public Literal EndsFrom(int time) => new(End, time - EndOffset);

    public Literal EndsBy(int time) => Literal.AtMost(End, time - EndOffset);
}
