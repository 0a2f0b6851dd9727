using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Bounds;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>
/// Keeps the choices within a <see cref="Knapsack"/>. Each branch is priced at what it costs beyond the cheapest of its
/// choice, so the least total is a constant plus, for each choice that is reached, its cheapest branch still open. A branch
/// that would add more than the slack is ruled out.
/// </summary>
internal sealed class KnapsackPropagator : IPropagator, IExplainer
{
    private const int RaisesMakespan = -1;

    private readonly Trail _trail;
    private readonly Knapsack _knapsack;
    private readonly Meter _meter;
    private readonly int _explainerId;
    private readonly int _makespan;
    private readonly long _leastTotal;

    // The choices whose branches differ in cost, widest spread first, each with its branches cheapest first.
    private readonly (Literal Reached, (long Extra, Literal Taken)[] Branches)[] _choices;
    private readonly long[] _extras;

    public KnapsackPropagator(Trail trail, Instance instance, Knapsack knapsack, Literal[] taken, int makespan, Meter meter)
    {
        _trail = trail;
        _knapsack = knapsack;
        _meter = meter;
        _explainerId = trail.Register(this);
        _makespan = makespan;
        long[] least = knapsack.LeastCosts(instance);
        _leastTotal = least[0];
        List<(Literal Reached, (long Extra, Literal Taken)[] Branches)> choices = [];
        foreach (OpenChoice choice in instance.Choices)
        {
            long[] costs = least[choice.FirstBranch..choice.EndBranch];
            if (!costs.AsSpan().ContainsAnyExcept(costs[0]))
                continue;

            Literal[] literals = taken[choice.FirstBranch..choice.EndBranch];
            Array.Sort(costs, literals);
            var branches = new (long, Literal)[costs.Length];
            for (int i = 0; i < costs.Length; i++)
                branches[i] = (costs[i] - costs[0], literals[i]);
            choices.Add((taken[choice.Parent], branches));
        }

        _choices = [.. choices];
        Array.Sort(Array.ConvertAll(_choices, choice => -choice.Branches[^1].Extra), _choices);
        _extras = new long[_choices.Length];
        meter.Spend(WorkCost.SetUpKnapsack(instance.Branches.Length));
    }

    public IEnumerable<int> Triggers => _choices
        .SelectMany(choice => choice.Branches.Select(branch => (!branch.Taken).Variable).Append(choice.Reached.Variable))
        .Append(_knapsack.Rate == 0 ? 0 : _makespan ^ 1);

    public bool Propagate()
    {
        _meter.Spend(WorkCost.PropagateKnapsack(_choices.Length));
        long total = _leastTotal;
        for (int c = 0; c < _choices.Length; c++)
        {
            (Literal reached, (long Extra, Literal Taken)[] branches) = _choices[c];
            int first = 0;
            while (first < branches.Length - 1 && _trail.IsFalse(branches[first].Taken))
                first++;
            _extras[c] = _trail.IsTrue(reached) ? branches[first].Extra : 0;
            total += _extras[c];
        }

        if (!_trail.Set(new(_makespan, _knapsack.MakespanFor(total)), new(_explainerId, RaisesMakespan)))
            return false;

        int latest = _trail.Upper(_makespan);
        long slack = Room(latest) - total;
        for (int c = 0; c < _choices.Length && _choices[c].Branches[^1].Extra > slack; c++)
        {
            (long Extra, Literal Taken)[] branches = _choices[c].Branches;
            for (int i = branches.Length - 1; branches[i].Extra - _extras[c] > slack; i--)
            {
                if (!_trail.Set(!branches[i].Taken, new(_explainerId, c, latest)))
                    return false;
            }
        }

        return true;
    }

    /// <summary>The first number is the choice that lost a branch, and the second the makespan's upper bound then.</summary>
    public void Explain(Reason reason, Literal literal, int position, Buffer<Literal> causes)
    {
        long excess = _leastTotal - 1 - Room(reason.First == RaisesMakespan ? literal.Bound - 1 : reason.Second);
        if (reason.First != RaisesMakespan)
        {
            foreach ((long extra, Literal taken) in _choices[reason.First].Branches)
                excess += !taken == literal ? extra : 0;
            if (_knapsack.Rate > 0)
                causes.Add(Literal.AtMost(_makespan, reason.Second));
        }

        _meter.Spend(WorkCost.ExplainKnapsack(_choices.Length));
        for (int c = 0; c < _choices.Length; c++)
        {
            _extras[c] = c == reason.First ? 0 : ExtraAt(c, position);
            excess += _extras[c];
        }

        // Whatever the total has to spare is spent on leaving choices out, the small ones first.
        for (int c = _choices.Length - 1; c >= 0; c--)
        {
            if (_extras[c] <= excess)
            {
                excess -= _extras[c];
                continue;
            }

            (Literal reached, (long Extra, Literal Taken)[] branches) = _choices[c];
            int i = 0;
            for (; _extras[c] - branches[i].Extra > excess; i++)
                causes.Add(!branches[i].Taken);
            excess -= _extras[c] - branches[i].Extra;
            if (reached != Literal.True)
                causes.Add(reached);
        }
    }

    private long Room(int makespan) => _knapsack.Amount + (_knapsack.Rate * makespan);

    private long ExtraAt(int choice, int position)
    {
        (Literal reached, (long Extra, Literal Taken)[] branches) = _choices[choice];
        int first = 0;
        while (first < branches.Length - 1 && _trail.WasTrue(!branches[first].Taken, position))
            first++;
        return first > 0 && _trail.WasTrue(reached, position) ? branches[first].Extra : 0;
    }
}
