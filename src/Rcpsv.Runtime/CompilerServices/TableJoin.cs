using static Rcpsv.UserText;

namespace Rcpsv.CompilerServices;

/// <summary>A project with the elements of all its lists in place, and where the outermost template's nodes went.</summary>
internal readonly struct JoinedTables(Outline outline, int[] numbers, Placement placement)
{
    public readonly Outline Outline = outline;
    public readonly int[] Numbers = numbers;
    public readonly Placement Placement = placement;
}

/// <summary>
/// Joins a template's tables with those of the elements in its lists. Each was checked and ordered at compile time, and no edge
/// or link crosses a list's border, so they are copied as they are. The ids are checked again, since keys are data.
/// Staffing is data too, and gets its slots here.
/// </summary>
internal sealed class TableJoin
{
    private readonly OutlineWriter _writer = new();

    // The instances and collections around the element being read. A struct is copied, so it is known by its collection.
    private readonly HashSet<object> _open = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<object> _openCollections = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<int, string> _dictionaries = [];

    /// <exception cref="InvalidProjectException">An element is null or contains itself, or ids clash.</exception>
    public static JoinedTables Of(object project, TemplateValues template)
    {
        if (template is { Lists: [], Staffing: null, CountedIn: null })
            return new(template.Outline, template.Numbers, default);

        var join = new TableJoin();
        join._open.Add(project);
        Placement placement = join.Add(template, template.Outline.Names[0], -1);
        List<Fault> faults = [];
        (Outline outline, int[] numbers) = join._writer.Finish(template.Lists.Length == 0 ? template.Outline.Rows : null, faults);
        if (faults is [{ Kind: FaultKind.RepeatedId } first, ..])
            faults[0] = join.BlameKeys(outline, first);
        InvalidProjectException.ThrowIfAny(faults);
        return new(outline, numbers, placement);
    }

    private Placement Add(in TemplateValues template, string? name, int parent)
    {
        Outline outline = template.Outline;
        int[] nodes = new int[outline.Count];
        PlacedList[]? lists = template.Lists.Length == 0 ? null : new PlacedList[template.Lists.Length];
        for (int own = 0, next = 0; own < outline.Count; own++)
        {
            nodes[own] = own == 0
                ? _writer.AddNode(outline.Kinds[0], name, parent)
                : _writer.AddNode(outline.Kinds[own], outline.Names[own], nodes[outline.Parents[own]]);
            _writer.CopyStatements(template, own, nodes);
            if (next < template.Lists.Length && template.Lists[next].Node == own)
            {
                lists![next] = AddList(template.Lists[next], nodes[own]);
                next++;
            }
        }

        _writer.CopyDependencies(outline, nodes);
        return new(nodes[0], lists);
    }

    private PlacedList AddList(ListNode list, int node)
    {
        ListMember member = list.Member;
        List<(string, Placement)> elements = [];
        Dictionary<string, int>? positions = member.IsKeyed ? new(StringComparer.Ordinal) : null;
        if (member.IsKeyed)
            _dictionaries[node] = member.Label;

        bool isNew = _openCollections.Add(member.Collection);
        foreach ((string? name, object? element) in member.Elements)
        {
            if (string.IsNullOrEmpty(name))
                throw new InvalidProjectException($"A key of '{member.Label}' is empty. Give each element a name.");
            if (positions?.TryAdd(name, elements.Count) == false)
                throw new InvalidProjectException($"Two keys of '{member.Label}' are {Quote(name)}. Rename one.");
            if (element is null)
                throw Refusal(node, name, $"in '{member.Label}' is null. Remove it, or give it a value.");
            if (!isNew || !_open.Add(element))
                throw Refusal(node, name, $"in '{member.Label}' contains itself, so the project has no end. Remove it there.");

            elements.Add((name, AddElement(Read(member, element, node, name), name, node)));
            _open.Remove(element);
        }

        _openCollections.Remove(member.Collection);

        // A choice needs an alternative, and an empty list is no work.
        _writer.ChangeKind(node, list.Kind == TermKind.Xor && elements.Count == 0 ? TermKind.Dummy : list.Kind);
        return new(list.Node, _writer.Count, elements, positions);
    }

    // As with a subproject, the index or key goes before the name that a method gave its term.
    private Placement AddElement(in TemplateValues element, string name, int list) => element.Outline.Names[0] is { } own
        ? Add(element, own, _writer.AddNode(TermKind.Hnet, name, list))
        : Add(element, name, list);

    private TemplateValues Read(ListMember member, object element, int node, string name)
    {
        try
        {
            return member.Read(element);
        }
        catch (InvalidProjectException error)
        {
            string id = Quote(_writer.IdIn(node, name));
            throw new InvalidProjectException([.. error.Faults.Select(fault => $"In {id}: {fault}")]);
        }
    }

    private InvalidProjectException Refusal(int list, string name, string problem) =>
        new($"The element {Quote(_writer.IdIn(list, name))} {problem}");

    /// <summary>Names the keys, where two activities with one id lie in different elements of a dictionary.</summary>
    private Fault BlameKeys(Outline outline, Fault repeat)
    {
        string id = outline.IdOf(repeat.Node);
        int earlier = Enumerable.Range(0, repeat.Node)
            .Last(node => outline.Kinds[node] == TermKind.Activity && outline.IdOf(node) == id);
        int around = earlier;
        while (outline.Ends[around] <= repeat.Node)
            around = outline.Parents[around];
        if (!_dictionaries.TryGetValue(around, out string? label))
            return repeat;

        string keys = $"{KeyAround(earlier)} and {KeyAround(repeat.Node)}";
        string message = $"The keys {keys} of '{label}' both give the id {Quote(id)}. Rename one.";
        return new(repeat.Kind, message, repeat.Node, repeat.Detail);

        string KeyAround(int node) => Quote(outline.Names[outline.PartsOf(around).Last(element => element <= node)]!);
    }
}
