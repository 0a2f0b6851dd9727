namespace Rcpsv.OrTools.Tests;

public class ReplanningTests
{
    [Fact]
    public void The_model_keeps_new_durations_and_who_began_the_work()
    {
        Term term = Seq(Xor(Activity("Cut", 2, "New saw"), Activity("Cut", 5, "Old saw")), Activity("Pack", 1));
        Schedule plan = term.Solve(new() { Scenario = new() { Downtimes = [new("New saw", 0, 9)] } }).Schedule;
        Scenario state = Scenario.AsOf(plan, 1) with { Durations = new Dictionary<string, int> { ["Pack"] = 40 } };

        Assert.Equal(45, new CpSatProject(term, state).Solve().Makespan);
    }
}
