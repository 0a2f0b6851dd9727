using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Declarations;

/// <summary>The statements about people and machines, named as their builders are. Stored shapes hold these values.</summary>
internal enum StaffingKind : byte
{
    UsesAnyOf = 0,
    Pausable = 1,
    During = 2,
    InFamily = 3,
    WithShifts = 4,
    WithChangeover = 5,
    WithChangeovers = 6,
}

/// <summary>
/// A statement about people or machines. An instance supplies all of it when it is solved, so what is known of it here serves
/// only the checks.
/// </summary>
internal sealed record DeclaredStaffing(StaffingKind Kind, Site? Site)
{
    /// <summary>Stands for all shifts, since none is known at compile time.</summary>
    public static readonly Shifts AnyShifts = Shifts.Repeating(1, (0, 1));

    /// <summary>Its place among its class's numbers. The statements on one term of a method share one.</summary>
    public int Position { get; init; }

    /// <summary>The members of a pool, or the one resource of shifts or changeovers.</summary>
    public Subject[] Resources { get; init; } = [];

    /// <summary>An activity's family; or the two of a changeover, with null for time 0.</summary>
    public string?[] Families { get; init; } = [];

    /// <summary>Whether it has members or families that are not known at compile time.</summary>
    public bool IsOpen { get; init; }

    /// <summary>A pool's count or a changeover's time. It has no position of its own.</summary>
    public Number? Number { get; init; }

    /// <summary>What the library's validation sees of it, with an index in place of its number.</summary>
    public StaffingRelation ToRelation(int number) => Kind switch
    {
        StaffingKind.UsesAnyOf => new PoolRelation(Array.ConvertAll(Resources, resource => resource.Name), number),
        StaffingKind.Pausable => new PausableRelation(),
        StaffingKind.During => new DuringRelation(AnyShifts),
        StaffingKind.InFamily => new FamilyRelation(IsOpen ? "*" : Families[0] ?? ""),
        StaffingKind.WithShifts => new ShiftsRelation(Resources[0].Name, AnyShifts),
        _ when IsOpen => new ChangeoverRelation(Resources[0].Name, [], [], []),
        _ => new ChangeoverRelation(Resources[0].Name, [Families[0]], [Families[1] ?? ""], [number]),
    };
}
