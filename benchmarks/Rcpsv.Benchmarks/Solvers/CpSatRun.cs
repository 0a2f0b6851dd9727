using System.Diagnostics;
using Google.OrTools.Sat;
using Google.OrTools.Util;
using Rcpsv.Benchmarks.Instances;

namespace Rcpsv.Benchmarks.Solvers;

/// <summary>
/// CP-SAT on the usual interval model, built straight from the instance so that it carries nothing of Rcpsv's terms: an interval
/// for each job, an optional one for each mode, and no-overlap on resources of one unit.
/// </summary>
internal sealed class CpSatRun
{
    private readonly CpModel _model = new();
    private readonly Instance _instance;
    private readonly ILiteral _always;
    private readonly int _horizon;
    private readonly Dictionary<int, BoolVar> _branches;
    private readonly JobVariables[] _jobs;

    private CpSatRun(Instance instance)
    {
        (_instance, _always) = (instance, _model.TrueLiteral());
        _horizon = instance.Jobs.Sum(job => job.Modes.Max(mode => mode.Duration));
        _branches = instance.Subgraphs.SelectMany(subgraph => subgraph.Branches).ToDictionary(b => b, _ => _model.NewBoolVar(""));
        _jobs = Array.ConvertAll(instance.Jobs, Declare);
        foreach ((int principal, int[] branches) in instance.Subgraphs)
            _model.AddExactlyOne([.. branches.Select(branch => _branches[branch]), _jobs[principal].Runs.Not()]);
        AddPrecedences();
        AddResources();
    }

    public static Outcome Solve(Instance instance, TimeSpan limit, int workers)
    {
        long began = Stopwatch.GetTimestamp();
        var run = new CpSatRun(instance);
        using var solver = new CpSolver { StringParameters = $"max_time_in_seconds:{limit.TotalSeconds} num_workers:{workers}" };
        CpSolverStatus status = solver.Solve(run._model);
        TimeSpan elapsed = Stopwatch.GetElapsedTime(began);
        if (status == CpSolverStatus.ModelInvalid)
            throw new InvalidOperationException(solver.Response!.SolutionInfo);

        (Mode Mode, int Start)[] running = status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible) ? [] :
        [
            .. from job in run._jobs
               from way in job.Ways
               where solver.BooleanValue(way.Taken)
               select (way.Mode, (int)solver.Value(job.Start)),
        ];
        return new(
            status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible,
            running.Max(job => (int?)job.Start + job.Mode.Duration),
            status == CpSolverStatus.Infeasible ? 0 : (int)Math.Round(solver.BestObjectiveBound),
            running.ToDictionary(job => job.Mode.Id, job => job.Start),
            elapsed);
    }

    private JobVariables Declare(Job job)
    {
        IntVar start = _model.NewIntVar(0, _horizon, "");
        if (job.Modes is [Mode only])
        {
            ILiteral runs = AnyOf(job.Branches);
            IntervalVar interval = runs == _always
                ? _model.NewFixedSizeIntervalVar(start, only.Duration, "")
                : _model.NewOptionalFixedSizeIntervalVar(start, only.Duration, runs, "");
            return new(start, start + only.Duration, runs, [new(only, runs, interval)]);
        }

        Way[] ways = Array.ConvertAll(job.Modes, mode =>
        {
            BoolVar taken = _model.NewBoolVar("");
            return new Way(mode, taken, _model.NewOptionalFixedSizeIntervalVar(start, mode.Duration, taken, ""));
        });
        _model.AddExactlyOne(ways.Select(way => way.Taken));
        IntVar end = _model.NewIntVar(0, _horizon, "");
        IntVar size = _model.NewIntVarFromDomain(Domain.FromValues([.. job.Modes.Select(mode => (long)mode.Duration)]), "");
        _model.NewIntervalVar(start, size, end, "");
        foreach (Way way in ways)
            _model.Add(size == way.Mode.Duration).OnlyEnforceIf(way.Taken);
        return new(start, end, _always, ways);
    }

    private ILiteral AnyOf(int[] branches)
    {
        if (branches.Length < 2)
            return branches is [int only] ? _branches[only] : _always;

        BoolVar any = _model.NewBoolVar("");
        _model.AddBoolOr([.. branches.Select(branch => _branches[branch]), any.Not()]);
        foreach (int branch in branches)
            _model.AddImplication(_branches[branch], any);
        return any;
    }

    private void AddPrecedences()
    {
        IntVar makespan = _model.NewIntVar(0, _horizon, "");
        foreach ((Job job, JobVariables before) in _instance.Jobs.Zip(_jobs))
        {
            foreach (int successor in job.Successors)
                When(before.End <= _jobs[successor].Start, before.Runs, _jobs[successor].Runs);
            if (!job.Successors.Any(successor => _jobs[successor].Runs == _always || _jobs[successor].Runs == before.Runs))
                When(before.End <= makespan, before.Runs);
        }

        _model.Minimize(makespan);
    }

    private void When(BoundedLinearExpression relation, params ILiteral[] conditions)
    {
        Constraint constraint = _model.Add(relation);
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
                _model.AddNoOverlap(users.Select(way => way.Interval));
            }
            else
            {
                _model.AddCumulative(capacity)
                    .AddDemands(users.Select(way => way.Interval), users.Select(way => way.Mode.Demands[r]));
            }
        }

        foreach ((int b, int budget) in _instance.Budgets.Index())
            _model.Add(LinearExpr.WeightedSum(ways.Select(way => way.Taken), ways.Select(way => way.Mode.Costs[b])) <= budget);
    }

    private sealed record Way(Mode Mode, ILiteral Taken, IntervalVar Interval);

    private sealed record JobVariables(IntVar Start, LinearExpr End, ILiteral Runs, Way[] Ways);
}
