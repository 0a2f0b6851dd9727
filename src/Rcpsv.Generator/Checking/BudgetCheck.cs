using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Checking;

/// <summary>Proves from constants alone that even the cheapest choices exceed a budget.</summary>
internal static class BudgetCheck
{
    /// <param name="composition">The project's structure.</param>
    /// <param name="project">Its least numbers.</param>
    /// <param name="budget">A budget whose amount is constant.</param>
    /// <param name="diagnostics">Takes the warning.</param>
    public static void Run(Composition composition, ProjectData project, int budget, DiagnosticList diagnostics)
    {
        Outline outline = project.Outline;
        long[] least = new long[outline.Count];
        int statement = -1;
        for (int s = 0; s < outline.Slots.Length; s++)
        {
            Slot slot = outline.Slots[s];
            if (slot.Kind == QuantityKind.Consumes && slot.Subject == budget)
                least[slot.Node] += project.Numbers[s];
            else if (slot.Kind == QuantityKind.Budget && slot.Subject == budget && statement < 0)
                statement = s;
        }

        int amount = project.Amounts[budget];
        if (least.Sum() <= amount)
            return;

        for (int node = outline.Count - 1; node >= 0; node--)
            least[node] += CheapestParts(outline, node, least).Sum(part => least[part]);
        if (least[0] <= amount)
            return;

        List<string> costs = [];
        AddCosts(0);
        diagnostics.ReportIfOutermost(
            Rules.OverBudget,
            composition.SiteOfSlot(statement),
            $"{(outline.HasChoices ? "Even the cheapest choices consume" : "The project consumes")} {Number(least[0])} "
            + $"{Printable(outline.Budgets[budget])} but the budget is {Number(amount)}: {Rules.Abridged(costs, " + ")}. "
            + "Raise the budget or lower a cost.");

        void AddCosts(int node)
        {
            if (outline.Kinds[node] == TermKind.Activity)
                costs.Add($"{Printable(outline.IdOf(node))} ({Number(least[node])})");
            foreach (int part in CheapestParts(outline, node, least).Where(part => least[part] > 0))
                AddCosts(part);
        }
    }

    private static IEnumerable<int> CheapestParts(Outline outline, int node, long[] least) =>
        outline.Kinds[node] == TermKind.Xor ? outline.PartsOf(node).OrderBy(part => least[part]).Take(1) : outline.PartsOf(node);
}
