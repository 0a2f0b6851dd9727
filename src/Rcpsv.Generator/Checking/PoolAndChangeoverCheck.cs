using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Checking;

/// <summary>
/// Checks a sound project's pools and changeovers, and keeps back what the library's validation finds only because some of
/// them are not known at compile time.
/// </summary>
internal sealed class PoolAndChangeoverCheck(Composition composition, DiagnosticList diagnostics)
{
    private readonly Outline _outline = composition.Outline;
    private readonly (StatedStaffing Stated, DeclaredStaffing Declared)[] _statements =
        Array.ConvertAll(composition.Outline.Staffing.Statements, stated => (stated, composition.StaffingOf(stated)));

    /// <summary>Whether a fault lies in a statement about people or machines.</summary>
    public static bool Covers(Fault fault, Outline outline) => fault.Kind switch
    {
        FaultKind.ChangeoverCapacity => true,
        FaultKind.Disagreement => outline.Slots[fault.Detail].Kind == QuantityKind.Changeover,

        // A table that is not known has no slot, so the one at its place is another's.
        FaultKind.NearMiss => fault.Detail < 0 || fault.Detail >= outline.FirstSlot(fault.Node + 1)
            || outline.Slots[fault.Detail].Kind is not (QuantityKind.Capacity or QuantityKind.Budget),
        _ => false,
    };

    /// <summary>Whether a name that seems unused may be in a pool, or be a family, that only an instance knows.</summary>
    public bool MayBeUsed(Fault nearMiss) => _statements.Any(it => it.Declared.IsOpen && it.Declared.Kind switch
    {
        StaffingKind.UsesAnyOf => nearMiss.Message.StartsWith("Nothing uses", StringComparison.Ordinal),
        StaffingKind.InFamily => nearMiss.Message.StartsWith("Nothing is in", StringComparison.Ordinal),
        _ => false,
    });

    /// <summary>Reports a fault that this check <see cref="Covers"/>, at its statement.</summary>
    public void Report(Fault fault)
    {
        if (fault.Kind == FaultKind.Disagreement)
        {
            (StatedStaffing stated, DeclaredStaffing declared) = _statements[_outline.Slots[fault.Detail].Subject];
            if (!_statements.Any(other => other.Stated.Relation is ChangeoverRelation && other.Declared.Number?.Constant is null
                && other.Stated.Resources[0] == stated.Resources[0]))
            {
                diagnostics.ReportIfOutermost(Rules.Disagreement, declared.Site?.Invoke(), fault.Message);
            }

            return;
        }

        // The first name in the message is the one at fault.
        string opening = fault.Message.Substring(fault.Message.IndexOf('\''));
        Site? site = _statements
            .Where(it => it.Stated.Owner == fault.Node
                && (it.Stated.Relation is ChangeoverRelation || (fault.Detail < 0 && it.Stated.Relation is ShiftsRelation))
                && it.Declared.Resources.Select(resource => resource.Name).Concat(it.Declared.Families.OfType<string>())
                    .Any(name => opening.StartsWith(Quote(name), StringComparison.Ordinal)))
            .Select(it => it.Declared.Site)
            .FirstOrDefault();
        diagnostics.ReportIfOutermost(Rules.For(fault.Kind), site?.Invoke() ?? composition.SiteOfNode(fault.Node), fault.Message);
    }

    /// <summary>Holds each pool against its count, and then all the pools of an activity against all their members.</summary>
    /// <param name="isAbsent">Whether a resource is known to have a capacity of 0.</param>
    public void CheckPools(Func<int, bool> isAbsent)
    {
        foreach (IGrouping<int, (StatedStaffing Stated, DeclaredStaffing Declared)> pools in _statements
            .Where(it => it.Declared is { Kind: StaffingKind.UsesAnyOf, IsOpen: false, Number.Constant: > 0 })
            .GroupBy(it => it.Stated.Owner))
        {
            int node = pools.Key;
            if (composition.NumberOf(_outline.FirstSlot(node)).Constant == 0)
                continue;

            HashSet<int> held = [.. HeldBy(node)];
            foreach ((StatedStaffing Stated, DeclaredStaffing Declared)[] some in
                pools.Select(pool => new[] { pool }).Append([.. pools]))
            {
                int[] members = [.. some.SelectMany(pool => pool.Stated.Resources).Distinct()];
                int free = members.Count(member => !held.Contains(member) && !isAbsent(member));
                long count = some.Sum(pool => (long)pool.Declared.Number!.Constant!.Value);
                if (count <= free)
                    continue;

                diagnostics.ReportIfOutermost(
                    Rules.PoolTooSmall,
                    some.Last().Declared.Site?.Invoke(),
                    $"{_outline.Describe(node)} takes {Number(count)} from {(some.Length > 1 ? "its pools" : "a pool")}, but "
                    + $"only {Number(free)} can be picked"
                    + (free < members.Length ? ", as it uses the rest anyway or they have a capacity of 0" : "")
                    + ". Add members or lower the count.");
                break;
            }
        }
    }

    private IEnumerable<int> HeldBy(int node)
    {
        for (int slot = _outline.FirstSlot(node); slot < _outline.FirstSlot(node + 1); slot++)
        {
            if (_outline.Slots[slot].Kind == QuantityKind.Uses && composition.NumberOf(slot).Constant > 0)
                yield return _outline.Slots[slot].Subject;
        }
    }
}
