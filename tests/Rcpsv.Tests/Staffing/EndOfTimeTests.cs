namespace Rcpsv.Tests.PeopleAndMachines;

public class EndOfTimeTests
{
    private const int Period = 1_000;

    private static readonly Shifts Thin = Shifts.Repeating(Period, (0, 1));

    private static readonly Dictionary<string, Func<int, Term>> Shapes = new()
    {
        ["shifts of a resource"] = work => Work("A", work).WithShifts("Ann", Thin),
        ["shifts of an activity"] = work => Work("A", work).During(Thin),
        ["a queue"] = work => Pll(Work("A", work / 2), Work("B", work / 2)).WithShifts("Ann", Thin),
        ["a counted lag"] = work => Pll(Work("A", 1), Work("B", 1)).Link("A", "B", lag: work, countedIn: Thin),
        ["a counted maximum lag"] = work =>
            Pll(Work("A", 1), Work("B", 1)).Link("B", "A", lag: null, maxLag: -work, countedIn: Thin),
        ["a wait and a plain lag"] = work => Pll(Work("A", 1).NotBefore(1_000_000_000), Work("B", work / 6))
            .Link("A", "B", lag: 600_000_000).WithShifts("Ann", Thin),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Work_that_shifts_push_past_it_is_not_called_infeasible(string shape)
    {
        Term term = Shapes[shape](3_000_000);
        Solution[] solutions = [term.Solve(), term.Solve(new() { Objectives = [Objective.Peak("Ann")] })];

        Assert.All(solutions, solution => Assert.Equal(SolveStatus.Unknown, solution.Status));
        Assert.All(solutions, solution => Assert.Contains("no schedule ends by 2,000,000,000", solution.Reason));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Half_as_much_is_solved(string shape)
    {
        Solution solution = Shapes[shape](1_500_000).Solve();

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.InRange(solution.Makespan, 1_499_000_000, 2_000_000_000);
    }

    [Fact]
    public void A_date_that_such_work_misses_is_still_infeasible()
    {
        Solution solution = Work("A", 1_500_000).WithShifts("Ann", Thin).FinishBy(1_499_999 * Period).Solve();

        Assert.Equal(SolveStatus.Infeasible, solution.Status);
    }

    private static GroundActivity Work(string name, int duration) => Activity(name, duration, "Ann").Pausable();
}
