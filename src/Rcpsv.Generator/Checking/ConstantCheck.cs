using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Checking;

/// <summary>Finds what is wrong with a project's numbers whatever an instance makes of those that are not constant.</summary>
internal sealed class ConstantCheck(Composition composition, DiagnosticList diagnostics)
{
    private readonly Outline _outline = composition.Outline;

    // The resources and budgets of which some statement is not constant.
    private readonly HashSet<(bool IsBudget, int Subject)> _open = [];

    public void Run()
    {
        int[] numbers = new int[_outline.Slots.Length];
        for (int s = 0; s < numbers.Length; s++)
        {
            int? constant = composition.NumberOf(s).Constant;
            numbers[s] = constant ?? 0;
            if (constant is null && _outline.Slots[s].Kind is QuantityKind.Capacity or QuantityKind.Budget)
                _open.Add(Key(_outline.Slots[s]));
        }

        List<Fault> faults = [];
        ProjectData project = NumberCheck.Run(_outline, numbers, faults);
        foreach (Fault fault in faults)
            Report(fault);
        if (diagnostics.IsBroken)
        {
            // What could not be read may hold the very capacity or budget that seems to be missing.
            diagnostics.IfOutermost.Clear();
            return;
        }

        CheckDemands(project);
        CheckEnums();
        foreach (Fault fault in NearMisses.Of(_outline))
            diagnostics.ReportIfOutermost(Rules.NearMiss, composition.SiteOfSlot(fault.Detail), fault.Message);
    }

    private static (bool IsBudget, int Subject) Key(Slot slot) =>
        (slot.Kind is QuantityKind.Consumes or QuantityKind.Budget, slot.Subject);

    private void Report(Fault fault)
    {
        Location? site = fault.Detail < 0 ? null : composition.SiteOfSlot(fault.Detail);
        if (fault.Kind is not (FaultKind.Disagreement or FaultKind.BudgetWithoutAmount))
            diagnostics.Report(Rules.For(fault.Kind), site, fault.Message);
        else if (_open.Add(Key(_outline.Slots[fault.Detail])))
            diagnostics.ReportIfOutermost(Rules.For(fault.Kind), site, fault.Message);
    }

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
