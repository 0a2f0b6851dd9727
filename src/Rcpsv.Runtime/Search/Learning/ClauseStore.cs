using Rcpsv.Metering;

namespace Rcpsv.Search.Learning;

/// <summary>
/// Clauses over bound literals, with two watches each. Invariant: a clause watches its first two literals, and one of them is
/// false only if the clause is satisfied by a literal that became true no later.
/// </summary>
internal sealed class ClauseStore : IExplainer
{
    private const float Permanent = float.PositiveInfinity;

    private readonly Trail _trail;
    private readonly Variables _variables;
    private readonly Meter _meter;
    private readonly int _explainerId;
    private readonly Buffer<Literal> _literals = new(256);
    private readonly Buffer<Clause> _clauses = new(64);

    // By cell and sign: the watches that wake when a literal there becomes true.
    private readonly WatchLists _watches;
    private float _bump = 1;

    public ClauseStore(Trail trail, Variables variables, Meter meter)
    {
        _trail = trail;
        _variables = variables;
        _meter = meter;
        _explainerId = trail.Register(this);
        _watches = new(2 * variables.CellCount);
    }

    public int LearnedCount { get; private set; }

    public int LearnedLiterals { get; private set; }

    /// <summary>Adds a clause of the model at the root, and returns false if it cannot hold.</summary>
    public bool Require(ReadOnlySpan<Literal> literals) => AddAtRoot(literals, Permanent);

    /// <summary>Adds at the root a clause that another prover learned, and returns false if it cannot hold.</summary>
    public bool Import(ReadOnlySpan<Literal> literals) => AddAtRoot(literals, _bump);

    /// <summary>Adds a clause whose first literal is open and whose second became false last, and sets the first.</summary>
    public void Learn(ReadOnlySpan<Literal> literals)
    {
        if (literals.Length > 1)
        {
            _literals.Add(literals);
            Attach(literals.Length, _bump);
        }

        _trail.Set(literals[0], literals.Length > 1 ? new(_explainerId, _clauses.Count - 1) : Reason.None);
        _bump *= 1.001f;
        if (_bump > 1e20f)
        {
            foreach (ref Clause clause in _clauses.Span)
                clause.Activity *= 1e-20f;
            _bump *= 1e-20f;
        }
    }

    /// <summary>Visits the clauses that a rise of a bound made a watched literal of false.</summary>
    public bool Propagate(int variable, int oldBound, int bound)
    {
        int sign = variable & 1;
        int step = 2 - (4 * sign);
        int list = (2 * _variables.CellOf(new(variable, oldBound + 1))) + sign;
        int last = (2 * _variables.CellOf(new(variable, bound))) + sign;
        for (int[] counts = _watches.Counts; ; list += step)
        {
            if (counts[list] > 0 && !Visit(list, variable, oldBound, bound))
                return false;
            if (list == last)
                return true;
        }
    }

    public void Explain(Reason reason, Literal literal, int position, Buffer<Literal> causes)
    {
        ref Clause clause = ref _clauses[reason.First];
        foreach (Literal other in _literals.Slice(clause.Start, clause.Length))
        {
            if (other.Variable != literal.Variable)
                causes.Add(!other);
        }
    }

    /// <summary>Notes that a reason took part in a conflict.</summary>
    public void Credit(Reason reason)
    {
        if (reason.Explainer == _explainerId)
            _clauses[reason.First].Activity += _bump;
    }

