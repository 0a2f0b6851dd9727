namespace Rcpsv.CompilerServices;

/// <summary>What one instance of a template holds, without what lies inside its lists.</summary>
/// <param name="Outline">Its structure, in which each list is a node with no parts.</param>
/// <param name="Numbers">A number for each of the outline's slots.</param>
/// <param name="Lists">Its lists, sorted by node.</param>
internal readonly record struct TemplateValues(Outline Outline, int[] Numbers, ListNode[] Lists)
{
    /// <summary>By node, what is said about people and machines, which the outline lacks; null where nothing is.</summary>
    public StaffingRelation[]?[]? Staffing { get; init; }

    /// <summary>By stated link, the shifts that its lags are counted in; null where none has any.</summary>
    public Shifts?[]? CountedIn { get; init; }
}

/// <summary>A list in a template: its node, the term that its elements form, and the elements.</summary>
internal readonly record struct ListNode(int Node, TermKind Kind, ListMember Member);

/// <summary>The value of a member marked <see cref="SubprojectsAttribute"/>.</summary>
/// <param name="Label">What a message calls the member.</param>
/// <param name="Collection">The user's own object, by which one that contains itself is known.</param>
/// <param name="IsKeyed">Whether it is a dictionary.</param>
/// <param name="Elements">Each with its key or index. They are not enumerated before the tables are joined.</param>
/// <param name="Read">Reads an element.</param>
internal sealed record ListMember(
    string Label,
    object Collection,
    bool IsKeyed,
    IEnumerable<(string? Name, object? Element)> Elements,
    Func<object, TemplateValues> Read);
