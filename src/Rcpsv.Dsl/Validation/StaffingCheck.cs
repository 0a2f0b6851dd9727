using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>Finds the faults in a project's staffing, and settles its shifts and changeovers.</summary>
internal sealed class StaffingCheck
{
    private readonly ProjectData _project;
    private readonly Outline _outline;
    private readonly List<Fault> _faults;

    // The outermost word so far: the statement of each resource's shifts, and the slot of each changeover.
    private readonly Dictionary<int, StatedStaffing> _shifts = [];
    private readonly Dictionary<(int Resource, int From, int To), int> _changeovers = [];
    private readonly HashSet<int> _tooLarge = [];

    private StaffingCheck(ProjectData project, List<Fault> faults)
    {
        _project = project;
        _outline = project.Outline;
        _faults = faults;
    }

    /// <summary>The project with its shifts and changeovers.</summary>
    /// <param name="project">With its capacities settled.</param>
    /// <param name="time">What its durations and lags sum to.</param>
    /// <param name="faults">Takes what is wrong.</param>
    public static ProjectData Run(ProjectData project, long time, List<Fault> faults)
    {
        var check = new StaffingCheck(project, faults);
        Staffing staffing = project.Outline.Staffing;
        for (int node = 0; node < project.Outline.Count; node++)
        {
            // Of two statements on one term, the later call wraps the earlier.
            for (int i = staffing.FirstStatement(node + 1) - 1; i >= staffing.FirstStatement(node); i--)
                check.Add(staffing.Statements[i]);
        }

        ProjectData settled = project with { Shifts = check.SettledShifts(), Changeovers = check.SettledChangeovers() };
        if (settled.Changeovers.Length > 0 && time <= Limits.Time)
            check.CheckTime(settled, time);
        return settled;
    }

    /// <summary>The changeover in a slot as a message names it.</summary>
    public static string DescribeChangeover(Outline outline, int slot)
    {
        StatedStaffing table = outline.Staffing.Statements[outline.Slots[slot].Subject];
        return ((ChangeoverRelation)table.Relation).Describe(slot - table.FirstSlot);
    }

    private void Add(StatedStaffing statement)
    {
        CheckNames(statement.Owner, statement.Resources, _outline.Resources, "resource");
        CheckNames(statement.Owner, statement.Families, _outline.Staffing.Families, "family");
        if (statement.Relation is ShiftsRelation)
            AddShifts(statement);
        else if (statement.Relation is ChangeoverRelation table)
            AddChangeovers(statement, table);
    }

    private void CheckNames(int owner, int[] indices, string[] names, string noun)
    {
        foreach (int index in indices)
        {
            if (index >= 0 && names[index].Length == 0)
            {
                _faults.Add(new(FaultKind.EmptyName, $"A {noun} of {Name(owner)} has an empty name. Give it a name.", owner));
                return;
            }
        }
    }

    private void AddShifts(StatedStaffing statement)
    {
        int resource = statement.Resources[0];
        if (_shifts.TryGetValue(resource, out StatedStaffing rival))
        {
            if (statement.Owner < _outline.Ends[rival.Owner])
                return;

            if (rival.Relation != statement.Relation)
            {
                _faults.Add(new(
                    FaultKind.Disagreement,
                    $"The shifts of {Quote(_outline.Resources[resource])} in {Name(rival.Owner)} differ from those in "
                    + $"{Name(statement.Owner)}. Make them agree, or state them around both.",
                    statement.Owner));
            }
        }

        _shifts[resource] = statement;
    }

    private void AddChangeovers(StatedStaffing statement, ChangeoverRelation table)
    {
        int resource = statement.Resources[0];
        if (_project.Capacities[resource] > 1 && _tooLarge.Add(resource))
        {
            _faults.Add(new(
                FaultKind.ChangeoverCapacity,
                $"{Quote(table.Resource)} has changeovers and a capacity of {Number(_project.Capacities[resource])}, but they "
                + "need a capacity of 1. Give each unit a name of its own, and let activities pick one with UsesAnyOf.",
                statement.Owner,
                statement.FirstSlot));
        }

        int slot = statement.FirstSlot;
        for (int row = 0; row < table.From.Length; row++)
        {
            for (int column = table.From.Length; column < statement.Families.Length; column++)
                AddChangeover((resource, statement.Families[row], statement.Families[column]), slot++);
        }
    }

    private void AddChangeover((int Resource, int From, int To) pair, int slot)
    {
        int owner = _outline.Slots[slot].Node;
        if (_changeovers.TryGetValue(pair, out int rival))
        {
            int rivalOwner = _outline.Slots[rival].Node;
            if (owner < _outline.Ends[rivalOwner])
                return;

            if (_project.Numbers[rival] != _project.Numbers[slot])
            {
                _faults.Add(new(
                    FaultKind.Disagreement,
                    $"The {DescribeChangeover(_outline, slot)} is {Number(_project.Numbers[rival])} in {Name(rivalOwner)} but "
                    + $"{Number(_project.Numbers[slot])} in {Name(owner)}. Make them agree, or state it around both.",
                    owner,
                    slot));
            }
        }

        _changeovers[pair] = slot;
    }

    private Shifts?[] SettledShifts()
    {
        Shifts?[] settled = _shifts.Count == 0 ? [] : new Shifts?[_outline.Resources.Length];
        foreach (StatedStaffing statement in _shifts.Values)
            settled[statement.Resources[0]] = ((ShiftsRelation)statement.Relation).Shifts;
        return settled;
    }

    private (int Resource, int From, int To, int Time)[] SettledChangeovers()
    {
        List<(int Resource, int From, int To, int Time)> settled = new(_changeovers.Count);
        foreach (KeyValuePair<(int Resource, int From, int To), int> entry in _changeovers)
        {
            if (_project.Numbers[entry.Value] > 0)
                settled.Add((entry.Key.Resource, entry.Key.From, entry.Key.To, _project.Numbers[entry.Value]));
        }

        settled.Sort();
        return [.. settled];
    }

    // An activity waits for at most the longest changeover into its family.
    private void CheckTime(ProjectData settled, long time)
    {
        int[] longest = new int[_outline.Staffing.Families.Length];
        foreach ((_, _, int to, int gap) in settled.Changeovers)
            longest[to] = Math.Max(longest[to], gap);
        for (int node = 0; node < _outline.Count; node++)
            time += settled.FamilyOf(node) is >= 0 and int family ? longest[family] : 0;
        if (time > Limits.Time)
        {
            _faults.Add(new(
                FaultKind.Limit,
                $"Durations, lags and changeovers can sum to {Grouped(time)}, past the limit of {Grouped(Limits.Time)}. "
                + "Use a longer time unit."));
        }
    }

    private string Name(int node) => _outline.Describe(node);
}
