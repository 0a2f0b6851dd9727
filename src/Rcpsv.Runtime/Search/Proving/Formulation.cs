using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;
using Rcpsv.Search.Propagation;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Proving;

/// <summary>
/// An instance as variables, clauses and differences. Each job has a start and each branch a Boolean. A job with modes of
/// different lengths also has an end. The variables of a job that does not run are bound by nothing.
/// </summary>
internal sealed class Formulation
{
    private const int MostCells = 65_536;
    private const int MostCellsPerVariable = 64;
    private const int MostPairs = 30_000;
    private const int MostClashes = 100_000;
    private const int MostModes = 4_000;

    private readonly Instance _instance;

    // By job: it is over at this variable plus this offset.
    private readonly (int Variable, int Offset)[] _ends;

    // The Booleans that stand for a fact about a schedule, so that one can give them values.
    private readonly List<(Literal Literal, int Before, int After)> _orders = [];
    private readonly List<(Literal Literal, int Job, int Duration)> _lengths = [];
    private readonly Dictionary<(int, int), Literal> _bothTaken = [];

    /// <param name="variant">What to formulate.</param>
    /// <param name="least">A lower bound on the makespan.</param>
    /// <param name="most">The longest makespan of interest, no less than that.</param>
    /// <param name="meter">Counts the work.</param>
    public Formulation(Variant variant, int least, int most, Meter meter)
    {
        Instance instance = variant.Instance;
        int jobs = instance.Jobs.Length;
        _instance = instance;
        Variables = new(Math.Clamp(MostCells / jobs, 2, MostCellsPerVariable));
        Makespan = Variables.Add(least, most);
        Taken = new Literal[instance.Branches.Length];
        for (int branch = 1; branch < Taken.Length; branch++)
            Taken[branch] = Variables.AddBoolean();

        Starts = new int[jobs];
        _ends = new (int, int)[jobs];
        for (int job = 0; job < jobs; job++)
            AddJob(job, most);
        for (int job = 0; job < jobs; job++)
            AddArcs(job);
        foreach (OpenChoice choice in instance.Choices)
            AddChoice(choice, variant.Spans[choice.FirstBranch..choice.EndBranch]);
        if (instance.Lags is { } lags)
            AddLags(lags);
        foreach (Rule rule in instance.Rules)
            AddRule(rule);
        meter.Spend(WorkCost.Formulate(instance.Size));

        if (jobs <= Incompatibility.MostJobs && instance.Modes.Length <= MostModes)
            AddOrders(meter);
    }

    public Variables Variables { get; }

    public int Makespan { get; }

    /// <summary>By job.</summary>
    public int[] Starts { get; }

    /// <summary>By branch.</summary>
    public Literal[] Taken { get; }

    public List<Difference> Differences { get; } = [];

    public List<Literal[]> Clauses { get; } = [];

    /// <summary>The branches of each choice that is too wide for a clause on every pair.</summary>
    public List<Literal[]> WideChoices { get; } = [];

    /// <summary>Whether every two modes that clash are kept apart by an order Boolean or by precedence.</summary>
    public bool OrdersEveryClash { get; private set; }

    /// <summary>Writes the value that a schedule gives each variable, by unsigned index.</summary>
    public void ValuesOf(Timing timing, int[] values)
    {
        bool[] taken = timing.TakenBranches();
        for (int branch = 1; branch < Taken.Length; branch++)
            Assign(Taken[branch], taken[branch]);
        for (int job = 0; job < Starts.Length; job++)
        {
            values[_ends[job].Variable >> 1] = timing.EndOf(job);
            values[Starts[job] >> 1] = timing.Starts[job];
        }

        values[Makespan >> 1] = timing.Makespan;
        foreach ((Literal literal, int before, int after) in _orders)
            Assign(literal, Runs(before) && Runs(after) && timing.EndOf(before) <= timing.Starts[after]);
        foreach ((Literal literal, int job, int duration) in _lengths)
            Assign(literal, timing.EndOf(job) - timing.Starts[job] >= duration);
        foreach (((int branch, int other), Literal literal) in _bothTaken)
            Assign(literal, taken[branch] && taken[other]);

        bool Runs(int job) => timing.Modes[job] != Timing.Absent;

        void Assign(Literal literal, bool holds) => values[literal.Variable >> 1] = holds ? 1 : 0;
    }

