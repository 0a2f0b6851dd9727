using Xunit.Abstractions;

namespace Rcpsv.OrTools.Tests;

/// <summary>The solver against CP-SAT, on terms too large for brute force.</summary>
public class AgreementTests(ITestOutputHelper output)
{
    /// <summary>Raise it through the environment for a longer hunt.</summary>
    internal static readonly int Samples =
        int.TryParse(Environment.GetEnvironmentVariable("RCPSV_SAMPLES"), out int count) ? count : 80;

    [Theory]
    [InlineData(Features.Paper, false)]
    [InlineData(Features.Units | Features.Budgets, false)]
    [InlineData(Features.All, false)]
    [InlineData(Features.All & ~Features.Times, true)]
    [InlineData(Features.All, true)]
    public void Random_terms_of_15_to_40_activities_have_the_same_optimum(Features features, bool withScenario) =>
        AssertAgreement(random =>
        {
            Sketch sketch = RandomTerms.Draw(random, random.Next(15, 41), features);
            return (sketch.ToTerm(), withScenario ? RandomTerms.DrawScenario(random, sketch) : null);
        });

    [Fact]
    public void Crowded_networks_with_modes_have_the_same_optimum() => AssertAgreement(DrawCrowded);

    [Theory]
    [InlineData(Features.Paper, false)]
    [InlineData(Features.All & ~Features.Times, false)]
    [InlineData(Features.All & ~Features.Times, true)]
    [InlineData(Features.All, false)]
    public void Linked_terms_of_12_to_30_activities_have_the_same_optimum(Features features, bool withScenario) =>
        AssertAgreement(random =>
        {
            int size = random.Next(12, 31);
            Sketch sketch = RandomLinks.Draw(random, size, links: size / 2, looseness: 3 * size, features);
            return (sketch.ToTerm(), withScenario ? RandomTerms.DrawScenario(random, sketch) : null);
        });

    [Fact]
    public void Crowded_networks_with_maximum_lags_have_the_same_optimum() => AssertAgreement(DrawTied);

    [Theory]
    [InlineData(StaffingFeatures.Pools)]
    [InlineData(StaffingFeatures.Shifts)]
    [InlineData(StaffingFeatures.Changeovers)]
    [InlineData(StaffingFeatures.All)]
    public void Staffed_terms_of_8_to_16_activities_have_the_same_optimum(StaffingFeatures added) =>
        AssertAgreement(random =>
        {
            // The deadline keeps the number of breaks in CP-SAT's model small.
            int size = random.Next(8, 17);
            (Sketch sketch, Scenario scenario) = RandomStaffing.DrawLarger(random, size, added);
            return ((sketch with { FinishBy = 6 * size }).ToTerm(), scenario);
        });

    /// <summary>Start-to-start windows among activities that compete, as in RCPSP/max.</summary>
    private static (Term, Scenario?) DrawTied(Random random)
    {
        int count = random.Next(9, 15), unit = random.Next(3) == 0 ? 1_000 : 1;
        Term[] jobs = [.. Enumerable.Range(0, count).Select(job =>
            Activity($"{job}", 1 + random.Next(8 * unit)).Uses("crew", random.Next(5)).Uses("room", random.Next(4)))];
        HnetTerm network = Hnet(jobs);
        for (int link = 0; link < count; link++)
        {
            int before = random.Next(count - 1), lag = random.Next(-3 * unit, 6 * unit);
            int? maxLag = random.Next(2) == 0 ? null : lag + random.Next(14 * unit);
            network = network.Link(jobs[before], jobs[random.Next(before + 1, count)], LinkKind.StartToStart, lag, maxLag);
        }

        return (network.WithCapacity("crew", 6).WithCapacity("room", 4), null);
    }

