using System.Net;
using System.Text.Json.Nodes;

namespace Replan.Tests;

/// <summary>One batch takes: cut 1, mill 2 or file 7, paint 2, dry 3, pack 1. The expected hours follow from that.</summary>
public class ServiceTests(Service service) : IClassFixture<Service>
{
    private const string ThreeOrders = """
        {"orders": [
          {"name": "Hinges", "batches": 2, "due": 32},
          {"name": "Shelves", "batches": 3, "due": 40},
          {"name": "Gates", "batches": 2, "due": 40}]}
        """;

    [Fact]
    public async Task A_plan_outlives_a_restart_and_is_made_again_around_a_breakdown()
    {
        Answer created = await service.PostAsync("/plans", ThreeOrders);
        string plan = created.Location!;
        Work[] before = await WorkAsync(plan);

        // The mill starts at 2 and has 14 hours of work, and 6 more follow the last of it.
        Assert.Equal((HttpStatusCode.Created, 22), (created.Status, (int)created.Json["makespan"]!));
        Assert.Equal(12, before.Length);

        await service.RestartAsync();
        Assert.Equal(created.Body, (await service.GetAsync(plan)).Body);
        Answer replanned = await BreakAsync(plan, "Mill", 6, 30);
        Work[] after = await WorkAsync(plan);

        Assert.Equal(HttpStatusCode.OK, replanned.Status);
        Assert.Equal(before.Where(work => work.Start < 6), after.Where(work => work.Start < 6));
        Assert.DoesNotContain(after, work => work.Machine == "Mill" && work.Start < 30 && work.End > 6);
        Assert.Contains(after, work => work.Id.EndsWith("/Filed", StringComparison.Ordinal));
        Assert.Equal(12, after.Length);

        await service.RestartAsync();
        Assert.Equal(replanned.Body, (await service.GetAsync(plan)).Body);
    }

    [Fact]
    public async Task Interrupted_work_starts_anew_and_earlier_breakdowns_still_hold()
    {
        string plan = await PlanOneBatchAsync("Pins", due: 99);

        Assert.Equal("Milled 13 False", Summary(await BreakAsync(plan, "Mill", 2, 5)));
        Assert.Equal("Milled 13 False", Summary(await BreakAsync(plan, "Saw", 3, 50)));
        Assert.Equal("Filed 19 False", Summary(await BreakAsync(plan, "Mill", 6, 50)));
        AssertNames("from", await BreakAsync(plan, "Mill", 5, 9));
    }

    [Fact]
    public async Task A_breakdown_that_makes_an_order_late_is_planned_and_explained()
    {
        Answer answer = await BreakAsync(await PlanOneBatchAsync("Pins", due: 9), "Booth", 0, 10);

        Assert.EndsWith(" 16 True", Summary(answer));
        Assert.Contains("'Booth' is down from 0 to 10", (string)answer.Json["warning"]!);
    }

    [Fact]
    public async Task A_replan_moves_no_more_than_it_must()
    {
        string plan = (await service.PostAsync("/plans", ThreeOrders)).Location!;
        Work[] before = await WorkAsync(plan);
        Work first = before.First(work => work.Machine == "Booth");

        // The first coat cannot start on time, and its packing follows it. There is room for both after the other orders.
        Answer answer = await BreakAsync(plan, "Booth", first.Start, first.End);

        Assert.Equal(2, (int)answer.Json["changes"]!);
        Assert.Equal(2, before.Except(await WorkAsync(plan)).Count());
    }

    [Fact]
    public async Task Orders_that_must_be_late_are_as_little_late_as_can_be()
    {
        string plan = (await service.PostAsync("/plans", """
            {"orders": [{"name": "Soon", "batches": 1, "due": 9}, {"name": "Next", "batches": 1, "due": 11},
              {"name": "Easy", "batches": 1, "due": 99}]}
            """)).Location!;

        // Painting starts at 5 and not 3, so packing ends at 11, 13 and 15. Letting "Next" go first costs no less.
        JsonArray orders = (await BreakAsync(plan, "Booth", 0, 5)).Json["orders"]!.AsArray();

        Assert.Equal(24, (int)orders[0]!["ready"]! + (int)orders[1]!["ready"]!);
        Assert.False((bool)orders[2]!["late"]!);
    }

