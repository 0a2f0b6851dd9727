using Rcpsv.Metering;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>A weight for each unit by which a signed variable lies above its first lower bound.</summary>
internal readonly struct SumTerm(int variable, int least, long weight)
{
    public readonly int Variable = variable;
    public readonly int Least = least;
    public readonly long Weight = weight;
}

/// <summary>A constant plus some terms is at most a limit. Scores have 64 bits and variables 32, hence the scale.</summary>
internal sealed class WeightedSum(SumTerm[] terms, long constant, long limit, int total, long scale)
{
    /// <summary>Heaviest first, and no variable twice.</summary>
    public readonly SumTerm[] Terms = terms;

    /// <summary>The sum with every variable at its least.</summary>
    public readonly long Constant = constant;

    /// <summary>At first.</summary>
    public readonly long Limit = limit;

    /// <summary>A variable that is no less than the sum divided by the scale, rounded down.</summary>
    public readonly int Total = total;

    /// <summary>1 unless the limit is too large for a variable.</summary>
    public readonly long Scale = scale;
}

/// <summary>
/// Raises the total of a <see cref="WeightedSum"/>, and keeps each term within the slack that the others leave. An explanation
/// spends what it has to spare on leaving terms out, the light ones first.
/// </summary>
internal sealed class SumPropagator : IPropagator, IExplainer
{
    private const int RaisesTotal = -1;
    private const int PassesLimit = -2;

    private readonly Trail _trail;
    private readonly WeightedSum _sum;
    private readonly Meter _meter;
    private readonly int _explainerId;
    private readonly int[] _rises;

    public SumPropagator(Trail trail, WeightedSum sum, Meter meter)
    {
        _trail = trail;
        _sum = sum;
        _meter = meter;
        _explainerId = trail.Register(this);
        _rises = new int[sum.Terms.Length];
        Limit = sum.Limit;
    }

    /// <summary>It may fall at the root, and then the propagator must run.</summary>
    public long Limit;

    public IEnumerable<int> Triggers => _sum.Terms.Select(term => term.Variable).Append(_sum.Total ^ 1);

    public bool Propagate()
    {
        SumTerm[] terms = _sum.Terms;
        int[] lower = _trail.LowerBounds;
        _meter.Spend(WorkCost.PropagateSum(terms.Length));
        long sum = _sum.Constant;
        foreach (SumTerm term in terms)
            sum += term.Weight * (lower[term.Variable] - term.Least);

        int total = _trail.Upper(_sum.Total);
        if (sum > RoomFor(total) && RoomFor(total) == Limit && _sum.Scale > 1)
            return _trail.Set(Literal.False, new(_explainerId, PassesLimit));
        if (!_trail.Set(new(_sum.Total, (int)Math.Min(sum / _sum.Scale, total + 1L)), new(_explainerId, RaisesTotal)))
            return false;

        long slack = RoomFor(total) - sum;
        for (int i = 0; i < terms.Length; i++)
        {
            int variable = terms[i].Variable;
            long weight = terms[i].Weight;
            if (weight * (-(long)lower[variable ^ 1] - lower[variable]) > slack)
                _trail.Set(Literal.AtMost(variable, lower[variable] + (int)(slack / weight)), new(_explainerId, i, total));
        }

        return true;
    }

    /// <summary>The first number is the term that was held down, and the second the total's upper bound then.</summary>
    public void Explain(Reason reason, Literal literal, int position, Buffer<Literal> causes)
    {
        SumTerm[] terms = _sum.Terms;
        _meter.Spend(WorkCost.ExplainSum(terms.Length));
        long excess = _sum.Constant - reason.First switch
        {
            RaisesTotal => literal.Bound * _sum.Scale,
            PassesLimit => Limit + 1,
            _ => RoomFor(reason.Second) + 1 - (terms[reason.First].Weight * ((long)(!literal).Bound - terms[reason.First].Least)),
        };
        if (reason.First >= 0)
            causes.Add(Literal.AtMost(_sum.Total, reason.Second));

        for (int i = 0; i < terms.Length; i++)
        {
            _rises[i] = i == reason.First ? 0 : _trail.LowerAt(terms[i].Variable, position) - terms[i].Least;
            excess += terms[i].Weight * _rises[i];
        }

        for (int i = terms.Length - 1; i >= 0; i--)
        {
            int spared = excess < terms[i].Weight ? 0 : (int)Math.Min(_rises[i], excess / terms[i].Weight);
            excess -= spared * terms[i].Weight;
            if (spared < _rises[i])
                causes.Add(new Literal(terms[i].Variable, terms[i].Least + _rises[i] - spared));
        }
    }

    // Unscaled, the total says all that the limit does.
    private long RoomFor(int total) => _sum.Scale == 1 ? total : Math.Min(Limit, ((total + 1L) * _sum.Scale) - 1);
}
