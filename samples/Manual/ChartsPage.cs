using Rcpsv;
using Rcpsv.Formats;
using static Rcpsv.Terms;

namespace Manual;

internal static class ChartsPage
{
    public static void Run()
    {
        Term bespoke = Seq("Bespoke", Activity("Order", 3), Activity("Fit", 2, "Carpenter"));
        Term cabinets = Xor("Cabinets", Activity("FlatPack", 6, "Carpenter"), bespoke);
        Term kitchen = Seq(Activity("StripOut", 3, "Carpenter"), Pll(Activity("Wiring", 4).Uses("Electrician", 2), cabinets))
            .WithCapacity("Electrician", 2);

        // snippet: charts
        Solution solution = kitchen.Solve();
        Console.Write(solution.Render(options: new() { Width = 72 }));
        string page = solution.Render(ScheduleFormat.Html, new() { Title = "Kitchen" });
        // end-snippet
        Console.WriteLine($"The page has {page.Length} characters.");

        // snippet: charts-baseline
        Solution delayed = kitchen.Solve(new() { Scenario = new() { Downtimes = [new("Carpenter", 0, 2)] } });
        var old = solution.Schedule.Activities.ToDictionary(each => each.Id, each => (each.Start, each.End));
        string changes = delayed.Render(ScheduleFormat.Html, new() { Baseline = old });
        // end-snippet
        Console.WriteLine($"With the old plan it has {changes.Length}.");

        // snippet: charts-network
        Console.Write(kitchen.ToMermaid());
        Console.Write(kitchen.ToDot());
        // end-snippet
    }
}
