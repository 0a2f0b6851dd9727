namespace Rcpsv;

/// <summary>A statement about people or machines on its node, with its names as indices.</summary>
internal readonly struct StatedStaffing(
    int owner, StaffingRelation relation, int firstSlot, int[] resources, int[] families)
{
    /// <summary>The term that states it.</summary>
    public readonly int Owner = owner;

    /// <summary>As it was stated. Its numbers are stale: read the slots.</summary>
    public readonly StaffingRelation Relation = relation;

    /// <summary>Where its numbers begin.</summary>
    public readonly int FirstSlot = firstSlot;

    /// <summary>The distinct members of a pool; the one resource of shifts or changeovers; else none.</summary>
    public readonly int[] Resources = resources;

    /// <summary>An activity's family; or those of a table's rows, -1 for time 0, and then of its columns.</summary>
    public readonly int[] Families = families;
}

/// <summary>An outline's pools, shifts, families and changeovers, as they were stated.</summary>
internal sealed class Staffing
{
    private readonly int[] _firstStatement = [];

    /// <param name="statements">Sorted by owner.</param>
    /// <param name="families">Every family that they name.</param>
    /// <param name="outline">The rest of the outline, with its links.</param>
    public Staffing(StatedStaffing[] statements, string[] families, Outline outline)
    {
        Statements = statements;
        Families = families;
        Construct = statements.Length > 0 ? statements[0].Relation.Builder
            : Array.Exists(outline.Relations.StatedLinks, link => link.CountedIn is not null) ? "countedIn"
            : null;
        if (statements.Length == 0)
            return;

        _firstStatement = new int[outline.Count + 1];
        foreach (StatedStaffing statement in statements)
            _firstStatement[statement.Owner + 1]++;
        for (int node = 0; node < outline.Count; node++)
            _firstStatement[node + 1] += _firstStatement[node];
    }

    private Staffing()
    {
    }

    public static readonly Staffing None = new();

    public readonly StatedStaffing[] Statements = [];

    public readonly string[] Families = [];

    /// <summary>The builder that a refusal names, or null where there is nothing to refuse.</summary>
    public readonly string? Construct;

    /// <summary>Whether nothing is stated, and no lag is counted in shifts.</summary>
    public bool IsEmpty => Construct is null;

    /// <summary>A node's statements are those from this index up to that of the next node.</summary>
    public int FirstStatement(int node) => Statements.Length == 0 ? 0 : _firstStatement[node];

    /// <summary>The index of a node's last statement of one kind, or -1.</summary>
    public int LastOf<TRelation>(int node)
    {
        for (int i = FirstStatement(node + 1) - 1; i >= FirstStatement(node); i--)
        {
            if (Statements[i].Relation is TRelation)
                return i;
        }

        return -1;
    }

    /// <summary>Stops one of the paper's operations, which would pass over what the paper does not have.</summary>
    /// <exception cref="NotSupportedException">Something is stated.</exception>
    public void Refuse(string operation) => Relations.Refuse(operation, Construct);
}
