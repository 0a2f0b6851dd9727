using System.Text;
using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>Writes a term in the paper's notation: on one line where it fits, and otherwise with a part on each line.</summary>
/// <remarks>
/// Every loop stops once the text is full. That bounds the work for a term that doubles by sharing, and the recursion for one
/// that is nested too deep, since each level writes something before it descends.
/// </remarks>
internal sealed class NotationWriter
{
    private const int Width = 100;
    private const int DeepestIndent = 24;
    private const int OneLine = -1;

    // No longer file can be read, and a term past the limits need only be recognisable.
    private const int LongestText = 64 << 20;
    private const int LongestExcerpt = 2_000;

    private readonly StringBuilder _text = new();
    private StaffingWriter? _staffing;
    private int _room;
    private int _lineStart;

    private NotationWriter(int room) => _room = room;

    private bool IsFull => _text.Length > _room;

    private StaffingWriter Staffing => _staffing ??= new();

    public static string Write(Term term)
    {
        var writer = new NotationWriter(TermSize.Within(term, []) is null ? LongestExcerpt : LongestText);
        if (term.HasRelations || term.HasDueDates)
            writer.WriteHeader(Vocabulary.RelationsVersion);
        int start = writer._text.Length;
        writer.WriteTerm(term, 0);
        writer._text.Insert(start, writer._staffing?.Definitions);
        if (writer.IsFull)
            writer._text.Append("\n… # The term is too large to write out.");
        return writer._text.ToString();
    }

    private void WriteHeader(int version)
    {
        _text.Append(Vocabulary.Header).Append(' ').Append(Number(version)).Append('\n');
        _lineStart = _text.Length;
    }

    private void WriteTerm(Term term, int level)
    {
        if (level != OneLine && term.Depth > 0 && TryOneLine(term))
            return;

        Quantity[] quantities = term.Quantities;
        Relation[] relations = term.Relations;
        int written = 0;
        if (term.Kind != TermKind.Activity && term.Name is not null)
            _text.Append(Vocabulary.Name(term.Name)).Append(": ");

        if (term.Kind == TermKind.Activity)
            written = WriteActivity(term.Name!, quantities);
        else if (term.Kind == TermKind.Dummy)
            _text.Append($"({Vocabulary.DummyName}, {Vocabulary.NoResource}, 0)");
        else if (term.Kind == TermKind.Hnet)
            WriteNetwork(term.Parts, term.Edges, relations, level);
        else
            WriteList(term, level);

        for (; written < quantities.Length && !IsFull; written++)
            WriteClause(quantities[written]);
        for (int i = 0; i < relations.Length && !IsFull; i++)
            WriteClause(relations[i], level);
    }

    private bool TryOneLine(Term term)
    {
        int start = _text.Length;
        int room = _room;
        if (term.Parts.Length > Width)
            return false;

        _room = Math.Min(room, _lineStart + Width);
        WriteTerm(term, OneLine);
        bool fits = !IsFull;
        _room = room;
        if (!fits)
            _text.Length = start;
        return fits;
    }

    /// <summary>Writes the triple, and returns how many of the numbers it holds: the duration and the uses next to it.</summary>
    private int WriteActivity(string name, Quantity[] quantities)
    {
        int uses = quantities.Skip(1).TakeWhile(quantity => quantity.Kind == QuantityKind.Uses).Count();
        bool readsAsDummy = name == Vocabulary.DummyName && uses == 0 && quantities[0].Value == 0;
        _text.Append('(').Append(readsAsDummy ? Vocabulary.Quoted(name) : Vocabulary.Name(name)).Append(", ");
        _text.Append(uses == 0 ? Vocabulary.NoResource : uses == 1 ? "" : "(");
        for (int i = 1; i <= uses && !IsFull; i++)
            _text.Append(i == 1 ? "" : ", ").Append(Demand(quantities[i]));
        _text.Append(uses > 1 ? "), " : ", ").Append(Number(quantities[0].Value)).Append(')');
        return 1 + uses;
    }

    private void WriteList(Term term, int level)
    {
        _text.Append('(').Append(Vocabulary.Operators.First(entry => entry.Kind == term.Kind).Word);
        for (int i = 0; i < term.Parts.Length && !IsFull; i++)
            WriteTerm(term.Parts[i], Separate(i == 0 ? "" : ",", level));
        Close(')');
    }

    private void WriteNetwork(Term[] vertices, Edge[] edges, Relation[] relations, int level)
    {
        string[] labels = Labels(vertices);
        _text.Append(Vocabulary.Hnet).Append('[').Append(vertices.Length == 0 ? "" : Vocabulary.Let);
        for (int i = 0; i < vertices.Length && !IsFull; i++)
        {
            int inner = Separate(i == 0 ? "" : ",", level);
            _text.Append(labels[i]).Append(" = ");
            WriteTerm(vertices[i], inner);
        }

        for (int i = 0; i < edges.Length && !IsFull; i++)
        {
            (int before, int after, int lag) = edges[i];
            WriteEdge($"({labels[before]}, {labels[after]}){LagText(lag)}", isFirst: i == 0, level);
        }

        for (int i = 0; i < relations.Length && !IsFull && relations[i] is LinkRelation { JoinsVertices: true } link; i++)
            WriteEdge(LinkText(labels[link.Before.Vertex], labels[link.After.Vertex], link), edges.Length + i == 0, level);
        Close(']');
    }

