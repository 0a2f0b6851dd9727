namespace Rcpsv.OrTools.Tests;

/// <summary>CP-SAT run to a proof.</summary>
internal static class Oracle
{
    public static Solution Prove(CpSatProject project)
    {
        using var solver = new CpSolver { StringParameters = "num_workers:1" };
        Solution solution = project.Solve(solver);
        Assert.Contains(solution.Status, new[] { SolveStatus.Optimal, SolveStatus.Infeasible });
        return solution;
    }

    public static int? Optimum(Term term, Scenario? scenario = null) => MakespanOf(Prove(new(term, scenario)));

    public static int? MakespanOf(Solution solution) => solution.HasSchedule ? solution.Makespan : null;

    /// <summary>Whether the model holds with exactly a schedule's activities at their times.</summary>
    public static bool Accepts(Term term, Scenario? scenario, Schedule schedule)
    {
        var project = new CpSatProject(term, scenario);
        foreach ((string id, CpSatActivity activity) in project.Activities)
        {
            project.Model.AddBoolOr([schedule.Contains(id) ? activity.Presence : activity.Presence.Not()]);
            if (schedule.Contains(id))
            {
                project.Model.Add(activity.Start == schedule[id].Start);
                project.Model.Add(activity.End == schedule[id].End);
            }
        }

        return Prove(project).HasSchedule;
    }
}
