namespace Rcpsv;

/// <summary>What a term says that is more than a number: about the terms inside it, or about work and resources.</summary>
internal abstract record Relation;

/// <summary>One end of a link: an id inside the term that states it or, with no id, a vertex of that network.</summary>
/// <param name="Id">Without the name of the term that states the link.</param>
/// <param name="Vertex">In a term, a position among its parts; in an <see cref="Outline"/>, a node.</param>
internal readonly record struct LinkEnd(string? Id, int Vertex = -1);

/// <summary>
/// A link as it was stated. No limit is a number like any other, so that a generated project can learn of it at run time.
/// </summary>
internal sealed record LinkRelation(LinkEnd Before, LinkEnd After, LinkKind Kind, int Lag, int MaxLag) : Relation
{
    public const int NoLag = int.MinValue;
    public const int NoMaxLag = int.MaxValue;

    /// <summary>The shifts whose working time the lags count, or null for all time.</summary>
    public Shifts? CountedIn { get; init; }

    public bool JoinsVertices => Before.Id is null;

    public static LinkRelation Of(
        LinkEnd before, LinkEnd after, LinkKind kind, int? lag, int? maxLag, Shifts? countedIn = null) =>
        kind is >= LinkKind.FinishToStart and <= LinkKind.StartToFinish
            ? new(before, after, kind, lag ?? NoLag, maxLag ?? NoMaxLag) { CountedIn = countedIn }
            : throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such kind of link.");

    /// <summary>The same link between two vertices.</summary>
    public LinkRelation Between(int before, int after) => this with { Before = new(null, before), After = new(null, after) };
}

/// <summary>How choices depend on each other. Generated tables store these values, so they never change.</summary>
internal enum DependencyKind : byte
{
    Requires = 0,
    Excludes = 1,
}

/// <summary>A call of <c>Requires</c> or <c>Excludes</c>, with ids inside the term that states it.</summary>
internal sealed record DependencyRelation(DependencyKind Kind, string Id, string[] Others) : Relation
{
    public bool Equals(DependencyRelation? other) =>
        other is not null && Kind == other.Kind && Id == other.Id && Others.SequenceEqual(other.Others);

    public override int GetHashCode() => (Kind, Id, Others.FirstOrDefault()).GetHashCode();
}
