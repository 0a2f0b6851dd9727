using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>Looks up the ids in links and dependencies. An id may name several nodes, if they exclude each other.</summary>
internal sealed class IdResolution
{
    // The search for a near id reads them all, so a flood of unknown ones goes without.
    private const int MostAdvised = 10;

    private readonly Outline _outline;
    private readonly List<Fault> _faults;
    private readonly List<NodeLink> _links = [];
    private readonly List<NodeDependency> _dependencies = [];
    private Dictionary<string, List<int>>? _nodesById;
    private int _unknown;
    private long _pairs;

    private IdResolution(Outline outline, List<Fault> faults)
    {
        _outline = outline;
        _faults = faults;
    }

    private Dictionary<string, List<int>> NodesById => _nodesById ??= IndexIds();

    /// <summary>What has a fault is left out of the links and dependencies between nodes.</summary>
    public static Relations Run(Outline outline, StatedLink[] links, StatedDependency[] dependencies, List<Fault> faults)
    {
        var resolution = new IdResolution(outline, faults);
        for (int i = 0; i < links.Length && resolution._pairs <= Limits.Relations; i++)
            resolution.Add(links[i], i);
        for (int i = 0; i < dependencies.Length && resolution._pairs <= Limits.Relations; i++)
            resolution.Add(dependencies[i], i);
        if (resolution._pairs > Limits.Relations)
        {
            faults.Add(new(
                FaultKind.Limit,
                $"Links and dependencies join more pairs of terms than the limit of {Grouped(Limits.Relations)}, since their "
                + "ids stand in many alternatives. State them within each alternative."));
        }

        return new(links, dependencies, [.. resolution._links], [.. resolution._dependencies]);
    }

    private void Add(StatedLink link, int statement)
    {
        int[] befores = NodesOf(link.Before);
        int[] afters = NodesOf(link.After);
        _pairs += (long)befores.Length * afters.Length;
        if (_pairs > Limits.Relations)
            return;

        foreach (int before in befores)
        {
            foreach (int after in afters)
            {
                int earlier = Math.Min(before, after);
                int later = Math.Max(before, after);
                if (later < _outline.Ends[earlier])
                    _faults.Add(new(FaultKind.LinkCycle, DescribeOverlap(before, after), link.Owner, statement));
                else if (!_outline.HasChoices || !_outline.Exclusive(earlier, later))
                    _links.Add(new(link.Owner, before, after, link.Kind) { Statement = statement });
            }
        }

        int[] NodesOf(LinkEnd end) =>
            end.Id is null ? [end.Vertex] : Find(end.Id, new(FaultKind.LinkId, nameof(Term.Link), link.Owner, statement));
    }

    private void Add(StatedDependency dependency, int statement)
    {
        (DependencyKind kind, string id, string[] otherIds) = dependency.Relation;
        string builder = kind == DependencyKind.Requires ? nameof(Term.Requires) : nameof(Term.Excludes);
        var mention = new Mention(FaultKind.DependencyId, builder, dependency.Owner, statement);
        int[] nodes = Find(id, mention);
        int[] others = [.. otherIds.SelectMany(other => Find(other, mention)).Distinct()];
        if (otherIds.Length == 0)
            Report(mention, $"names nothing that {Quote(id)} requires. Add at least one id.");

        _pairs += (long)nodes.Length * others.Length;
        if (others.Length == 0)
            return;

        foreach (int node in nodes)
            _dependencies.Add(new(dependency.Owner, kind, node, others) { Statement = statement });
    }

    private int[] Find(string id, Mention mention)
    {
        string around = _outline.IdOf(mention.Owner);
        int[] nodes = NodesById.TryGetValue(around.Length == 0 ? id : around + "/" + id, out List<int>? named)
            ? Within(named, mention.Owner)
            : [];
        if (nodes.Length == 0)
            Report(mention, $"names {Quote(id)}, but no term inside it has that id.{Advice(id, mention.Owner)}");

        // In preorder, terms exclude each other pairwise exactly when each excludes the next.
        for (int i = 1; i < nodes.Length; i++)
        {
            if (!_outline.Exclusive(nodes[i - 1], nodes[i]))
            {
                Report(mention, $"names {Quote(id)}, but two terms that can both be carried out have that id. Rename one.");
                return [];
            }
        }

        return nodes;
    }

    private int[] Within(List<int> nodes, int owner)
    {
        int first = FirstFrom(owner + 1);
        int[] within = new int[FirstFrom(_outline.Ends[owner]) - first];
        nodes.CopyTo(first, within, 0, within.Length);
        return within;

        int FirstFrom(int node)
        {
            int index = nodes.BinarySearch(node);
            return index < 0 ? ~index : index;
        }
    }

    private string Advice(string id, int owner)
    {
        _unknown++;
        if (_unknown > MostAdvised)
            return "";

        IEnumerable<string> ids = Enumerable.Range(owner + 1, _outline.Ends[owner] - owner - 1)
            .Where(node => _outline.Names[node] is { Length: > 0 })
            .Select(node => _outline.IdWithin(owner, node));

        // Starting with the term's own name is the commonest slip.
        string own = _outline.Names[owner] + "/";
        string meant = id.StartsWith(own, StringComparison.Ordinal) ? id.Remove(0, own.Length) : id;
        return Spelling.Nearest(meant, ids) is { } nearest ? $" Did you mean {Quote(nearest)}?" : "";
    }

    private string DescribeOverlap(int before, int after) => before == after
        ? $"A link leads from {_outline.Describe(before)} to itself. Remove it."
        : $"The link from {_outline.Describe(before)} to {_outline.Describe(after)} forms a cycle, since one is part of the "
            + "other. Link two of the parts instead.";

    private void Report(Mention mention, string fault) => _faults.Add(new(
        mention.Kind, $"{mention.Builder} on {_outline.Describe(mention.Owner)} {fault}", mention.Owner, mention.Statement));

    private Dictionary<string, List<int>> IndexIds()
    {
        Dictionary<string, List<int>> nodesById = new(StringComparer.Ordinal);
        for (int node = 0; node < _outline.Count; node++)
        {
            if (_outline.Names[node] is null)
                continue;

            if (nodesById.TryGetValue(_outline.IdOf(node), out List<int>? nodes))
                nodes.Add(node);
            else
                nodesById.Add(_outline.IdOf(node), [node]);
        }

        return nodesById;
    }

    /// <summary>Where an id is written, for a fault in it.</summary>
    private readonly struct Mention(FaultKind kind, string builder, int owner, int statement)
    {
        public readonly FaultKind Kind = kind;
        public readonly string Builder = builder;
        public readonly int Owner = owner;
        public readonly int Statement = statement;
    }
}
