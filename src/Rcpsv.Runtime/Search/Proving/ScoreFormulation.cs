using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Bounds;
using Rcpsv.Search.Learning;
using Rcpsv.Search.Propagation;

namespace Rcpsv.Search.Proving;

/// <summary>
/// The part of a <see cref="Formulation"/> that a scoring adds: a variable for each amount spent, each peak and the finish of
/// each due term, a Boolean for each old place, and a sum of them for the score and for each ceiling. All are only bounded from
/// below, since nothing gains from their being larger than they must.
/// </summary>
internal sealed class ScoreFormulation
{
    private const int MostLevelsInClauses = 64;

    private readonly Instance _instance;
    private readonly Scoring _scoring;
    private readonly ScoreBounds _bounds;
    private readonly Formulation _formulation;

    // By criterion: its variable, where it has just one; and its terms, with what they start from.
    private readonly int[] _variables;
    private readonly List<SumTerm>[] _terms;
    private readonly long[] _constants;
    private readonly int[] _finishes;
    private readonly List<(long[] Weights, WeightedSum Sum)> _sums = [];

    public ScoreFormulation(Instance instance, ScoreBounds bounds, Formulation formulation, long least, long limit)
    {
        _instance = instance;
        _scoring = instance.Scoring!;
        _bounds = bounds;
        _formulation = formulation;
        _variables = new int[_scoring.Criteria.Length];
        _constants = new long[_variables.Length];
        _terms = Array.ConvertAll(_variables, _ => new List<SumTerm>());
        SetVariable(Criteria.Makespan, formulation.Makespan);
        foreach (int criterion in _scoring.Spendings.Concat(_scoring.Peaks))
            SetVariable(criterion, formulation.Variables.Add((int)bounds.Least[criterion], (int)bounds.Most[criterion]));
        Array.ForEach(_scoring.Peaks, AddPeak);
        _finishes = Array.ConvertAll(_scoring.Dues, due => AddFinish(due, limit));
        Kept = Array.ConvertAll(_scoring.OldPlaces, AddOldPlace);
        if (!_scoring.Goal.IsMakespan)
            Score = AddSum(_scoring.Goal.Weights, least, limit);
        foreach ((long[] weights, long ceiling) in _scoring.Goal.Ceilings)
            AddSum(weights, 0, ceiling);
    }

    /// <summary>Null where the score is the makespan.</summary>
    public readonly WeightedSum? Score;

    /// <summary>By old place.</summary>
    public readonly Literal[] Kept;

    /// <summary>Each resource whose peak counts, with the variable for it.</summary>
    public IEnumerable<(int Resource, int Variable)> Peaks =>
        _scoring.Peaks.Select(criterion => (_scoring.Criteria[criterion].Subject, _variables[criterion]));

    /// <summary>That of the score comes first, if there is one.</summary>
    public IEnumerable<IPropagator> Propagators(Trail trail, Meter meter)
    {
        foreach ((_, WeightedSum sum) in _sums)
            yield return new SumPropagator(trail, sum, meter);
        foreach ((int criterion, Knapsack knapsack) in _bounds.Knapsacks)
        {
            int? exactScore = Score is { Scale: 1 } ? Score.Total : null;
            int? variable = criterion == ScoreBounds.WholeScore ? exactScore : _variables[criterion];
            if (variable is not null)
                yield return new KnapsackPropagator(trail, _instance, knapsack, _formulation.Taken, variable.Value, meter);
        }
    }

    public void ValuesOf(Timing timing, int[] values)
    {
        var card = Scorecard.Of(timing);
        foreach (int criterion in _scoring.Spendings.Concat(_scoring.Peaks))
            values[_variables[criterion] >> 1] = (int)card.Values[criterion];
        for (int due = 0; due < _finishes.Length; due++)
            values[_finishes[due] >> 1] = card.Finishes[due];
        for (int place = 0; place < Kept.Length; place++)
            values[Kept[place].Variable >> 1] = card.Keepers[place] == Scorecard.None ? 0 : 1;
        foreach ((long[] weights, WeightedSum sum) in _sums)
            values[sum.Total >> 1] = (int)Math.Min(Goal.Sum(weights, card.Values) / sum.Scale, int.MaxValue);
    }

    private void SetVariable(int criterion, int variable)
    {
        int least = _formulation.Variables.FirstLower(variable);
        _variables[criterion] = variable;
        _constants[criterion] = least;
        _terms[criterion].Add(new(variable, least, 1));
    }

