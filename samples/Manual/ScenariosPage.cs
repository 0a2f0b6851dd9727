using Rcpsv;
using Rcpsv.Formats;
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

        Scenario breakdown = Scenario.AsOf(plan, now: 1) with { Downtimes = [new Downtime("Mill", From: 1, To: 8)] };
        Solution again = order.Solve(new SolveOptions { Scenario = breakdown, Hint = plan });
        Console.WriteLine(again.Schedule.Choices[0]);   // Shape: File
        // end-snippet

        // snippet: scenarios-overrun
        Scenario overrun = Scenario.AsOf(plan, now: 2) with { Durations = new Dictionary<string, int> { ["Cut"] = 4 } };
        Console.WriteLine(order.Solve(new SolveOptions { Scenario = overrun }).Schedule["Shape/Mill"].Start);   // 4
        // end-snippet

        string path = Path.GetTempFileName();

        // snippet: scenarios-stored
        File.WriteAllText(path, plan.Render(ScheduleFormat.Json));

        // On another day, with more work:
        Term grown = Pll(order, Activity("Trim", 1, "Saw"));
        Schedule kept = ScheduleFile.Read(path, grown);
        Solution today = grown.Solve(new SolveOptions { Hint = kept, Scenario = Scenario.AsOf(kept, now: 1) });
        Console.WriteLine(today.Schedule["Cut"].Start);   // 0
        // end-snippet

        File.Delete(path);

        // snippet: scenarios-reason
        Solution whatIf = order.Solve(new SolveOptions { Scenario = breakdown with { Required = ["Shape/Mill"] } });
        Console.WriteLine(whatIf.Reason);
        // end-snippet

        // snippet: scenarios-check
        var starts = new Dictionary<string, int> { ["Cut"] = 4, ["Shape/File"] = 5 };
        foreach (string fault in order.Check(starts))
            Console.WriteLine(fault);
        // end-snippet

        // snippet: scenarios-activities
        Dictionary<string, int> slower = order.Activities()
            .Where(activity => activity.Uses.ContainsKey("Mill"))
            .ToDictionary(activity => activity.Id, activity => 2 * activity.Duration);
        Console.WriteLine(order.Solve(new SolveOptions { Scenario = new() { Durations = slower } }).Makespan);   // 7
        // end-snippet
    }
}
