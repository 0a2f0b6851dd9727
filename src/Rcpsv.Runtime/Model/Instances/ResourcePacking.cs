using System.Numerics;

namespace Rcpsv.Model;

/// <summary>What a mode takes from the resources of one group, a lane of bits for each.</summary>
internal readonly record struct PackedDemand(int Group, ulong Units)
{
    /// <summary>Adds it to a list that holds each group once from some index on.</summary>
    public void AddTo(List<PackedDemand> demands, int first)
    {
        int at = first;
        while (at < demands.Count && demands[at].Group != Group)
            at++;
        if (at == demands.Count)
            demands.Add(this);
        else
            demands[at] = this with { Units = Units + demands[at].Units };
    }
}

/// <summary>
/// Packs resources that are used together into the lanes of one 64-bit word. Above each lane sits a guard bit, set while the
/// lane's count is not negative, so one subtraction tests a demand against all of them.
/// </summary>
internal sealed class ResourcePacking
{
    // The top bit stays clear, so that a word of guards can be negated into a mask.
    private const int WordBits = 63;

    private readonly (int Group, int Shift)[] _lanes;

    public ResourcePacking(Instance instance)
    {
        int[] capacities = instance.Capacities;
        _lanes = new (int, int)[capacities.Length];
        var companions = new ResourceSets(capacities.Length);
        for (int mode = 0; mode < instance.Modes.Length; mode++)
            companions.Link(instance.Demands[mode]);

        // By leader: the group that its companions are filling, counted from 1, and the bits taken in it.
        var filling = new (int Group, int Used)[capacities.Length];
        var words = new (ulong Full, ulong Guards)[capacities.Length];
        for (int resource = 0; resource < capacities.Length; resource++)
        {
            int bits = BitOperations.Log2((uint)capacities[resource]) + 1;
            ref (int Group, int Used) open = ref filling[companions.LeaderOf(resource)];
            if (open.Group == 0 || open.Used + bits + 1 > WordBits)
                open = (++GroupCount, 0);

            _lanes[resource] = (open.Group - 1, open.Used);
            words[open.Group - 1].Guards |= 1UL << (open.Used + bits);
            words[open.Group - 1].Full |= ((uint)capacities[resource] | (1UL << bits)) << open.Used;
            open.Used += bits + 1;
        }

        Words = words;
        Demands = PackModes(instance);
    }

    public readonly int GroupCount;

    /// <summary>By group: its word with every unit free, and its guard bits alone.</summary>
    public readonly (ulong Full, ulong Guards)[] Words;

    /// <summary>By mode.</summary>
    public readonly Table<PackedDemand> Demands;

    public PackedDemand Pack(int resource, int units) => new(_lanes[resource].Group, (ulong)units << _lanes[resource].Shift);

    private Table<PackedDemand> PackModes(Instance instance)
    {
        List<PackedDemand> packed = new(instance.Modes.Length);
        int[] first = new int[instance.Modes.Length + 1];
        for (int mode = 0; mode < instance.Modes.Length; mode++)
        {
            foreach (Demand demand in instance.Demands[mode])
                Pack(demand.Resource, demand.Units).AddTo(packed, first[mode]);
            first[mode + 1] = packed.Count;
        }

        return new(first, [.. packed]);
    }
}
