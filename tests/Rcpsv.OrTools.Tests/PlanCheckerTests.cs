using System.Globalization;
using System.Text.Json;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.OrTools.Tests;

/// <summary>The checker of plans takes every right schedule, and names what is wrong with any other.</summary>
public class PlanCheckerTests
{
    private static readonly Plan Site = PlanReader.Parse("""
        {"name": "site", "capacities": {"crew": 2}, "budgets": {"money": 5}, "now": 2, "pinned": {"Dig": 0},
         "downtimes": [["crew", 8, 10, 1], ["crew", 9, 11, 1], ["saw", 20, 22, null], ["saw", 21, 23, 1]],
         "term": {"edges": [[0, 1, 1]], "hnet": [
            {"activity": "Dig", "duration": 3, "uses": {"crew": 1}},
            {"name": "Walls", "finishBy": 12, "xor": [
                {"activity": "Brick", "duration": 2, "uses": {"crew": 2}},
                {"activity": "Glass", "duration": 1, "consumes": {"money": 6}},
                {"name": "Timber", "notBefore": 5, "seq": [
                    {"activity": "Cut", "duration": 1}, {"activity": "Raise", "duration": 1, "uses": {"crew": 1}}]}]},
            {"activity": "Path", "duration": 1, "uses": {"crew": 1, "saw": 1}},
            {"activity": "Sign", "duration": 0, "uses": {"crew": 9}}]}}
        """);

    [Theory]
    [InlineData("Dig@0 Walls/Brick@4 Path@2 Sign@2", 6, null)]
    [InlineData("Dig@0 Walls/Brick@6 Path@8 Sign@9", 9, null)]
    [InlineData("Dig@0 Walls/Timber/Cut@5 Walls/Timber/Raise@11 Path@23 Sign@2", 24, null)]
    [InlineData("Dig@0 Walls/Brick@4 Path@2 Sign@2", 5, "the makespan is 6, not 5")]
    [InlineData("Dig@0 Walls/Brick@4 Path@2 Sign@2", 7, "the makespan is 6, not 7")]
    [InlineData("Dig@0 Walls/Brick@4 Path@2 Sign@2 Pond@2", 6, "Pond runs, but is not in the plan")]
    [InlineData("Dig@0 Walls/Brick@4 Path@2", 6, "Sign is left out")]
    [InlineData("Dig@0 Path@2 Sign@2", 3, "Walls is left out")]
    [InlineData("Dig@0 Walls/Timber/Cut@5 Path@2 Sign@2", 6, "Walls/Timber/Raise is left out")]
    [InlineData("Dig@0 Walls/Brick@4 Walls/Glass@4 Path@2 Sign@2", 6, "both Walls/Brick and Walls/Glass run")]
    [InlineData("", 0, "nothing runs")]
    [InlineData("Dig@1 Walls/Brick@5 Path@2 Sign@2", 7, "Dig does not start at its pin, 0")]
    [InlineData("Dig@0 Walls/Brick@4 Path@1 Sign@2", 6, "Path starts before 2")]
    [InlineData("Dig@0 Walls/Brick@11 Path@2 Sign@2", 13, "Walls ends after 12")]
    [InlineData("Dig@0 Walls/Timber/Cut@4 Walls/Timber/Raise@5 Path@2 Sign@2", 6, "Walls/Timber starts before 5")]
    [InlineData("Dig@0 Walls/Brick@3 Path@2 Sign@2", 5, "Walls starts too soon after Dig")]
    [InlineData(
        "Dig@0 Walls/Timber/Cut@5 Walls/Timber/Raise@5 Path@2 Sign@2", 6,
        "Walls/Timber/Raise starts too soon after Walls/Timber/Cut")]
    [InlineData("Dig@0 Walls/Glass@4 Path@2 Sign@2", 5, "money is overspent")]
    [InlineData("Dig@0 Walls/Brick@4 Path@5 Sign@2", 6, "crew is overloaded at 5")]
    [InlineData("Dig@0 Walls/Brick@7 Path@2 Sign@2", 9, "crew is overloaded at 8")]
    [InlineData("Dig@0 Walls/Brick@4 Path@9 Sign@2", 10, "crew is overloaded at 9")]
    [InlineData("Dig@0 Walls/Brick@4 Path@20 Sign@2", 21, "saw is overloaded at 20")]
    public void The_checker_names_the_fault(string starts, int makespan, string? fault) => Assert.Equal(
        fault,
        PlanChecker.Fault(
            Site,
            starts.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(start => start.Split('@'))
                .ToDictionary(pair => pair[0], pair => int.Parse(pair[1], CultureInfo.InvariantCulture)),
            makespan));

    // In an active schedule no activity can start sooner, so each such move breaks some rule.
    [DataTheory]
    [InlineData("unary.jsonl")]
    [InlineData("general.jsonl")]
    [InlineData("timed.jsonl")]
    public void Every_active_schedule_passes_and_fails_once_an_activity_starts_sooner(string file)
    {
        int moves = 0;
        foreach (string line in File.ReadLines(SharedData.Cases(file)))
        {
            Plan plan = PlanReader.Parse(line);
            JsonElement schedules = JsonSerializer.Deserialize<JsonElement>(line).GetProperty("schedules");
            foreach (Dictionary<string, int> starts in schedules.Deserialize<Dictionary<string, int>[]>()!)
            {
                Assert.Null(Fault(plan, starts));
                foreach ((string id, int start) in starts)
                {
                    Assert.True(Fault(plan, new(starts) { [id] = start - 1 }) is not null, $"{plan.Name}: {id} at {start - 1}");
                    moves++;
                }
            }
        }

        Assert.True(moves > 1_000);
    }

    private static string? Fault(Plan plan, Dictionary<string, int> starts) => PlanChecker.Fault(
        plan, starts, plan.Activities.Where(a => starts.ContainsKey(a.Id!)).Max(a => starts[a.Id!] + a.Duration));
}
