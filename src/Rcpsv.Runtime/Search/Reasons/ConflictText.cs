using Rcpsv.Model;
using static Rcpsv.UserText;

namespace Rcpsv.Search.Reasons;

/// <summary>Puts conditions that cannot hold together into the user's names.</summary>
internal sealed class ConflictText(Problem problem)
{
    private const int MostListed = 40;

    private readonly Outline _outline = problem.Outline;
    private readonly ScenarioFacts _facts = problem.Facts;

    public string Write(List<Condition> conflict, bool minimal)
    {
        if (conflict is [{ Kind: ConditionKind.Demand } demand])
            return $"{Describe(demand)}. Raise the capacity or lower the demand.";

        if (conflict is [{ Kind: ConditionKind.Shifts } shifts] && DescribeShortShifts(shifts.Index) is { } text)
            return $"{text}. Lengthen a shift, or make the activity pausable.";

        IEnumerable<string> lines = conflict.Take(MostListed).Select(condition => $"- {Describe(condition)}");
        if (conflict.Count > MostListed)
            lines = lines.Append($"- and {Grouped(conflict.Count - MostListed)} more");

        if (conflict.Exists(condition => condition.Kind is ConditionKind.Shifts or ConditionKind.During))
            lines = lines.Concat(WorkWithoutTime([.. conflict]).Take(MostListed));

        string opening = conflict.Count == 1 ? "This cannot hold, whichever alternatives are taken:" : "These cannot all hold:";
        string closing = !minimal ? "The search ended before it could tell which of them play no part."
            : conflict.Count == 1 ? "Relax it, or change the work that it binds."
            : "Relax one of them, or change the work that they bind.";
        return string.Join('\n', [opening, .. lines, closing]);
    }

    private string Describe(Condition condition)
    {
        int i = condition.Index;
        return condition.Kind switch
        {
            ConditionKind.Capacity =>
                $"the capacity of {Quote(_outline.Resources[i])} is {Number(problem.Project.Capacities[i])}",
            ConditionKind.Budget => $"the budget {Quote(_outline.Budgets[i])} is {Number(problem.Project.Amounts[i])}",
            ConditionKind.Window => DescribeWindow(_outline.Slots[i], problem.Project.Numbers[i]),
            ConditionKind.Demand => DescribeDemand(i),
            ConditionKind.Link => DescribeLink(Array.FindIndex(_outline.Links, link => link.Statement == i)),
            ConditionKind.Dependency =>
                _outline.DescribeDependency(Array.FindIndex(_outline.Dependencies, rule => rule.Statement == i)),
            ConditionKind.Shifts => $"{Quote(_outline.Resources[i])} works only in its shifts",
            ConditionKind.Changeovers => $"{Quote(_outline.Resources[i])} needs its changeovers",
            ConditionKind.During => $"{_outline.Describe(i)} is worked on only during its shifts",
            ConditionKind.Now => $"nothing unpinned starts before now, {Number(_facts.Now)}",
            ConditionKind.Downtime => DescribeDowntime(_facts.Downtimes[i]),
            ConditionKind.Pin =>
                $"{_outline.Describe(_facts.Pins[i].Nodes[0])} is pinned to start at {Number(_facts.Pins[i].Start)}",
            ConditionKind.Required => $"{_outline.Describe(_facts.Required[i][0])} is required",
            _ => $"{_outline.Describe(_facts.Forbidden[i][0])} is forbidden",
        };
    }

    private string DescribeWindow(Slot slot, int time)
    {
        string rule = slot.Kind == QuantityKind.NotBefore ? "not start before" : "finish by";
        return $"{_outline.Describe(slot.Node)} must {rule} {Number(time)}";
    }

    private string DescribeLink(int link)
    {
        (int? least, int? most) = problem.Project.LagsOf(link);
        return _outline.DescribeLags(_outline.Links[link], least, most);
    }

    private IEnumerable<string> WorkWithoutTime(HashSet<Condition> conflict)
    {
        Workforce workforce = new Problem(_facts, conflict.Contains).Workforce!;
        return _outline.ActivityNodes().Where(node => workforce.RulesOut(node) && !workforce.IsShortOfPeople(node)).Select(node =>
            $"- {_outline.Describe(node)} needs {Number(problem.Project.DurationOf(node))} "
            + $"{(problem.Project.IsPausable(node) ? "" : "unbroken ")}units of time in which all that it holds is at work");
    }

    /// <summary>Null unless some activity that the resource is sure to be needed for is longer than all its shifts.</summary>
    private string? DescribeShortShifts(int resource)
    {
        ProjectData project = problem.Project;
        WorkingTime calendar = new CalendarSet().Of(project.ShiftsOf(resource)!);
        foreach (int activity in _outline.ActivityNodes().Where(node => !project.IsPausable(node) && !IsInChoice(node)))
        {
            int duration = project.DurationOf(activity);
            if (duration == 0 || !project.HeldBy(activity).Contains(resource) || HasStretch(duration))
                continue;

            int longest = 0;
            for (int step = 1 << int.Log2(duration); step > 0; step /= 2)
                longest += HasStretch(longest + step) ? step : 0;
            return $"{_outline.Describe(activity)} needs {Number(duration)} unbroken units of time, and "
                + $"{Quote(_outline.Resources[resource])} never works more than {Number(longest)}";
        }

        return null;

        bool HasStretch(int length) => calendar.FirstUnbroken(0, length) != WorkingTime.Never;
    }

    private bool IsInChoice(int node) =>
        node > 0 && (_outline.Kinds[_outline.Parents[node]] == TermKind.Xor || IsInChoice(_outline.Parents[node]));

    private string DescribeDemand(int activity)
    {
        if (problem.Workforce?.IsShortOfPeople(activity) == true)
            return $"{_outline.Describe(activity)} needs more people or machines from its pools than there are";

        int slot = Enumerable.Range(_outline.FirstSlot(activity), _outline.FirstSlot(activity + 1) - _outline.FirstSlot(activity))
            .First(problem.ExceedsCapacity);
        int resource = _outline.Slots[slot].Subject;
        return $"{_outline.Describe(activity)} needs {Number(problem.TotalAt(slot))} {Printable(_outline.Resources[resource])} "
            + $"but the capacity is {Number(problem.Project.Capacities[resource])}";
    }

    private string DescribeDowntime(Outage downtime)
    {
        string resource = Quote(_outline.Resources[downtime.Resource]);
        string what = downtime.Units == int.MaxValue ? $"{resource} is down" : $"{resource} is down by {Number(downtime.Units)}";
        return $"{what} from {Number(downtime.From)} {(downtime.To == int.MaxValue ? "on" : $"to {Number(downtime.To)}")}";
    }
}
