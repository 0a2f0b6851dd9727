using CsCheck;

namespace Rcpsv.Testing;

/// <summary>
/// Random well-formed terms with links of every kind and dependencies: between activities, groups and dummies, stated at any
/// depth, and with ids that stand in several alternatives.
/// </summary>
public sealed class RandomLinks
{
    // The most leaves for which a term may go without a deadline and still be quick for AllStartTimes.
    private const int MostLeavesUnbounded = 4;

    private readonly Random _random;
    private readonly List<Node> _nodes = [];
    private readonly List<(Node Before, Node After)> _order = [];
    private int _names;

    private RandomLinks(Random random) => _random = random;

    /// <summary>Terms for <see cref="AllStartTimes"/>, with tight lags and, for many, a scenario.</summary>
    public static Gen<(Sketch Sketch, Scenario Scenario)> Small(Features features = Features.All) =>
        Gen.Int.Uniform.Select(seed =>
        {
            // Two draws in three have no schedule, and would teach little.
            var random = new Random(seed);
            return Enumerable.Range(0, 3).Select(_ => DrawSmall(random, features))
                .Where((drawn, index) => index == 2 || AllStartTimes.Optimum(drawn.Sketch, drawn.Scenario) is not null).First();
        });

    /// <summary>Terms with this many activities, counting all alternatives, and about a link for every two.</summary>
    public static Gen<Sketch> Larger(int least, int most, Features features = Features.All) => Gen.Select(
        Gen.Int[least, most], Gen.Int.Uniform, (size, seed) => Draw(new(seed), size, size / 2, looseness: size, features));

    /// <param name="random">The source of chance.</param>
    /// <param name="activities">How many, counting all alternatives.</param>
    /// <param name="links">How many at most.</param>
    /// <param name="looseness">The most by which a maximum lag exceeds its lag.</param>
    /// <param name="features">What else the term may hold.</param>
    public static Sketch Draw(Random random, int activities, int links, int looseness, Features features = Features.All)
    {
        var drawing = new RandomLinks(random);
        Node root = drawing.Index(drawing.WithMoreNames(RandomTerms.Draw(random, activities, features)), null);
        Node[] named = [.. drawing._nodes.Skip(1).Where(node => node.Sketch.Name is not null)];
        for (int tries = 0; named.Length > 0 && links > 0 && tries < 10 * activities; tries++)
            links -= drawing.TryLink(drawing.Pick(named), drawing.Pick(named), looseness) ? 1 : 0;

        Node[] optional = Array.FindAll(named, node => node.Ancestors.Any(around => around.Sketch.Kind == SketchKind.Xor));
        for (int count = optional.Length < 2 ? 0 : random.Next(2 + (activities / 8)); count > 0; count--)
            drawing.AddDependency([.. Enumerable.Range(0, random.Next(2, 4)).Select(_ => drawing.Pick(optional))]);
        return root.ToSketch();
    }

    private static (Sketch Sketch, Scenario Scenario) DrawSmall(Random random, Features features)
    {
        Sketch sketch = Draw(random, random.Next(2, 7), random.Next(1, 4), looseness: 4, features);
        if (sketch.Descendants().Count(term => term.Sketch.Parts.Length == 0) > MostLeavesUnbounded)
            sketch = sketch with { FinishBy = random.Next(12, 19) };
        return (sketch, random.Next(2) == 0 ? new() : RandomTerms.DrawScenario(random, sketch));
    }

    private Node Pick(Node[] nodes) => nodes[_random.Next(nodes.Length)];

    private Sketch WithMoreNames(Sketch term)
    {
        Sketch[] parts = Array.ConvertAll(term.Parts, WithMoreNames);
        if (term.Kind == SketchKind.Xor && parts.All(part => part.Name is not null) && _random.Next(5) == 0)
            parts = Array.ConvertAll(parts, part => part with { Name = parts[0].Name });
        _names++;
        return term with { Name = term.Name ?? (_random.Next(2) == 0 ? $"N{_names}" : null), Parts = parts };
    }

    private Node Index(Sketch sketch, Node? parent)
    {
        var node = new Node(sketch, parent);
        _nodes.Add(node);
        node.Parts.AddRange(sketch.Parts.Select(part => Index(part, node)));
        _order.AddRange(sketch.Kind == SketchKind.Seq
            ? node.Parts.Zip(node.Parts.Skip(1))
            : sketch.Edges.Select(edge => (node.Parts[edge.Before], node.Parts[edge.After])));
        return node;
    }

    private bool TryLink(Node before, Node after, int looseness)
    {
        Node[] befores = [.. _nodes.Where(node => node.Id == before.Id)];
        Node[] afters = [.. _nodes.Where(node => node.Id == after.Id)];
        HashSet<Node> later = [.. afters.SelectMany(node => node.Leaves)];
        for (int known = 0; known < later.Count;)
        {
            known = later.Count;
            later.UnionWith([.. _order.Where(it => later.Overlaps(it.Before.Leaves)).SelectMany(it => it.After.Leaves)]);
        }

        if (later.Overlaps(befores.SelectMany(node => node.Leaves)))
            return false;

        _order.AddRange(befores.SelectMany(first => afters.Select(second => (first, second))));
        int lag = _random.Next(-3, 5);
        int? maxLag = _random.Next(2) == 0 ? null : lag + _random.Next(_random.Next(20) == 0 ? -1 : 0, looseness + 1);
        Node owner = PickOwner([before, after]);
        var link = new SketchLink(
            owner.IdOf(before), owner.IdOf(after), (LinkKind)_random.Next(4), _random.Next(6) == 0 ? null : lag, maxLag);
        owner.Sketch = owner.Sketch with { Links = [.. owner.Sketch.Links, link] };
        return true;
    }

    private void AddDependency(Node[] terms)
    {
        Node owner = PickOwner(terms);
        string[] ids = Array.ConvertAll(terms, owner.IdOf);
        owner.Sketch = ids.Length > 2 || _random.Next(2) == 0
            ? owner.Sketch with { Requires = [.. owner.Sketch.Requires, ids] }
            : owner.Sketch with { Excludes = [.. owner.Sketch.Excludes, ids] };
    }

    private Node PickOwner(Node[] terms) =>
        Pick([.. terms[0].Ancestors.Where(around => terms.All(term => term.Ancestors.Contains(around)))]);

    private sealed class Node(Sketch sketch, Node? parent)
    {
        public Sketch Sketch { get; set; } = sketch;

        public List<Node> Parts { get; } = [];

        public Node[] Ancestors { get; } = parent is null ? [] : [.. parent.Ancestors, parent];

        public string? Id => Sketch.Name is null ? null : Prefix[..^1];

        public IEnumerable<Node> Leaves => Parts.Count == 0 ? [this] : Parts.SelectMany(part => part.Leaves);

        private string Prefix { get; } = parent?.Prefix + (sketch.Name is null ? "" : sketch.Name + "/");

        public string IdOf(Node inner) => inner.Id![Prefix.Length..];

        public Sketch ToSketch() => Sketch with { Parts = [.. Parts.Select(part => part.ToSketch())] };
    }
}
