using CsCheck;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Proving;
using Rcpsv.Search.Variants;

namespace Rcpsv.Tests.Solving;

public class SymmetryTests
{
    // A scenario, an edge or one other number makes some of the copies differ.
    [Fact]
    public void Copies_and_near_copies_keep_the_optimum_of_the_brute_force() => Gen.Int.Uniform.Holds(300, seed =>
    {
        var random = new Random(seed);
        Sketch original = RandomTerms.Draw(random, random.Next(1, 4), Features.All);
        Sketch part = original with { Capacities = [], Budgets = [] };
        Sketch[] parts =
            [.. Enumerable.Range(0, 3).Select(i => (random.Next(6) == 0 ? Altered(part, random) : part) with { Name = $"C{i}" })];
        Sketch sketch = new(SketchKind.Hnet)
        {
            Parts = [.. parts, new(SketchKind.Activity) { Name = "Z", Duration = random.Next(1, 6), Uses = new() { ["a"] = 1 } }],
            Edges = random.Next(4) switch { 0 => [(random.Next(3), 3, 0)], 1 => [(3, random.Next(3), 0)], _ => [] },
            Capacities = original.Capacities,
            Budgets = original.Budgets.ToDictionary(budget => budget.Key, budget => 3 * budget.Value),
        };

        AssertOptimum(sketch, random.Next(2) == 0 ? RandomTerms.DrawScenario(random, sketch) : null);
    });

    [Fact]
    public void People_who_are_alike_or_nearly_so_keep_the_optimum_of_the_brute_force() => Gen.Int.Uniform.Holds(150, seed =>
    {
        var random = new Random(seed);
        Sketch sketch = new(SketchKind.Pll) { Parts = [.. Enumerable.Range(0, 4).Select(job => ByAnyone($"J{job}", random))] };

        AssertOptimum(sketch, random.Next(2) == 0 ? RandomTerms.DrawScenario(random, sketch) : null);
    });

    [Fact]
    public void Rows_that_differ_by_swapping_copies_are_searched_once()
    {
        Term house = Xor(Seq(Activity("Lay", 3, "a"), Activity("Dry", 2)), Seq(Activity("Raise", 4, "b"), Activity("Seal", 1)));
        var problem = new Problem(ProjectData.Of(Pll(Enumerable.Range(0, 10).Select(i => house.Named($"H{i}")))));
        var queue = new VariantQueue(problem, Examples.Unhurried());

        int variants = 0;
        for (; queue.Bound.IsFeasible; variants++)
            queue.Dequeue();

        Assert.Equal(11, variants);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_proof_needs_far_fewer_conflicts_without_permutations(bool ofPeople)
    {
        Term work = ofPeople
            ? Pll(Enumerable.Range(0, 7).Select(job => Xor(
                $"J{job}", Enumerable.Range(0, 6).Select(person => Activity($"P{person}", 20 + job, $"P{person}")))))
            : Pll(Enumerable.Range(0, 7).Select(job => Seq($"J{job}", Activity("Cut", 5, "Crew"), Activity("Dry", 3, "Oven"))))
                .WithCapacity("Crew", 2).WithCapacity("Oven", 2);

        (int optimum, long conflicts) = Prove(breaksSymmetries: false);
        (int sameOptimum, long fewer) = Prove(breaksSymmetries: true);

        Assert.Equal(ofPeople ? (41, 41) : (23, 23), (optimum, sameOptimum));
        Assert.InRange(fewer, 0, conflicts / 5);

        (int, long) Prove(bool breaksSymmetries)
        {
            Meter meter = Examples.Unhurried().Grant(long.MaxValue / 2);
            Prover prover = Prover.Create(Examples.VariantOf(work, meter), 0, int.MaxValue, meter, breaksSymmetries)!;
            int best = int.MaxValue;
            while (prover.Next(best - 1) is { } timing)
                best = timing.Makespan;
            return (best, prover.Conflicts);
        }
    }

    private static void AssertOptimum(Sketch sketch, Scenario? scenario)
    {
        int? optimum = BruteForce.Optimum(sketch, scenario);
        Solution solution = sketch.ToTerm().Solve(new() { Scenario = scenario });

        Assert.Equal(optimum, ProverAlone.Optimum(sketch, scenario));
        Assert.Equal(optimum, solution.HasSchedule ? solution.Makespan : null);
    }

    private static Sketch Altered(Sketch term, Random random) => random.Next(4) switch
    {
        0 => term with { NotBefore = random.Next(6) },
        1 => term with { FinishBy = random.Next(4, 12) },
        _ when term.Kind == SketchKind.Activity => term with { Duration = random.Next(1, 7) },
        _ => term with { Parts = [.. term.Parts.Select(part => part.Kind == SketchKind.Dummy ? part : Altered(part, random))] },
    };

    private static Sketch ByAnyone(string name, Random random)
    {
        int duration = random.Next(1, 7);
        return new(SketchKind.Xor)
        {
            Name = name,
            NotBefore = random.Next(3),
            Parts =
            [
                .. "abc".Select(person => new Sketch(SketchKind.Activity)
                {
                    Name = $"{person}",
                    Duration = random.Next(20) == 0 ? random.Next(1, 7) : duration,
                    Uses = new() { [$"{person}"] = 1 },
                }),
            ],
        };
    }
}
