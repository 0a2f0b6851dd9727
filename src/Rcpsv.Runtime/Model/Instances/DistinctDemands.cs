namespace Rcpsv.Model;

/// <summary>Numbers the distinct demands of an instance, and ranks those on each group of resources in lines.</summary>
internal sealed class DistinctDemands
{
    /// <summary>The number of a mode that needs no resource.</summary>
    public const int None = -1;

    public const int MostLines = 16_384;

    private DistinctDemands(ResourcePacking packing, int[] numbers, PackedDemand[] demands)
    {
        Numbers = numbers;
        Demands = demands;
        Lines = new int[demands.Length];
        InGroup = new ulong[packing.GroupCount][];
        foreach (IGrouping<int, int> group in Enumerable.Range(0, demands.Length).GroupBy(number => demands[number].Group))
        {
            (ulong full, ulong guards) = packing.Words[group.Key];
            PackedLane[] lanes = PackedLane.Under(guards);
            int[] bySize = [.. group];
            Array.Sort(Array.ConvertAll(bySize, number => -ShareOf(demands[number].Units, full, lanes)), bySize);
            for (int line = 0; line < bySize.Length; line++)
                Lines[bySize[line]] = line;
            InGroup[group.Key] = Array.ConvertAll(bySize, number => demands[number].Units);
        }
    }

    /// <summary>By mode.</summary>
    public readonly int[] Numbers;

    /// <summary>By number.</summary>
    public readonly PackedDemand[] Demands;

    /// <summary>By number: its place among the demands on its group.</summary>
    public readonly int[] Lines;

    /// <summary>By group: the demands on it, the largest first, or null if there are none.</summary>
    public readonly ulong[]?[] InGroup;

    /// <summary>Null if a mode draws on several groups, or there are more demands than lines.</summary>
    public static DistinctDemands? Of(Instance instance)
    {
        Table<PackedDemand> byMode = instance.Packing.Demands;
        Dictionary<PackedDemand, int> known = [];
        List<PackedDemand> demands = [];
        int[] numbers = new int[instance.Modes.Length];
        for (int mode = 0; mode < numbers.Length; mode++)
        {
            ReadOnlySpan<PackedDemand> own = byMode[mode];
            if (own.IsEmpty)
            {
                numbers[mode] = None;
            }
            else if (!known.TryGetValue(own[0], out numbers[mode]))
            {
                numbers[mode] = demands.Count;
                known.Add(own[0], demands.Count);
                demands.Add(own[0]);
            }

            if (own.Length > 1 || demands.Count > MostLines)
                return null;
        }

        return new(instance.Packing, numbers, [.. demands]);
    }

    /// <summary>The parts of each resource's capacity that a demand takes, added up.</summary>
    private static double ShareOf(ulong units, ulong full, PackedLane[] lanes)
    {
        double share = 0;
        foreach (PackedLane lane in lanes)
            share += lane.AmountIn(units) / Math.Max(1.0, lane.AmountIn(full));
        return share;
    }
}
