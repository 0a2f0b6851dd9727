using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Driver;
using Rcpsv.Search.Learning;
using Rcpsv.Search.Proving;
using Rcpsv.Search.Variants;

namespace Rcpsv.Tests.Solving;

/// <summary>The caps that keep a solve's memory level. The benchmarks measure the heap itself.</summary>
public class MemoryTests
{
    private static readonly SolveOptions Unhurried = new() { TimeLimit = Timeout.InfiniteTimeSpan, Threads = 1 };

    [Fact]
    public void Watches_that_crowd_into_one_list_after_another_reuse_the_same_arrays()
    {
        var lists = new WatchLists(50);
        List<long> allocated = [];
        for (int list = 0; list < 50; list++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            lists.Clear();
            for (int clause = 0; clause < 1_000; clause++)
                lists.Add(list, new(0, clause, 0, 2, Literal.True));
            allocated.Add(GC.GetAllocatedBytesForCurrentThread() - before);

            Assert.Equal(Enumerable.Range(0, 1_000), lists[list].ToArray().Select(watch => watch.Clause));
        }

        Assert.InRange(allocated.Skip(1).Sum(), 0, allocated[0] / 10);
    }

    [Fact]
    public void A_prover_with_room_for_few_clauses_keeps_to_it_and_reaches_the_same_optimum()
    {
        const int MostLearned = 120;
        long conflicts = 0;
        for (int seed = 0; seed < 30; seed++)
        {
            Term term = Examples.Crowded(16, seed);
            Meter meter = Examples.Unhurried();
            Prover prover = Prover.Create(Examples.VariantOf(term, meter), 0, int.MaxValue, meter)!;
            prover.MostLearned = MostLearned;
            int best = int.MaxValue;
            while (!prover.IsExhausted)
            {
                meter.Grant(30_000);
                best = prover.Next(best - 1)?.Makespan ?? best;

                // One decision can lead to several conflicts in a row.
                Assert.InRange(prover.LearnedCount, 0, MostLearned + 30);
            }

            Assert.Equal((term.Solve(Unhurried).Makespan, best), (best, prover.Bound.AsMakespan));
            conflicts = Math.Max(conflicts, prover.Conflicts);
        }

        Assert.InRange(conflicts, 3 * MostLearned, long.MaxValue);
    }

    [Theory]
    [InlineData(1, 63, true)]
    [InlineData(100, 0, true)]
    [InlineData(100, 63, false)]
    public void Only_the_first_workers_set_up_a_prover_for_a_large_project(int parts, int index, bool proves)
    {
        var limits = new SolveLimits(Unhurried, CancellationToken.None);
        Term term = Pll(Enumerable.Range(0, parts).Select(i => Examples.Crowded(50, i).Named($"P{i}")));
        Variant variant = Examples.VariantOf(term, new(limits));
        var worker = new Worker(index, seed: 0, limits);

        worker.Assign([variant], Score.Infeasible, quota: 1, provingShare: 1);
        worker.Run();

        VariantSearch search = worker.SearchOf(variant)!;
        Assert.Equal((proves, !proves), (search.Proof is not null, search.Improver is not null));
    }
}
