using System.Numerics;
using Rcpsv.Metering;

namespace Rcpsv.Search.Learning;

/// <summary>
/// Turns a conflict into a clause by resolving back to the first unique implication point, then drops the literals that the
/// rest imply. Each entry is explained only up to the bound that the conflict needs, which makes the clause more general.
/// </summary>
internal sealed class ConflictAnalysis(Trail trail, ClauseStore clauses, BoundActivity activity, int variableCount, Meter meter)
{
    private const int NotNeeded = int.MinValue;
    private const int DeepestMinimization = 12;

    private readonly Buffer<Literal> _causes = new(64);
    private readonly Buffer<Literal> _clause = new(64);

    // The variables with a literal from an earlier level, and by variable the strongest such literal.
    private readonly Buffer<int> _earlier = new(64);
    private readonly (int Stamp, int Bound, int Position)[] _strongest = new (int, int, int)[variableCount];

    // By trail position. A mark counts only if it bears this conflict's stamp.
    private Mark[] _marks = new Mark[128];
    private int _stamp;
    private int _unresolved;
    private ulong _levelsInClause;

    /// <summary>About how many decision levels the last clause spans. The fewer, the more often it will apply.</summary>
    public int Glue { get; private set; }

    /// <summary>The clause for the trail's conflict, asserting literal first; empty if the conflict holds at the root.</summary>
    /// <param name="level">The level to go back to, at which the clause sets its first literal.</param>
    public ReadOnlySpan<Literal> Analyze(out int level)
    {
        _clause.Count = 0;
        _causes.Count = 0;
        _earlier.Count = 0;
        _unresolved = 0;
        level = 0;
        _stamp++;
        if (_stamp == int.MaxValue || _marks.Length < trail.Count)
        {
            _marks = new Mark[2 * trail.Count];
            _stamp = 1;
            Array.Clear(_strongest);
        }

        (Literal refused, Reason reason) = trail.Conflict;
        var opposed = Literal.AtMost(refused.Variable, trail.Upper(refused.Variable));
        _causes.Add(opposed);
        clauses.Credit(reason);
        trail.Explain(reason, !opposed, trail.Count, _causes);

        // A propagator may notice late, so the conflict need not involve the last decision.
        int position = -1;
        foreach (Literal cause in _causes.Span)
            position = Math.Max(position, trail.EntryOf(cause));
        if (position < 0)
            return [];

        Literal implicationPoint = Resolve(position);
        _clause.Add(!implicationPoint);
        _strongest[implicationPoint.Variable].Stamp = 0;
        level = AddEarlierLiterals();
        return _clause.Span;
    }

    private Literal Resolve(int position)
    {
        for (int level = trail[position].Level; ; position--)
        {
            meter.Spend(WorkCost.Resolve(_causes.Count));
            foreach (Literal cause in _causes.Span)
                Need(cause, level);
            while (_marks[position].Stamp != _stamp)
                position--;

            var needed = new Literal(trail[position].Variable, _marks[position].Needed);
            activity.Bump(needed);
            _unresolved--;
            if (_unresolved == 0)
                return needed;

            _causes.Count = 0;
            clauses.Credit(trail[position].Reason);
            trail.Explain(trail[position].Reason, needed, position, _causes);
        }
    }

    private void Need(Literal literal, int conflictLevel)
    {
        int position = trail.EntryOf(literal);
        if (position < 0)
            return;

        if (trail[position].Level == conflictLevel)
        {
            ref Mark mark = ref MarkAt(position);
            _unresolved += mark.Needed == NotNeeded ? 1 : 0;
            mark.Needed = Math.Max(mark.Needed, literal.Bound);
            return;
        }

        ref (int Stamp, int Bound, int Position) strongest = ref _strongest[literal.Variable];
        if (strongest.Stamp != _stamp)
            _earlier.Add(literal.Variable);
        if (strongest.Stamp != _stamp || literal.Bound > strongest.Bound)
            strongest = (_stamp, literal.Bound, position);
    }

    /// <summary>Completes the clause, with the literal of the highest earlier level second, and returns that level.</summary>
    private int AddEarlierLiterals()
    {
        _levelsInClause = 0;
        foreach (int variable in _earlier.Span)
            _levelsInClause |= 1UL << trail[_strongest[variable].Position].Level;

        int level = 0;
        ulong levelsKept = 0;
        _causes.Count = 0;
        foreach (int variable in _earlier.Span)
        {
            (int stamp, int bound, int position) = _strongest[variable];
            if (stamp != _stamp)
                continue;

            activity.Bump(new(variable, bound));
            if (FollowsFromClause(new(variable, bound), position, 0))
                continue;

            _clause.Add(!new Literal(variable, bound));
            levelsKept |= 1UL << trail[position].Level;
            if (trail[position].Level > level)
            {
                level = trail[position].Level;
                (_clause[1], _clause[_clause.Count - 1]) = (_clause[_clause.Count - 1], _clause[1]);
            }
        }

        Glue = BitOperations.PopCount(levelsKept) + 1;
        return level;
    }

    // Only literals from earlier on the trail may vouch for one, so no two can vouch for each other.
    private bool FollowsFromClause(Literal literal, int position, int depth)
    {
        ref Mark mark = ref MarkAt(position);
        if (literal.Bound <= mark.Follows)
            return true;

        ref readonly Entry entry = ref trail[position];
        if (mark.DoesNotFollow || entry.Reason.Explainer < 0 || depth > DeepestMinimization
            || (_levelsInClause & (1UL << entry.Level)) == 0)
        {
            return false;
        }

        int first = _causes.Count;
        trail.Explain(entry.Reason, literal, position, _causes);
        meter.Spend(WorkCost.Minimize(_causes.Count - first));
        bool follows = true;
        for (int i = first, end = _causes.Count; i < end && follows; i++)
        {
            Literal cause = _causes[i];
            (int stamp, int bound, int at) = _strongest[cause.Variable];
            follows = (stamp == _stamp && bound >= cause.Bound && at < position)
                || trail.EntryOf(cause) is var source && (source < 0 || FollowsFromClause(cause, source, depth + 1));
        }

        _causes.Count = first;
        mark.Follows = follows ? literal.Bound : mark.Follows;
        mark.DoesNotFollow = !follows;
        return follows;
    }

    private ref Mark MarkAt(int position)
    {
        ref Mark mark = ref _marks[position];
        if (mark.Stamp != _stamp)
            mark = new(_stamp, NotNeeded, NotNeeded, false);
        return ref mark;
    }

    /// <summary>Of one entry: the bound that the conflict needs, and the bound known to follow from the clause.</summary>
    private struct Mark(int stamp, int needed, int follows, bool doesNotFollow)
    {
        public int Stamp = stamp;
        public int Needed = needed;
        public int Follows = follows;
        public bool DoesNotFollow = doesNotFollow;
    }
}
