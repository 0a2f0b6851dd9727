using Google.OrTools.Sat;
using Rcpsv;
using Rcpsv.OrTools;
using static Rcpsv.Terms;

namespace Manual;

internal static class CpSatPage
{
    public static void Run()
    {
        // snippet: cp-sat-constraints
        var term = Seq(
            Activity("Mix", 2, "Mixer"),
            Xor("Pour", Activity("Pump", 1, "Pump"), Activity("Barrow", 3, "Labourer")),
            Activity("Float", 2, "Labourer"));
        var project = new CpSatProject(term);

        // The concrete sets: floating starts at most 4 after mixing ends.
        project.Model.Add(project["Float"].Start <= project["Mix"].End + 4);

        // The pump comes only at 6.
        project.Model.Add(project["Pour/Pump"].Start == 6).OnlyEnforceIf(project.PresenceOf("Pour/Pump"));

        using var solver = new CpSolver { StringParameters = "max_time_in_seconds:5" };
        Solution solution = project.Solve(solver);
        Console.WriteLine(solution);   // Optimal: makespan 7
        // end-snippet

        // snippet: cp-sat-objectives
        var roof = Xor(Activity("Tiles", 6).Consumes("Money", 30), Activity("Sheets", 2).Consumes("Money", 45))
            .WithBudget("Money", 50);
        var priced = CpSatProject.Minimizing(roof, [Objective.Spent("Money"), Objective.Makespan]);
        Console.WriteLine(priced.Solve());   // Optimal: spent(Money) 30, makespan 6

        priced.Model.Add(priced.Scores[1] <= 5);
        Console.WriteLine(priced.Solve());   // Optimal: spent(Money) 45, makespan 2
        // end-snippet
    }
}
