namespace Rcpsv.Model;

/// <summary>Measures the criteria that count on one schedule after another, and keeps the details of the last.</summary>
internal sealed class Scorecard(Instance instance, Scoring scoring)
{
    /// <summary>The finish of a term that is not carried out, and the keeper of an old place that is not kept.</summary>
    public const int None = -1;

    private readonly long[] _changes = new long[scoring.Peaks.Length == 0 ? 0 : 2 * instance.Jobs.Length];

    /// <summary>By criterion.</summary>
    public readonly long[] Values = new long[scoring.Criteria.Length];

    /// <summary>By due date.</summary>
    public readonly int[] Finishes = new int[scoring.Dues.Length];

    /// <summary>By old place: the job that keeps it.</summary>
    public readonly int[] Keepers = new int[scoring.OldPlaces.Length];

    /// <summary>About how many entries a measurement looks at.</summary>
    public long Size => Finishes.Length + (2L * Keepers.Length)
        + ((scoring.Spendings.Length + (6L * scoring.Peaks.Length)) * instance.Jobs.Length);

    public Score Score => scoring.Goal.ScoreOf(Values);

    /// <summary>Null for an instance without a scoring.</summary>
    public static Scorecard? For(Instance instance) => instance.Scoring is { } scoring ? new(instance, scoring) : null;

    /// <summary>Measures a schedule of an instance that has a scoring.</summary>
    public static Scorecard Of(Timing timing)
    {
        Scorecard card = For(timing.Instance)!;
        card.Measure(timing.Modes, timing.Starts, timing.Makespan);
        return card;
    }

    public void Measure(int[] modes, int[] starts, int makespan)
    {
        Array.Clear(Values);
        Values[Criteria.Makespan] = makespan;
        for (int d = 0; d < Finishes.Length; d++)
        {
            Due due = scoring.Dues[d];
            Finishes[d] = None;
            foreach (int job in due.Jobs)
            {
                if (modes[job] != Timing.Absent)
                    Finishes[d] = Math.Max(Finishes[d], instance.EndOf(job, modes, starts[job]));
            }

            Values[scoring.Lateness] += (long)due.Weight * Math.Max(0, Finishes[d] - due.Time);
        }

        for (int p = 0; p < Keepers.Length; p++)
        {
            Keepers[p] = KeeperOf(scoring.OldPlaces[p], modes, starts);
            Values[scoring.OldPlaces[p].Criterion] += Keepers[p] == None ? 1 : 0;
        }

        foreach (int criterion in scoring.Spendings)
            Values[criterion] = Spent(scoring.Criteria[criterion].Subject, modes);
        foreach (int criterion in scoring.Peaks)
            Values[criterion] = Peak(scoring.Criteria[criterion].Subject, modes, starts);
    }

    private int KeeperOf(OldPlace place, int[] modes, int[] starts)
    {
        foreach (int mode in place.Modes)
        {
            int lead = instance.Modes[mode].Job;
            bool keeps = modes[lead] == mode && starts[lead] == place.Start && instance.Jobs[lead].Kind == JobKind.Work;
            for (int seat = lead + 1; keeps && seat < instance.CrewEndOf(lead); seat++)
                keeps = place.Modes.Contains(modes[seat]);
            if (keeps)
                return lead;
        }

        return None;
    }

    // A candidate can overdraw a budget, but no sum may overflow.
    private long Spent(int budget, int[] modes)
    {
        long spent = 0;
        foreach (int mode in modes)
        {
            foreach (Demand cost in mode == Timing.Absent ? [] : instance.Costs[mode])
                spent += cost.Resource == budget ? cost.Units : 0;
        }

        return Math.Min(spent, instance.Problem.Amounts[budget]);
    }

    private long Peak(int resource, int[] modes, int[] starts)
    {
        // A change has its time in the high half and its units in the low one, so that what is given back sorts first.
        int count = 0;
        for (int job = 0; job < modes.Length; job++)
        {
            if (modes[job] == Timing.Absent || instance.UnitsOf(modes[job], resource) is not (> 0 and int units))
                continue;

            _changes[count++] = ((long)starts[job] << 32) + units;
            _changes[count++] = ((long)instance.EndOf(job, modes, starts[job]) << 32) - units;
        }

        Span<long> changes = _changes.AsSpan(0, count);
        changes.Sort();
        long held = 0;
        long peak = 0;
        foreach (long change in changes)
        {
            held += (int)change;
            peak = Math.Max(peak, held);
        }

        return Math.Min(peak, instance.Capacities[resource]);
    }
}
