using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Evaluation;

/// <summary>
/// What is known of a call about people or machines, as it stands on an evaluated term. Pools, families, shifts and tables may
/// be any expression, since the term at run time supplies them.
/// </summary>
internal sealed record StaffingCall(DeclaredStaffing Declared) : StaffingRelation
{
    public override string Builder => Declared.Kind.ToString();

    /// <summary>Null where the resource of shifts or changeovers is not known, or an argument is missing.</summary>
    public static StaffingCall? Of(StaffingKind kind, Operand[] arguments, SyntaxNode call)
    {
        var declared = new DeclaredStaffing(kind, () => Sites.OfCall(call));
        object[] values = Array.ConvertAll(arguments, argument => argument.Value);
        if (kind is StaffingKind.WithShifts or StaffingKind.WithChangeover or StaffingKind.WithChangeovers)
        {
            if (Builders.SubjectOf(values.FirstOrDefault()) is not { } resource)
                return null;
            declared = declared with { Resources = [resource] };
        }

        DeclaredStaffing? known = (kind, values) switch
        {
            (StaffingKind.UsesAnyOf, [var pool, ..]) => WithMembers(declared, pool) with
            {
                Number = NumberOf(QuantityKind.PoolCount, values.Length > 1 ? arguments[1] : new(1, call)),
            },
            (StaffingKind.InFamily, [string family]) => declared with { Families = [family] },
            (StaffingKind.WithChangeover, [_, var from, string to, _]) when from is string || from == Builders.Null =>
                declared with { Families = [from as string, to], Number = NumberOf(QuantityKind.Changeover, arguments[3]) },
            (StaffingKind.InFamily or StaffingKind.WithChangeover or StaffingKind.WithChangeovers, [_, ..]) =>
                declared with { IsOpen = true },
            (StaffingKind.Pausable, _) or (_, [_, ..]) => declared,
            _ => null,
        };
        return known is null ? null : new(known);
    }

    /// <summary>Whether two calls can state the same.</summary>
    public bool MayEqual(StaffingCall other)
    {
        DeclaredStaffing left = Declared;
        DeclaredStaffing right = other.Declared;
        return left.Kind == right.Kind
            && (left.Number?.Constant is not { } a || right.Number?.Constant is not { } b || a == b)
            && (left.IsOpen || right.IsOpen || (left.Families.SequenceEqual(right.Families)
                && left.Resources.Select(it => it.Name).SequenceEqual(right.Resources.Select(it => it.Name))));
    }

    private static DeclaredStaffing WithMembers(DeclaredStaffing pool, object list) =>
        list is object[] items && items.All(item => item is string or Subject)
            ? pool with { Resources = Array.ConvertAll(items, item => Builders.SubjectOf(item)!) }
            : pool with { IsOpen = true };

    private static Number NumberOf(QuantityKind kind, Operand number) =>
        new(kind, 0, number.Value as int?, () => Sites.OfCall(number.Syntax));
}
