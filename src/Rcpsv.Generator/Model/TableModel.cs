namespace Rcpsv.Generator.Model;

/// <summary>A list's node, the term that its elements form, and its position among the numbers.</summary>
internal readonly record struct ListRow(int Node, TermKind Kind, int Position);

/// <summary>A node, and the position of what some builders say on it about people and machines.</summary>
internal readonly record struct StaffingRow(int Node, int Position, string Builders);

/// <summary>The index of a stated link, and the position of the shifts that its lags are counted in.</summary>
internal readonly record struct CountedLinkRow(int Link, int Position);

/// <summary>An <see cref="Outline"/> that is equal by value, with the source of each slot's number.</summary>
internal sealed record TableModel(
    EquatableArray<TermKind> Kinds,
    EquatableArray<int> Parents,
    EquatableArray<string?> Names,
    EquatableArray<NodeEdge> Edges,
    EquatableArray<Slot> Slots,
    EquatableArray<string> Resources,
    EquatableArray<string> Budgets,
    EquatableArray<StatedLink> Links,
    EquatableArray<StatedDependency> Dependencies,
    EquatableArray<int> Sources,
    EquatableArray<ListRow> Lists,
    bool ListsRows,
    ulong Fingerprint)
{
    public EquatableArray<StaffingRow> Staffing { get; init; }

    public EquatableArray<CountedLinkRow> CountedLinks { get; init; }

    public static TableModel Of(
        Outline outline, IEnumerable<int> sources, IEnumerable<ListRow> lists, bool listsRows, ulong fingerprint) => new(
        new(outline.Kinds),
        new(outline.Parents),
        new(outline.Names),
        new(outline.Edges),
        new(outline.Slots.Where(IsTabled)),
        new(outline.Resources),
        new(outline.Budgets),
        new(outline.Relations.StatedLinks),
        new(outline.Relations.StatedDependencies),
        new(sources.Where((_, slot) => IsTabled(outline.Slots[slot]))),
        new(lists),
        listsRows,
        fingerprint);

    /// <summary>Its links and dependencies stay as they were stated.</summary>
    public Outline ToOutline() => new([.. Kinds], [.. Parents], [.. Names], [.. Edges], [.. Slots], [.. Resources], [.. Budgets])
    {
        Relations = new([.. Links], [.. Dependencies], [], []),
    };

    // Staffing brings its own numbers at run time.
    private static bool IsTabled(Slot slot) => slot.Kind is not (QuantityKind.PoolCount or QuantityKind.Changeover);
}
