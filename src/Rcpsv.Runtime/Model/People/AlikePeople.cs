namespace Rcpsv.Model;

/// <summary>People whom nothing tells apart are counted during the search, and named at the end.</summary>
internal static class AlikePeople
{
    /// <summary>By resource: all that have its calendar and stand for just the same seats, or null if no other does.</summary>
    public static int[]?[] Find(Assignment?[] assignments, bool[] canBeCounted, WorkingTime?[] calendars)
    {
        // Each seat splits the kinds so far into those who can fill it and those who cannot.
        int[] kinds = new int[calendars.Length];
        int lastKind = 0;
        Dictionary<int, int> splits = [];
        foreach (int[] seat in assignments.SelectMany(assignment => assignment?.Seats ?? []))
        {
            splits.Clear();
            foreach (int resource in seat)
            {
                if (splits.TryAdd(kinds[resource], lastKind + 1))
                    lastKind++;
                kinds[resource] = splits[kinds[resource]];
            }
        }

        int[]?[] alike = new int[calendars.Length][];
        foreach (int[] people in Enumerable.Range(0, kinds.Length).Where(person => kinds[person] > 0 && canBeCounted[person])
            .GroupBy(resource => (kinds[resource], calendars[resource])).Select(kind => kind.ToArray()))
        {
            foreach (int person in people)
                alike[person] = people.Length > 1 ? people : null;
        }

        return alike;
    }

    /// <summary>By node: the resources picked for its pools. A counted unit goes to whoever has been free longest.</summary>
    public static int[]?[] Name(Timing timing, Workforce workforce)
    {
        Instance instance = timing.Instance;
        int[]?[] picks = new int[instance.Problem.Outline.Count][];
        int[] freeFrom = new int[workforce.Alike.Length];
        foreach (int job in Enumerable.Range(0, instance.Jobs.Length).OrderBy(job => timing.Starts[job]))
        {
            int node = timing.Modes[job] == Timing.Absent ? -1 : instance.Modes[timing.Modes[job]].Node;
            if (node < 0 || workforce.AssignmentOf(node) is not { } assignment || assignment is { Seats: [], Settled: [] })
                continue;

            int[] crew =
            [
                .. assignment.Settled.SelectMany(demand => Enumerable.Repeat(demand.Resource, demand.Units)),
                .. Enumerable.Range(job, assignment.Seats.Length).Select(seat => instance.PickOf(timing.Modes[seat])),
            ];
            for (int i = 0; i < crew.Length; i++)
            {
                crew[i] = workforce.Alike[crew[i]]?.MinBy(person => freeFrom[person]) ?? crew[i];
                freeFrom[crew[i]] = timing.EndOf(job);
            }

            picks[node] = crew;
        }

        return picks;
    }
}
