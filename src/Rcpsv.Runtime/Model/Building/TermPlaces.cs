namespace Rcpsv.Model;

/// <summary>Where the terms went in the instance that is being built: into which branch, and which job.</summary>
internal sealed class TermPlaces(Outline outline)
{
    public const int None = -1;

    private readonly (int Branch, int Job, int Mode)[] _places = new (int, int, int)[outline.Count];
    private readonly bool?[] _mayBeEmpty = new bool?[outline.Count];

    public void Clear()
    {
        Array.Fill(_places, (None, None, None));
        Array.Clear(_mayBeEmpty);
    }

    /// <summary>A term is one job if it is an activity, a dummy or a choice among modes. A mode is only part of one.</summary>
    public void Set(int node, int branch, int job, int mode = TimePoint.AnyMode) => _places[node] = (branch, job, mode);

    public bool Has(int node) => _places[node].Branch != None;

    /// <summary>The term is carried out exactly when this branch is taken.</summary>
    public int BranchOf(int node) => _places[node].Branch;

    /// <summary>Null for a term of several jobs.</summary>
    public TimePoint? PointOf(int node, bool isEnd) =>
        _places[node].Job == None ? null : new(_places[node].Job, isEnd, _places[node].Mode);

    /// <summary>Whether a term can be carried out without any activity.</summary>
    public bool MayBeEmpty(int node) => _mayBeEmpty[node] ??= outline.Kinds[node] switch
    {
        TermKind.Activity => false,
        TermKind.Xor => outline.PartsOf(node).Where(Has).Any(MayBeEmpty),
        _ => outline.PartsOf(node).All(MayBeEmpty),
    };

    /// <summary>
    /// Lists the jobs of a term, as nodes, that can be its first work or its last. Returns whether at most one of them runs.
    /// </summary>
    public bool AddOutermostWork(int node, bool last, List<int> work)
    {
        if (_places[node].Job != None)
        {
            if (!outline.IsDummy(node))
                work.Add(node);
            return true;
        }

        bool areExclusive = true;
        int first = work.Count;
        foreach (int part in OutermostParts(node, last))
        {
            int before = work.Count;
            areExclusive &= AddOutermostWork(part, last, work);
            areExclusive &= outline.Kinds[node] == TermKind.Xor || before == first || before == work.Count;
        }

        return areExclusive;
    }

    /// <summary>The parts that no sure work comes before, or after.</summary>
    private List<int> OutermostParts(int node, bool last)
    {
        List<int> parts = [.. outline.PartsOf(node).Where(Has)];
        if (last)
            parts.Reverse();
        if (outline.Kinds[node] == TermKind.Seq)
            return parts.FindIndex(part => !MayBeEmpty(part)) is >= 0 and int sure ? parts[..(sure + 1)] : parts;

        HashSet<int> covered = [];
        foreach (int part in parts)
        {
            for (int edge = outline.FirstEdge(part); edge < outline.FirstEdge(part + 1); edge++)
            {
                (int outer, int inner) = last ? (part, outline.Edges[edge].Before) : (outline.Edges[edge].Before, part);
                if (covered.Contains(outer) || !MayBeEmpty(outer))
                    covered.Add(inner);
            }
        }

        parts.RemoveAll(covered.Contains);
        return parts;
    }
}
