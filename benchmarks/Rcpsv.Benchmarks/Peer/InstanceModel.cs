using Google.OrTools.Sat;
using Google.OrTools.Util;
using Rcpsv.Benchmarks.Instances;

namespace Rcpsv.Benchmarks.Peer;

/// <summary>
/// CP-SAT on the usual interval model, built straight from the instance so that it carries nothing of Rcpsv's terms: an interval
/// for each job, an optional one for each mode, and no-overlap on resources of one unit.
/// </summary>
internal sealed class InstanceModel : IPeerModel
{
    private readonly Instance _instance;
    private readonly ILiteral _always;
    private readonly int _horizon;
    private readonly Dictionary<int, BoolVar> _branches;
    private readonly Variables[] _jobs;

    public InstanceModel(Instance instance)
    {
        _instance = instance;
        _always = Model.TrueLiteral();
        _horizon = instance.Jobs.Sum(job => job.Modes.Max(mode => mode.Duration));
        _branches = instance.Subgraphs.SelectMany(subgraph => subgraph.Branches).ToDictionary(b => b, _ => Model.NewBoolVar(""));
        _jobs = Array.ConvertAll(instance.Jobs, Declare);
        foreach ((int principal, int[] branches) in instance.Subgraphs)
            Model.AddExactlyOne([.. branches.Select(branch => _branches[branch]), _jobs[principal].Runs.Not()]);
        AddPrecedences();
        AddResources();
    }

    public CpModel Model { get; } = new();

    public IEnumerable<(string Id, int Start, int End)> Running(CpSolver solver) =>
        from job in _jobs
        from way in job.Ways
        where solver.BooleanValue(way.Taken)
        let start = (int)solver.Value(job.Start)
        select (way.Mode.Id, start, start + way.Mode.Duration);

    private Variables Declare(Job job)
    {
        IntVar start = Model.NewIntVar(0, _horizon, "");
        if (job.Modes is [Mode only])
        {
            ILiteral runs = AnyOf(job.Branches);
            IntervalVar interval = runs == _always
                ? Model.NewFixedSizeIntervalVar(start, only.Duration, "")
                : Model.NewOptionalFixedSizeIntervalVar(start, only.Duration, runs, "");
            return new(start, start + only.Duration, runs, [new(only, runs, interval)]);
        }

        Way[] ways = Array.ConvertAll(job.Modes, mode =>
        {
            BoolVar taken = Model.NewBoolVar("");
            return new Way(mode, taken, Model.NewOptionalFixedSizeIntervalVar(start, mode.Duration, taken, ""));
        });
        Model.AddExactlyOne(ways.Select(way => way.Taken));
        IntVar end = Model.NewIntVar(0, _horizon, "");
        IntVar size = Model.NewIntVarFromDomain(Domain.FromValues([.. job.Modes.Select(mode => (long)mode.Duration)]), "");
        Model.NewIntervalVar(start, size, end, "");
        foreach (Way way in ways)
            Model.Add(size == way.Mode.Duration).OnlyEnforceIf(way.Taken);
        return new(start, end, _always, ways);
    }

    private ILiteral AnyOf(int[] branches)
    {
        if (branches.Length < 2)
            return branches is [int only] ? _branches[only] : _always;

        BoolVar any = Model.NewBoolVar("");
        Model.AddBoolOr([.. branches.Select(branch => _branches[branch]), any.Not()]);
        foreach (int branch in branches)
            Model.AddImplication(_branches[branch], any);
        return any;
    }

    private void AddPrecedences()
    {
        IntVar makespan = Model.NewIntVar(0, _horizon, "");
        foreach ((Job job, Variables before) in _instance.Jobs.Zip(_jobs))
        {
            foreach (int successor in job.Successors)
                When(before.End <= _jobs[successor].Start, before.Runs, _jobs[successor].Runs);
            if (!job.Successors.Any(successor => _jobs[successor].Runs == _always || _jobs[successor].Runs == before.Runs))
                When(before.End <= makespan, before.Runs);
        }

        Model.Minimize(makespan);
    }

    private void When(BoundedLinearExpression relation, params ILiteral[] conditions)
    {
        Constraint constraint = Model.Add(relation);
        if (conditions.Where(condition => condition != _always).Distinct().ToArray() is [_, ..] open)
            constraint.OnlyEnforceIf(open);
    }

    private void AddResources()
    {
        Way[] ways = [.. _jobs.SelectMany(job => job.Ways)];
        foreach ((int r, int capacity) in _instance.Capacities.Index())
        {
            Way[] users = Array.FindAll(ways, way => way.Mode.Demands[r] > 0 && way.Mode.Duration > 0);
            if (capacity == 1 && users.All(way => way.Mode.Demands[r] == 1))
            {
                Model.AddNoOverlap(users.Select(way => way.Interval));
            }
            else
            {
                Model.AddCumulative(capacity)
                    .AddDemands(users.Select(way => way.Interval), users.Select(way => way.Mode.Demands[r]));
            }
        }

        foreach ((int b, int budget) in _instance.Budgets.Index())
            Model.Add(LinearExpr.WeightedSum(ways.Select(way => way.Taken), ways.Select(way => way.Mode.Costs[b])) <= budget);
    }

    private sealed record Way(Mode Mode, ILiteral Taken, IntervalVar Interval);

    private sealed record Variables(IntVar Start, LinearExpr End, ILiteral Runs, Way[] Ways);
}
