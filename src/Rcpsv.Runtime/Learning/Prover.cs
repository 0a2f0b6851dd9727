using Rcpsv.Bounds;
using Rcpsv.Model;
using Rcpsv.Propagation;
using Rcpsv.Search;

namespace Rcpsv.Learning;

/// <summary>
/// Search with clause learning over start-time bounds and choices (lazy clause generation). It finds a schedule within a
/// limit or proves that there is none. The limit only falls, so all that it has learned stays true, and it can pause between
/// any two conflicts.
/// </summary>
internal sealed class Prover
{
    private const int MostLiterals = 4_000_000;

    private readonly Instance _instance;
    private readonly Meter _meter;
    private readonly Formulation _formulation;
    private readonly Trail _trail;
    private readonly ClauseStore _clauses;
    private readonly BoundActivity _activity;
    private readonly ConflictAnalysis _analysis;
    private readonly PropagationLoop _propagation;
    private readonly Brancher _brancher;
    private int _limit;
    private int _restarts;
    private long _nextRestart = Knobs.Restart;
    private int _mostLearned = Knobs.Learned;

    /// <param name="instance">What to search.</param>
    /// <param name="knapsacks">Its budgets, and any other linear limits that every schedule meets.</param>
    /// <param name="least">A lower bound on the makespan.</param>
    /// <param name="limit">The longest makespan of interest.</param>
    /// <param name="edgeFinding">Whether to reason harder about resources that serve one activity at a time.</param>
    /// <param name="meter">Counts the work.</param>
    public Prover(Instance instance, Knapsack[] knapsacks, int least, int limit, bool edgeFinding, Meter meter)
    {
        (_instance, _meter, _limit) = (instance, meter, Math.Min(limit, instance.Margins.Horizon));
        LowerBound = least;
        _formulation = new(instance, Math.Min(least, _limit), _limit, meter);
        var resources = new ResourceConstraints(instance, _formulation);
        Variables variables = _formulation.Variables;
        _trail = new(variables);
        _clauses = new(_trail, variables, meter);
        _activity = new(variables, meter);
        _analysis = new(_trail, _clauses, _activity, variables.Count, meter);
        _brancher = new(instance, _formulation, _trail, _activity, meter);

        var precedences = new Precedences(_trail, _formulation.Differences, (2 * instance.Jobs.Length) + 1, meter);
        IPropagator[] propagators =
        [
            .. _formulation.WideChoices.Select(branches => new AtMostOne(_trail, branches, meter)),
            .. knapsacks.Select(k => new KnapsackPropagator(_trail, instance, k, _formulation.Taken, _formulation.Makespan, meter)),
            .. resources.Propagators(_trail, edgeFinding, meter),
        ];
        _propagation = new(_trail, _clauses, precedences, propagators, meter);
        meter.Spend((8L * variables.CellCount) + (80L * _formulation.Clauses.Count) + (60L * instance.Size));
        if (least > _limit || !_formulation.Clauses.TrueForAll(clause => _clauses.Require(clause)) || !precedences.PropagateAll())
            Refute();
        _formulation.Clauses.Clear();
    }

    /// <summary>No schedule is shorter than this. Past the limit, the search is over.</summary>
    public int LowerBound { get; private set; }

    public bool IsExhausted { get; private set; }

    public long Conflicts { get; private set; }

    /// <summary>Makes the search look near a schedule of the same instance first.</summary>
    public void Follow(Timing timing) => _brancher.Follow(timing);

    /// <summary>The next schedule within a limit, not yet active; null if there is none or the meter runs out.</summary>
    public Timing? Next(int limit)
    {
        if (limit < _limit && !IsExhausted)
        {
            Backtrack(0);
            if (!_trail.Set(Literal.AtMost(_formulation.Makespan, _limit = limit), Reason.None))
                Refute();
        }

        while (!_meter.IsSpent && Settle())
        {
            if (Conflicts >= _nextRestart)
                Restart();
            else if (_brancher.Next() is { } decision)
                _trail.Decide(decision);
            else
                return _brancher.Solution();
        }

        return null;
    }

    /// <summary>Raises the lower bound by bisection, as far as propagation alone refutes a makespan.</summary>
    public void Probe()
    {
        Backtrack(0);
        for (int unrefuted = _limit; !_meter.IsSpent && Settle();)
        {
            Backtrack(0);
            (int least, unrefuted) = (_trail.Lower(_formulation.Makespan), Math.Min(unrefuted, _trail.Upper(_formulation.Makespan)));
            if (unrefuted - least <= least / 1000)
                return;

            int middle = least + ((unrefuted - least) / 2);
            _trail.Decide(Literal.AtMost(_formulation.Makespan, middle));
            if (Settle() && _trail.Level > 0)
                unrefuted = middle;
        }
    }

    /// <summary>Propagates and learns until no conflict is left. Returns false if the search cannot go on.</summary>
    private bool Settle()
    {
        while (!IsExhausted && !_propagation.Run())
        {
            int level = 0;
            ReadOnlySpan<Literal> clause = _trail.Level == 0 ? [] : _analysis.Analyze(out level);
            if (clause.IsEmpty)
            {
                Refute();
                break;
            }

            Conflicts++;
            Backtrack(level);
            _clauses.Learn(clause);
            _activity.Decay();
        }

        if (IsExhausted || _meter.IsInterrupted)
            return false;

        if (_trail.Level == 0)
        {
            _trail.FoldRoot();
            _propagation.Rewind();

            // The root's bound holds for schedules within the limit; any other is longer than the limit anyway.
            LowerBound = Math.Max(LowerBound, _trail.Lower(_formulation.Makespan));
        }

        return true;
    }

    private void Refute() =>
        (IsExhausted, LowerBound) = (true, _limit >= _instance.Margins.Horizon ? int.MaxValue : Math.Max(LowerBound, _limit + 1));

    private void Backtrack(int level)
    {
        if (level >= _trail.Level)
            return;

        _trail.Backtrack(level);
        _activity.Backtrack(level);
        _propagation.Rewind();
    }

    private void Restart()
    {
        Backtrack(0);
        _nextRestart = Conflicts + (Knobs.Restart * Luby(++_restarts));
        if (_clauses.LearnedCount > _mostLearned || _clauses.LiteralCount > MostLiterals)
        {
            _clauses.Reduce();
            _mostLearned = Math.Min(_mostLearned + Knobs.LearnedStep, 60_000);
        }
    }

    /// <summary>1, 1, 2, 1, 1, 2, 4, ..., capped so that the clauses between two reductions stay within bounds.</summary>
    private static int Luby(int index)
    {
        while ((index & (index + 1)) != 0)
            index -= (1 << int.Log2(index)) - 1;
        return Math.Min((index + 1) / 2, 256);
    }
}
