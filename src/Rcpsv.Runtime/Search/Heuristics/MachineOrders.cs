using Rcpsv.Model;
using Rcpsv.Model.Timelines;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// A schedule as the order of jobs on each machine, a resource that serves one job at a time: the disjunctive graph. Every
/// job starts as early as the orders allow. Deadlines and pins count as tails, and time off not at all, so a serial pass has
/// the last word.
/// </summary>
internal sealed class MachineOrders
{
    /// <summary>In place of a job or a machine.</summary>
    public const int None = -1;

    private readonly Instance _instance;
    private readonly int[] _topological;
    private readonly int[] _placeOf;
    private readonly int[] _postponed;
    private readonly bool[] _follows;
    private readonly int[] _tails;

    // Null without changeovers.
    private readonly WorkRules? _work;

    public MachineOrders(Instance instance)
    {
        int count = instance.Jobs.Length;
        _instance = instance;
        _topological = new int[count];
        _placeOf = new int[count];
        _postponed = new int[count];
        _follows = new bool[count];
        _tails = new int[count];
        _work = instance.Work is { HasChangeovers: true } ? instance.Work : null;
        Operations = new Operation[count];
        FirstOn = new int[instance.Capacities.Length];
    }

    /// <summary>By job.</summary>
    public readonly Operation[] Operations;

    /// <summary>By machine.</summary>
    public readonly int[] FirstOn;

    /// <summary>The latest of the jobs' ends plus their tails. Within the aim, every deadline is met.</summary>
    public int Makespan { get; private set; }

    /// <summary>Whether every job runs, and each mode needs at most one machine.</summary>
    public static bool Suit(Instance instance)
    {
        for (int mode = 0; mode < instance.Modes.Length; mode++)
        {
            if (instance.Demands[mode] is not [] and var demands
                && (demands.Length > 1 || demands[0].Units <= instance.Capacities[demands[0].Resource] / 2))
            {
                return false;
            }
        }

        bool tailsMayOverflow = instance.TimeWindows is { HasDeadlines: true, Horizon: > Limits.Time };
        return !tailsMayOverflow && !instance.HasSeats && Array.TrueForAll(instance.Choices, choice => choice.IsModal);
    }

    /// <summary>By how much a job's deadline or pin comes before the aim.</summary>
    public int TailOf(int job) => _tails[job];

    public int MachineOf(int mode) => _instance.Demands[mode] is [var demand] ? demand.Resource : None;

    /// <summary>Takes the orders from a candidate whose list is sorted by time, and a makespan to aim at.</summary>
    public void Load(Candidate candidate, int aim)
    {
        Array.Fill(FirstOn, None);
        for (int place = _topological.Length - 1; place >= 0; place--)
        {
            int job = candidate.Order[place];
            int mode = candidate.Modes[job];
            Job facts = _instance.Jobs[job];
            int pinnedEnd = facts.IsPinned ? _instance.Modes[mode].EndFrom(facts.LatestStart) : int.MaxValue;
            _tails[job] = Math.Max(0, aim - Math.Min(facts.Deadline, pinnedEnd));
            Put(job, place);
            Link(job, mode, None, MachineOf(mode) == None ? None : FirstOn[MachineOf(mode)]);
        }

        Update(0, _topological.Length - 1);
    }

    /// <summary>Writes the orders back as an activity list with its picks.</summary>
    public void Store(Candidate candidate)
    {
        for (int job = 0; job < Operations.Length; job++)
        {
            candidate.Starts[job] = Operations[job].Start;
            candidate.SetMode(job, Operations[job].Mode);
        }

        _topological.CopyTo(candidate.Order, 0);
    }

    /// <summary>Puts a job, in a mode, between two neighbours on that mode's machine. It must not close a cycle.</summary>
    public void Move(int job, int mode, int previous, int next)
    {
        ref Operation operation = ref Operations[job];
        int first = _placeOf[job];
        int last = first;
        if (operation.Previous != None)
            Operations[operation.Previous].Next = operation.Next;
        else if (operation.Machine != None)
            FirstOn[operation.Machine] = operation.Next;
        if (operation.Next != None)
            Operations[operation.Next].Previous = operation.Previous;

        Link(job, mode, previous, next);
        if (previous != None && _placeOf[previous] > first)
            last = _placeOf[previous];
        else if (next != None && _placeOf[next] < first)
            first = _placeOf[next];
        if (first < last)
            Reorder(first, last);
        Update(first, last);
    }

