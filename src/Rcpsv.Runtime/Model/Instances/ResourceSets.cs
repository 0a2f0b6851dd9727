namespace Rcpsv.Model;

/// <summary>Resources in sets, linked by the demands that use them together: a union-find forest.</summary>
internal sealed class ResourceSets
{
    private readonly int[] _leaders;

    public ResourceSets(int resources)
    {
        _leaders = new int[resources];
        Clear();
    }

    public void Clear()
    {
        for (int resource = 0; resource < _leaders.Length; resource++)
            _leaders[resource] = resource;
    }

    public void Link(ReadOnlySpan<Demand> together)
    {
        for (int i = 1; i < together.Length; i++)
            Link(together[0].Resource, together[i].Resource);
    }

    public void Link(int resource, int other) => _leaders[LeaderOf(other)] = LeaderOf(resource);

    /// <summary>The same resource for all that are linked.</summary>
    public int LeaderOf(int resource)
    {
        while (_leaders[resource] != resource)
        {
            _leaders[resource] = _leaders[_leaders[resource]];
            resource = _leaders[resource];
        }

        return resource;
    }
}
