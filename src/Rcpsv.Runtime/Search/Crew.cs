using System.Runtime.ExceptionServices;
using Rcpsv.Heuristics;

namespace Rcpsv.Search;

/// <summary>
/// Runs the workers for a round. The first runs on the caller's thread. The others get threads of their own once the solve
/// has proved long, so that a busy thread pool cannot hold a round up.
/// </summary>
internal sealed class Crew(SolveOptions options, Allowance allowance) : IDisposable
{
    private const int MostWorkers = 64;

    private readonly List<Worker> _workers = [];
    private readonly List<Thread> _threads = [];
    private Barrier? _barrier;
    private ExceptionDispatchInfo? _failure;
    private bool _dismissed;

    /// <summary>One round.</summary>
    /// <param name="open">The variants to work on.</param>
    /// <param name="makespan">The best so far.</param>
    /// <param name="round">How much work, of which kind, by how many.</param>
    public List<Findings> Work(List<Variant> open, int makespan, Round round)
    {
        int count = round.Together ? Math.Min(options.Threads, MostWorkers) : 1;
        while (_workers.Count < count)
            _workers.Add(new(_workers.Count, options.Seed, allowance));

        open.Sort(static (a, b) => (a.Score, a.Bound).CompareTo((b.Score, b.Bound)));
        long quota = Math.Min(round.Quota, (allowance.TicksLeft / count) + 1);
        for (int i = 0; i < count; i++)
            _workers[i].Assign(open, makespan, quota, Math.Clamp((round.ProvingShare * count) - i, 0, 1));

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

        List<Findings> findings = [];
        _workers.ForEach(worker => findings.AddRange(worker.Report()));
        if (count > 1)
            Pool(findings);
        return findings;
    }

    public void Dispose()
    {
        _dismissed = true;
        _barrier?.SignalAndWait();
        _threads.ForEach(thread => thread.Join());
        _barrier?.Dispose();
    }

    private void Pool(List<Findings> findings)
    {
        foreach ((Variant variant, bool proves) in findings.Select(found => (found.Variant, found.FromProof)).Distinct())
        {
            IEnumerable<Desk?> desks = _workers.Select(worker => worker.DeskFor(variant));
            if (proves)
                Proof.Pool([.. desks.Select(desk => desk?.Proof).OfType<Proof>()]);
            else
                Evolution.Pool([.. desks.Select(desk => desk?.Evolution).OfType<Evolution>()]);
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
        for (barrier.SignalAndWait(); !_dismissed; barrier.SignalAndWait())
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
