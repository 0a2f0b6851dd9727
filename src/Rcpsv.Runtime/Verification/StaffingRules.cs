namespace Rcpsv.Verification;

/// <summary>Holds a schedule against its project's pools, shifts and changeovers.</summary>
/// <param name="schedule">Of a project with staffing.</param>
/// <param name="violations">Takes what is broken.</param>
/// <param name="knowsPicks">False where nobody is picked yet. What some picks might mend is then passed over.</param>
internal sealed class StaffingRules(Schedule schedule, Violations violations, bool knowsPicks)
{
    private readonly ProjectData _project = schedule.Project;
    private readonly StaffedWork _work = schedule.Staffed!;

    /// <summary>False where picks may yet make an activity pause for longer.</summary>
    public bool KnowsEnds => knowsPicks || !_work.Running.Any(node => _project.IsPausable(node) && OpenPicksOf(node).Any());

    public void Check()
    {
        Dictionary<int, int[]> pinned = schedule.Scenario?.PinnedPicks(_project) ?? [];
        foreach (int activity in _work.Running)
        {
            if (knowsPicks && !_project.CanPick(activity, _work.PicksOf(activity)))
                violations.WrongPicks(activity);
            else if (knowsPicks && pinned.TryGetValue(activity, out int[]? kept) && kept.Except(_work.PicksOf(activity)).Any())
                violations.OtherPicks(activity, kept);
            if (_project.DurationOf(activity) > 0)
                CheckShifts(activity);
        }

        // An activity that may yet pick a resource may come between any two on it, as a quicker detour.
        HashSet<int> open = knowsPicks ? [] : [.. _work.Running.SelectMany(OpenPicksOf)];
        foreach (Changeover change in _work.Changeovers)
        {
            if (!open.Contains(change.Resource) && _work.EarliestEndOf(change) > schedule.Starts[change.After])
                violations.NoTimeToChange(change);
        }
    }

    private IEnumerable<int> OpenPicksOf(int activity) =>
        _project.DurationOf(activity) == 0 ? [] : _project.PoolsOf(activity).SelectMany(pool => pool.Resources);

    private void CheckShifts(int activity)
    {
        // Work that cannot pause meets a downtime as an overload, which is reported as such.
        bool pauses = _project.IsPausable(activity);
        int start = schedule.Starts[activity];
        int unbrokenUntil = pauses ? start + 1 : _work.EndOf(activity);
        foreach (Shifts shifts in _project.DuringOf(activity))
            CheckWorks(_work.Calendars.Of(shifts), resource: null);
        foreach (int held in _work.HeldBy(activity))
            CheckWorks(pauses ? _work.Calendars.OfResource(held) : _work.Calendars.Of(_project.ShiftsOf(held)), held);
        if (_work.EndOf(activity) == StaffedWork.Endless)
            violations.NeverEnds(activity);

        void CheckWorks(WorkingTime calendar, int? resource)
        {
            if (calendar != WorkingTime.Always && calendar.NextBreak(start) is var stop && stop < unbrokenUntil)
                violations.OutsideShifts(activity, resource, stop);
        }
    }
}
