using System.Diagnostics;
using Google.OrTools.Sat;
using Rcpsv.Verification;

namespace Rcpsv.OrTools;

/// <summary>One solve: CP-SAT runs for each objective in turn, with the earlier ones held to what they reached.</summary>
internal sealed class CpSatSearch(
    CpSolver solver, Objective[] objectives, Func<CpSolver, Schedule> readSchedule, CancellationToken cancellationToken)
{
    private const double WorkPerDeterministicSecond = 1e6;

    private readonly long _began = Stopwatch.GetTimestamp();
    private readonly long[] _bounds = new long[objectives.Length];
    private long _work;
    private Schedule? _best;

    /// <param name="model">It minimises the first score, and is left as it is.</param>
    /// <param name="scores">One for each objective; none where the model minimises something else, which bounds nothing.</param>
    public Solution Run(CpModel model, IReadOnlyList<LinearExpr> scores)
    {
        CpSolverStatus status = Search(model);
        if (status == CpSolverStatus.Infeasible)
            return Finish(SolveStatus.Infeasible, "CP-SAT proved that no schedule meets the model's constraints.");

        _bounds[0] = scores.Count == 0 ? 0 : ReadBound();
        if (_best is null)
            return Finish(SolveStatus.Unknown, "CP-SAT stopped before it found a schedule.");

        for (int rank = 1; rank < scores.Count && HasSchedule(status) && !cancellationToken.IsCancellationRequested; rank++)
        {
            model = HintedCopy(model);
            model.Add(scores[rank - 1] <= ValueOf(rank - 1));
            model.Minimize(scores[rank]);
            status = Search(model);
            _bounds[rank] = HasSchedule(status) ? ReadBound() : 0;
        }

        bool isProved = Enumerable.Range(0, objectives.Length).All(rank => _bounds[rank] >= ValueOf(rank));
        return Finish(isProved ? SolveStatus.Optimal : SolveStatus.Feasible, reason: null);
    }

    private static bool HasSchedule(CpSolverStatus status) => status is CpSolverStatus.Optimal or CpSolverStatus.Feasible;

    private long ValueOf(int rank) => Scorer.ValueOf(objectives[rank], _best!);

    // Past 2^53 the double may have been rounded up; below that the step down is lost in the rounding.
    private long ReadBound() => (long)Math.Clamp(Math.Round(Math.BitDecrement(solver.BestObjectiveBound)), 0, Objective.Limit);

    private CpModel HintedCopy(CpModel model)
    {
        var copy = new CpModel();
        copy.Model.MergeFrom(model.Model);
        copy.Model.SolutionHint = new()
        {
            Vars = { Enumerable.Range(0, solver.Response!.Solution.Count) },
            Values = { solver.Response.Solution },
        };
        return copy;
    }

    private CpSolverStatus Search(CpModel model)
    {
        CpSolverStatus status = SearchUntilCancelled(model);
        if (status == CpSolverStatus.ModelInvalid)
            throw new InvalidOperationException($"CP-SAT rejects the model or its parameters: {solver.Response!.SolutionInfo}");

        _work += (long)(solver.Response!.DeterministicTime * WorkPerDeterministicSecond);
        _best = HasSchedule(status) ? readSchedule(solver) : _best;
        return status;
    }

    private CpSolverStatus SearchUntilCancelled(CpModel model)
    {
        string? given = solver.StringParameters;
        solver.StringParameters = SolverParameters.Prepare(given);
        try
        {
            // A request to stop is lost on a solver that has not yet begun, so it is repeated.
            using var stopper = new Timer(_ => solver.StopSearch());
            using CancellationTokenRegistration registration = cancellationToken.Register(() => stopper.Change(0, period: 5));
            return solver.Solve(model);
        }
        finally
        {
            solver.StringParameters = given;
        }
    }

    private Solution Finish(SolveStatus status, string? reason)
    {
        ObjectiveScore[] scores = _best is null ? [] : [.. Enumerable.Range(0, objectives.Length).Select(ScoreOf)];
        long leastMakespan = objectives[0].IsMakespan ? Math.Min(_bounds[0], _best?.Makespan ?? int.MaxValue) : 0;
        return new(status, _best, (int)leastMakespan, reason, new(Stopwatch.GetElapsedTime(_began), _work), scores);
    }

    private ObjectiveScore ScoreOf(int rank)
    {
        long value = ValueOf(rank);
        return new(objectives[rank], value, Math.Min(_bounds[rank], value));
    }
}
