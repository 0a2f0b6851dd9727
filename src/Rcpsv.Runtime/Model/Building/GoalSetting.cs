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
            long most = goal.MostOf(criterion);
            if (most == long.MaxValue)
                continue;

            (ObjectiveKind kind, int subject) = scoring.Criteria[criterion];
            bool isImplied = false;
            switch (kind)
            {
                case ObjectiveKind.Makespan:
                    LimitWork(jobs, most);
                    isImplied = goal.IsMakespan;
                    break;
                case ObjectiveKind.Lateness:
                    LimitDues(jobs, scoring.Dues, most);
                    isImplied = most == 0;
                    break;
                case ObjectiveKind.Spent:
                    amounts[subject] = (int)Math.Min(amounts[subject], most);
                    isImplied = true;
                    break;

                // No mode of an instance may ask for more than the capacity.
                case ObjectiveKind.Peak when LargestDemand(instance, subject) <= most:
                    capacities[subject] = (int)Math.Min(capacities[subject], most);
                    isImplied = true;
                    break;
            }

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

    private static void LimitWork(Job[] jobs, long end)
    {
        for (int job = 0; job < jobs.Length; job++)
        {
            if (jobs[job].Kind == JobKind.Work)
                Limit(ref jobs[job], end);
        }
    }

    private static void LimitDues(Job[] jobs, Due[] dues, long lateness)
    {
        foreach (Due due in dues)
        {
            foreach (int job in due.Jobs)
                Limit(ref jobs[job], due.Time + (lateness / due.Weight));
        }
    }

    private static void Limit(ref Job job, long end) => job = job with { Deadline = (int)Math.Min(job.Deadline, end) };

    private static int LargestDemand(Instance instance, int resource) =>
        instance.Demands.Items.Where(demand => demand.Resource == resource).Select(demand => demand.Units).Append(0).Max();
}
