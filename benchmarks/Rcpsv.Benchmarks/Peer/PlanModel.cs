using Google.OrTools.Sat;
using Google.OrTools.Util;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Peer;

/// <summary>An activity, or a choice between activities. Its modes share one start; its interval is the taken one's.</summary>
internal sealed record JobVariables(ModeVariables[] Modes, IntervalVar Interval);

/// <summary>
/// A plan as CP-SAT's usual interval model, built straight from the file so that it carries nothing of Rcpsv's terms. The
/// constructor names each family of constraints.
/// </summary>
internal sealed class PlanModel : IPeerModel
{
    private readonly Plan _plan;
    private readonly ILiteral _always;
    private readonly int _horizon;
    private readonly ModeBuilder _builder;
    private readonly List<JobVariables> _jobs = [];
    private readonly Dictionary<PlanTerm, ILiteral> _runs = [];
    private readonly Dictionary<PlanTerm, LinearExpr[]> _ends = [];

    public PlanModel(Plan plan)
    {
        _plan = plan;
        _always = Model.TrueLiteral();
        _horizon = plan.Horizon ?? plan.Term.FinishBy ?? LatestEnd(plan);
        _builder = new(Model, plan, _always, _horizon);
        Declare(plan.Term, _always);
        AddScenario();
        AddBudgets();
        new RelationConstraints(Model, _always, _runs, Modes, _builder, _horizon).Add(plan);
        new ResourceConstraints(Model, plan, _jobs, _horizon).Add();
        foreach (string resource in plan.Changeovers.Keys.Select(change => change.Resource).Distinct())
            new ChangeoverConstraints(Model, plan, _always, resource).Add(Modes, _builder);
        Model.Minimize(new ObjectiveTerms(Model, plan, Modes, DeclareLateness).Sum());
    }

    public CpModel Model { get; } = new();

    private IEnumerable<ModeVariables> Modes => _jobs.SelectMany(job => job.Modes);

    public IEnumerable<(string Id, int Start, int End)> Running(CpSolver solver) =>
        from mode in Modes
        where solver.BooleanValue(mode.Taken)
        select (mode.Activity.Id!, (int)solver.Value(mode.Start), (int)solver.Value(mode.End));

    public Dictionary<string, string[]> Picks(CpSolver solver) => Modes.ToDictionary(
        mode => mode.Activity.Id!,
        mode => mode.Holdings.Where(it => solver.BooleanValue(it.Holds)).Select(it => it.Resource).ToArray());

    /// <summary>If there is a schedule, there is one that does all it has left in a row once nothing else holds it up.</summary>
    private static int LatestEnd(Plan plan)
    {
        PlanTerm[] terms = [.. plan.Term.DescendantsAndSelf()];
        int[] waits =
        [
            plan.Now, .. plan.Pinned.Values, .. plan.Baseline.Values, .. terms.Select(term => term.NotBefore ?? 0),
            .. plan.Downtimes.Select(downtime => downtime.To == int.MaxValue ? downtime.From : downtime.To),
        ];
        int longestChangeover = plan.Changeovers.Values.DefaultIfEmpty().Max();
        return checked(waits.Max()
            + terms.OfType<PlanActivity>().Sum(activity => activity.Duration + longestChangeover)
            + terms.OfType<PlanGroup>().SelectMany(group => group.Edges).Sum(edge => edge.Lag)
            + plan.Links.Sum(link => Math.Max(0, link.Lag ?? 0) + Math.Max(0, -link.MaxLag ?? 0)));
    }

    private Extent Declare(PlanTerm term, ILiteral runs)
    {
        _runs[term] = runs;
        Extent extent = term switch
        {
            PlanActivity activity => DeclareActivity(activity, runs),
            PlanGroup { Operator: PlanOperator.Xor } choice =>
                choice.Parts.All(part => part is PlanActivity { IsPausable: false })
                    ? DeclareModes(choice, runs)
                    : DeclareChoice(choice, runs),
            _ => DeclareNetwork((PlanGroup)term, runs),
        };
        _ends[term] = extent.Ends;
        AddWindow(term, extent, runs);
        return extent;
    }

    private Extent DeclareActivity(PlanActivity activity, ILiteral runs)
    {
        ModeVariables only = _builder.Declare(activity, NewTime(), runs);
        _jobs.Add(new([only], only.Interval));
        return ExtentOf(only);
    }

    private Extent DeclareModes(PlanGroup choice, ILiteral runs)
    {
        IntVar start = NewTime();
        ModeVariables[] modes =
            [.. choice.Parts.Cast<PlanActivity>().Zip(OneOf(choice, runs), (it, taken) => _builder.Declare(it, start, taken))];
        foreach (ModeVariables mode in modes)
        {
            _runs[mode.Activity] = mode.Taken;
            _ends[mode.Activity] = [mode.End];
            AddWindow(mode.Activity, ExtentOf(mode), mode.Taken);
        }

        long[] durations = [.. modes.Select(mode => (long)mode.Activity.Duration).Distinct()];
        if (durations is [long duration])
        {
            _jobs.Add(new(modes, Model.NewOptionalFixedSizeIntervalVar(start, duration, runs, "")));
            return ExtentOf(modes[0]);
        }

        IntVar size = Model.NewIntVarFromDomain(Domain.FromValues(durations), "");
        IntVar end = NewTime();
        foreach (ModeVariables mode in modes)
            When(mode.Taken, size == mode.Activity.Duration);
        _jobs.Add(new(modes, Model.NewOptionalIntervalVar(start, size, end, runs, "")));
        return new([start], [end], durations.Min());
    }