    private void AddJob(int job, int most)
    {
        Job facts = _instance.Jobs[job];
        TimeWindows windows = _instance.TimeWindows;
        int head = windows.Heads[job];
        int shortest = windows.Shortest[job];
        Literal runs = Taken[facts.Branch];
        int tail = windows.Tails[job];
        long latestEnd = Math.Min(windows.LatestEnds[job], tail == TimeWindows.NoTail ? windows.Horizon : most - tail);
        long latestStart = Math.Min(latestEnd - shortest, facts.LatestStart);
        if (latestStart < head)
        {
            Clauses.Add([!runs]);
            latestStart = head;
            latestEnd = head + shortest;
        }

        Starts[job] = Variables.Add(head, (int)latestStart);
        _ends[job] = (Starts[job], shortest);
        ReadOnlySpan<Mode> modes = _instance.Modes.AsSpan(facts.FirstMode, facts.ModeCount);
        foreach (Mode mode in modes)
        {
            if (mode.Duration > shortest)
            {
                _ends[job] = (Variables.Add(head + shortest, (int)latestEnd), 0);
                AddLengths(job, modes.ToArray(), runs);
                break;
            }
        }
    }

    /// <summary>Ties a job's end to its start by a ladder of Booleans, each "it takes at least this long".</summary>
    private void AddLengths(int job, Mode[] modes, Literal runs)
    {
        Array.Sort(Array.ConvertAll(modes, mode => mode.Duration), modes);
        int start = Starts[job];
        int end = _ends[job].Variable;
        Differences.Add(new(start, end, modes[0].Duration, runs));
        Literal atLeast = runs;
        for (int first = 0, next = 1; next < modes.Length; next++)
        {
            if (modes[next].Duration == modes[first].Duration)
                continue;

            bool isLast = next == modes.Length - 1;
            bool isSecond = next == 1 && runs == Literal.True;
            Literal longer = isLast ? Taken[modes[next].Branch] : isSecond ? !Taken[modes[0].Branch] : Variables.AddBoolean();
            if (!isLast && !isSecond)
                _lengths.Add((longer, job, modes[next].Duration));

            if (!isSecond)
            {
                Clauses.Add([!atLeast, longer, .. modes[first..next].Select(mode => Taken[mode.Branch])]);
                if (!isLast)
                    Clauses.Add([!longer, atLeast]);
                for (int shorter = first; shorter < next && !isLast; shorter++)
                    Clauses.Add([!longer, !Taken[modes[shorter].Branch]]);
            }

            Differences.Add(new(start, end, modes[next].Duration, longer));
            first = next;
            atLeast = longer;
        }
    }

    private void AddArcs(int job)
    {
        Job facts = _instance.Jobs[job];
        TimeWindows windows = _instance.TimeWindows;
        bool boundBySuccessor = false;
        foreach ((int next, int lag) in _instance.Successors[job])
        {
            // Branches are numbered outer first, and an arc applies when its inner end runs.
            int inner = Math.Max(facts.Branch, _instance.Jobs[next].Branch);
            Differences.Add(new(_ends[job].Variable, Starts[next], _ends[job].Offset + lag, Taken[inner]));
            boundBySuccessor |= inner == facts.Branch && windows.Tails[next] != TimeWindows.NoTail;
        }

        if (!boundBySuccessor && windows.Tails[job] != TimeWindows.NoTail)
            Differences.Add(new(_ends[job].Variable, Makespan, _ends[job].Offset + windows.Tails[job], Taken[facts.Branch]));
    }

    private void AddLags(LagNetwork lags)
    {
        foreach ((TimePoint from, TimePoint to, int gap) in lags.All)
        {
            (int source, int sourceOffset) = from.IsEnd ? _ends[from.Job] : (Starts[from.Job], 0);
            (int target, int targetOffset) = to.IsEnd ? _ends[to.Job] : (Starts[to.Job], 0);
            Literal binds = BothTaken(_instance.BranchOf(from), _instance.BranchOf(to));
            Differences.Add(new(source, target, gap + sourceOffset - targetOffset, binds));
        }

        // Elsewhere an end need only be late enough. One that a lag pushes must pull its start along.
        foreach (int job in lags.All.Where(lag => lag.To.IsEnd).Select(lag => lag.To.Job).Distinct())
        {
            Job facts = _instance.Jobs[job];
            for (int mode = facts.FirstMode; mode < facts.EndMode && _ends[job].Variable != Starts[job]; mode++)
            {
                (_, int duration, int branch, _) = _instance.Modes[mode];
                Differences.Add(new(_ends[job].Variable, Starts[job], -duration, Taken[branch]));
            }
        }

        Array.ForEach(lags.WitnessRules, AddRule);
    }

