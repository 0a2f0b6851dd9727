using System.Text;
using Rcpsv.Formats.Drawing;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Networks;

/// <summary>
/// A term's drawing as a Mermaid flowchart. Mermaid draws nothing of one past its limits, so the picture holds the first shapes
/// that fit with the arrows among them, and a notice. The rest stays in the text as comments.
/// </summary>
internal static class MermaidNetwork
{
    private const int MostArrows = 500;

    public static string Write(NetworkDrawing drawing)
    {
        HashSet<string> omitted = Omitted(drawing);
        var text = new StringBuilder("flowchart LR\n");
        if (omitted.Count > 0)
        {
            string notice = $"Mermaid has no room for {Number(omitted.Count)} more shapes. DOT draws them all.";
            text.Append(Declaration(new("omitted", ShapeKind.Note, [notice]), 1));
        }

        Shapes(drawing.Shapes, 1);
        foreach (Arrow arrow in drawing.Arrows)
            Add(Statement(arrow), omitted.Contains(arrow.From) || omitted.Contains(arrow.To));
        return text.ToString();

        void Add(string lines, bool isOmitted) => text.Append(isOmitted ? MermaidText.Comment(lines) : lines);

        void Shapes(List<Shape> shapes, int depth)
        {
            foreach (Shape shape in shapes)
            {
                Add(Declaration(shape, depth), omitted.Contains(shape.Id));
                if (shape.Kind == ShapeKind.Frame)
                {
                    Shapes(shape.Contents, depth + 1);
                    Add(Line(depth, "end"), omitted.Contains(shape.Id));
                }
            }
        }
    }

    /// <summary>The ids of the first shape that passes a limit and of all after it.</summary>
    private static HashSet<string> Omitted(NetworkDrawing drawing)
    {
        ILookup<string, Arrow> arrowsFrom = drawing.Arrows.ToLookup(arrow => arrow.From);
        ILookup<string, Arrow> arrowsTo = drawing.Arrows.ToLookup(arrow => arrow.To);
        HashSet<string> passed = [];
        HashSet<string> omitted = [];
        long arrows = 0;
        long characters = 0;
        Visit(drawing.Shapes, 1);
        return omitted;

        void Visit(List<Shape> shapes, int depth)
        {
            foreach (Shape shape in shapes)
            {
                passed.Add(shape.Id);
                Arrow[] completed =
                [
                    .. arrowsFrom[shape.Id].Where(arrow => passed.Contains(arrow.To)),
                    .. arrowsTo[shape.Id].Where(arrow => passed.Contains(arrow.From)),
                ];
                arrows += completed.Length;
                characters += Declaration(shape, depth).Length + completed.Sum(arrow => Statement(arrow).Length);
                characters += shape.Kind == ShapeKind.Frame ? Line(depth, "end").Length : 0;
                if (arrows > MostArrows || characters > MermaidText.MostCharacters)
                    omitted.Add(shape.Id);
                Visit(shape.Contents, depth + 1);
            }
        }
    }

    private static string Declaration(Shape shape, int depth)
    {
        // Mermaid leaves room for only one line above a subgraph. Elsewhere lines break as they are written: with a tag such as
        // <br> in a label, Mermaid would undo our escapes before it looks for icons, formulas and Markdown.
        string separator = shape.Kind == ShapeKind.Frame ? ", " : "\n";
        string label = $"\"{string.Join(separator, shape.Lines.Select(MermaidText.Escape))}\"";
        return Line(depth, shape.Kind switch
        {
            ShapeKind.Frame => $"subgraph {shape.Id} [{label}]",
            ShapeKind.Activity => $"{shape.Id}({label})",
            ShapeKind.Dummy => $"{shape.Id}([{label}])",
            ShapeKind.Choice => $"{shape.Id}{{{label}}}",
            ShapeKind.Junction => $"{shape.Id}((\" \"))",
            _ => $"{shape.Id}[/{label}/]",
        });
    }

    private static string Statement(Arrow arrow)
    {
        string label = arrow.Label is null ? "" : $"|{arrow.Label}|";
        return Line(1, $"{arrow.From} {(arrow.Optional ? "-.->" : "-->")}{label} {arrow.To}");
    }

    private static string Line(int depth, string line) => $"{new string(' ', 4 * Math.Min(depth, 8))}{line}\n";
}
