namespace Rcpsv.OrTools;

/// <summary>
/// A time by which a best schedule is over, if there is any. After the last wait all shifts repeat in one common period.
/// A whole period in which no work, lag or changeover is under way can be cut out, which leaves those and shorter gaps.
/// </summary>
internal sealed class Horizon
{
    private readonly ProjectData _project;
    private readonly Shifts[] _shifts;
    private readonly int _period;

    private Horizon(ProjectData project)
    {
        Outline outline = project.Outline;
        _project = project;
        _shifts =
        [
            .. project.Shifts.Concat(outline.Staffing.Statements.Select(it => (it.Relation as DuringRelation)?.Shifts))
                .Concat(outline.Relations.StatedLinks.Select(link => link.CountedIn)).OfType<Shifts>().Distinct(),
        ];
        _period = _shifts.Aggregate(1, (period, shifts) => Rota.CommonPeriod(period, shifts.Period));
    }

    public static long Of(ProjectData project, Scenario scenario, Objective[] objectives)
    {
        // Every stretch of the shifts before the horizon adds to the model, so a deadline on the whole is worth taking.
        Outline outline = project.Outline;
        long deadline = outline.Slots.Zip(project.Numbers)
            .Where(it => it.First is { Kind: QuantityKind.FinishBy, Node: 0 } && !outline.Staffing.IsEmpty)
            .Select(it => it.Second).Append(int.MaxValue - 1).Min();

        // Of all the objectives only changes can gain by waiting, and only for an old start.
        IEnumerable<int> oldStarts = objectives.SelectMany(objective => objective.Summands)
            .SelectMany(summand => summand.Baseline?.Values ?? []).Select(old => old.Start);
        return (long)Math.Min(new Horizon(project).Sum(scenario, oldStarts), deadline);
    }

    // A double cannot overflow, and is exact as far as times go.
    private double Sum(Scenario scenario, IEnumerable<int> oldStarts)
    {
        if (_period == int.MaxValue)
            return int.MaxValue;

        Outline outline = _project.Outline;
        ILookup<QuantityKind, int> numbers = outline.Slots.Zip(_project.Numbers).ToLookup(it => it.First.Kind, it => it.Second);
        double sum = scenario.Downtimes.Select(downtime => downtime.To == int.MaxValue ? 0 : downtime.To)
            .Concat(_shifts.SelectMany(shifts => shifts.Overrides).Select(it => it.To == int.MaxValue ? it.From : it.To))
            .Concat(scenario.Pinned.Values).Concat(oldStarts).Append(scenario.Now).Concat(numbers[QuantityKind.NotBefore]).Max();
        sum += numbers[QuantityKind.Lag].Sum(lag => (double)lag);
        foreach (StatedLink link in outline.Relations.StatedLinks)
        {
            sum += Span(Math.Max(0, _project.Numbers[link.LagSlot]), [link.CountedIn]);
            sum += Span(Math.Max(0, -_project.Numbers[link.LagSlot + 1]), [link.CountedIn]);
        }

        double changeover = _project.Changeovers.GroupBy(entry => entry.Resource, entry => entry.Time)
            .Select(times => Span(times.Max(), [_project.ShiftsOf(times.Key)])).DefaultIfEmpty().Max();
        for (int node = 0; node < outline.Count; node++)
        {
            sum += outline.Ends[node] == node + 1 ? _period - 1 : 0;
            if (outline.Kinds[node] == TermKind.Activity)
                sum += Span(_project.DurationOf(node), _project.IsPausable(node) ? ShiftsThatMayBind(node) : []) + changeover;
        }

        return sum;
    }

    private IEnumerable<Shifts?> ShiftsThatMayBind(int activity) =>
        _project.Outline.Slots[_project.Outline.FirstSlot(activity).._project.Outline.FirstSlot(activity + 1)]
            .Where(slot => slot.Kind == QuantityKind.Uses).Select(slot => slot.Subject)
            .Concat(_project.PoolsOf(activity).SelectMany(pool => pool.Resources))
            .Select(_project.ShiftsOf).Concat(_project.DuringOf(activity));

    /// <summary>The longest that work can take in some or all of these shifts, if it is ever done.</summary>
    private double Span(int work, IEnumerable<Shifts?> shifts)
    {
        Rota common = shifts.OfType<Shifts>().Distinct()
            .Aggregate(Rota.Always, (rota, next) => rota.Intersect(new(next.Period, next.Working)));
        return common.WorkPerPeriod == 0 ? (double)work * _period
            : Math.Ceiling((double)work / common.WorkPerPeriod) * common.Period;
    }
}