    private void WriteEdge(string edge, bool isFirst, int level)
    {
        bool sharesLine = !isFirst && _text.Length - _lineStart + edge.Length + 2 <= Width;
        Separate(isFirst ? ";" : ",", sharesLine ? OneLine : level);
        _text.Append(edge);
    }

    private static string LagText(int lag) => lag == 0 ? "" : $" {Vocabulary.Lag} {Number(lag)}";

    private string LinkText(string before, string after, LinkRelation link) =>
        $"({before}, {after}) {Vocabulary.LinkKinds[(int)link.Kind].Word}"
        + (link.Lag == LinkRelation.NoLag ? $" {Vocabulary.Lag} {Vocabulary.NoLimit}" : LagText(link.Lag))
        + (link.MaxLag == LinkRelation.NoMaxLag ? "" : $" {Vocabulary.MaxLag} {Number(link.MaxLag)}")
        + (link.CountedIn is null ? "" : $" {Vocabulary.CountedIn} {Staffing.Mention(link.CountedIn)}");

    /// <summary>What the edges call each vertex: its own name where that is free, else n1, n2 and so on by position.</summary>
    private static string[] Labels(Term[] vertices)
    {
        HashSet<string> taken = new(StringComparer.Ordinal);
        string?[] own = Array.ConvertAll(vertices, vertex => vertex.Name is { } name && taken.Add(name) ? name : null);
        string[] labels = new string[vertices.Length];
        for (int i = 0; i < labels.Length; i++)
        {
            string label = own[i] ?? "n" + Number(i + 1);
            while (own[i] is null && taken.Contains(label))
                label += "_";
            labels[i] = Vocabulary.Name(label);
        }

        return labels;
    }

    private void WriteClause(Quantity quantity)
    {
        if (quantity is { Kind: QuantityKind.DueWeight, Value: 1 })
            return;

        string word = quantity.Kind switch
        {
            QuantityKind.DueBy => Vocabulary.DueBy,
            QuantityKind.DueWeight => Vocabulary.Weight,
            _ => Vocabulary.Clauses.First(entry => entry.Kind == quantity.Kind).Word,
        };
        _text.Append(' ').Append(word).Append(' ');
        _text.Append(quantity.Kind switch
        {
            QuantityKind.Uses or QuantityKind.Consumes => Demand(quantity),
            QuantityKind.Capacity or QuantityKind.Budget => $"{Vocabulary.Subject(quantity.Subject!)} = {Number(quantity.Value)}",
            _ => Number(quantity.Value),
        });
    }

    private void WriteClause(Relation relation, int level)
    {
        if (relation is LinkRelation { Before.Id: { } before, After.Id: { } after } link)
        {
            Separate("", level);
            _text.Append(Vocabulary.Link).Append(' ').Append(LinkText(Vocabulary.Name(before), Vocabulary.Name(after), link));
        }
        else if (relation is DependencyRelation(var kind, var id, var others))
        {
            Separate("", level);
            _text.Append(kind == DependencyKind.Requires ? Vocabulary.Requires : Vocabulary.Excludes);
            _text.Append(" (").Append(string.Join(", ", others.Prepend(id).Select(Vocabulary.Name))).Append(')');
        }
        else if (relation is ChangeoverRelation { Times.Length: > 1 } table)
        {
            WriteTable(table, Separate("", level));
        }
        else if (relation is StaffingRelation staffing)
        {
            // What is said of an activity stays on its line.
            Separate("", staffing is ShiftsRelation or ChangeoverRelation ? level : OneLine);
            _text.Append(Staffing.Clause(staffing));
        }
    }

    private void WriteTable(ChangeoverRelation table, int level)
    {
        _text.Append(Vocabulary.Changeovers).Append(' ').Append(Vocabulary.Subject(table.Resource)).Append(" [");
        for (int row = 0; row < table.From.Length && !IsFull; row++)
        {
            if (row > 0 || level != OneLine)
                Separate(row == 0 ? "" : ",", level);
            _text.Append(StaffingWriter.Row(table, row));
        }

        Close(']');
    }

    private static string Demand(Quantity quantity) =>
        (quantity.Value == 1 ? "" : Number(quantity.Value) + " ") + Vocabulary.Subject(quantity.Subject!);

    /// <summary>Starts the next part of a term, and returns the part's level.</summary>
    private int Separate(string mark, int level)
    {
        _text.Append(mark).Append(level == OneLine ? ' ' : '\n');
        if (level == OneLine)
            return OneLine;

        _lineStart = _text.Length;
        _text.Append(' ', 2 * Math.Min(level + 1, DeepestIndent));
        return level + 1;
    }

    private void Close(char bracket) => _text.Append(bracket, IsFull ? 0 : 1);
}