    private Literal BothTaken(int branch, int other)
    {
        if (branch == 0 || other == 0 || branch == other)
            return Taken[Math.Max(branch, other)];

        if (!_bothTaken.TryGetValue((branch, other), out Literal both))
        {
            both = Variables.AddBoolean();
            _bothTaken[(branch, other)] = both;
            Clauses.Add([!Taken[branch], !Taken[other], both]);
        }

        return both;
    }

    private void AddRule(Rule rule) =>
        Clauses.Add([.. rule.If.Select(branch => !Taken[branch]), .. rule.Then.Select(branch => Taken[branch])]);

    private void AddChoice(OpenChoice choice, int[] spans)
    {
        Literal reached = Taken[choice.Parent];
        Literal[] branches = Taken[choice.FirstBranch..choice.EndBranch];
        Clauses.Add([!reached, .. branches]);
        for (int i = 0; i < branches.Length; i++)
        {
            if (reached != Literal.True)
                Clauses.Add([!branches[i], reached]);
            for (int j = 0; j < i && branches.Length <= 16; j++)
                Clauses.Add([!branches[i], !branches[j]]);
        }

        if (branches.Length > 16)
            WideChoices.Add(branches);
        if (choice.IsModal)
            return;

        // Bounds cross the choice before it is made, by what each branch needs at the least.
        Differences.Add(new(Starts[choice.Entry], Starts[choice.Exit], spans.Min(), reached));
        for (int i = 0; i < branches.Length; i++)
            Differences.Add(new(Starts[choice.Entry], Starts[choice.Exit], spans[i], branches[i]));
    }

    private void AddOrders(Meter meter)
    {
        Incompatibility incompatibility = _instance.Incompatibility;
        List<(int First, int Second, int Clashes)> pairs = [];
        long allClashes = 0;
        for (int second = 0; second < Starts.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                if (!incompatibility.Precedes(first, second) && !AreApart(first, second)
                    && incompatibility.Clashes(first, second) is > 0 and int clashes)
                {
                    pairs.Add((first, second, clashes));
                    allClashes += clashes;
                }
            }

            meter.Spend(WorkCost.FindClashes(_instance.Jobs[second].ModeCount, _instance.Jobs[second].FirstMode));
            if (pairs.Count > MostPairs || allClashes > MostClashes || meter.IsInterrupted)
                return;
        }

        foreach ((int first, int second, int clashes) in pairs)
        {
            if (meter.IsInterruptedAfter(WorkCost.AddOrder(clashes)))
                return;
            AddOrder(first, second, always: clashes == _instance.Jobs[first].ModeCount * _instance.Jobs[second].ModeCount);
        }

        OrdersEveryClash = true;
    }

    private bool AreApart(int first, int second) => EndsBefore(first, second) || EndsBefore(second, first);

    private bool EndsBefore(int job, int other) =>
        _ends[job].Offset - (long)Variables.FirstLower(_ends[job].Variable ^ 1) <= Variables.FirstLower(Starts[other]);

    private void AddOrder(int first, int second, bool always)
    {
        Job one = _instance.Jobs[first];
        Job other = _instance.Jobs[second];
        bool certain = always && one.Branch == 0 && other.Branch == 0;
        Literal ahead = Variables.AddBoolean();
        Literal behind = certain ? !ahead : Variables.AddBoolean();
        Differences.Add(new(_ends[first].Variable, Starts[second], _ends[first].Offset, ahead));
        Differences.Add(new(_ends[second].Variable, Starts[first], _ends[second].Offset, behind));
        _orders.Add((ahead, first, second));
        if (certain)
            return;

        _orders.Add((behind, second, first));
        Clauses.Add([!ahead, !behind]);
        for (int mode = one.FirstMode; mode < one.EndMode; mode++)
        {
            for (int rival = other.FirstMode; rival < other.EndMode; rival++)
            {
                if (_instance.Incompatibility.Clash(mode, rival))
                    Clauses.Add([ahead, behind, !Taken[_instance.Modes[mode].Branch], .. Unless(mode, rival)]);
            }
        }

        // A clause may hold a variable only once.
        Literal[] Unless(int mode, int rival) =>
            _instance.Modes[mode].Branch == _instance.Modes[rival].Branch ? [] : [!Taken[_instance.Modes[rival].Branch]];
    }
}
