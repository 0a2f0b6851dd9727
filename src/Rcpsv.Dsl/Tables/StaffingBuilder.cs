namespace Rcpsv;

/// <summary>Gathers an outline's <see cref="Staffing"/> node by node, and turns its names into indices.</summary>
/// <param name="indexOfResource">A resource's index in the outline, which it adds if need be.</param>
internal sealed class StaffingBuilder(Func<string, int> indexOfResource)
{
    private readonly List<StatedStaffing> _statements = [];
    private readonly Dictionary<string, int> _indexOfFamily = new(StringComparer.Ordinal);
    private readonly List<string> _families = [];
    private readonly HashSet<int> _members = [];

    /// <summary>Adds a statement whose numbers come next among the slots, and returns the slot that each of them takes.</summary>
    public Slot Add(int owner, StaffingRelation relation, int firstSlot)
    {
        int[] resources = relation switch
        {
            PoolRelation pool => MembersOf(pool),
            ShiftsRelation shifts => [indexOfResource(shifts.Resource)],
            ChangeoverRelation table => [indexOfResource(table.Resource)],
            _ => [],
        };
        int[] families = relation switch
        {
            FamilyRelation member => [IndexOfFamily(member.Family)],
            ChangeoverRelation table => [.. table.From.Select(IndexOfFamily), .. table.To.Select(IndexOfFamily)],
            _ => [],
        };
        _statements.Add(new(owner, relation, firstSlot, resources, families));
        return new(relation is PoolRelation ? QuantityKind.PoolCount : QuantityKind.Changeover, owner, _statements.Count - 1);
    }

    /// <summary>The staffing of an outline that has its links already.</summary>
    public Staffing Finish(Outline outline) => new([.. _statements], [.. _families], outline);

    private int[] MembersOf(PoolRelation pool)
    {
        int[] members = new int[pool.Resources.Length];
        int count = 0;
        _members.Clear();
        foreach (string name in pool.Resources)
        {
            members[count] = indexOfResource(name);
            count += _members.Add(members[count]) ? 1 : 0;
        }

        Array.Resize(ref members, count);
        return members;
    }

    private int IndexOfFamily(string? family)
    {
        if (family is null)
            return -1;
        if (_indexOfFamily.TryAdd(family, _families.Count))
            _families.Add(family);
        return _indexOfFamily[family];
    }
}
