using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Enumeration;

/// <summary>Runs the scan-line over every reduced term that can end by a limit, which may fall as schedules come in.</summary>
internal sealed class ScheduleEnumerator(Problem problem, Meter meter)
{
    private readonly RowBound _bound = new(problem);

    // Pruning a row choice by choice costs a walk for each, which a project with nothing to prune need not pay.
    private bool _prunesEarly;

    public int EndLimit = int.MaxValue;

    /// <summary>Each active schedule of each row, and null for a pause. It ends early when the meter is spent.</summary>
    public IEnumerable<Timing?> Timings()
    {
        if (!problem.Allows(0))
            yield break;

        long pauseAt = meter.Ticks + Pause.MostTicksBetween;
        var builder = new InstanceBuilder(problem);
        foreach (int[] row in problem.Outline.Rows ?? NormalForm.Rows(problem.Outline, problem.Allows, Continues))
        {
            if (meter.IsSpent)
                yield break;
            if (!Array.TrueForAll(row, problem.Allows) || !CanEndInTime(row))
                continue;

            Instance instance = builder.Build(row);
            meter.Spend(WorkCost.SetUpScanLine(instance.Size));
            var scanLine = new ScanLine(instance);
            while (!scanLine.IsExhausted && !meter.IsSpent)
            {
                if (scanLine.Next(EndLimit, meter, pauseAt) is { } timing)
                    yield return timing;
                if (meter.Ticks >= pauseAt)
                {
                    pauseAt = meter.Ticks + Pause.MostTicksBetween;
                    yield return null;
                }
            }
        }
    }

    /// <summary>The set of active schedules: one that several reduced terms share comes once.</summary>
    public IEnumerable<Schedule> Schedules()
    {
        IEnumerable<Schedule> schedules = Timings().OfType<Timing>().Select(timing => timing.ToSchedule());
        return RowsCanCoincide() ? schedules.Distinct() : schedules;
    }

    private bool Continues(List<int> beginning) => !meter.IsSpent && (!_prunesEarly || CanEndInTime(beginning));

    private bool CanEndInTime(IReadOnlyList<int> row)
    {
        long visits = _bound.Visits;
        int bound = _bound.Of(row);
        meter.Spend(WorkCost.BoundRow(_bound.Visits - visits));
        bool can = bound != RowBound.Infeasible && bound <= EndLimit;
        _prunesEarly |= !can;
        return can;
    }

    /// <summary>Whether two rows can hold the same activities, which takes a shared id or two ways to do nothing.</summary>
    private bool RowsCanCoincide()
    {
        Outline outline = problem.Outline;
        HashSet<string> ids = new(StringComparer.Ordinal);
        bool[] canBeEmpty = new bool[outline.Count];
        for (int node = outline.Count - 1; node >= 0 && outline.HasChoices; node--)
        {
            int empty = outline.PartsOf(node).Count(part => canBeEmpty[part]);
            if (outline.Kinds[node] == TermKind.Activity ? !ids.Add(outline.IdOf(node))
                : outline.Kinds[node] == TermKind.Xor && empty > 1)
                return true;

            canBeEmpty[node] = outline.Kinds[node] == TermKind.Xor ? empty > 0
                : outline.Kinds[node] != TermKind.Activity && empty == outline.PartsOf(node).Count();
        }

        return false;
    }
}