    [Fact]
    public async Task Orders_that_cannot_be_on_time_are_refused_with_the_reason()
    {
        Answer answer = await service.PostAsync("/plans", """{"orders": [{"name": "Pins", "batches": 1, "due": 8}]}""");

        Assert.Equal(HttpStatusCode.UnprocessableEntity, answer.Status);
        Assert.Contains("'Orders/Pins/Pack' must finish by 8", (string)answer.Json["detail"]!);
    }

    [Fact]
    public async Task The_chart_is_a_page_in_which_names_stay_text()
    {
        Answer chart = await service.GetAsync($"{await PlanOneBatchAsync("<img src=x> Größe", due: 99)}/chart");

        Assert.Equal((HttpStatusCode.OK, "text/html"), (chart.Status, chart.MediaType));
        Assert.Contains("<img src=x> Größe", WebUtility.HtmlDecode(chart.Body));
        Assert.DoesNotContain("<img", chart.Body);
    }

    [Theory]
    [InlineData("", "$")]
    [InlineData("null", "$")]
    [InlineData("[]", "$")]
    [InlineData("{}", "orders")]
    [InlineData("""{"orders": []}""", "orders")]
    [InlineData("""{"order": []}""", "order")]
    [InlineData("""{"orders": [null]}""", "orders[0]")]
    [InlineData("""{"orders": [{"batches": 1, "due": 9}]}""", "orders[0].name")]
    [InlineData("""{"orders": [{"name": "a/b", "batches": 1, "due": 9}]}""", "orders[0].name")]
    [InlineData("""{"orders": [{"name": "a", "batches": 1}]}""", "orders[0].due")]
    [InlineData("""{"orders": [{"name": "a", "batches": 1, "due": 9, "due": 99}]}""", "orders[0].due")]
    [InlineData("""{"orders": [{"name": "a", "batches": 1.5, "due": 9}]}""", "orders[0].batches")]
    [InlineData("""{"orders": [{"name": "a", "batches": 2000000000, "due": 9}]}""", "orders[0].batches")]
    [InlineData(
        """{"orders": [{"name": "a", "batches": 1, "due": 9}, {"name": "a", "batches": 1, "due": 9}]}""", "orders[1].name")]
    public async Task Bad_orders_get_a_400_that_names_the_field(string json, string field) =>
        AssertNames(field, await service.PostAsync("/plans", json));

    [Theory]
    [InlineData("""{"machine": "Lathe", "from": 1, "to": 2}""", "machine")]
    [InlineData("""{"from": 1, "to": 2}""", "machine")]
    [InlineData("""{"machine": "Mill", "to": 2}""", "from")]
    [InlineData("""{"machine": "Mill", "from": "noon", "to": 2}""", "from")]
    [InlineData("""{"machine": "Mill", "from": 2, "to": 2}""", "to")]
    public async Task A_bad_breakdown_gets_a_400_that_names_the_field(string json, string field) =>
        AssertNames(field, await service.PostAsync($"{await PlanOneBatchAsync("Pins", due: 99)}/breakdowns", json));

    [Fact]
    public async Task An_unknown_plan_is_not_found()
    {
        Assert.Equal(HttpStatusCode.NotFound, (await service.GetAsync($"/plans/{Guid.Empty}/chart")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await BreakAsync($"/plans/{Guid.Empty}", "Mill", 1, 2)).Status);
    }

    private static void AssertNames(string field, Answer answer)
    {
        Assert.Equal(HttpStatusCode.BadRequest, answer.Status);
        Assert.Equal(field, Assert.Single(answer.Json["errors"]!.AsObject()).Key);
    }

    private static string Summary(Answer answer)
    {
        JsonNode order = answer.Json["orders"]![0]!;
        return $"{order["shape"]} {order["ready"]} {(bool)order["late"]!}";
    }

    private async Task<string> PlanOneBatchAsync(string name, int due) =>
        (await service.PostAsync("/plans", $$"""{"orders": [{"name": "{{name}}", "batches": 1, "due": {{due}}}]}""")).Location!;

    private Task<Answer> BreakAsync(string plan, string machine, int from, int to) =>
        service.PostAsync($"{plan}/breakdowns", $$"""{"machine": "{{machine}}", "from": {{from}}, "to": {{to}}}""");

    private async Task<Work[]> WorkAsync(string plan) =>
    [
        .. (await service.GetAsync($"{plan}/schedule")).Json["activities"]!.AsArray().Select(each =>
            new Work((string)each!["id"]!, (int)each["start"]!, (int)each["end"]!, each["uses"]!.AsObject().Single().Key)),
    ];

    private sealed record Work(string Id, int Start, int End, string Machine);
}
