using Google.OrTools.Sat;

namespace Rcpsv.OrTools;

/// <summary>The variables of one activity id. Its times mean nothing where <see cref="Presence"/> is false.</summary>
public sealed class CpSatActivity
{
    internal CpSatActivity(IntVar start, LinearExpr end, IntervalVar interval, ILiteral presence)
    {
        Start = start;
        End = end;
        Interval = interval;
        Presence = presence;
    }

    /// <summary>The time at which it starts.</summary>
    public IntVar Start { get; }

    /// <summary>The time at which it is over.</summary>
    public LinearExpr End { get; }

    /// <summary>Its interval, which is optional where it lies in an alternative.</summary>
    public IntervalVar Interval { get; }

    /// <summary>Whether it runs.</summary>
    public ILiteral Presence { get; }
}
