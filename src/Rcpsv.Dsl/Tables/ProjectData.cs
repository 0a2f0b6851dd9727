namespace Rcpsv;

/// <summary>
/// An outline with its numbers: what the runtime searches, whether it came from a term or from generated tables.
/// </summary>
/// <param name="Outline">The structure.</param>
/// <param name="Numbers">A number for each of the outline's slots.</param>
/// <param name="Capacities">The settled capacity of each of the outline's resources.</param>
/// <param name="Amounts">The settled amount of each of the outline's budgets.</param>
internal sealed record ProjectData(Outline Outline, int[] Numbers, int[] Capacities, int[] Amounts)
{
    /// <summary>The settled shifts of each of the outline's resources; empty where none has any.</summary>
    public Shifts?[] Shifts { get; init; } = [];

    /// <summary>
    /// The settled changeovers that take time, in ascending order. The families are the staffing's, and -1 is time 0.
    /// </summary>
    public (int Resource, int From, int To, int Time)[] Changeovers { get; init; } = [];

    /// <summary>Lowers a term and checks all of it.</summary>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    public static ProjectData Of(Term term)
    {
        List<Fault> faults = [];
        LoweredTerm? lowered = Lowering.Lower(Argument.NotNull(term), faults);
        ProjectData? data = lowered is null ? null : NumberCheck.Run(lowered.Outline, lowered.Numbers, faults);
        InvalidProjectException.ThrowIfAny(faults);
        return data!;
    }

    /// <summary>Checks the numbers for an outline whose structure is known to be sound.</summary>
    /// <exception cref="InvalidProjectException">A number is out of range, or two disagree.</exception>
    public static ProjectData Of(Outline outline, int[] numbers)
    {
        List<Fault> faults = [];
        ProjectData data = NumberCheck.Run(outline, numbers, faults);
        InvalidProjectException.ThrowIfAny(faults);
        return data;
    }

    public int DurationOf(int activity) => Numbers[Outline.FirstSlot(activity)];

    /// <summary>Every due date, by node. A node may have several, and a weight may be 0.</summary>
    public DueDate[] DueDates()
    {
        if (!Outline.HasDueDates)
            return [];

        List<DueDate> dates = [];
        for (int s = 0; s < Numbers.Length; s++)
        {
            if (Outline.Slots[s].Kind == QuantityKind.DueBy)
                dates.Add(new(Outline.Slots[s].Node, Numbers[s], Numbers[s + 1]));
        }

        return [.. dates];
    }

    /// <summary>The least and the most time from the first point of one of the outline's links to the second.</summary>
    public (int? Least, int? Most) LagsOf(int link)
    {
        int slot = Outline.Relations.StatedLinks[Outline.Links[link].Statement].LagSlot;
        int least = Numbers[slot];
        int most = Numbers[slot + 1];
        return (least == LinkRelation.NoLag ? null : least, most == LinkRelation.NoMaxLag ? null : most);
    }

    /// <summary>The shifts whose working time the lags of one of the outline's links count, or null for all time.</summary>
    public Shifts? CountedIn(int link) => Outline.Relations.StatedLinks[Outline.Links[link].Statement].CountedIn;

    /// <summary>An activity's pools that ask for anyone, in the order stated and whatever its duration.</summary>
    public (int[] Resources, int Count)[] PoolsOf(int activity)
    {
        Staffing staffing = Outline.Staffing;
        (int[] Resources, int Count)[] pools = [];
        for (int i = staffing.FirstStatement(activity); i < staffing.FirstStatement(activity + 1); i++)
        {
            if (staffing.Statements[i] is { Relation: PoolRelation } pool && Numbers[pool.FirstSlot] > 0)
                pools = [.. pools, (pool.Resources, Numbers[pool.FirstSlot])];
        }

        return pools;
    }

    public Shifts? ShiftsOf(int resource) => Shifts.Length == 0 ? null : Shifts[resource];

    /// <summary>The shifts that an activity keeps of its own, besides those of its resources.</summary>
    public Shifts[] DuringOf(int activity)
    {
        Staffing staffing = Outline.Staffing;
        Shifts[] all = [];
        for (int i = staffing.FirstStatement(activity); i < staffing.FirstStatement(activity + 1); i++)
        {
            if (staffing.Statements[i].Relation is DuringRelation during)
                all = [.. all, during.Shifts];
        }

        return all;
    }

    public bool IsPausable(int activity) => Outline.Staffing.LastOf<PausableRelation>(activity) >= 0;

    /// <summary>An index into the staffing's families, or -1.</summary>
    public int FamilyOf(int activity) => Outline.Staffing.LastOf<FamilyRelation>(activity) is >= 0 and int last
        ? Outline.Staffing.Statements[last].Families[0]
        : -1;

    /// <summary>The time that a resource needs between two families, where the first is -1 for time 0.</summary>
    public int ChangeoverOf(int resource, int from, int to)
    {
        // Every time is above 0, so the search stops just before the entry.
        int index = ~Array.BinarySearch(Changeovers, (resource, from, to, 0));
        return index < Changeovers.Length && Changeovers[index] is var it && (it.Resource, it.From, it.To) == (resource, from, to)
            ? it.Time
            : 0;
    }

    /// <summary>The lag on one of the outline's edges.</summary>
    public int LagOf(int edge)
    {
        // A node's lags are its last slots, in the order of their edges.
        int after = Outline.Edges[edge].After;
        int low = Outline.FirstSlot(after);
        int high = Outline.FirstSlot(after + 1) - 1;
        if (high < low || Outline.Slots[high].Kind != QuantityKind.Lag)
            return 0;

        while (low <= high)
        {
            int middle = (low + high) / 2;
            Slot slot = Outline.Slots[middle];
            if (slot.Kind != QuantityKind.Lag || slot.Subject < edge)
                low = middle + 1;
            else if (slot.Subject > edge)
                high = middle - 1;
            else
                return Numbers[middle];
        }

        return 0;
    }
}
