using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Proving;
using Rcpsv.Search.Variants;

namespace Rcpsv.Tests.Solving;

internal static class ProverAlone
{
    /// <summary>The optimum by clause learning with no heuristic to help it, after checking the bounds against it.</summary>
    public static int? Optimum(Sketch sketch, Scenario? scenario)
    {
        var problem = new Problem(ProjectData.Of(sketch.ToTerm()), scenario);
        if (!problem.Allows(0))
            return null;

        Meter meter = Examples.Unhurried().Grant(long.MaxValue / 2);
        var variant = new Variant(new InstanceBuilder(problem).Build([]), 0, meter);
        variant.BoundByEnergy(Score.Infeasible, meter);
        variant.CombineKnapsacks(Score.Infeasible, meter);
        Prover prover = Prover.Create(variant, 0, int.MaxValue, meter, breaksSymmetries: true)!;
        int? best = null;
        while (prover.Next((best ?? int.MaxValue) - 1) is { } timing)
            best = timing.Makespan;

        Assert.Equal(best ?? int.MaxValue, prover.Bound.AsMakespan);
        Assert.InRange(variant.LeastMakespan, 0, best ?? int.MaxValue);
        return best;
    }
}
