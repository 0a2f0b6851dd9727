namespace Rcpsv;

/// <summary>A link between two nodes, neither of which holds or excludes the other. It binds when both are carried out.</summary>
internal readonly struct NodeLink(int owner, int before, int after, LinkKind kind)
{
    /// <summary>The term that states it, which holds both ends.</summary>
    public readonly int Owner = owner;

    /// <summary>The node of the first point. It may be the higher node.</summary>
    public readonly int Before = before;

    /// <summary>The node of the second point.</summary>
    public readonly int After = after;

    /// <summary>Which points.</summary>
    public readonly LinkKind Kind = kind;

    /// <summary>Its index in <see cref="Relations.StatedLinks"/>, shared by all the pairs that one call stands for.</summary>
    public int Statement { get; init; }
}

/// <summary>If a node is carried out, so is at least one of the others; or, where it excludes them, none.</summary>
internal readonly struct NodeDependency(int owner, DependencyKind kind, int node, int[] others)
{
    public readonly int Owner = owner;
    public readonly DependencyKind Kind = kind;
    public readonly int Node = node;
    public readonly int[] Others = others;

    /// <summary>Its index in <see cref="Relations.StatedDependencies"/>.</summary>
    public int Statement { get; init; }
}

/// <summary>A link on its node, before its ids are looked up. The slot of its maximum lag follows that of its lag.</summary>
internal readonly record struct StatedLink(int Owner, LinkEnd Before, LinkEnd After, LinkKind Kind, int LagSlot)
{
    public Shifts? CountedIn { get; init; }
}

/// <summary>A dependency on its node, before its ids are looked up.</summary>
internal readonly record struct StatedDependency(int Owner, DependencyRelation Relation);

/// <summary>An outline's links and dependencies, as they were stated and as they hold between nodes; all by owner.</summary>
internal sealed class Relations(
    StatedLink[] statedLinks, StatedDependency[] statedDependencies, NodeLink[] links, NodeDependency[] dependencies)
{
    public readonly StatedLink[] StatedLinks = statedLinks;
    public readonly StatedDependency[] StatedDependencies = statedDependencies;
    public readonly NodeLink[] Links = links;
    public readonly NodeDependency[] Dependencies = dependencies;

    public static readonly Relations None = new([], [], [], []);

    /// <summary>The builder that a refusal names, or null where there is nothing to refuse.</summary>
    public string? Construct =>
        StatedLinks.Length > 0 ? nameof(Term.Link)
        : StatedDependencies.Length == 0 ? null
        : StatedDependencies[0].Relation.Kind == DependencyKind.Requires ? nameof(Term.Requires)
        : nameof(Term.Excludes);

    /// <summary>Stops one of the paper's operations, which would pass over what the paper does not have.</summary>
    /// <exception cref="NotSupportedException">There is a link or a dependency.</exception>
    public void Refuse(string operation) => Refuse(operation, Construct);

    /// <summary>The same refusal for any construct; null is none.</summary>
    public static void Refuse(string operation, string? construct)
    {
        if (construct is not null)
        {
            throw new NotSupportedException(
                $"{operation} does not support a project that uses {construct}. Solve() with its default method does.");
        }
    }
}
