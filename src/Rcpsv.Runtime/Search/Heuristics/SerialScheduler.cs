using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// Serial schedule generation: takes the jobs in a candidate's order and puts each at its earliest fit, which gives an active
/// schedule. A backward pass does the same from the end. Alternating the two, each in the order of the last result, is
/// forward-backward improvement.
/// </summary>
internal sealed class SerialScheduler
{
    private readonly Instance _instance;
    private readonly Meter _meter;
    private readonly SeededRandom _random;
    private readonly OrderSorter _sorter;
    private readonly BudgetAccount _budgets;
    private readonly RuleRepair? _rules;
    private readonly InOrderScheduler _inOrder;

    // It takes the other's place for an instance that is not plain.
    private readonly TakeBackScheduler? _takeBack;
    private readonly Scorecard? _scorecard;
    private readonly int[] _latestEnds;

    // By job, in the time of the pass that is running; in forward time after it.
    private readonly int[] _ends;
    private int _length;
    private int _brokenRules;

    public SerialScheduler(Variant variant, SeededRandom random, Meter meter)
    {
        _instance = variant.Instance;
        _random = random;
        _meter = meter;
        int jobs = _instance.Jobs.Length;
        _sorter = new(jobs);
        _ends = new int[jobs];
        _budgets = new(variant, meter);
        var placer = new JobPlacer(variant, _budgets, random, meter);
        _rules = _instance.Rules.Length == 0 ? null : new(_instance, meter);
        _scorecard = Scorecard.For(_instance);
        _latestEnds = _scorecard is null ? _instance.TimeWindows.LatestEnds : new int[jobs];
        _inOrder = new(variant, placer, _ends, _latestEnds, meter);
        _takeBack = _instance.IsPlain ? null : new(_instance, placer, _ends, _latestEnds, meter);
    }

    /// <summary>Makes the candidate's modes follow its picks. Call it before the first pass.</summary>
    public void Prepare(Candidate candidate, bool repair)
    {
        if (repair)
            _rules?.Repair(candidate, _random);
        _budgets.Open(candidate);
        if (repair)
            _budgets.Repair(candidate, _random);
        _budgets.Apply(candidate);
        _brokenRules = _rules?.CountBroken(candidate) ?? 0;
    }

    /// <summary>Schedules and scores a candidate. If the meter is interrupted, the score is the worst there is.</summary>
    public void Forward(Candidate candidate, PassOptions options = default)
    {
        candidate.Score = Score.Unknown;
        candidate.IsApproximate = false;
        if (_takeBack is null)
            ForwardInOrder(candidate, options);
        else if (_takeBack.Run(candidate, TimeAxis.NoMirror, options) is { } violation)
            Accept(candidate, violation);
    }

    /// <summary>Straight after a forward pass that gave a schedule: closes the gaps that taking work back leaves.</summary>
    public void Tighten(Candidate candidate)
    {
        _sorter.Sort(candidate.Order, candidate.Starts, _length);
        _takeBack?.Tighten(candidate);
        Accept(candidate);
    }

    /// <summary>Scores a candidate by starts that come from another scheme. It then stands as after a forward pass.</summary>
    public void Accept(Candidate candidate, long violation = 0)
    {
        long lateness = violation;
        int makespan = 0;
        _length = 0;
        for (int job = 0; job < _ends.Length; job++)
        {
            int mode = candidate.Modes[job];
            int end = candidate.EndOf(job);
            _ends[job] = end;
            _length = Math.Max(_length, end);
            if (mode != Timing.Absent)
                InOrderScheduler.CountEnd(_instance.Jobs[job], end, ref makespan, ref lateness);
        }

        SetScore(candidate, makespan, lateness);
        candidate.IsApproximate = false;
    }

    /// <summary>One round of forward-backward improvement, straight after a forward pass on the same candidate.</summary>
    public void Justify(Candidate candidate, PassOptions options = default)
    {
        if (candidate.Score == Score.Unknown)
            return;

        _sorter.Sort(candidate.Order, _ends, _length);
        BackwardThenForward(candidate, _length, options);
    }