    private void Link(int job, int mode, int previous, int next)
    {
        int machine = MachineOf(mode);
        Operations[job] =
            new() { Mode = mode, Machine = machine, Duration = _instance.Modes[mode].Duration, Previous = previous, Next = next };
        if (previous != None)
            Operations[previous].Next = job;
        else if (machine != None)
            FirstOn[machine] = job;
        if (next != None)
            Operations[next].Previous = job;
    }

    /// <summary>
    /// Mends the order for one new arc, from the last of some places to the first, by postponing all that follows the first.
    /// </summary>
    private void Reorder(int first, int last)
    {
        int kept = first;
        int postponed = 0;
        for (int place = first; place <= last; place++)
        {
            int job = _topological[place];
            bool follows = place == first || (Operations[job].Previous != None && _follows[Operations[job].Previous]);
            foreach (Arc arc in _instance.Predecessors[job])
                follows |= _follows[arc.Job];
            _follows[job] = follows;
            if (follows)
                _postponed[postponed++] = job;
            else
                Put(job, kept++);
        }

        foreach (int job in _postponed.AsSpan(0, postponed))
        {
            Put(job, kept++);
            _follows[job] = false;
        }
    }

    private void Put(int job, int place)
    {
        _topological[place] = job;
        _placeOf[job] = place;
    }

    /// <summary>Only starts from the first changed place on, and tails up to the last, can have changed.</summary>
    private void Update(int first, int last)
    {
        Operation[] operations = Operations;
        Table<Arc> predecessors = _instance.Predecessors;
        Table<Arc> successors = _instance.Successors;
        foreach (int job in _topological.AsSpan(first))
        {
            ref Operation operation = ref operations[job];
            int ready = _instance.Jobs[job].Release;
            foreach (Arc arc in predecessors[job])
                ready = Branchless.Max(ready, operations[arc.Job].End + arc.Lag);
            operation.Ready = ready;
            operation.Start = Branchless.Max(ready, FreeAfter(operation.Previous, operation.Mode));
        }

        for (int place = last; place >= 0; place--)
        {
            ref Operation operation = ref operations[_topological[place]];
            int after = _tails[_topological[place]];
            foreach (Arc arc in successors[_topological[place]])
                after = Branchless.Max(after, operations[arc.Job].Remaining + arc.Lag);
            operation.After = after;
            operation.Remaining = operation.Duration + Branchless.Max(after, RemainingBefore(operation.Next, operation.Mode));
        }

        int makespan = 0;
        foreach (ref Operation operation in operations.AsSpan())
            makespan = Math.Max(makespan, operation.Start + operation.Remaining);
        Makespan = makespan;
    }

    /// <summary>When the machine is ready for a mode after a job, or after none.</summary>
    public int FreeAfter(int job, int mode) => (job == None ? 0 : Operations[job].End) + Changeover(job, mode);

    /// <summary>The longest path from the end of a mode through the job that follows it on its machine.</summary>
    public int RemainingBefore(int job, int mode) =>
        job == None ? 0 : Operations[job].Remaining + ChangeoverBetween(mode, Operations[job].Mode);

    /// <summary>From a job, or from time 0, to a mode on the same machine.</summary>
    public int Changeover(int job, int mode) => _work is null ? 0
        : job == None ? TableOf(mode)?.Before(_work.Families[mode]) ?? 0
        : ChangeoverBetween(Operations[job].Mode, mode);

    private int ChangeoverBetween(int from, int to) =>
        _work is null ? 0 : TableOf(to)?.Between(_work.Families[from], _work.Families[to]) ?? 0;

    private ChangeoverTable? TableOf(int mode) =>
        MachineOf(mode) is not None and int machine ? _work!.Changeovers[machine] : null;

    /// <summary>A job's place and times. <c>Ready</c> and <c>After</c> count precedence alone, without its machine.</summary>
    internal struct Operation
    {
        public int Mode;
        public int Machine;
        public int Duration;
        public int Previous;
        public int Next;
        public int Ready;
        public int Start;
        public int After;

        /// <summary>The longest path from its start to the makespan.</summary>
        public int Remaining;

        public readonly int End => Start + Duration;
    }
}