    /// <summary>Few edges and tight resources, so that bounds alone seldom give the proof.</summary>
    private static (Term, Scenario?) DrawCrowded(Random random)
    {
        int count = random.Next(11, 17), unit = random.Next(3) == 0 ? 1_000 : 1;
        Term[] jobs = [.. Enumerable.Range(0, count).Select(job => random.Next(10) switch
        {
            < 3 => Work($"{job}"),
            < 7 => Xor($"{job}", Work("a"), Work("b")),
            7 => Xor($"{job}", Seq(Work("a"), Work("b")), Work("a"), Pll(Work("c"), Dummy.NotBefore(Time(20)))),
            8 => Work($"{job}").NotBefore(Time(15)),
            _ => Xor($"{job}", Work("a").FinishBy(Time(25)), Work("b")),
        })];
        HnetTerm network = Hnet(jobs);
        for (int edge = 0; edge < count; edge++)
        {
            int before = random.Next(count - 1);
            network = network.Edge(jobs[before], jobs[random.Next(before + 1, count)], random.Next(3) == 0 ? Time(4) : 0);
        }

        Term term = network.WithCapacity("crew", 6).WithCapacity("room", 4).WithBudget("cash", 2 * count);
        int from = Time(15);
        return (term, random.Next(2) == 0 ? null : new() { Now = Time(3), Downtimes = [new("crew", from, from + Time(8), 3)] });

        int Time(int most) => random.Next(most * unit);

        GroundActivity Work(string name) => Activity(name, 1 + Time(8)).Uses("crew", random.Next(5)).Uses("room", random.Next(4))
            .Uses("crane", random.Next(5) / 4).Consumes("cash", random.Next(5));
    }

    /// <summary>
    /// Asserts that CP-SAT accepts the schedule and that neither solver's bound denies the other's schedule, which for two
    /// proofs means the same optimum. A few draws are beyond both, so each gets a counted amount of work.
    /// </summary>
    private static (bool Scheduled, bool BothProved) Compare(Term term, Scenario? scenario, int seed)
    {
        Solution ours = term.Solve(new()
        {
            Scenario = scenario,
            Seed = seed,
            Threads = 1 + (seed % 2),
            TimeLimit = Timeout.InfiniteTimeSpan,
            WorkLimit = 200_000,
        });
        using var solver = new CpSolver { StringParameters = "num_workers:1 max_number_of_conflicts:5000" };
        Solution theirs = new CpSatProject(term, scenario).Solve(solver);

        bool consistent = !(BoundOf(ours) > Oracle.MakespanOf(theirs) || BoundOf(theirs) > Oracle.MakespanOf(ours));
        if (!consistent || (ours.HasSchedule && !Oracle.Accepts(term, scenario, ours.Schedule)))
            Assert.Fail($"Seed {seed}: CP-SAT says {theirs}\nRcpsv says {ours}\n{term}");
        return (ours.HasSchedule, IsProof(ours) && IsProof(theirs));
    }

    private static bool IsProof(Solution solution) => solution.Status is SolveStatus.Optimal or SolveStatus.Infeasible;

    private static int BoundOf(Solution solution) => solution.Status switch
    {
        SolveStatus.Infeasible => int.MaxValue,
        SolveStatus.Optimal => Math.Max(solution.Makespan, solution.LowerBound),
        _ => solution.LowerBound,
    };

    private void AssertAgreement(Func<Random, (Term Term, Scenario? Scenario)> draw)
    {
        (bool Scheduled, bool BothProved)[] results = [.. Enumerable.Range(0, Samples).Select(seed =>
        {
            (Term term, Scenario? scenario) = draw(new(seed));
            return Compare(term, scenario, seed);
        })];
        int scheduled = results.Count(result => result.Scheduled), proved = results.Count(result => result.BothProved);

        output.WriteLine($"Of {Samples} terms, {scheduled} had a schedule and both solvers proved {proved}.");
        Assert.InRange(scheduled, Samples / 3, Samples);
        Assert.InRange(proved, Samples * 8 / 10, Samples);
    }
}
