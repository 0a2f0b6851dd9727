using static Rcpsv.UserText;

namespace Rcpsv.Formats.Networks;

/// <summary>
/// A term as shapes and arrows. Every part is entered at one shape and left at one, through a junction where it needs one, so
/// an edge is a single arrow and the drawing grows only as the term does.
/// </summary>
internal sealed class NetworkDrawing
{
    private readonly ProjectData _project;
    private readonly Outline _outline;
    private readonly StaffingNotes _staffing;
    private readonly bool[] _leads;

    // By node and by whether it is the exit: the shapes at which links and dependencies end. Drawing the node fills them in.
    private readonly Dictionary<(int Node, bool IsExit), string> _ends = [];

    public NetworkDrawing(ProjectData project)
    {
        _project = project;
        _outline = project.Outline;
        _staffing = new(project);
        _leads = new bool[project.Outline.Count];
        foreach (NodeEdge edge in _outline.Edges)
            _leads[edge.Before] = true;
        RelationArrow[] relations = [.. Links(), .. Dependencies()];
        foreach ((int, bool) end in relations.SelectMany(relation => new[] { relation.From, relation.To }))
            _ends[end] = "";
        Draw(0, entered: false, left: false, Shapes);
        Arrows.AddRange(relations.Select(it => new Arrow(_ends[it.From], _ends[it.To], it.Label, it.IsDependency)));

        string[] supplies =
        [
            .. _outline.Resources.Zip(project.Capacities, (name, units) => $"{name}: capacity {Number(units)}"),
            .. _outline.Budgets.Zip(project.Amounts, (name, amount) => $"{name}: budget {Number(amount)}"),
            .. _staffing.OfProject(),
        ];
        if (supplies.Length > 0)
            Shapes.Add(new("supplies", ShapeKind.Note, supplies));
    }

    public List<Shape> Shapes { get; } = [];

    public List<Arrow> Arrows { get; } = [];

    private static string? LagLabel(int lag) => lag == 0 ? null : $"lag {Number(lag)}";

    private IEnumerable<RelationArrow> Links() => _outline.Links.Select((link, index) =>
    {
        (int? least, int? most) = _project.LagsOf(index);
        string label = Vocabulary.LinkKinds[(int)link.Kind].Word
            + (least is { } lag ? $" lag {Number(lag)}" : "") + (most is { } maxLag ? $" max {Number(maxLag)}" : "")
            + (_project.CountedIn(index) is { } shifts ? $" in {_staffing.NameOf(shifts)}" : "");
        return new RelationArrow((link.Before, link.Kind.IsFromFinish()), (link.After, link.Kind.IsToFinish()), label, false);
    });

    private IEnumerable<RelationArrow> Dependencies() =>
        from dependency in _outline.Dependencies
        let label = dependency.Kind == DependencyKind.Excludes ? "excludes"
            : dependency.Others.Length == 1 ? "requires"
            : $"requires 1 of {Number(dependency.Others.Length)}"
        from other in dependency.Others
        select new RelationArrow((dependency.Node, false), (other, false), label, IsDependency: true);

    // The shapes at which the node is entered and left. Each is meaningful only if asked for.
    private (string Entry, string Exit) Draw(int node, bool entered, bool left, List<Shape> shapes)
    {
        bool entryIsEnd = _ends.ContainsKey((node, false));
        bool exitIsEnd = _ends.ContainsKey((node, true));
        (string entry, string exit) = DrawTerm(node, entered || entryIsEnd, left || exitIsEnd, shapes);
        if (entryIsEnd)
            _ends[(node, false)] = entry;
        if (exitIsEnd)
            _ends[(node, true)] = exit;
        return (entry, exit);
    }

