using System.Text.Json;
using Rcpsv.Benchmarks.Peer;
using Rcpsv.Benchmarks.Plans;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.OrTools.Tests;

/// <summary>Both solvers, as the benchmark calls them, solve the very plan that the file states.</summary>
public class PlanPeerTests
{
    private static readonly string[] People = ["p", "q", "r"];

    [DataTheory]
    [InlineData("unary.jsonl", 150)]
    [InlineData("general.jsonl", 150)]
    [InlineData("timed.jsonl", 150)]
    [InlineData("links.jsonl", 400)]
    [InlineData("resources.jsonl", 400)]
    [InlineData("objectives.jsonl", 225)]
    [InlineData("mixed.jsonl", 252)]
    public void Both_prove_the_answer_of_every_case_that_can_be_read(string file, int readable)
    {
        Plan[] plans = [.. File.ReadLines(SharedData.Cases(file)).Select(ReadOrRefuse).OfType<Plan>()];

        Assert.Equal(readable, plans.Length);
        Assert.All(plans, plan => Assert.Equal(plan.Known!.Upper, AgreedOptimum(plan)));
    }

    // The cases have no scenario, and few pools.
    [Fact]
    public void Both_agree_on_pools_with_pins_and_overlapping_downtimes()
    {
        long?[] optima = [.. Enumerable.Range(0, 80).Select(seed => AgreedOptimum(Draw(new Random(seed))))];

        Assert.Contains(null, optima);
        Assert.True(optima.Count(optimum => optimum is not null) > 40);
    }

    [Fact]
    public void Modes_share_a_start_and_their_pool_has_a_cumulative_constraint()
    {
        Plan plan = PlanReader.Parse(JsonSerializer.Serialize(new
        {
            name = "anyone",
            term = new
            {
                pll = Enumerable.Range(0, 6).Select(job => new
                {
                    name = $"J{job}",
                    xor = People.Select(person => Work(person, 2, person, 1)),
                }),
            },
        }));

        ConstraintProto[] constraints = [.. new PlanModel(plan).Model.Model.Constraints];

        Assert.Equal(6, constraints.Where(c => c.Interval is not null).Select(c => c.Interval.Start.Vars[0]).Distinct().Count());
        CumulativeConstraintProto pool = Assert.Single(constraints, c => c.Cumulative is not null).Cumulative;
        Assert.Equal((3, 6), (pool.Capacity.Offset, pool.Intervals.Count));
    }

    private static Plan? ReadOrRefuse(string line)
    {
        try
        {
            return PlanReader.Parse(line);
        }
        catch (NotSupportedException)
        {
            return null;
        }
    }

    private static long? AgreedOptimum(Plan plan)
    {
        Outcome peer = CpSatRun.Solve(plan, TimeSpan.FromMinutes(1), workers: 1);
        Outcome ours = RcpsvRun.SolveWatched(
            plan.ToTerm(), new SolveOptions { TimeLimit = Timeout.InfiniteTimeSpan, Threads = 1 }.For(plan));
        Assert.Equal((true, null), (peer.Proved, peer.FaultIn(plan)));
        Assert.Equal((true, null), (ours.Proved, ours.FaultIn(plan)));
        Assert.Equal(peer.Score, ours.Score);
        Assert.Equal(ours.Makespan is null, ours.FirstSchedule is null);
        return peer.Score;
    }

    private static object Work(string name, int duration, string resource, int units) =>
        new { activity = name, duration, uses = new Dictionary<string, int> { [resource] = units } };

    private static Plan Draw(Random random)
    {
        return PlanReader.Parse(JsonSerializer.Serialize(new
        {
            name = "drawn",
            capacities = new { p = 2 },
            now = random.Next(4),
            pinned = new Dictionary<string, int> { [$"J0/{Anyone()}"] = random.Next(5) },
            downtimes = Enumerable.Range(0, 4).Select(_ => Away(random.Next(10))),
            term = new
            {
                hnet = Enumerable.Range(0, 5).Select(job => new { name = $"J{job}", xor = People.Select(Alternative) }),
                edges = new[] { new[] { 0, 1, random.Next(3) }, [2, 3, 0] },
            },
        }));

        string Anyone() => People[random.Next(People.Length)];

        object?[] Away(int from) =>
            [Anyone(), from, random.Next(8) == 0 ? int.MaxValue : from + random.Next(1, 5), random.Next(2) == 0 ? null : 1];

        object Alternative(string person) => random.Next(8) == 0
            ? new { seq = new[] { Work(person, 1, person, 1), Work("Check" + person, random.Next(3), Anyone(), 1) } }
            : Work(person, random.Next(5), person, random.Next(6) == 0 ? 2 : 1);
    }
}
