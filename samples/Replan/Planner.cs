using Rcpsv;
using Rcpsv.Formats;

namespace Workshop;

/// <summary>Makes plans from the template <see cref="Week"/>. It keeps no state, so one serves every request.</summary>
internal sealed class Planner(TimeSpan timeLimit)
{
    public static Schedule ScheduleOf(Plan plan) =>
        ScheduleFile.Parse(plan.ScheduleJson, WeekOf(plan.Orders, isFirm: false).ToTerm());

    /// <exception cref="NoPlanException">No plan meets the due hours, or none was found in time.</exception>
    public async Task<Plan> PlanAsync(IReadOnlyList<OrderLine> orders, CancellationToken cancellationToken)
    {
        var options = new SolveOptions { TimeLimit = timeLimit, Objectives = [Objective.Makespan] };
        return PlanOf(await WeekOf(orders, isFirm: true).SolveAsync(options, cancellationToken), orders, []);
    }

    /// <summary>
    /// Plans the rest again: as little late as can be, and then with the fewest changes. Work that has begun stays, except that
    /// what the breakdown cuts short starts anew.
    /// </summary>
    public async Task<Plan> ReplanAsync(Plan plan, Breakdown breakdown, CancellationToken cancellationToken)
    {
        Schedule before = ScheduleOf(plan);
        Breakdown[] breakdowns = [.. plan.Breakdowns, breakdown];
        Scenario sofar = Scenario.AsOf(before, now: breakdown.From);
        var options = new SolveOptions
        {
            TimeLimit = timeLimit,
            Objectives = [Objective.Lateness, Objective.Changes(before), Objective.Makespan],
            Hint = before,
            Scenario = sofar with
            {
                Pinned = sofar.Pinned.Where(pin => !Interrupts(breakdown, before[pin.Key])).ToDictionary(),
                Downtimes = [.. breakdowns.Select(each => new Downtime(each.Machine, each.From, each.To))],
            },
        };

        // New orders can be turned down, but a breakdown has happened: the shop needs a plan even if it is late.
        Solution<WeekPlan> solution = await WeekOf(plan.Orders, isFirm: false).SolveAsync(options, cancellationToken);
        Plan after = PlanOf(solution, plan.Orders, breakdowns);
        string? warning = solution.Scores[0].LowerBound == 0 ? null
            : (await WeekOf(plan.Orders, isFirm: true).SolveAsync(options, cancellationToken)).Reason;
        return after with { Forecast = after.Forecast with { Changes = solution.Scores[1].Value, Warning = warning } };
    }

    private static Week WeekOf(IEnumerable<OrderLine> orders, bool isFirm) =>
        new(orders.ToDictionary(order => order.Name, order => new Order(order.Batches, order.Due, isFirm)));

    private static bool Interrupts(Breakdown breakdown, ScheduledActivity begun) =>
        begun.End > breakdown.From && begun.Uses.ContainsKey(breakdown.Machine);

    private static Plan PlanOf(Solution<WeekPlan> solution, IReadOnlyList<OrderLine> orders, IReadOnlyList<Breakdown> breakdowns)
    {
        if (!solution.HasSchedule)
            throw new NoPlanException(solution);

        OrderForecast[] forecasts = [.. orders.Select(order => ForecastOf(order, solution.Plan.Orders[order.Name]))];
        var forecast = new Forecast(solution.Status.ToString(), solution.Makespan, forecasts);
        return new(orders, breakdowns, forecast, solution.Render(ScheduleFormat.Json));
    }

    private static OrderForecast ForecastOf(OrderLine order, OrderPlan plan) =>
        new(order.Name, plan.Shape.Chosen.ToString(), plan.Pack.End, Late: plan.Pack.End > order.Due);
}

internal sealed class NoPlanException(Solution solution) : Exception(solution.Reason)
{
    /// <summary>Whether there is proof that no plan exists, and the time limit did not merely run out.</summary>
    public bool IsProved { get; } = solution.Status == SolveStatus.Infeasible;
}
