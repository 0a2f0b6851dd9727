using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;
using Rcpsv.Search.Propagation;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Proving;

/// <summary>
/// An instance as variables, clauses and differences. Each job has a start and each branch a Boolean. A job with modes of
/// different lengths, or one that may pause, also has an end. A seat shares both with its lead. The variables of a job that does
/// not run are bound by nothing.
/// </summary>
internal sealed class Formulation
{
    private const int MostCells = 65_536;
    private const int MostCellsPerVariable = 64;
    private const int MostBranchesInPairs = 16;

    private readonly Instance _instance;
    private readonly ClashOrders _orders;
    private readonly LagFormulation? _lags;

    // The Booleans for "it takes at least this long", so that a schedule can give them values.
    private readonly List<(Literal Literal, int Job, int Duration)> _lengths = [];

    /// <param name="variant">What to formulate.</param>
    /// <param name="leastScore">A lower bound on the score.</param>
    /// <param name="limit">The worst score of interest.</param>
    /// <param name="meter">Counts the work.</param>
    public Formulation(Variant variant, long leastScore, long limit, Meter meter)
    {
        Instance instance = variant.Instance;
        int jobs = instance.Jobs.Length;
        _instance = instance;
        Variables = new(Math.Clamp(MostCells / jobs, 2, MostCellsPerVariable));
        int most = variant.EndLimitFor(limit);
        Makespan = Variables.Add((int)Math.Min(instance.ScoresMakespan ? leastScore : variant.FirstLeastMakespan, most), most);
        Taken = new Literal[instance.Branches.Length];
        for (int branch = 1; branch < Taken.Length; branch++)
            Taken[branch] = Variables.AddBoolean();

        Starts = new int[jobs];
        Ends = new (int, int)[jobs];
        for (int job = 0; job < jobs; job++)
            AddJob(job, most);
        for (int job = 0; job < jobs; job++)
            AddArcs(job);
        foreach (OpenChoice choice in instance.Choices)
            AddChoice(choice, variant.Spans[choice.FirstBranch..choice.EndBranch]);
        if (instance.Lags is { } lags)
            _lags = new(instance, lags, this);
        foreach (Rule rule in instance.Rules)
            AddRule(rule);
        if (variant.ScoreBounds is { } bounds)
            Scoring = new(instance, bounds, this, leastScore, limit);
        meter.Spend(WorkCost.Formulate(instance.Size));

        _orders = new(instance, this);
        OrdersEveryClash = _orders.Add(meter);
    }

    public readonly Variables Variables;

    public readonly int Makespan;

    /// <summary>Null for an instance without a scoring.</summary>
    public readonly ScoreFormulation? Scoring;

    /// <summary>The variable for the score, and how much of the score each of its units is.</summary>
    public (int Variable, long Scale) Score => Scoring?.Score is { } sum ? (sum.Total, sum.Scale) : (Makespan, 1);

    /// <summary>By job.</summary>
    public readonly int[] Starts;

    /// <summary>By job: it is over at this variable plus this offset.</summary>
    public readonly (int Variable, int Offset)[] Ends;

    /// <summary>By branch.</summary>
    public readonly Literal[] Taken;

    public readonly List<Difference> Differences = [];

    public readonly List<CountedDifference> CountedDifferences = [];

    public readonly List<Literal[]> Clauses = [];

    /// <summary>The branches of each choice that is too wide for a clause on every pair.</summary>
    public readonly List<Literal[]> WideChoices = [];

    /// <summary>Whether every two modes that clash are kept apart by an order Boolean or by precedence.</summary>
    public readonly bool OrdersEveryClash;

    /// <summary>Writes the value that a schedule gives each variable, by unsigned index.</summary>
    public void ValuesOf(Timing timing, int[] values)
    {
        bool[] taken = timing.TakenBranches();
        for (int branch = 1; branch < Taken.Length; branch++)
            Assign(Taken[branch], taken[branch]);
        for (int job = 0; job < Starts.Length; job++)
        {
            values[Ends[job].Variable >> 1] = timing.EndOf(job);
            values[Starts[job] >> 1] = timing.Starts[job];
        }

        values[Makespan >> 1] = timing.Makespan;
        _orders.ValuesOf(timing, values);
        _lags?.ValuesOf(taken, values);
        Scoring?.ValuesOf(timing, values);
        foreach ((Literal literal, int job, int duration) in _lengths)
            Assign(literal, timing.Modes[job] != Timing.Absent && _instance.Modes[timing.Modes[job]].Duration >= duration);

        void Assign(Literal literal, bool holds) => values[literal.Variable >> 1] = holds ? 1 : 0;
    }

