using Rcpsv.Model;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Proving;

/// <summary>The part of a <see cref="Formulation"/> that time lags add: a difference for each, once both its ends run.</summary>
internal sealed class LagFormulation
{
    private readonly Instance _instance;
    private readonly Formulation _formulation;
    private readonly Dictionary<(int, int), Literal> _bothTaken = [];

    public LagFormulation(Instance instance, LagNetwork lags, Formulation formulation)
    {
        _instance = instance;
        _formulation = formulation;
        Array.ForEach(lags.All, AddLag);
        foreach (int job in lags.All.Where(lag => lag.To.IsEnd).Select(lag => lag.To.Job).Distinct())
            TieStartToEnd(job);
        Array.ForEach(lags.WitnessRules, formulation.AddRule);
    }

    public void ValuesOf(bool[] taken, int[] values)
    {
        foreach (((int branch, int other), Literal literal) in _bothTaken)
            values[literal.Variable >> 1] = taken[branch] && taken[other] ? 1 : 0;
    }

    private void AddLag(TimeLag lag)
    {
        (int Variable, int Offset) source = TimeOf(lag.From);
        (int Variable, int Offset) target = TimeOf(lag.To);
        Literal binds = BothTaken(_instance.BranchOf(lag.From), _instance.BranchOf(lag.To));
        if (lag.CountedIn is null)
            _formulation.Differences.Add(new(source.Variable, target.Variable, lag.Gap + source.Offset - target.Offset, binds));
        else
            _formulation.CountedDifferences.Add(new(source, target, lag.Gap, lag.CountedIn, binds));
    }

    private (int Variable, int Offset) TimeOf(TimePoint point) =>
        point.IsEnd ? _formulation.Ends[point.Job] : (_formulation.Starts[point.Job], 0);

    /// <summary>Elsewhere an end need only be late enough. One that a lag pushes must pull its start along.</summary>
    private void TieStartToEnd(int job)
    {
        int start = _formulation.Starts[job];
        int end = _formulation.Ends[job].Variable;
        if (end == start || _instance.KeepsShifts(job))
            return;

        Job facts = _instance.Jobs[job];
        foreach (Mode mode in _instance.Modes.AsSpan(facts.FirstMode, facts.ModeCount))
            _formulation.Differences.Add(new(end, start, -mode.Duration, _formulation.Taken[mode.Branch]));
    }

    private Literal BothTaken(int branch, int other)
    {
        if (branch == 0 || other == 0 || branch == other)
            return _formulation.Taken[Math.Max(branch, other)];

        if (!_bothTaken.TryGetValue((branch, other), out Literal both))
        {
            both = _formulation.Variables.AddBoolean();
            _bothTaken[(branch, other)] = both;
            _formulation.Clauses.Add([!_formulation.Taken[branch], !_formulation.Taken[other], both]);
        }

        return both;
    }
}