    /// <summary>At a folded root: drops the less active half of the learned clauses, and whatever the root has settled.</summary>
    /// <param name="sparedPairs">How many clauses of two literals stay although they are in that half.</param>
    public void Reduce(int sparedPairs)
    {
        Buffer<float> activities = new(LearnedCount + 1);
        foreach (Clause clause in _clauses.Span)
        {
            if (clause.Activity != Permanent)
                activities.Add(clause.Activity);
        }

        activities.Span.Sort();
        float median = activities[activities.Count / 2];
        _meter.Spend(WorkCost.ReduceClauses(_clauses.Count, _literals.Count));

        // Survivors are written over the old arrays, never ahead of where they are read.
        Span<Clause> old = _clauses.Span;
        _watches.Clear();
        _clauses.Count = 0;
        _literals.Count = 0;
        LearnedCount = 0;
        LearnedLiterals = 0;
        foreach (Clause clause in old)
        {
            bool isSpared = clause.Activity <= median && clause.Length == 2 && sparedPairs > 0;
            sparedPairs -= isSpared ? 1 : 0;
            if (clause.Activity > median || isSpared)
                AddAtRoot(_literals.Slice(clause.Start, clause.Length), clause.Activity);
        }
    }

    private bool AddAtRoot(ReadOnlySpan<Literal> literals, float activity)
    {
        int start = _literals.Count;
        foreach (Literal literal in literals)
        {
            if (_trail.IsTrue(literal))
            {
                _literals.Count = start;
                return true;
            }

            if (!_trail.IsFalse(literal))
                _literals.Add(literal);
        }

        int length = _literals.Count - start;
        if (length > 1)
        {
            Attach(length, activity);
            return true;
        }

        _literals.Count = start;
        return length == 1 && _trail.Set(_literals[start], Reason.None);
    }

    /// <summary>Makes a clause of the literals added last.</summary>
    private void Attach(int length, float activity)
    {
        int start = _literals.Count - length;
        _clauses.Add(new Clause(start, length, activity));
        if (activity != Permanent)
        {
            LearnedCount++;
            LearnedLiterals += length;
        }

        AddWatch(_literals[start], new(0, _clauses.Count - 1, start, length, _literals[start + 1]));
        AddWatch(_literals[start + 1], new(0, _clauses.Count - 1, start, length, _literals[start]));
    }

    private void AddWatch(Literal watched, Watch watch)
    {
        Literal waker = !watched;
        _watches.Add((2 * _variables.CellOf(waker)) + (waker.Variable & 1), watch with { Bound = waker.Bound });
    }

    private bool Visit(int list, int variable, int oldBound, int bound)
    {
        int[] lower = _trail.LowerBounds;
        Span<Watch> watches = _watches[list];
        int kept = 0;
        long ticks = WorkCost.ScanWatches(watches.Length);
        bool consistent = true;
        foreach (Watch watch in watches)
        {
            if (lower[watch.Blocker.Variable] >= watch.Blocker.Bound || watch.Bound > bound || watch.Bound <= oldBound
                || !consistent)
            {
                watches[kept++] = watch;
                continue;
            }

            Span<Literal> literals = _literals.Slice(watch.Start, watch.Length);
            if (literals[0].Variable == (variable ^ 1))
                (literals[0], literals[1]) = (literals[1], literals[0]);

            Literal other = literals[0];
            int spare = lower[other.Variable] >= other.Bound ? literals.Length : 2;
            while (spare < literals.Length && -lower[literals[spare].Variable ^ 1] < literals[spare].Bound)
                spare++;

            ticks += WorkCost.VisitClause(spare);
            if (spare < literals.Length)
            {
                // A clause holds a signed variable once, so the new watch lands in another list.
                (literals[1], literals[spare]) = (literals[spare], literals[1]);
                AddWatch(literals[1], watch with { Blocker = other });
                continue;
            }

            watches[kept++] = watch with { Blocker = other };
            consistent = _trail.Set(other, new(_explainerId, watch.Clause));
        }

        _watches.Counts[list] = kept;

        // A large store no longer fits the cache.
        _meter.Spend(WorkCost.WithCacheMisses(ticks, _literals.Count));
        return consistent;
    }

    private struct Clause(int start, int length, float activity)
    {
        public int Start = start;
        public int Length = length;
        public float Activity = activity;
    }
}
