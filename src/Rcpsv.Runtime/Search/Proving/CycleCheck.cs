using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Proving;

/// <summary>Looks for one of the <see cref="CycleStructures"/> that has no schedule, smallest first and then in turns.</summary>
internal sealed class CycleCheck
{
    private readonly CycleStructures _structures;
    private readonly Meter _meter;
    private readonly Queue<(int[] Jobs, Prover? Prover)> _open;

    public CycleCheck(Instance instance, Meter meter)
    {
        _structures = new(instance);
        _meter = meter;
        _open = new(_structures.Find().OrderBy(jobs => jobs.Length).Select(jobs => (jobs, (Prover?)null)));
        meter.Spend(WorkCost.BuildInstance(instance.Size));
    }

    public static bool Suits(Instance instance) => instance is { Lags: not null, Work: null };

    /// <summary>Goes on for about a quota of work. Returns the jobs of a structure with no schedule, once one is found.</summary>
    public int[]? Continue(long quota)
    {
        _meter.Grant(quota);
        while (!_meter.IsSpent && _open.TryDequeue(out (int[] Jobs, Prover? Prover) next))
        {
            Prover? prover = next.Prover ?? Begin(next.Jobs);
            if (prover is null || prover.Next(int.MaxValue) is not null || prover.IsOutOfRoom)
                continue;
            if (prover.IsExhausted)
                return next.Jobs;
            _open.Enqueue((next.Jobs, prover));
        }

        return null;
    }

    private Prover? Begin(int[] jobs) =>
        _structures.Alone(jobs) is { } alone ? Prover.Create(new Variant(alone, 0, _meter), 0, int.MaxValue, _meter) : null;
}
