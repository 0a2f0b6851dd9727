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

    /// <summary>The least and the most time from the first point of one of the outline's links to the second.</summary>
    public (int? Least, int? Most) LagsOf(int link)
    {
        int slot = Outline.Relations.StatedLinks[Outline.Links[link].Statement].LagSlot;
        int least = Numbers[slot];
        int most = Numbers[slot + 1];
        return (least == LinkRelation.NoLag ? null : least, most == LinkRelation.NoMaxLag ? null : most);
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
