using System.Net.Mime;
using System.Text;
using Rcpsv.Formats;

namespace Workshop;

internal static class PlanEndpoints
{
    public static void MapPlans(this IEndpointRouteBuilder app)
    {
        RouteGroupBuilder plans = app.MapGroup("/plans").AddEndpointFilter(Problems.CheckRequestAsync);
        plans.MapPost("/", CreateAsync);
        plans.MapGet("/{id:guid}", (Guid id, PlanStore store) => Show(store.Find(id), plan => Results.Ok(plan.Forecast)));
        plans.MapGet("/{id:guid}/schedule", (Guid id, PlanStore store) => Show(store.Find(id), ScheduleOf));
        plans.MapGet("/{id:guid}/chart", (Guid id, PlanStore store) => Show(store.Find(id), ChartOf));
        plans.MapPost("/{id:guid}/breakdowns", ReplanAsync);
    }

    private static async Task<IResult> CreateAsync(OrderBook book, Planner planner, PlanStore store, CancellationToken aborted)
    {
        Plan plan = await planner.PlanAsync(book.Orders, aborted);

        // A cancelled solve returns the best plan so far, which nobody is waiting for.
        aborted.ThrowIfCancellationRequested();
        var id = Guid.NewGuid();
        return store.TryAdd(id, plan) ? Results.Created($"/plans/{id}", plan.Forecast) : Results.Conflict();
    }

    private static async Task<IResult> ReplanAsync(
        Guid id, Breakdown breakdown, Planner planner, PlanStore store, CancellationToken aborted)
    {
        if (store.Find(id) is not { } before)
            return Results.NotFound();
        if (before.Breakdowns is [.., Breakdown last] && breakdown.From < last.From)
            return Problems.Invalid([new("from", $"The plan has already reached hour {last.From}.")]);

        Plan after = await planner.ReplanAsync(before, breakdown, aborted);
        aborted.ThrowIfCancellationRequested();
        return store.TryAdd(id, after)
            ? Results.Ok(after.Forecast)
            : Results.Problem("The plan changed meanwhile. Send the breakdown again.", statusCode: StatusCodes.Status409Conflict);
    }

    private static IResult Show(Plan? plan, Func<Plan, IResult> view) => plan is null ? Results.NotFound() : view(plan);

    private static IResult ScheduleOf(Plan plan) =>
        Results.Text(plan.ScheduleJson, MediaTypeNames.Application.Json, Encoding.UTF8);

    private static IResult ChartOf(Plan plan)
    {
        string page = Planner.ScheduleOf(plan).Render(ScheduleFormat.Html, new() { Title = "Workshop" });
        return Results.Text(page, MediaTypeNames.Text.Html, Encoding.UTF8);
    }
}
