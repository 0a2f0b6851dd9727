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
