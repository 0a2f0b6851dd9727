using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>Finds the faults in a project's numbers, and settles its capacities and budgets.</summary>
internal static class NumberCheck
{
    public static ProjectData Run(Outline outline, int[] numbers, List<Fault> faults)
    {
        long total = 0;
        for (int s = 0; s < numbers.Length; s++)
        {
            Slot slot = outline.Slots[s];
            if (slot.Kind is QuantityKind.LinkLag or QuantityKind.LinkMaxLag)
            {
                total += CheckLinkLag(outline, s, numbers[s], faults);
            }
            else if (numbers[s] < 0)
            {
                string message = $"{Describe(outline, s)} is {Number(numbers[s])}. It must be 0 or more.";
                faults.Add(new(FaultKind.NegativeNumber, message, slot.Node, s));
            }
            else if (slot.Kind is QuantityKind.Duration or QuantityKind.Lag)
            {
                total += numbers[s];
            }
            else if (slot.Kind == QuantityKind.NotBefore && numbers[s] > Limits.Time)
            {
                string message = $"{Describe(outline, s)} is {Grouped(numbers[s])}, past the limit of {Grouped(Limits.Time)}.";
                faults.Add(new(FaultKind.Limit, message + " Use a longer time unit.", slot.Node, s));
            }
        }

        if (total > Limits.Time)
        {
            faults.Add(new(
                FaultKind.Limit,
                $"Durations and lags sum to {Grouped(total)}, past the limit of {Grouped(Limits.Time)}. "
                + "Use a longer time unit."));
        }

        int[] capacities = Settle(outline, numbers, QuantityKind.Capacity, outline.Resources.Length, faults);
        int[] amounts = Settle(outline, numbers, QuantityKind.Budget, outline.Budgets.Length, faults);
        var project = new ProjectData(outline, numbers, capacities, amounts);
        return outline.Staffing.IsEmpty ? project : StaffingCheck.Run(project, total, faults);
    }

    /// <summary>Returns how long the lag can make one end of its link wait for the other.</summary>
    private static long CheckLinkLag(Outline outline, int s, long lag, List<Fault> faults)
    {
        Slot slot = outline.Slots[s];
        bool isLeast = slot.Kind == QuantityKind.LinkLag;
        if (Math.Abs(lag) <= Limits.Time)
            return Math.Max(0, isLeast ? lag : -lag);

        if (lag != (isLeast ? LinkRelation.NoLag : LinkRelation.NoMaxLag))
        {
            faults.Add(new(
                FaultKind.Limit,
                $"The {(isLeast ? "lag" : "maximum lag")} of {outline.DescribeStatedLink(slot.Subject)} is {Grouped(lag)}, past "
                + $"the limit of {Grouped(Limits.Time)} either way. Use a longer time unit, or null for no limit.",
                slot.Node,
                s));
        }

        return 0;
    }

    /// <summary>The outermost statement about each resource or budget.</summary>
    private static int[] Settle(Outline outline, int[] numbers, QuantityKind kind, int count, List<Fault> faults)
    {
        if (count == 0)
            return [];

        // Slots counted from 1, so that 0 means none.
        int[] outermost = new int[count];
        Slot[] slots = outline.Slots;
        for (int s = 0; s < slots.Length; s++)
        {
            if (slots[s].Kind != kind || IsRestated(slots, s))
                continue;

            int rival = outermost[slots[s].Subject] - 1;
            if (rival >= 0 && slots[s].Node < outline.Ends[slots[rival].Node])
                continue;
            if (rival >= 0 && numbers[rival] != numbers[s])
            {
                faults.Add(new(
                    FaultKind.Disagreement,
                    $"{Describe(outline, s)} is {Number(numbers[rival])} in {outline.Describe(slots[rival].Node)} but "
                    + $"{Number(numbers[s])} in {outline.Describe(slots[s].Node)}. Make them agree, or state it around both.",
                    slots[s].Node,
                    s));
            }

            outermost[slots[s].Subject] = s + 1;
        }

        if (kind == QuantityKind.Budget)
            ReportBudgetsWithoutAmount(outline, outermost, faults);
        for (int subject = 0; subject < count; subject++)
            outermost[subject] = outermost[subject] == 0 ? 1 : numbers[outermost[subject] - 1];
        return outermost;
    }

    // Of two statements on one term, the later call wraps the earlier.
    private static bool IsRestated(Slot[] slots, int s)
    {
        for (int later = s + 1; later < slots.Length && slots[later].Node == slots[s].Node; later++)
        {
            if (slots[later] == slots[s])
                return true;
        }

        return false;
    }

    private static void ReportBudgetsWithoutAmount(Outline outline, int[] stated, List<Fault> faults)
    {
        HashSet<int> reported = [];
        for (int s = 0; s < outline.Slots.Length; s++)
        {
            Slot slot = outline.Slots[s];
            if (slot.Kind == QuantityKind.Consumes && stated[slot.Subject] == 0 && reported.Add(slot.Subject))
            {
                faults.Add(new(
                    FaultKind.BudgetWithoutAmount,
                    $"{outline.Describe(slot.Node)} consumes {Quote(outline.SubjectOf(slot))}, but that budget has no amount. "
                    + "Give it one with WithBudget, [Budget] or, in a file, 'budget'.",
                    slot.Node,
                    s));
            }
        }
    }

    private static string Describe(Outline outline, int s)
    {
        Slot slot = outline.Slots[s];
        string owner = outline.Describe(slot.Node);
        return slot.Kind switch
        {
            QuantityKind.Duration => $"The duration of {owner}",
            QuantityKind.Uses => $"The demand of {owner} for {Quote(outline.SubjectOf(slot))}",
            QuantityKind.Consumes => $"What {owner} consumes of {Quote(outline.SubjectOf(slot))}",
            QuantityKind.Capacity => $"The capacity of {Quote(outline.SubjectOf(slot))}",
            QuantityKind.Budget => $"The budget {Quote(outline.SubjectOf(slot))}",
            QuantityKind.NotBefore => $"The earliest start of {owner}",
            QuantityKind.FinishBy => $"The deadline of {owner}",
            QuantityKind.DueBy => $"The due date of {owner}",
            QuantityKind.DueWeight => $"The weight of the due date of {owner}",
            QuantityKind.PoolCount => $"The number that {owner} takes from a pool",
            QuantityKind.Changeover => "The " + StaffingCheck.DescribeChangeover(outline, s),
            _ => $"The lag from {outline.Describe(outline.Edges[slot.Subject].Before)} to {owner}",
        };
    }
}
