using System.Diagnostics;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;
using Rcpsv.Search.Propagation;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Proving;

/// <summary>
/// Search with clause learning over start-time bounds and choices (lazy clause generation). It finds a schedule within a
/// limit or proves that there is none. The limit only falls, so all that it has learned stays true, and it can pause between
/// any two conflicts.
/// </summary>
internal sealed class Prover
{
    /// <summary>The learned clauses that a prover may hold when it shares its memory with no other.</summary>
    public const int MostLearnedAlone = 24_000;

    private const int MostLiteralsPerClause = 100;

    private readonly Meter _meter;
    private readonly Formulation _formulation;
    private readonly Trail _trail;
    private readonly ClauseStore _clauses;
    private readonly BoundActivity _activity;
    private readonly ConflictAnalysis _analysis;
    private readonly PropagationLoop _propagation;
    private readonly Brancher _brancher;
    private readonly RestartPolicy _restarts = new();
    private readonly ClauseExchange _exchange = new();
    private SumPropagator? _scoreSum;
    private long _limit;
    private long _worstScore;

    // With this many learned clauses, the next restart reduces them.
    private int _enoughLearned = 4_000;

    private Prover(
        Instance instance, Formulation formulation, Trail trail, ClauseStore clauses, PropagationLoop propagation, Meter meter)
    {
        _formulation = formulation;
        _trail = trail;
        _clauses = clauses;
        _propagation = propagation;
        _meter = meter;
        _activity = new(formulation.Variables, meter);
        _analysis = new(trail, clauses, _activity, formulation.Variables.Count, meter);
        _brancher = new(instance, formulation, trail, _activity, meter);
    }

    /// <summary>No schedule scores better than this. Past the limit, the search is over.</summary>
    public Score Bound { get; private set; }

    public bool IsExhausted { get; private set; }

    public long Conflicts { get; private set; }

    /// <summary>Whether it has given up, because one dive into a project this large would fill the memory.</summary>
    public bool IsOutOfRoom => _trail.IsFull;

    /// <summary>The learned clauses that it may hold. With more it restarts at once, to reduce them.</summary>
    public int MostLearned = MostLearnedAlone;

    public int LearnedCount => _clauses.LearnedCount;

    private bool IsCrowded => LearnedCount > MostLearned || _clauses.LearnedLiterals > MostLearned * MostLiteralsPerClause;

    /// <summary>Sets a prover up in stages, and returns null if the meter is interrupted between two.</summary>
    /// <param name="variant">What to search.</param>
    /// <param name="least">A lower bound on the score.</param>
    /// <param name="limit">The worst score of interest.</param>
    /// <param name="meter">Counts the work.</param>
    /// <param name="breaksSymmetries">Whether it may pass over schedules that are permutations of others.</param>
    public static Prover? Create(Variant variant, long least, long limit, Meter meter, bool breaksSymmetries = false)
    {
        Instance instance = variant.Instance;
        long worstScore = variant.ScoreBounds?.WorstScore ?? instance.TimeWindows.Horizon;
        limit = Math.Min(limit, worstScore);
        var formulation = new Formulation(variant, least, limit, meter);
        if (breaksSymmetries && !meter.IsInterrupted)
            Symmetries.Break(instance, formulation);
        if (meter.IsInterruptedAfter(WorkCost.ProverStage(instance.Size)))
            return null;

        var resources = new ResourceConstraints(instance, formulation);
        var trail = new Trail(formulation.Variables);
        var clauses = new ClauseStore(trail, formulation.Variables, meter);
        var precedences = new Precedences(trail, formulation.Differences, (2 * instance.Jobs.Length) + 1, meter);
        if (meter.IsInterruptedAfter(WorkCost.IndexConstraints(formulation.Variables.CellCount, formulation.Differences.Count)))
            return null;

        IPropagator[] propagators =
        [
            .. formulation.WideChoices.Select(branches => new AtMostOne(trail, branches, meter)),
            .. formulation.Scoring?.Propagators(trail, meter) ?? [],
            .. variant.Knapsacks.TakeWhile(_ => !meter.IsInterrupted).Select(knapsack =>
                new KnapsackPropagator(trail, instance, knapsack, formulation.Taken, formulation.Makespan, meter)),
            .. resources.Propagators(trail, meter),
        ];
        if (meter.IsInterruptedAfter(WorkCost.ProverStage(instance.Size)))
            return null;

        var propagation = new PropagationLoop(trail, clauses, precedences, propagators, meter);
        bool holds = least <= limit;
        if (!instance.ScoresMakespan)
            formulation.Clauses.Add([new(formulation.Makespan, variant.LeastMakespan)]);
        for (int i = 0; i < formulation.Clauses.Count && holds; i++)
        {
            if (meter.IsInterruptedAfter(WorkCost.AddClause))
                return null;
            holds = clauses.Require(formulation.Clauses[i]);
        }

        formulation.Clauses.Clear();
        var prover = new Prover(instance, formulation, trail, clauses, propagation, meter)
        {
            _scoreSum = instance.ScoresMakespan ? null : propagators.OfType<SumPropagator>().First(),
            _limit = limit,
            _worstScore = worstScore,
            Bound = new(least),
        };
        if (!holds || !precedences.PropagateAll())
            prover.Refute();
        return prover;
    }

