namespace Rcpsv.Generator.Declarations;

/// <summary>Finds where a link or dependency is stated: the argument that holds an id, or for null the whole statement.</summary>
internal delegate Location? RelationSite(string? id);

/// <summary>A link as declared. Its ends are ids, or else positions in a network's parts.</summary>
internal sealed record DeclaredLink(LinkEnd Before, LinkEnd After, LinkKind Kind, Number Lag, Number MaxLag, RelationSite? Site)
{
    /// <summary>In an <c>[After]</c>, the one name that gives this link.</summary>
    public Site? Argument { get; init; }

    /// <summary>The position of the shifts that its lags are counted in, if there may be any.</summary>
    public int? CountedIn { get; init; }
}

/// <summary>A dependency as declared.</summary>
internal sealed record DeclaredDependency(DependencyRelation Relation, RelationSite? Site);
