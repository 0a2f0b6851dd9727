using System.Runtime.ExceptionServices;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Driver;

/// <summary>
/// Runs the workers for a round. The first runs on the caller's thread. The others get threads of their own once the solve
/// has proved long, so that a busy thread pool cannot hold a round up.
/// </summary>
internal sealed class WorkerPool(SolveOptions options, SolveLimits limits) : IDisposable
{
    private const int MostWorkers = 64;

    private readonly List<Worker> _workers = [];
    private readonly List<Thread> _threads = [];
    private Barrier? _barrier;
    private ExceptionDispatchInfo? _failure;
    private bool _stopping;

    /// <summary>One round.</summary>
    /// <param name="open">The variants to work on.</param>
    /// <param name="best">The best score so far.</param>
    /// <param name="round">How much work, of which kind, by how many.</param>
    public List<SearchResult> Work(List<Variant> open, Score best, Round round)
    {
        int count = round.Together ? Math.Min(options.Threads, MostWorkers) : 1;
        while (_workers.Count < count)
            _workers.Add(new(_workers.Count, options.Seed, limits));

        open.Sort(static (a, b) => (a.Score, a.Bound).CompareTo((b.Score, b.Bound)));
        long quota = Math.Min(round.Quota, (limits.TicksLeft / count) + 1);
        for (int i = 0; i < count; i++)
            _workers[i].Assign(open, best, quota, Math.Clamp((round.ProvingShare * count) - i, 0, 1));

        if (count == 1 || OperatingSystem.IsBrowser())
        {
            _workers.ForEach(worker => worker.Run());
        }
        else
        {
            _barrier ??= StartThreads();
            _barrier.SignalAndWait();
            Run(_workers[0]);
            _barrier.SignalAndWait();
            _failure?.Throw();
        }

        List<SearchResult> results = [];
        _workers.ForEach(worker => results.AddRange(worker.Report()));
        if (count > 1)
            Pool(results);
        return results;
    }

    public void Dispose()
    {
        _stopping = true;
        _barrier?.SignalAndWait();
        _threads.ForEach(thread => thread.Join());
        _barrier?.Dispose();
    }

    private void Pool(List<SearchResult> results)
    {
        foreach ((Variant variant, bool proves) in results.Select(result => (result.Variant, result.FromProof)).Distinct())
        {
            IEnumerable<VariantSearch?> searches = _workers.Select(worker => worker.SearchOf(variant));
            if (proves)
                ProofSearch.Pool([.. searches.Select(search => search?.Proof).OfType<ProofSearch>()]);
            else
                Evolution.Pool([.. searches.Select(search => search?.Improver?.Evolution).OfType<Evolution>()]);
        }
    }

    private Barrier StartThreads()
    {
        var barrier = new Barrier(_workers.Count);
        foreach (Worker worker in _workers.Skip(1))
        {
            _threads.Add(new(() => Serve(worker, barrier)) { IsBackground = true, Name = "Rcpsv worker" });
            _threads[^1].Start();
        }

        return barrier;
    }

    private void Serve(Worker worker, Barrier barrier)
    {
        for (barrier.SignalAndWait(); !_stopping; barrier.SignalAndWait())
        {
            Run(worker);
            barrier.SignalAndWait();
        }
    }

    // An exception must reach the caller of Solve, and must not end the process or leave the others waiting.
    private void Run(Worker worker)
    {
        try
        {
            worker.Run();
        }
        catch (Exception exception)
        {
            _failure = ExceptionDispatchInfo.Capture(exception);
        }
    }
}