    public void AuditWith(Func<Formulation, Trail, IAuditor> create) => _propagation.Auditor = create(_formulation, _trail);

    /// <summary>Makes the search look near a schedule of the same instance first.</summary>
    public void Follow(Timing timing) => _brancher.Follow(timing);

    /// <summary>The next schedule within a limit, not yet active; null if there is none or the meter runs out.</summary>
    public Timing? Next(long limit)
    {
        LowerLimit(limit);
        ReadInbox();
        while (!_meter.IsSpent && PropagateAndLearn())
        {
            if (Branch() is { } timing)
                return timing;
        }

        return null;
    }

    /// <summary>The same for a small instance, which gets a number of conflicts whatever is left of the meter's quota.</summary>
    public Timing? NextWithin(long limit, int conflicts)
    {
        LowerLimit(limit);
        while (Conflicts < conflicts && PropagateAndLearn())
        {
            if (Branch() is { } timing)
                return timing;
        }

        return null;
    }

    /// <summary>
    /// Passes the best clauses since the last call to provers that were created alike. They hold only within this one's limit,
    /// so the others must next be given a limit no higher.
    /// </summary>
    public void Share(IEnumerable<Prover> others) => _exchange.Send(others.Select(other => other._exchange));

    /// <summary>Raises the lower bound by bisection, as far as propagation alone refutes a score.</summary>
    public void Probe()
    {
        Backtrack(0);
        int score = _formulation.Score.Variable;
        for (int unrefuted = int.MaxValue; !_meter.IsSpent && PropagateAndLearn();)
        {
            Backtrack(0);
            int least = _trail.Lower(score);
            unrefuted = Math.Min(unrefuted, _trail.Upper(score));
            if (unrefuted - least <= least / 1000)
                return;

            int middle = least + ((unrefuted - least) / 2);
            _trail.Decide(Literal.AtMost(score, middle));
            if (PropagateAndLearn() && _trail.Level > 0)
                unrefuted = middle;
        }
    }

    private void LowerLimit(long limit)
    {
        if (limit >= _limit || IsExhausted || IsOutOfRoom)
            return;

        Backtrack(0);
        _limit = limit;
        (int score, long scale) = _formulation.Score;
        bool holds = limit >= 0 && _trail.Set(Literal.AtMost(score, (int)(limit / scale)), Reason.None);
        if (holds && scale > 1)
        {
            _scoreSum!.Limit = limit;
            holds = _scoreSum.Propagate();
        }

        if (!holds)
            Refute();
    }

    /// <summary>Restarts or makes a decision, or returns the schedule if none is left to make.</summary>
    private Timing? Branch()
    {
        if (Conflicts >= _restarts.Next || IsCrowded)
            Restart();
        else if (_brancher.Next() is { } decision)
            _trail.Decide(decision);
        else
            return _brancher.Solution();
        return null;
    }

    /// <summary>Propagates and learns until no conflict is left. Returns false if the search cannot go on.</summary>
    private bool PropagateAndLearn()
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
            Audit(clause);
            _exchange.Offer(clause, _analysis.Glue);
            Backtrack(level);
            _clauses.Learn(clause);
            _activity.Decay();
        }

        if (IsExhausted || IsOutOfRoom || _meter.IsInterrupted)
            return false;

        if (_trail.Level == 0)
        {
            _trail.FoldRoot();
            _propagation.Rewind();

            // The root's bound holds for schedules within the limit; any other is past the limit anyway.
            Bound = Score.Max(Bound, new(_trail.Lower(_formulation.Score.Variable) * _formulation.Score.Scale));
        }

        return true;
    }

    [Conditional("DEBUG")]
    private void Audit(ReadOnlySpan<Literal> clause) => _propagation.Auditor?.Learned(clause);

    private void ReadInbox()
    {
        ReadOnlySpan<Literal> rest = _exchange.Receive();
        _meter.Spend(WorkCost.ImportClauses(rest.Length));
        while (!rest.IsEmpty && !IsExhausted && !IsOutOfRoom)
        {
            int length = rest.IndexOf(Literal.False);
            Backtrack(0);
            if (!_clauses.Import(rest[..length]))
                Refute();
            rest = rest[(length + 1)..];
        }
    }

    private void Refute()
    {
        IsExhausted = true;
        Bound = _limit >= _worstScore ? Score.Infeasible : Score.Max(Bound, new(_limit + 1));
    }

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
        _restarts.Record(Conflicts);
        if (LearnedCount > _enoughLearned || IsCrowded)
        {
            _clauses.Reduce(sparedPairs: MostLearned / 4);
            _enoughLearned = Math.Min(_enoughLearned + 300, MostLearnedAlone);
        }
    }
}