    public void AddRule(Rule rule) =>
        Clauses.Add([.. rule.If.Select(branch => !Taken[branch]), .. rule.Then.Select(branch => Taken[branch])]);

    private void AddJob(int job, int most)
    {
        Job facts = _instance.Jobs[job];
        if (facts.Kind == JobKind.Seat)
        {
            AddSeat(job);
            return;
        }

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
        Ends[job] = (Starts[job], shortest);
        ReadOnlySpan<Mode> modes = _instance.Modes.AsSpan(facts.FirstMode, facts.ModeCount);
        foreach (Mode mode in modes)
        {
            if (mode.Duration > shortest || _instance.MayPause(job))
            {
                Ends[job] = (Variables.Add(head + shortest, (int)latestEnd), 0);
                AddLengths(job, modes.ToArray(), runs);
                break;
            }
        }
    }

    private void AddSeat(int seat)
    {
        Starts[seat] = Starts[seat - 1];
        Ends[seat] = Ends[seat - 1];

        // People who are counted together are kept to their number by their capacity.
        Job facts = _instance.Jobs[seat];
        for (int mate = _instance.Jobs[_instance.LeadOf(seat)].FirstMode; mate < facts.FirstMode; mate++)
        {
            int resource = _instance.PickOf(mate);
            for (int mode = facts.FirstMode; mode < facts.EndMode && _instance.Work!.SeatLimits[resource] == 1; mode++)
            {
                if (_instance.PickOf(mode) == resource)
                    AddRule(new([.. new[] { _instance.Modes[mate].Branch, _instance.Modes[mode].Branch }.Distinct()], []));
            }
        }
    }

    /// <summary>Ties a job's end to its start by a ladder of Booleans, each "it takes at least this long".</summary>
    private void AddLengths(int job, Mode[] modes, Literal runs)
    {
        Array.Sort(Array.ConvertAll(modes, mode => mode.Duration), modes);
        int start = Starts[job];
        int end = Ends[job].Variable;
        Differences.Add(new(start, end, modes[0].Duration, runs));
        Literal atLeast = runs;
        for (int first = 0, next = 1; next < modes.Length; next++)
        {
            if (modes[next].Duration == modes[first].Duration)
                continue;

            // The Boolean of a mode serves as the last rung, and as the first of a job that always runs.
            bool isLast = next == modes.Length - 1;
            bool isSecond = next == 1 && runs == Literal.True;
            Literal longer = (isLast, isSecond) switch
            {
                (true, _) => Taken[modes[next].Branch],
                (_, true) => !Taken[modes[0].Branch],
                _ => Variables.AddBoolean(),
            };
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
            Differences.Add(new(Ends[job].Variable, Starts[next], Ends[job].Offset + lag, Taken[inner]));
            boundBySuccessor |= inner == facts.Branch && windows.Tails[next] != TimeWindows.NoTail;
        }

        if (!boundBySuccessor && windows.Tails[job] != TimeWindows.NoTail)
            Differences.Add(new(Ends[job].Variable, Makespan, Ends[job].Offset + windows.Tails[job], Taken[facts.Branch]));
    }

    private void AddChoice(OpenChoice choice, int[] spans)
    {
        Literal reached = Taken[choice.Parent];
        Literal[] branches = Taken[choice.FirstBranch..choice.EndBranch];
        Clauses.Add([!reached, .. branches]);
        for (int i = 0; i < branches.Length; i++)
        {
            if (reached != Literal.True)
                Clauses.Add([!branches[i], reached]);
            for (int j = 0; j < i && branches.Length <= MostBranchesInPairs; j++)
                Clauses.Add([!branches[i], !branches[j]]);
        }

        if (branches.Length > MostBranchesInPairs)
            WideChoices.Add(branches);
        if (choice.IsModal)
            return;

        // Bounds cross the choice before it is made, by what each branch needs at the least.
        Differences.Add(new(Starts[choice.Entry], Starts[choice.Exit], spans.Min(), reached));
        for (int i = 0; i < branches.Length; i++)
            Differences.Add(new(Starts[choice.Entry], Starts[choice.Exit], spans[i], branches[i]));
    }
}
