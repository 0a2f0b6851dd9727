using System.Runtime.InteropServices;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>
/// If <c>Condition</c> holds, <c>To ≥ From + Gap</c>. The condition is a Boolean or <see cref="Literal.True"/>.
/// </summary>
internal readonly struct Difference(int from, int to, int gap, Literal condition)
{
    public readonly int From = from;
    public readonly int To = to;
    public readonly int Gap = gap;
    public readonly Literal Condition = condition;
}

/// <summary>
/// Pushes bounds along <see cref="Difference"/>s, and makes a condition false when its difference cannot hold. Each is kept
/// twice, once for the negated variables, so that only lower bounds need pushing.
/// </summary>
internal sealed class Precedences : IExplainer
{
    private readonly Trail _trail;
    private readonly Meter _meter;
    private readonly int _explainerId;

    // Rows by the variable they start from, and the place of each in those rows by the Boolean that switches it on.
    private readonly Table<Difference> _from;
    private readonly Table<int> _switched;
    private readonly Buffer<Literal> _cycle = new();

    // By variable: how many pushes in a row led to its bound.
    private readonly (int Entry, int Length)[] _chains;
    private readonly int _longestChain;

    public Precedences(Trail trail, List<Difference> differences, int timeVariables, Meter meter)
    {
        _trail = trail;
        _meter = meter;
        _explainerId = trail.Register(this);
        _longestChain = timeVariables;
        int count = trail.LowerBounds.Length;
        var both = new (int, Difference)[2 * differences.Count];
        for (int i = 0; i < differences.Count; i++)
        {
            Difference d = differences[i];
            both[2 * i] = (d.From, d);
            both[(2 * i) + 1] = (d.To ^ 1, new(d.To ^ 1, d.From ^ 1, d.Gap, d.Condition));
        }

        _from = Table<Difference>.Of(count, both);
        List<(int, int)> switches = [];
        for (int i = 0; i < _from.Items.Length; i++)
        {
            if (_from.Items[i].Condition != Literal.True)
                switches.Add((_from.Items[i].Condition.Variable, i));
        }

        _switched = Table<int>.Of(count, CollectionsMarshal.AsSpan(switches));
        _chains = new (int, int)[count];
    }

    /// <summary>Looks at every difference once, as is needed before any bound has moved.</summary>
    public bool PropagateAll()
    {
        for (int variable = 0; variable < _chains.Length; variable++)
        {
            if (!Propagate(variable))
                return false;
        }

        return true;
    }

    /// <summary>Follows up the rise of a variable.</summary>
    public bool Propagate(int variable)
    {
        int[] lower = _trail.LowerBounds;
        ReadOnlySpan<Difference> differences = _from[variable];
        ReadOnlySpan<int> switched = _switched[variable];
        _meter.Spend(WorkCost.PushDifferences(differences.Length, switched.Length));
        long start = lower[variable];
        for (int i = 0, first = _from.IndexOf(variable); i < differences.Length; i++)
        {
            if (start + differences[i].Gap > lower[differences[i].To] && !Enforce(first + i))
                return false;
        }

        foreach (int index in switched)
        {
            ref Difference difference = ref _from.Items[index];
            if ((long)lower[difference.From] + difference.Gap > lower[difference.To] && !Enforce(index))
                return false;
        }

        return true;
    }

    public void Explain(Reason reason, Literal literal, int position, Buffer<Literal> causes)
    {
        Difference difference = _from.Items[reason.First];
        if (literal.Variable == difference.To)
        {
            causes.Add(new Literal(difference.From, (int)Math.Max((long)literal.Bound - difference.Gap, -int.MaxValue)));
            causes.Add(difference.Condition);
            return;
        }

        // The second number is the upper bound that the far end had.
        causes.Add(Literal.AtMost(difference.To, reason.Second));
        causes.Add(new Literal(difference.From, (int)Math.Max((long)reason.Second + 1 - difference.Gap, -int.MaxValue)));
    }

    private bool Enforce(int index)
    {
        Difference difference = _from.Items[index];
        int from = difference.From;
        int to = difference.To;
        long bound = (long)_trail.Lower(from) + difference.Gap;
        int upper = _trail.Upper(to);
        if (!_trail.IsTrue(difference.Condition))
            return bound <= upper || _trail.Set(!difference.Condition, new(_explainerId, index, upper));
        if (!_trail.Set(new(to, (int)Math.Min(bound, int.MaxValue)), new(_explainerId, index)))
            return false;

        int length = _chains[from].Entry == _trail.LatestEntry(from) ? _chains[from].Length + 1 : 1;
        _chains[to] = (_trail.Count - 1, length);
        return length <= _longestChain || BreakCycle(to);
    }

    /// <summary>
    /// Differences that form a cycle would push each other until a domain is empty, which takes too long where durations are
    /// short and the horizon is long. A chain longer than there are variables is a sign of one.
    /// </summary>
    private bool BreakCycle(int variable)
    {
        _chains[variable].Length = 0;
        for (int step = 0; step < _longestChain && variable >= 0; step++)
            variable = PusherOf(variable)?.From ?? -1;
        if (variable < 0)
            return true;

        long sum = 0;
        _cycle.Count = 0;
        for (int step = 0, at = variable; step < _longestChain && PusherOf(at) is { } pusher; step++)
        {
            sum += pusher.Gap;
            _cycle.Add(pusher.Condition);
            at = pusher.From;
            if (at == variable)
                return sum <= 0 || _trail.Set(Literal.False, _trail.Because(_cycle.Span));
        }

        return true;
    }

    private Difference? PusherOf(int variable) =>
        _trail.LatestEntry(variable) is >= 0 and int position && _trail[position].Reason.Explainer == _explainerId
            ? _from.Items[_trail[position].Reason.First]
            : null;
}
