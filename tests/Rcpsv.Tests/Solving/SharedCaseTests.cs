namespace Rcpsv.Tests.Solving;

public class SharedCaseTests
{
    [DataTheory]
    [InlineData("unary.jsonl")]
    [InlineData("general.jsonl")]
    [InlineData("timed.jsonl")]
    public void Every_case_matches_exactly(string file)
    {
        SharedCase[] cases = SharedCase.Read(file);
        Assert.Equal(150, cases.Length);
        Assert.All(cases, expected =>
        {
            Term term = expected.Sketch.ToTerm();
            Assert.Equal(expected.ReducedTerms, term.CountReducedTerms());
            Assert.Equal(expected.Schedules, StartTimes.OfAll(term.ActiveSchedules()));
            foreach (SolveMethod method in Enum.GetValues<SolveMethod>())
            {
                Solution solution = term.Solve(new() { Method = method });
                Assert.Equal(expected.Optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, solution.Status);
                if (solution.HasSchedule)
                {
                    Assert.Equal(expected.Optimum, solution.Makespan);
                    Assert.Contains(StartTimes.Of(solution.Schedule), expected.Schedules);
                }
            }
        });
    }

    [DataTheory]
    [InlineData("unary.jsonl")]
    [InlineData("general.jsonl")]
    [InlineData("timed.jsonl")]
    public void Our_own_brute_force_agrees_with_the_cases(string file) => Assert.All(
        SharedCase.Read(file),
        expected => Assert.Equal(expected.Schedules, BruteForce.ActiveSchedules(expected.Sketch).Select(found => found.Starts)));
}
