using Rcpsv;
using Rcpsv.Formats;
using Renovation;

Console.OutputEncoding = System.Text.Encoding.UTF8;

Solution<KitchenPlan> solution = new Kitchen().Solve();
Console.WriteLine($"{solution.Status}: {solution.Makespan} days, the best of {Kitchen.ReducedTerms} ways to build it");
Console.WriteLine();
Console.WriteLine(solution.Schedule.Render());

KitchenPlan plan = solution.Plan;
Console.WriteLine($"Book the electricians for day {plan.Wiring.Start}.");
if (plan.Cabinets.Chosen == CabinetsChoice.Bespoke)
    Console.WriteLine($"The workshop starts on day {plan.Cabinets.Bespoke!.Build.Start}.");

Console.WriteLine();
Console.WriteLine("What each day sooner costs, with no ceiling on the money:");
foreach (Solution<KitchenPlan> point in new Kitchen { Money = 1_000 }.TradeOffs(Objective.Makespan, Objective.Spent("Money")))
{
    string cabinets = point.Plan.Cabinets.Bespoke is { } bespoke ? $"{bespoke.Finish.Chosen} bespoke" : "FlatPack";
    Console.WriteLine(
        $"{point.Makespan,3} days for {100 * point.Scores[1].Value,6}: "
        + $"{point.Plan.Floor.Chosen} floor, {cabinets} cabinets, {point.Plan.Worktop.Chosen} worktop");
}
