using Rcpsv;
using static Rcpsv.Terms;

namespace Manual;

internal static class SolvingPage
{
    public static void Run()
    {
        Term project = Pll(Activity("Cut", 3, "Saw"), Seq(Activity("Mark", 2), Activity("Trim", 4, "Saw")));

        // snippet: solving
        Solution solution = project.Solve(new SolveOptions { TimeLimit = TimeSpan.FromSeconds(2) });
        if (solution.HasSchedule)
            Console.WriteLine(
                $"{solution.Status}: {solution.Makespan}, and none below {solution.LowerBound}\n{solution.Schedule}");
        else
            Console.WriteLine(solution.Reason);
        // end-snippet

        // snippet: solving-enumerate
        foreach (Schedule schedule in project.ActiveSchedules().Take(10))
            Console.WriteLine(schedule.Makespan);
        // end-snippet

        SolveInBrowserAsync(project).GetAwaiter().GetResult();
    }

    private static async Task SolveInBrowserAsync(Term project)
    {
        // snippet: solving-browser
        using var stop = new CancellationTokenSource();   // A button's handler calls stop.Cancel().
        var progress = new Progress<SolveProgress>(best => Console.WriteLine($"Best so far: {best.Makespan}"));
        Solution solution = await project.SolveAsync(new SolveOptions { Progress = progress }, stop.Token);
        // end-snippet

        Console.WriteLine(solution.Status);
    }
}
