using System.Runtime.InteropServices;

namespace Rcpsv.Model;

/// <summary>
/// The tables of an <see cref="Instance"/> while it is being built, and what an activity or a junction adds to them. A job's
/// modes are added just before the job itself. The lists serve one instance after another.
/// </summary>
internal sealed class InstanceDraft
{
    private readonly Problem _problem;
    private readonly Outline _outline;
    private readonly List<(int, Arc)> _arcs;
    private readonly List<(int, Demand)> _demands;
    private readonly List<(int, Demand)> _costs = [];

    // By mode, for a problem with a workforce.
    private readonly List<ProcessingTime> _times = [];
    private readonly List<int> _families = [];

    public InstanceDraft(Problem problem)
    {
        _problem = problem;
        _outline = problem.Outline;

        // About the room that an instance with every choice open takes, since growing would leave as much again as garbage.
        int choices = 0;
        int alternatives = 0;
        int modal = 0;
        for (int node = 0; _outline.HasChoices && node < _outline.Count; node++)
        {
            bool isAlternative = node > 0 && _outline.Kinds[_outline.Parents[node]] == TermKind.Xor;
            choices += _outline.Kinds[node] == TermKind.Xor ? 1 : 0;
            alternatives += isAlternative ? 1 : 0;
            modal += isAlternative && _outline.Kinds[node] == TermKind.Activity ? 1 : 0;
        }

        Jobs = new(_outline.Count - modal);
        Modes = new(_outline.Count - choices);
        Choices = new(choices);
        Branches = new(alternatives + 1);
        _arcs = new(_outline.Edges.Length);
        _demands = new(Math.Max(0, _outline.Slots.Length - Modes.Capacity + 1));
    }

    public readonly List<Job> Jobs;

    public readonly List<Mode> Modes;

    public readonly List<OpenChoice> Choices;

    public readonly List<Branch> Branches;

    /// <inheritdoc cref="Instance.Decided"/>
    public readonly List<int> Decided = [];

    /// <summary>The arcs into the next job to be added.</summary>
    public readonly List<Arc> Incoming = [];

    /// <summary>Adds the branch that stands for the project.</summary>
    public void Begin() => Branches.Add(new(-1, 0));

    /// <summary>The instance, as yet without a scoring. The draft is empty afterwards.</summary>
    public Instance Finish(LagNetwork? lags, Rule[] rules)
    {
        (Table<Arc> predecessors, Table<Arc> successors) = Arc.BothWays(Jobs.Count, CollectionsMarshal.AsSpan(_arcs));
        var instance = new Instance
        {
            Problem = _problem,
            Capacities = _problem.Capacities,
            Amounts = _problem.Amounts,
            Outages = _problem.Outages,
            Predecessors = predecessors,
            Successors = successors,
            Lags = lags,
            Work = _problem.Workforce is { } workforce
                ? new(Drain(_times), Drain(_families), workforce.CalendarOf, workforce.Changeovers, workforce.SeatLimits)
                : null,
            Rules = rules,
            Demands = Table<Demand>.Of(Modes.Count, CollectionsMarshal.AsSpan(_demands)),
            Costs = Table<Demand>.Of(Modes.Count, CollectionsMarshal.AsSpan(_costs)),
            Jobs = Drain(Jobs),
            Modes = Drain(Modes),
            Choices = Drain(Choices),
            Branches = Drain(Branches),
            Decided = Drain(Decided),
        };
        _arcs.Clear();
        _demands.Clear();
        _costs.Clear();
        return instance;
    }

