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
    private readonly PoolAndChangeoverCheck _staffing = new(composition, diagnostics);

    // The resources and budgets of which some statement is not constant.
    private readonly HashSet<(bool IsBudget, int Subject)> _open = [];

    // The budgets that a single activity exceeds, of which no more need be said.
    private readonly HashSet<int> _exceeded = [];

    public static bool Covers(Fault fault) =>
        fault.Kind is FaultKind.Disagreement or FaultKind.BudgetWithoutAmount or FaultKind.ChangeoverCapacity;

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
            if (PoolAndChangeoverCheck.Covers(fault, _outline) || _open.Add(Key(_outline.Slots[fault.Detail])))
                Report(fault);
        }

        CheckDemands(project);
        _staffing.CheckPools(resource => project.Capacities[resource] == 0 && !_open.Contains((false, resource)));
        for (int budget = 0; budget < _outline.Budgets.Length; budget++)
        {
            if (!_open.Contains((true, budget)) && !_exceeded.Contains(budget))
                BudgetCheck.Run(composition, project, budget, diagnostics);
        }

        CheckEnums();
        foreach (Fault fault in NearMisses.Of(_outline).Where(fault => !_staffing.MayBeUsed(fault)))
            Report(fault);
    }

    private static (bool IsBudget, int Subject) Key(Slot slot) =>
        (slot.Kind is QuantityKind.Consumes or QuantityKind.Budget, slot.Subject);

    private void Report(Fault fault)
    {
        if (PoolAndChangeoverCheck.Covers(fault, _outline))
            _staffing.Report(fault);
        else
            diagnostics.ReportIfOutermost(Rules.For(fault.Kind), composition.SiteOfSlot(fault.Detail), fault.Message);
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

    private IEnumerable<(Subject Subject, bool IsBudget, Site? Site)> Mentions()
    {
        foreach (int slot in Enumerable.Range(0, _outline.Slots.Length))
        {
            if (composition.NumberOf(slot).Subject is { } subject)
                yield return (subject, Key(_outline.Slots[slot]).IsBudget, () => composition.SiteOfSlot(slot));
        }

        foreach (DeclaredStaffing staffing in _outline.Staffing.Statements.Select(composition.StaffingOf))
        {
            foreach (Subject resource in staffing.Resources)
                yield return (resource, false, staffing.Site);
        }
    }

    private void CheckEnums()
    {
        Dictionary<(bool, string), string> firsts = [];
        HashSet<Subject> reported = [];
        foreach ((Subject subject, bool isBudget, Site? site) in Mentions())
        {
            if (subject.Enum is not { } type)
                continue;

            (bool, string) key = (isBudget, subject.Name);
            if (!firsts.TryGetValue(key, out string? first))
            {
                firsts[key] = type;
            }
            else if (first != type && reported.Add(subject))
            {
                diagnostics.ReportIfOutermost(
                    Rules.TwoEnums,
                    site?.Invoke(),
                    $"'{first}.{subject.Name}' and '{type}.{subject.Name}' are one {(isBudget ? "budget" : "resource")}, "
                    + "as it is known by its name alone. Rename one, or use the same enum for both.");
            }
        }
    }
}
