namespace Rcpsv;

/// <summary>A stretch of time, <c>[From, To)</c>, over which a resource's load stays the same.</summary>
public sealed record LoadPeriod
{
    internal LoadPeriod(int from, int to, int used, int available)
    {
        From = from;
        To = to;
        Used = used;
        Available = available;
    }

    /// <summary>The time at which it begins.</summary>
    public int From { get; }

    /// <summary>The time at which it is over.</summary>
    public int To { get; }

    /// <summary>The units that activities work with. One that pauses counts for nothing, though it keeps its units.</summary>
    public int Used { get; }

    /// <summary>The capacity less any downtime, whether used or not; 0 outside the resource's shifts.</summary>
    public int Available { get; }
}