    /// <summary>A timetable does the rest, but it sees only work whose time is all but fixed.</summary>
    private void AddPeak(int criterion)
    {
        int resource = _scoring.Criteria[criterion].Subject;
        int peak = _variables[criterion];
        for (int mode = 0; mode < _instance.Modes.Length; mode++)
        {
            if (_instance.UnitsOf(mode, resource) is int units && units > _bounds.Least[criterion])
                _formulation.Clauses.Add([!_formulation.Taken[_instance.Modes[mode].Branch], new(peak, units)]);
        }

        var demand = PeakDemand.Of(_instance, resource);
        long step = ((_bounds.Most[criterion] - _bounds.Least[criterion]) / MostLevelsInClauses) + 1;
        for (long level = Math.Max(1, _bounds.Least[criterion]); level < _bounds.Most[criterion]; level += step)
        {
            int makespan = (int)Math.Min(demand.MakespanAt((int)level), int.MaxValue);
            _formulation.Clauses.Add([new(peak, (int)level + 1), new(_formulation.Makespan, makespan)]);
        }
    }

    private int AddFinish(Due due, long limit)
    {
        long weight = _scoring.Goal.Weights[_scoring.Lateness] * due.Weight;
        long most = Math.Min(_instance.TimeWindows.Horizon, weight == 0 ? long.MaxValue : due.Time + (limit / weight));
        int finish = _formulation.Variables.Add(due.Time, (int)Math.Max(due.Time, most));
        foreach (int job in due.Jobs)
        {
            (int end, int offset) = _formulation.Ends[job];
            _formulation.Differences.Add(new(end, finish, offset, _formulation.Taken[_instance.Jobs[job].Branch]));
        }

        _terms[_scoring.Lateness].Add(new(finish, due.Time, due.Weight));
        return finish;
    }

    private Literal AddOldPlace(OldPlace place)
    {
        Literal kept = _formulation.Variables.AddBoolean();
        _terms[place.Criterion].Add(new((!kept).Variable, -1, 1));
        List<Literal> ways = [];
        foreach (IGrouping<int, int> modes in place.Modes.GroupBy(mode => _instance.Modes[mode].Job))
        {
            if (_instance.Jobs[modes.Key].Kind == JobKind.Seat)
                continue;

            int start = _formulation.Starts[modes.Key];
            Literal[] taken = [.. modes.Select(IsTaken)];
            ways.AddRange(taken);

            // Among activities with one id, each is bound only if it is the one that runs.
            Literal runs = _formulation.Taken[_instance.Jobs[modes.Key].Branch];
            bool isAlone = Array.TrueForAll(place.Modes, mode => _instance.LeadOf(_instance.Modes[mode].Job) == modes.Key);
            Literal unless = isAlone ? Literal.False : !runs;
            _formulation.Clauses.Add([!kept, unless, new(start, place.Start)]);
            _formulation.Clauses.Add([!kept, unless, Literal.AtMost(start, place.Start)]);
            for (int seat = modes.Key + 1; seat < _instance.CrewEndOf(modes.Key); seat++)
            {
                IEnumerable<Literal> picks = place.Modes.Where(mode => _instance.Modes[mode].Job == seat).Select(IsTaken);
                if (!picks.Contains(runs))
                    _formulation.Clauses.Add([!kept, unless, .. picks]);
            }
        }

        _formulation.Clauses.Add([!kept, .. ways]);
        return kept;

        Literal IsTaken(int mode) => _formulation.Taken[_instance.Modes[mode].Branch];
    }

    private WeightedSum AddSum(long[] weights, long least, long limit)
    {
        List<SumTerm> terms = [];
        for (int criterion = 0; criterion < weights.Length; criterion++)
        {
            foreach (SumTerm term in weights[criterion] == 0 ? [] : _terms[criterion])
                terms.Add(new(term.Variable, term.Least, term.Weight * weights[criterion]));
        }

        limit = Math.Max(0, limit);
        long scale = (limit / Limits.Time) + 1;
        int total = _formulation.Variables.Add((int)(Math.Min(least, limit) / scale), (int)(limit / scale));
        long constant = Goal.Sum(weights, _constants);
        var sum = new WeightedSum([.. terms.OrderByDescending(term => term.Weight)], constant, limit, total, scale);
        _sums.Add((weights, sum));
        return sum;
    }
}
