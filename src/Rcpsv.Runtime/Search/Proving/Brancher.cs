using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Proving;

/// <summary>
/// Picks the prover's next decision: the most active literal, turned toward the schedule being followed. With none open it
/// builds a schedule from left to right.
/// </summary>
internal sealed class Brancher(Instance instance, Formulation formulation, Trail trail, BoundActivity activity, Meter meter)
{
    // By unsigned variable. Zero, before there is a schedule to follow, means early and not taken.
    private readonly int[] _values = new int[formulation.Variables.Count / 2];
    private readonly Literal[] _kept = formulation.Scoring?.Kept ?? [];
    private Timing? _followed;

    public void Follow(Timing timing)
    {
        if (ReferenceEquals(timing, _followed))
            return;

        _followed = timing;
        formulation.ValuesOf(timing, _values);
        meter.Spend(WorkCost.ScanVariables(_values.Length));
    }

    /// <summary>Null once every choice is made and every job that runs has its start.</summary>
    public Literal? Next()
    {
        if (activity.MostActive(trail) is { } literal)
            return Agrees(literal) ? literal : !literal;

        meter.Spend(WorkCost.ScanVariables(instance.Jobs.Length + instance.Branches.Length + _kept.Length));
        return NextOldPlace() ?? NextBranch() ?? NextStart();
    }

    public Timing Solution()
    {
        int makespan = 0;
        int[] modes = new int[instance.Jobs.Length];
        int[] starts = new int[modes.Length];
        Array.Fill(modes, Timing.Absent);
        for (int mode = 0; mode < instance.Modes.Length; mode++)
        {
            (int job, _, int branch, _) = instance.Modes[mode];
            if (!trail.IsTrue(formulation.Taken[branch]))
                continue;

            modes[job] = mode;
            starts[job] = trail.Lower(formulation.Starts[job]);
        }

        for (int job = 0; job < modes.Length; job++)
        {
            if (instance.Jobs[job].Kind == JobKind.Work)
                makespan = Math.Max(makespan, instance.EndOf(job, modes, starts[job]));
        }

        return new Timing(instance, modes, starts, makespan).ScoredFor(instance);
    }

    private bool Agrees(Literal literal) =>
        ((literal.Variable & 1) == 0 ? _values[literal.Variable >> 1] : -_values[literal.Variable >> 1]) >= literal.Bound;

    // Those that the followed schedule keeps go first, and the others are tried in what room that leaves.
    private Literal? NextOldPlace()
    {
        Literal? next = null;
        foreach (Literal kept in _kept)
        {
            if (trail.IsOpen(kept) && Agrees(kept))
                return kept;
            next ??= trail.IsOpen(kept) ? kept : null;
        }

        return next;
    }

    private Literal? NextBranch()
    {
        foreach (OpenChoice choice in instance.Choices)
        {
            Literal? pick = null;
            for (int branch = choice.FirstBranch; branch < choice.EndBranch; branch++)
            {
                if (trail.IsOpen(formulation.Taken[branch]) && (pick is null || Agrees(formulation.Taken[branch])))
                    pick = formulation.Taken[branch];
            }

            if (pick is not null)
                return pick;
        }

        return null;
    }

    private Literal? NextStart()
    {
        int next = -1;
        int earliest = int.MaxValue;
        int latest = int.MaxValue;
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            int start = formulation.Starts[job];
            int lower = trail.Lower(start);
            int upper = trail.Upper(start);
            int urgency = _followed is null ? upper : _values[start >> 1];
            if (lower < upper && (lower < earliest || (lower == earliest && urgency < latest))
                && trail.IsTrue(formulation.Taken[instance.Jobs[job].Branch]))
            {
                next = start;
                earliest = lower;
                latest = urgency;
            }
        }

        return next < 0 ? null : Literal.AtMost(next, earliest);
    }
}
