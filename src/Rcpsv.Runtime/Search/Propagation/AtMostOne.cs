using Rcpsv.Metering;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>Rules out the other branches of a wide choice once one is taken. Clauses for every pair would be too many.</summary>
internal sealed class AtMostOne(Trail trail, Literal[] literals, Meter meter) : IPropagator
{
    public IEnumerable<int> Triggers => literals.Select(literal => literal.Variable);

    public bool Propagate()
    {
        meter.Spend(WorkCost.AtMostOne(literals.Length));
        int taken = 0;
        while (taken < literals.Length && !trail.IsTrue(literals[taken]))
            taken++;
        if (taken == literals.Length)
            return true;

        Reason reason = trail.Because(literals.AsSpan(taken, 1));
        for (int other = 0; other < literals.Length; other++)
        {
            if (other != taken && !trail.Set(!literals[other], reason))
                return false;
        }

        return true;
    }
}
