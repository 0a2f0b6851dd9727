using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>Finds the faults in names and choices, which no change of numbers can mend.</summary>
internal static class StructureCheck
{
    public static void Run(Outline outline, List<Fault> faults)
    {
        Dictionary<string, int> latest = new(outline.Kinds.Count(kind => kind == TermKind.Activity), StringComparer.Ordinal);
        for (int node = 0; node < outline.Count; node++)
        {
            if (outline.Names[node] is "")
            {
                string place = node == 0 ? "the project" : outline.Describe(outline.Parents[node]);
                faults.Add(new(FaultKind.EmptyName, $"A term in {place} has an empty name. Give it a name.", node));
            }

            if (outline.Kinds[node] == TermKind.Xor && outline.Ends[node] == node + 1)
            {
                faults.Add(new(
                    FaultKind.EmptyChoice, $"There is no alternative in {outline.Describe(node)}. Add at least one.", node));
            }

            if (outline.Kinds[node] != TermKind.Activity)
                continue;

            // In preorder, activities exclude each other pairwise exactly when each excludes the next.
            string id = outline.IdOf(node);
            if (latest.TryAdd(id, node))
                continue;

            if (!outline.Exclusive(latest[id], node))
            {
                faults.Add(new(
                    FaultKind.RepeatedId,
                    $"Two activities that can both run have the id {Quote(id)}. Rename one, or name a term around it.",
                    node));
            }

            latest[id] = node;
        }

        if (outline.HasChoices && (long)outline.Budgets.Length * outline.Count > Limits.BudgetsTimesTerms)
        {
            faults.Add(new(
                FaultKind.Limit,
                $"The project has choices, {Grouped(outline.Budgets.Length)} budgets and {Grouped(outline.Count)} terms. "
                + $"Budgets times terms is past the limit of {Grouped(Limits.BudgetsTimesTerms)}. Merge some budgets."));
        }

        foreach (Slot slot in outline.Slots)
        {
            if (slot.Kind is >= QuantityKind.Uses and <= QuantityKind.Budget && outline.SubjectOf(slot) is "")
            {
                faults.Add(new(
                    FaultKind.EmptyName,
                    $"A resource or budget of {outline.Describe(slot.Node)} has an empty name. Give it a name.",
                    slot.Node));
            }
        }
    }
}