    public int AddModeOf(int activity, int branch)
    {
        int mode = Modes.Count;
        int duration = _problem.Project.DurationOf(activity);
        Assignment? assignment = _problem.Workforce?.AssignmentOf(activity);
        AddMode(branch, activity, assignment?.Time ?? new(duration), assignment?.Family ?? ChangeoverTable.NoFamily);
        for (int s = _outline.FirstSlot(activity) + 1; s < _outline.FirstSlot(activity + 1); s++)
        {
            (QuantityKind kind, _, int subject) = _outline.Slots[s];
            if (kind == QuantityKind.Uses && duration > 0)
            {
                // An activity that asks for more than there is gets this far only when that demand is waived.
                if (_problem.TotalAt(s) is > 0 and long units && units <= _problem.Project.Capacities[subject])
                    _demands.Add((mode, new(subject, _problem.Binds(ConditionKind.Capacity, subject) ? (int)units : 1)));
            }
            else if (kind == QuantityKind.Consumes && _problem.Project.Numbers[s] > 0
                && _problem.Binds(ConditionKind.Budget, subject))
            {
                _costs.Add((mode, new(_problem.PlaceOfBudget(subject), _problem.Project.Numbers[s])));
            }
        }

        foreach (Demand demand in assignment?.Settled ?? [])
            _demands.Add((mode, demand));
        return mode;
    }

    /// <summary>Adds an activity with a mode for each candidate of its first seat, and a job for each further seat.</summary>
    public int AddCrew(int activity, Assignment assignment, int parent, Window window)
    {
        Workforce workforce = _problem.Workforce!;
        int lead = Jobs.Count;
        foreach (int[] candidates in assignment.Seats)
        {
            int firstMode = Modes.Count;
            int branch = AddHiddenChoice(parent, candidates.Length);
            foreach (int resource in candidates)
            {
                if (Jobs.Count == lead)
                    AddModeOf(activity, branch);
                else
                    AddMode(branch, node: -1, assignment.Time with { Calendar = null }, assignment.Family);
                WorkingTime? calendar = workforce.Calendars.Both(_times[^1].Calendar, workforce.CalendarOf[resource]);
                _times[^1] = _times[^1] with { Calendar = calendar };
                _demands.Add((Modes.Count - 1, new(resource, 1)));
                branch++;
            }

            if (Jobs.Count == lead)
                AddWork(activity, firstMode, parent, window);
            else
                AddJob(new(JobKind.Seat, parent, firstMode, Modes.Count, 0, int.MaxValue, int.MaxValue));
        }

        return lead;
    }

    public int AddWork(int activity, int firstMode, int branch, Window window)
    {
        int release = Math.Max(window.Release, _problem.ReleaseOf(activity));
        int latestStart = _problem.PinOf(activity) >= 0 ? _problem.PinOf(activity) : int.MaxValue;
        return AddJob(new(JobKind.Work, branch, firstMode, Modes.Count, release, latestStart, window.Deadline));
    }

    public int AddJunction(JobKind kind, int branch, Window window)
    {
        AddMode(branch);
        return AddJob(new(kind, branch, Modes.Count - 1, Modes.Count, window.Release, int.MaxValue, window.Deadline));
    }

    /// <summary>A junction with no arcs, in a branch and with a number of modes.</summary>
    public int AddPoint(int parent, int modes)
    {
        int firstBranch = AddHiddenChoice(parent, modes);
        for (int mode = 0; mode < modes; mode++)
            AddMode(firstBranch + mode);
        return AddJob(new(JobKind.Junction, parent, Modes.Count - modes, Modes.Count, 0, int.MaxValue, int.MaxValue));
    }

    private static T[] Drain<T>(List<T> list)
    {
        T[] items = list.ToArray();
        list.Clear();
        return items;
    }

    private void AddMode(int branch, int node = -1, ProcessingTime time = default, int family = ChangeoverTable.NoFamily)
    {
        Modes.Add(new(Jobs.Count, time.Duration, branch, node));
        if (_problem.Workforce is null)
            return;

        _times.Add(time);
        _families.Add(family);
    }

    /// <summary>A choice among the modes of the next job that no term stands for. Returns the branch of the first.</summary>
    private int AddHiddenChoice(int parent, int modes)
    {
        if (modes == 1)
            return parent;

        for (int mode = 0; mode < modes; mode++)
            Branches.Add(new(Choices.Count, -1));
        Choices.Add(new(parent, Branches.Count - modes, Branches.Count, Jobs.Count, Jobs.Count));
        return Branches.Count - modes;
    }

    private int AddJob(Job job)
    {
        foreach (Arc arc in Incoming)
            _arcs.Add((Jobs.Count, arc));
        Incoming.Clear();
        Jobs.Add(job);
        return Jobs.Count - 1;
    }
}
