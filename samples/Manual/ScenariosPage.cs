using Rcpsv;
using static Rcpsv.Terms;

namespace Manual;

internal static class ScenariosPage
{
    public static void Run()
    {
        // snippet: scenarios
        Term order = Seq(
            Activity("Cut", 2, "Saw"),
            Xor("Shape", Activity("Mill", 3, "Mill"), Activity("File", 5, "Bench"))).FinishBy(9);
        Schedule plan = order.Solve().Schedule;

        var breakdown = new Scenario
        {
            Now = 1,
            Pinned = plan.Activities.Where(a => a.Start < 1).ToDictionary(a => a.Id, a => a.Start),
            Downtimes = [new Downtime("Mill", From: 1, To: 8)],
        };
        Solution again = order.Solve(new SolveOptions { Scenario = breakdown, Hint = plan });
        Console.WriteLine(again.Schedule.Choices[0]);   // Shape: File
        // end-snippet

        // snippet: scenarios-reason
        Solution whatIf = order.Solve(new SolveOptions { Scenario = breakdown with { Required = ["Shape/Mill"] } });
        Console.WriteLine(whatIf.Reason);
        // end-snippet
    }
}