    private static Extent ExtentOf(ModeVariables mode) => new([mode.Start], [mode.End], mode.Activity.Duration);

    private Extent DeclareChoice(PlanGroup choice, ILiteral runs)
    {
        IntVar start = NewTime();
        IntVar end = NewTime();
        long least = long.MaxValue;
        foreach ((PlanTerm alternative, ILiteral taken) in choice.Parts.Zip(OneOf(choice, runs)))
        {
            Extent extent = Declare(alternative, taken);
            Order([start], extent.Starts, 0, taken);
            Order(extent.Ends, [end], 0, taken);
            least = Math.Min(least, extent.LeastLength);
        }

        // Redundant: it carries time across a choice that is still open.
        When(runs, start + least <= end);
        return new([start], [end], least);
    }

    private Extent DeclareNetwork(PlanGroup network, ILiteral runs)
    {
        Extent[] parts = Array.ConvertAll(network.Parts, part => Declare(part, runs));
        foreach ((int before, int after, int lag) in network.Edges)
            Order(parts[before].Ends, parts[after].Starts, lag, runs);

        IEnumerable<int> positions = Enumerable.Range(0, parts.Length);
        return new(
            [.. positions.Except(network.Edges.Select(edge => edge.After)).SelectMany(source => parts[source].Starts)],
            [.. positions.Except(network.Edges.Select(edge => edge.Before)).SelectMany(sink => parts[sink].Ends)],
            LongestPath(parts, network.Edges));
    }

    /// <summary>Bellman and Ford's method, which takes few rounds since files list edges nearly in order.</summary>
    private static long LongestPath(Extent[] parts, PlanEdge[] edges)
    {
        long[] ends = Array.ConvertAll(parts, part => part.LeastLength);
        bool changed = true;
        for (int round = 0; changed && round < parts.Length; round++)
        {
            changed = false;
            foreach ((int before, int after, int lag) in edges)
            {
                long end = ends[before] + lag + parts[after].LeastLength;
                changed |= end > ends[after];
                ends[after] = Math.Max(ends[after], end);
            }
        }

        return ends.Max();
    }

    private void AddWindow(PlanTerm term, Extent extent, ILiteral runs)
    {
        if (term.NotBefore is { } release)
            Order([LinearExpr.Constant(release)], extent.Starts, 0, runs);
        if (term.FinishBy is { } deadline)
            Order(extent.Ends, [LinearExpr.Constant(deadline)], 0, runs);
    }

    private void AddScenario()
    {
        foreach (ModeVariables mode in Modes)
        {
            if (_plan.Pinned.TryGetValue(mode.Activity.Id!, out int pin))
            {
                Model.AddBoolOr([mode.Taken]);
                Model.Add(mode.Start == pin);
            }
            else if (_plan.Now > 0)
            {
                When(mode.Taken, mode.Start >= _plan.Now);
            }
        }
    }

    private void AddBudgets()
    {
        foreach ((string budget, int amount) in _plan.Budgets)
        {
            ModeVariables[] users = [.. Modes.Where(mode => mode.Activity.Consumes.ContainsKey(budget))];
            Model.Add(
                LinearExpr.WeightedSum(users.Select(mode => mode.Taken), users.Select(mode => mode.Activity.Consumes[budget]))
                <= amount);
        }
    }

    private IntVar DeclareLateness(PlanTerm term, int due)
    {
        IntVar lateness = Model.NewIntVar(0, Math.Max(0, _horizon - due), "");
        Order(_ends[term], [lateness + due], 0, _runs[term]);
        return lateness;
    }

    private IntVar NewTime() => Model.NewIntVar(0, _horizon, "");

    private ILiteral[] OneOf(PlanGroup choice, ILiteral runs)
    {
        ILiteral[] taken = [.. choice.Parts.Select(_ => Model.NewBoolVar(""))];
        Model.AddExactlyOne(runs == _always ? taken : [.. taken, runs.Not()]);
        return taken;
    }

    private void Order(LinearExpr[] earlier, LinearExpr[] later, int lag, ILiteral runs)
    {
        foreach (LinearExpr first in earlier)
        {
            foreach (LinearExpr second in later)
                When(runs, first + lag <= second);
        }
    }

    private void When(ILiteral condition, BoundedLinearExpression relation)
    {
        Constraint constraint = Model.Add(relation);
        if (condition != _always)
            constraint.OnlyEnforceIf(condition);
    }

    /// <summary>A term that is carried out lies between the least of these starts and the greatest of these ends.</summary>
    private sealed record Extent(LinearExpr[] Starts, LinearExpr[] Ends, long LeastLength);
}
