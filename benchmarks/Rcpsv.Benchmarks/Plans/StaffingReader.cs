using System.Text.Json;

namespace Rcpsv.Benchmarks.Plans;

/// <summary>Reads a plan's shifts, which all else names, and its pools and changeovers.</summary>
internal sealed class StaffingReader(Dictionary<string, JsonElement> stated)
{
    private readonly Dictionary<string, PlanShifts> _shifts = stated.ToDictionary(named => named.Key, named => Read(named.Value));

    public static PlanPool PoolOf(JsonElement element)
    {
        var fields = new JsonFields(element);
        string[] members = fields.Required<string[]>("of");
        var pool = new PlanPool([.. members.Distinct()], fields.Required<int>("count"));
        fields.RefuseUnread();
        return pool.Count >= 0 && Array.TrueForAll(members, member => member is not null)
            ? pool
            : throw new JsonException("A pool takes 0 or more of some names.");
    }

    public static Dictionary<PlanChange, int> ChangeoversOf(JsonElement[][] rows)
    {
        Dictionary<PlanChange, int> times = [];
        foreach (JsonElement[] row in rows)
        {
            if (row is not [{ ValueKind: JsonValueKind.String }, _, { ValueKind: JsonValueKind.String }, var time])
                throw new JsonException("A changeover is [resource, from, to, time].");
            if (!times.TryAdd(new(row[0].GetString()!, row[1].GetString(), row[2].GetString()!), time.Deserialize<int>()))
                throw new JsonException($"The changeover on '{row[0]}' from '{row[1]}' to '{row[2]}' is given twice.");
        }

        return times;
    }

    /// <summary>The shifts of a name, or null for none.</summary>
    public PlanShifts? Find(string? name) => name is null ? null
        : _shifts.GetValueOrDefault(name) ?? throw new JsonException($"'{name}' is not among the shifts.");

    private static PlanShifts Read(JsonElement element)
    {
        var fields = new JsonFields(element);
        int period = fields.Required<int>("period");
        if (period is < 1 or > 1_000_000_000)
            throw new JsonException("A period is from 1 to 1,000,000,000.");

        var shifts = new PlanShifts(
            period,
            Array.ConvertAll(fields.Required<int[][]>("on"), on => StretchOf(on, period)),
            Array.ConvertAll(fields.Optional<int[][]>("off") ?? [], off => StretchOf(off, int.MaxValue)));
        fields.RefuseUnread();
        return shifts;
    }

    private static (int From, int To) StretchOf(int[] stretch, int last) =>
        stretch is [>= 0 and int from, int to] && from <= to && to <= last
            ? (from, to)
            : throw new JsonException($"A stretch is [from, to], in order and from 0 to {last}.");
}