    public void BackwardThenForward(Candidate candidate, int lastEnd, PassOptions options)
    {
        candidate.Score = Score.Unknown;
        if (Backward(candidate, lastEnd, options) is null)
            return;

        _sorter.Sort(candidate.Order, candidate.Starts, _length);
        Forward(candidate, options);
    }

    /// <summary>
    /// Makes a schedule of an approximate candidate, straight after its pass. A job that was cut short pushes back what follows.
    /// </summary>
    public void MakeExact(Candidate candidate)
    {
        if (!candidate.IsApproximate || candidate.Score == Score.Unknown)
            return;

        _sorter.Sort(candidate.Order, candidate.Starts, _length);
        Forward(candidate);
    }

    /// <summary>
    /// Orders a candidate by the starts and by the ends of the last pass, so that a pass either way keeps its shape.
    /// </summary>
    public void OrderByTimes(Candidate candidate)
    {
        _sorter.Sort(candidate.Order, candidate.Starts, _length);
        candidate.Order.CopyTo(candidate.OrderByEnd, 0);
        _sorter.Sort(candidate.OrderByEnd, _ends, _length);
    }

    /// <summary>
    /// Orders all jobs by the times in <see cref="Candidate.Starts"/>, each raised to those of its predecessors.
    /// </summary>
    public void OrderByPriority(Candidate candidate)
    {
        int[] priorities = candidate.Starts;
        int latest = 0;
        for (int job = 0; job < priorities.Length; job++)
        {
            candidate.Order[job] = job;
            foreach (Arc arc in _instance.Predecessors[job])
                priorities[job] = Math.Max(priorities[job], priorities[arc.Job]);
            latest = Math.Max(latest, priorities[job]);
        }

        _sorter.Sort(candidate.Order, priorities, latest);
    }

    /// <summary>
    /// Packs the jobs toward an end, last in the order first, around downtimes and pins and within deadlines. Work that does
    /// not fit spills over its release time or time 0, so the starts count from the earliest, and are only an order for the
    /// next forward pass. Returns what to add to them for the true times, or null if it was interrupted.
    /// </summary>
    public int? Backward(Candidate candidate, int lastEnd, PassOptions options = default)
    {
        // On the mirrored axis deadlines become release times, as long as that cannot overflow.
        int mirror = _instance.IsAnchored && lastEnd <= Limits.Time ? lastEnd : 0;
        if (candidate.Aims is { } aims)
        {
            _instance.TimeWindows.LatestEnds.CopyTo(_latestEnds, 0);
            aims.Narrow(_latestEnds, candidate.Modes);
        }

        bool isDone = _takeBack is null
            ? _inOrder.Backward(candidate, mirror, options)
            : _takeBack.Run(candidate, mirror, options) is not null;
        if (!isDone)
            return null;

        int[] starts = candidate.Starts;
        int[] ends = _ends;
        int length = ends.Max();
        for (int job = 0; job < starts.Length; job++)
            (starts[job], ends[job]) = (length - ends[job], length - starts[job]);
        _length = length;
        return lastEnd - length;
    }

    private void ForwardInOrder(Candidate candidate, PassOptions options)
    {
        if (_inOrder.Forward(candidate, options) is not (int length, int makespan, long lateness))
            return;

        _length = length;
        SetScore(candidate, makespan, lateness);
    }

    private void SetScore(Candidate candidate, int makespan, long lateness)
    {
        long violation = lateness + _budgets.Overdraft + _brokenRules;
        candidate.Makespan = makespan;
        Score score = new(makespan);
        if (_scorecard is not null)
        {
            _meter.Spend(WorkCost.ScoreSchedule(_scorecard.Size));
            _scorecard.Measure(candidate.Modes, candidate.Starts, makespan);
            candidate.Aims!.KeepTo(_scorecard);
            score = _scorecard.Score;
        }

        candidate.Score = violation > 0 ? Score.Broken(violation + score.Violation) : score;
    }
}
