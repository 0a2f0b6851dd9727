using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;
using Rcpsv.Search.Propagation;

namespace Rcpsv.Search.Proving;

/// <summary>
/// Runs the constraints to a fixpoint, cheapest first: clauses and precedences, then propagators in the order given.
/// </summary>
internal sealed class PropagationLoop
{
    private readonly Trail _trail;
    private readonly ClauseStore _clauses;
    private readonly Precedences _precedences;
    private readonly IPropagator[] _propagators;
    private readonly Meter _meter;

    // By variable: the propagators that it wakes, as words of a bit set.
    private readonly Table<(int Word, ulong Bits)> _wakes;
    private readonly ulong[] _awake;
    private int _head;

    public PropagationLoop(Trail trail, ClauseStore clauses, Precedences precedences, IPropagator[] propagators, Meter meter)
    {
        _trail = trail;
        _clauses = clauses;
        _precedences = precedences;
        _propagators = propagators;
        _meter = meter;
        _awake = new ulong[(propagators.Length + 63) / 64];
        List<(int Variable, (int Word, ulong Bits) Wake)> wakes = [];
        int[] latest = new int[trail.LowerBounds.Length];
        for (int p = 0; p < propagators.Length; p++)
        {
            _awake[p / 64] |= 1UL << p;
            foreach (int variable in propagators[p].Triggers)
            {
                if (latest[variable] == 0 || wakes[latest[variable] - 1].Wake.Word != p / 64)
                {
                    wakes.Add((variable, (p / 64, 0)));
                    latest[variable] = wakes.Count;
                }

                CollectionsMarshal.AsSpan(wakes)[latest[variable] - 1].Wake.Bits |= 1UL << p;
            }
        }

        _wakes = Table<(int, ulong)>.Of(latest.Length, CollectionsMarshal.AsSpan(wakes));
    }

    public IAuditor? Auditor;

    /// <summary>
    /// Returns false on a conflict. It stops short of the fixpoint if the meter is interrupted or the trail is full.
    /// </summary>
    public bool Run()
    {
        while (!_meter.IsInterrupted && !_trail.IsFull)
        {
            if (_head < _trail.Count)
            {
                Entry entry = _trail[_head++];
                int variable = entry.Variable;
                bool holds = _clauses.Propagate(variable, entry.OldBound, entry.Bound);
                Audit(_clauses, holds);
                if (!holds)
                    return false;

                // A later entry for the same variable will do the rest.
                if (entry.Bound < _trail.Lower(variable))
                    continue;

                holds = _precedences.Propagate(variable);
                Audit(_precedences, holds);
                if (!holds)
                    return false;
                foreach ((int word, ulong bits) in _wakes[variable])
                    _awake[word] |= bits;
            }
            else if (NextAwake() is not { } propagator)
            {
                break;
            }
            else
            {
                bool holds = propagator.Propagate();
                Audit(propagator, holds);
                if (!holds)
                    return false;
            }
        }

        return true;
    }

    /// <summary>Call after the trail has been cut back to a fixpoint, or folded.</summary>
    public void Rewind()
    {
        _head = _trail.Count;
        Array.Clear(_awake);
        AuditRewind();
    }

    [Conditional("DEBUG")]
    private void Audit(object constraint, bool consistent) => Auditor?.Propagated(constraint, consistent);

    [Conditional("DEBUG")]
    private void AuditRewind() => Auditor?.Rewound();

    private IPropagator? NextAwake()
    {
        for (int word = 0; word < _awake.Length; word++)
        {
            if (_awake[word] is not 0 and ulong bits)
            {
                _awake[word] = bits & (bits - 1);
                return _propagators[(64 * word) + BitOperations.TrailingZeroCount(bits)];
            }
        }

        return null;
    }
}
