using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Checking;

/// <summary>
/// Holds a sound project's demands against its capacities and budgets, whatever an instance makes of the numbers that are not
/// constant. A class around it could mend all that this finds.
/// </summary>
internal sealed class SupplyCheck(Composition composition, DiagnosticList diagnostics)
{
    private readonly Outline _outline = composition.Outline;

    // The resources and budgets of which some statement is not constant.
    private readonly HashSet<(bool IsBudget, int Subject)> _open = [];

    // The budgets that a single activity exceeds, of which no more need be said.
    private readonly HashSet<int> _exceeded = [];

    public static bool Covers(Fault fault) => fault.Kind is FaultKind.Disagreement or FaultKind.BudgetWithoutAmount;

    public void Run()
    {
        for (int s = 0; s < _outline.Slots.Length; s++)
        {
            Slot slot = _outline.Slots[s];
            if (slot.Kind is QuantityKind.Capacity or QuantityKind.Budget && composition.NumberOf(s).Constant is null)
                _open.Add(Key(slot));
        }

        List<Fault> faults = [];
        ProjectData project = NumberCheck.Run(_outline, composition.LeastNumbers(), faults);
        foreach (Fault fault in faults.Where(Covers))
        {
            if (_open.Add(Key(_outline.Slots[fault.Detail])))
                Report(fault);
        }

        CheckDemands(project);
        for (int budget = 0; budget < _outline.Budgets.Length; budget++)
        {
            if (!_open.Contains((true, budget)) && !_exceeded.Contains(budget))
                BudgetCheck.Run(composition, project, budget, diagnostics);
        }

        CheckEnums();
        foreach (Fault fault in NearMisses.Of(_outline))
            Report(fault);
    }

    private static (bool IsBudget, int Subject) Key(Slot slot) =>
        (slot.Kind is QuantityKind.Consumes or QuantityKind.Budget, slot.Subject);

    private void Report(Fault fault) =>
        diagnostics.ReportIfOutermost(Rules.For(fault.Kind), composition.SiteOfSlot(fault.Detail), fault.Message);

    private void CheckDemands(ProjectData project)
    {
        Dictionary<(int Node, (bool, int) Subject), long> totals = [];
        for (int s = 0; s < _outline.Slots.Length; s++)
        {
            Slot slot = _outline.Slots[s];
            bool holds = slot.Kind == QuantityKind.Uses && composition.NumberOf(_outline.FirstSlot(slot.Node)).Constant != 0;
            if (!(holds || slot.Kind == QuantityKind.Consumes) || _open.Contains(Key(slot)))
                continue;

            totals.TryGetValue((slot.Node, Key(slot)), out long before);
            long total = before + project.Numbers[s];
            totals[(slot.Node, Key(slot))] = total;
            int limit = (holds ? project.Capacities : project.Amounts)[slot.Subject];
            if (before <= limit && total > limit)
            {
                if (!holds)
                    _exceeded.Add(slot.Subject);
                string what = holds ? "capacity" : "budget";
                diagnostics.ReportIfOutermost(
                    Rules.NeverFits,
                    composition.SiteOfSlot(s),
                    $"{_outline.Describe(slot.Node)} needs {Number(total)} {Printable(_outline.SubjectOf(slot))} but the "
                    + $"{what} is {Number(limit)}. Raise the {what} or lower the demand.");
            }
        }
    }

    private void CheckEnums()
    {
        Dictionary<(bool, int), string> firsts = [];
        HashSet<Subject> reported = [];
        for (int s = 0; s < _outline.Slots.Length; s++)
        {
            if (composition.NumberOf(s).Subject is not { Enum: { } type } subject)
                continue;

            (bool IsBudget, int) key = Key(_outline.Slots[s]);
            if (!firsts.TryGetValue(key, out string? first))
            {
                firsts[key] = type;
            }
            else if (first != type && reported.Add(subject))
            {
                diagnostics.ReportIfOutermost(
                    Rules.TwoEnums,
                    composition.SiteOfSlot(s),
                    $"'{first}.{subject.Name}' and '{type}.{subject.Name}' are one {(key.IsBudget ? "budget" : "resource")}, "
                    + "as it is known by its name alone. Rename one, or use the same enum for both.");
            }
        }
    }
}
