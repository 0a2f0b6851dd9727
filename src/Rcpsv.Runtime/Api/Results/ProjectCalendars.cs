using Rcpsv.Model;

namespace Rcpsv;

/// <summary>The working time of a project's shifts, and of its resources under a scenario.</summary>
internal sealed class ProjectCalendars
{
    private readonly Dictionary<Shifts, WorkingTime> _ofShifts = [];
    private readonly WorkingTime[] _ofResource;

    // Everything is made here, so that threads which share a schedule only read.
    public ProjectCalendars(ProjectData project, Scenario? scenario)
    {
        Outline outline = project.Outline;
        IEnumerable<Shifts?> stated = project.Shifts
            .Concat(outline.Staffing.Statements.Select(statement => (statement.Relation as DuringRelation)?.Shifts))
            .Concat(outline.Relations.StatedLinks.Select(link => link.CountedIn));
        foreach (Shifts shifts in stated.OfType<Shifts>().Where(shifts => !_ofShifts.ContainsKey(shifts)))
            _ofShifts.Add(shifts, WorkingTime.Of(shifts.Period, shifts.Working, shifts.Overrides));

        _ofResource = [.. outline.Resources.Select((_, resource) => Of(project.ShiftsOf(resource)))];
        IEnumerable<Outage> whole = OutagesOf(project, scenario).Where(it => it.Units == project.Capacities[it.Resource]);
        foreach (IGrouping<int, (int, int)> away in whole.GroupBy(it => it.Resource, it => (it.From, it.To)))
            _ofResource[away.Key] = _ofResource[away.Key].Without(away);
    }

    /// <summary>Any shifts that bind in the project; null is all time.</summary>
    public WorkingTime Of(Shifts? shifts) => shifts is null ? WorkingTime.Always : _ofShifts[shifts];

    /// <summary>A resource's shifts, less the times at which all of it is down.</summary>
    public WorkingTime OfResource(int resource) => _ofResource[resource];

    private static Outage[] OutagesOf(ProjectData project, Scenario? scenario)
    {
        if (scenario is not { Downtimes.Count: > 0 })
            return [];

        var indices = project.Outline.Resources.Select(KeyValuePair.Create<string, int>).ToDictionary(StringComparer.Ordinal);
        Outage[] stated = [.. scenario.Downtimes.Select(
            downtime => new Outage(indices[downtime.Resource], downtime.From, downtime.To, downtime.Units ?? int.MaxValue))];
        return Outage.Merge(stated, project.Capacities);
    }
}
