namespace Rcpsv.Model;

/// <summary>
/// Makes an instance for a goal, with the same jobs and modes, so that a schedule of one is a schedule of the other. What the
/// ceilings imply becomes deadlines, budgets and capacities, which every method knows. A ceiling that says no more is dropped,
/// and a goal that is then only the makespan needs no scoring at all.
/// </summary>
internal static class GoalSetting
{
    /// <param name="instance">Its scoring counts all that the goal does.</param>
    /// <param name="goal">No ceiling of it is negative.</param>
    public static Instance For(this Instance instance, Goal goal)
    {
        Scoring scoring = instance.Scoring!;
        Job[] jobs = [.. instance.Jobs];
        int[] amounts = [.. instance.Amounts];
        int[] capacities = [.. instance.Capacities];
        List<Ceiling> ceilings = [.. goal.Ceilings];
        for (int criterion = 0; criterion < scoring.Criteria.Length; criterion++)
        {
            (ObjectiveKind kind, int subject) = scoring.Criteria[criterion];
            long most = goal.MostOf(criterion);
            bool isImplied = most != long.MaxValue && kind switch
            {
                ObjectiveKind.Makespan => LimitWork(jobs, most) && goal.IsMakespan,
                ObjectiveKind.Lateness => LimitDues(jobs, scoring.Dues, most),
                ObjectiveKind.Spent => Lower(ref amounts[subject], most),
                ObjectiveKind.Peak => LargestDemand(instance, subject) <= most && Lower(ref capacities[subject], most),
                _ => false,
            };
            if (isImplied)
                ceilings.RemoveAll(ceiling => ceiling.IsOnlyOn(criterion));
        }

        goal = new(goal.Weights, [.. ceilings]);
        Due[] dues = scoring.Lateness >= 0 && goal.Counts(scoring.Lateness) ? scoring.Dues : [];
        OldPlace[] places = Array.FindAll(scoring.OldPlaces, place => goal.Counts(place.Criterion));
        return new(instance)
        {
            Jobs = jobs,
            Amounts = amounts,
            Capacities = capacities,
            Outages = Outage.Within(instance.Outages, instance.Capacities, capacities),
            Scoring = goal is { IsMakespan: true, Ceilings: [] } ? null : new(scoring.Criteria, goal, dues, places),
        };
    }

    private static bool Lower(ref int limit, long most)
    {
        limit = (int)Math.Min(limit, most);
        return true;
    }

    private static bool LimitWork(Job[] jobs, long end)
    {
        for (int job = 0; job < jobs.Length; job++)
        {
            if (jobs[job].Kind == JobKind.Work)
                Limit(ref jobs[job], end);
        }

        return true;
    }

    private static bool LimitDues(Job[] jobs, Due[] dues, long lateness)
    {
        foreach (Due due in dues)
        {
            foreach (int job in due.Jobs)
                Limit(ref jobs[job], due.Time + (lateness / due.Weight));
        }

        return lateness == 0;
    }

    private static void Limit(ref Job job, long end) => job = job with { Deadline = (int)Math.Min(job.Deadline, end) };

    private static int LargestDemand(Instance instance, int resource) =>
        instance.Demands.Items.Where(demand => demand.Resource == resource).Select(demand => demand.Units).Append(0).Max();
}
