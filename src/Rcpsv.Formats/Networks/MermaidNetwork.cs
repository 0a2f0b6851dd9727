using System.Text;
using Rcpsv.Formats.Drawing;

namespace Rcpsv.Formats.Networks;

/// <summary>A term's drawing as a Mermaid flowchart.</summary>
internal static class MermaidNetwork
{
    public static string Write(NetworkDrawing drawing)
    {
        var text = new StringBuilder("flowchart LR\n");
        Shapes(drawing.Shapes, 1);
        foreach (Arrow arrow in drawing.Arrows)
        {
            string lag = arrow.Lag == 0 ? "" : $"|lag {UserText.Number(arrow.Lag)}|";
            Line(1, $"{arrow.From} {(arrow.Optional ? "-.->" : "-->")}{lag} {arrow.To}");
        }

        return text.ToString();

        void Line(int depth, string line) => text.Append(' ', 4 * Math.Min(depth, 8)).Append(line).Append('\n');

        void Shapes(List<Shape> shapes, int depth)
        {
            foreach (Shape shape in shapes)
            {
                Line(depth, Declaration(shape));
                if (shape.Kind == ShapeKind.Frame)
                {
                    Shapes(shape.Contents, depth + 1);
                    Line(depth, "end");
                }
            }
        }
    }

    private static string Declaration(Shape shape)
    {
        // Mermaid leaves room for only one line above a subgraph.
        string separator = shape.Kind == ShapeKind.Frame ? ", " : "<br>";
        string label = $"\"{string.Join(separator, shape.Lines.Select(MermaidText.Escape))}\"";
        return shape.Kind switch
        {
            ShapeKind.Frame => $"subgraph {shape.Id} [{label}]",
            ShapeKind.Activity => $"{shape.Id}({label})",
            ShapeKind.Dummy => $"{shape.Id}([{label}])",
            ShapeKind.Choice => $"{shape.Id}{{{label}}}",
            ShapeKind.Junction => $"{shape.Id}((\" \"))",
            _ => $"{shape.Id}[/{label}/]",
        };
    }
}
