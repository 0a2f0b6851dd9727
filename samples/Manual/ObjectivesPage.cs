using Rcpsv;
using Rcpsv.Formats;
using static Rcpsv.Terms;

namespace Manual;

internal static class ObjectivesPage
{
    public static void Run()
    {
        // snippet: objectives
        Term house = Seq(
                Xor("Walls", Activity("Brick", 6).Consumes("Money", 40), Activity("Timber", 3).Consumes("Money", 100)),
                Xor("Roof", Activity("Tile", 3).Consumes("Money", 20), Activity("Sheet", 2).Consumes("Money", 30)))
            .WithBudget("Money", 200);

        // A day is worth 15.
        var options = new SolveOptions { Objectives = [Objective.Spent("Money") + 15 * Objective.Makespan] };
        Console.WriteLine(house.Solve(options));   // Optimal: spent(Money) + 15 * makespan = 190; makespan 8
        // end-snippet

        // snippet: objectives-tradeoffs
        foreach (Solution each in house.TradeOffs(Objective.Makespan, Objective.Spent("Money")))
            Console.WriteLine($"{each.Scores[0].Value} days for {each.Scores[1].Value}: {each.Status}");
        // end-snippet

        // snippet: objectives-due
        Term orders = Pll(
            Activity("Gate", 4, "Welder").DueBy(5, weight: 3),
            Activity("Sign", 2, "Welder").DueBy(4),
            Activity("Rail", 2, "Welder").DueBy(8));

        Solution plan = orders.Solve();
        Console.Write(plan.Render(options: new() { Width = 76 }));
        // end-snippet

        // snippet: objectives-changes
        Solution again = orders.Solve(new()
        {
            Objectives = [Objective.Changes(plan.Schedule), Objective.Lateness],
            Hint = plan.Schedule,
            Scenario = new() { Downtimes = [new("Welder", 4, 5)] },
        });
        Console.WriteLine(again);   // Optimal: changes 1, lateness 6; makespan 10
        // end-snippet
    }
}
