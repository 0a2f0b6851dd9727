namespace Rcpsv.CompilerServices;

/// <summary>What one instance of a template holds, without what lies inside its lists.</summary>
internal readonly struct TemplateValues(Outline outline, int[] numbers, ListNode[] lists)
{
    /// <summary>Its structure, in which each list is a node with no parts.</summary>
    public readonly Outline Outline = outline;

    /// <summary>A number for each of the outline's slots.</summary>
    public readonly int[] Numbers = numbers;

    /// <summary>Its lists, sorted by node.</summary>
    public readonly ListNode[] Lists = lists;

    /// <summary>By node, what is said about people and machines, which the outline lacks; null where nothing is.</summary>
    public StaffingRelation[]?[]? Staffing { get; init; }

    /// <summary>By stated link, the shifts that its lags are counted in; null where none has any.</summary>
    public Shifts?[]? CountedIn { get; init; }
}

/// <summary>A list in a template: its node, the term that its elements form, and the elements.</summary>
internal readonly struct ListNode(int node, TermKind kind, ListMember member)
{
    public readonly int Node = node;
    public readonly TermKind Kind = kind;
    public readonly ListMember Member = member;
}

/// <summary>The value of a member marked <see cref="SubprojectsAttribute"/>.</summary>
internal sealed class ListMember(
    string label,
    object collection,
    bool isKeyed,
    IEnumerable<(string? Name, object? Element)> elements,
    Func<object, TemplateValues> read)
{
    /// <summary>What a message calls the member.</summary>
    public readonly string Label = label;

    /// <summary>The user's own object, by which one that contains itself is known.</summary>
    public readonly object Collection = collection;

    /// <summary>Whether it is a dictionary.</summary>
    public readonly bool IsKeyed = isKeyed;

    /// <summary>Each with its key or index. They are not enumerated before the tables are joined.</summary>
    public readonly IEnumerable<(string? Name, object? Element)> Elements = elements;

    /// <summary>Reads an element.</summary>
    public readonly Func<object, TemplateValues> Read = read;
}
