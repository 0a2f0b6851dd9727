using static Rcpsv.Terms;

namespace Rcpsv.Formats.Plans;

/// <summary>
/// States a plan's links in the language. Most go over as they are. Two kinds of successor count the point that a link leads to
/// in their own working time, where a whole break is one moment: a start milestone lies at the break's far end, and a finish at
/// its near end is late enough. Both get a dummy at the point and another one working unit after it, and count back from there.
/// </summary>
internal sealed class TermLinks
{
    private readonly PlanRules _rules;
    private readonly TimeScale _scale;
    private readonly Dictionary<PlanTask, (string Point, string Beyond)> _dummies = [];

    public TermLinks(PlanRules rules, TimeScale scale)
    {
        _rules = rules;
        _scale = scale;
        foreach (PlanTask task in rules.Links.Where(CrossesBreaks).Select(link => link.After).Distinct())
            _dummies.Add(task, (rules.Outline.UnusedId($"{task.Key} is reached"), rules.Outline.UnusedId($"{task.Key} is passed")));
    }

    /// <summary>The project of some terms and the links among their tasks.</summary>
    public Term Join(IEnumerable<Term> parts)
    {
        Term project = Pll(parts.Concat(_dummies.Values.SelectMany(ids => new[] { Dummy.Named(ids.Point), Dummy.Named(ids.Beyond) })));
        foreach (PlanLink link in _rules.Links)
        {
            project = Add(project, _rules.Outline.IdOf(link.Before), link);

            // A finish that stops short of its point, at the near end of a break, is still not over before that point.
            if (!link.IsFromStart && !link.Before.IsStartMilestone && _dummies.TryGetValue(link.Before, out (string Point, string) ids))
                project = Add(project, ids.Point, link);
        }

        foreach ((PlanTask task, (string point, string beyond)) in _dummies)
        {
            Shifts? shifts = _scale.ShiftsOf(_rules.Timings[task].Clock);
            project = project.Link(point, beyond, lag: 1, countedIn: shifts)
                .Link(beyond, _rules.Outline.IdOf(task), LinkKind.FinishToFinish, -1, null, task.IsStartMilestone ? null : shifts);
        }

        return project;
    }

    /// <summary>Moves each finish that stops short of its point into the break, so that the link holds by the clock too.</summary>
    public void Stretch(Dictionary<PlanTask, DateSpan> dates)
    {
        PlanLink[] links = [.. _rules.Links.Where(link => !link.After.IsStartMilestone && CrossesBreaks(link))
            .Where(link => dates.ContainsKey(link.Before) && dates.ContainsKey(link.After))];
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (PlanLink link in links.Where(link => !_rules.Holds(link, dates[link.Before], dates[link.After])))
            {
                DateTime point = _rules.Clocks.Of(link).EndAfter(dates[link.Before].At(link.IsFromStart), link.Lag.Length);
                changed |= point > dates[link.After].Finish;
                dates[link.After] = dates[link.After] with { Finish = DateSpan.Later(dates[link.After].Finish, point) };
            }
        }
    }

    private bool CrossesBreaks(PlanLink link)
    {
        if (_rules.Timings.GetValueOrDefault(link.After) is not { Fixed: null } after || _scale.ShiftsOf(after.Clock) is null
            || !_rules.Timings.TryGetValue(link.Before, out TaskTiming? before))
        {
            return false;
        }

        // A finish in the same calendar never falls inside a break.
        bool isAlike = link.Lag.Length > TimeSpan.Zero ? _rules.Clocks.Of(link) == after.Clock
            : !link.IsFromStart && before.Clock == after.Clock && before is { Fixed: null, Work.Ticks: > 0 };
        return link.After.IsStartMilestone || (!link.IsToStart && after.Work > TimeSpan.Zero && !isAlike);
    }

    private Term Add(Term project, string before, PlanLink link)
    {
        int lag = _scale.Count(link.Lag.Length);
        Shifts? countedIn = lag == 0 ? null : _scale.ShiftsOf(_rules.Clocks.Of(link));
        bool crosses = CrossesBreaks(link);
        if (crosses)
            project = project.Link(before, _dummies[link.After].Point, link.Kind, lag, null, countedIn);
        return crosses && !link.After.IsStartMilestone
            ? project
            : project.Link(before, _rules.Outline.IdOf(link.After), link.Kind, lag, null, countedIn);
    }
}