    private (string Entry, string Exit) DrawTerm(int node, bool entered, bool left, List<Shape> shapes)
    {
        string id = $"n{Number(node)}";
        string[] lines = LinesOf(node);
        if (_outline.Ends[node] == node + 1)
        {
            bool activity = _outline.Kinds[node] == TermKind.Activity;
            shapes.Add(new(id, activity ? ShapeKind.Activity : lines.Length > 0 ? ShapeKind.Dummy : ShapeKind.Junction, lines));
            return (id, id);
        }

        if (lines.Length > 0)
        {
            shapes.Add(new($"g{Number(node)}", ShapeKind.Frame, lines));
            shapes = shapes[^1].Contents;
        }

        bool choice = _outline.Kinds[node] == TermKind.Xor;
        if (choice)
            shapes.Add(new(id, ShapeKind.Choice, ["xor"]));
        (List<string> entries, List<string> exits) = DrawParts(node, entered || choice, left, shapes);

        string entry = entries[0];
        string exit = exits[0];
        if (choice || (entered && entries.Count > 1))
        {
            entry = choice ? id : Junction(id);
            Arrows.AddRange(entries.Select(part => new Arrow(entry, part, Optional: choice)));
        }

        if (left && exits.Count > 1)
        {
            exit = Junction($"e{Number(node)}");
            Arrows.AddRange(exits.Select(part => new Arrow(part, exit, Optional: choice)));
        }

        return (entry, exit);

        string Junction(string name)
        {
            shapes.Add(new(name, ShapeKind.Junction, []));
            return name;
        }
    }

    // The entries of the parts that nothing within leads to, and the exits of those that lead to nothing within.
    private (List<string> Entries, List<string> Exits) DrawParts(int node, bool entered, bool left, List<Shape> shapes)
    {
        bool sequence = _outline.Kinds[node] == TermKind.Seq;
        List<string> entries = [];
        List<string> exits = [];
        Dictionary<int, string> exitOf = [];
        int previous = -1;
        foreach (int part in _outline.PartsOf(node))
        {
            bool follows = sequence ? previous >= 0 : _outline.FirstEdge(part) < _outline.FirstEdge(part + 1);
            bool leads = sequence ? _outline.Ends[part] < _outline.Ends[node] : _leads[part];
            (string entry, string exit) = Draw(part, follows || entered, leads || left, shapes);
            for (int edge = _outline.FirstEdge(part); edge < _outline.FirstEdge(part + 1); edge++)
                Arrows.Add(new(exitOf[_outline.Edges[edge].Before], entry, LagLabel(_project.LagOf(edge))));
            if (!follows)
                entries.Add(entry);
            else if (sequence)
                Arrows.Add(new(exitOf[previous], entry));
            if (!leads)
                exits.Add(exit);
            exitOf[part] = exit;
            previous = part;
        }

        return (entries, exits);
    }

    private string[] LinesOf(int node)
    {
        List<string> lines = _outline.Names[node] is { } name ? [name] : [];
        for (int s = _outline.FirstSlot(node); s < _outline.FirstSlot(node + 1); s++)
        {
            Slot slot = _outline.Slots[s];
            string number = Number(_project.Numbers[s]);
            string? line = slot.Kind switch
            {
                QuantityKind.Duration => $"takes {number}",
                QuantityKind.Uses => $"uses {number} {_outline.SubjectOf(slot)}",
                QuantityKind.Consumes => $"consumes {number} {_outline.SubjectOf(slot)}",
                QuantityKind.NotBefore => $"not before {number}",
                QuantityKind.FinishBy => $"finish by {number}",
                QuantityKind.DueBy =>
                    $"due by {number}" + (_project.Numbers[s + 1] == 1 ? "" : $", weight {Number(_project.Numbers[s + 1])}"),
                _ => null,
            };
            if (line is not null)
                lines.Add(line);
        }

        return [.. lines, .. _staffing.OfActivity(node)];
    }

    /// <summary>An arrow whose shapes are not drawn yet.</summary>
    private sealed record RelationArrow(
        (int Node, bool IsExit) From, (int Node, bool IsExit) To, string Label, bool IsDependency);
}
