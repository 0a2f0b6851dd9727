using System.Text;

namespace Rcpsv.Formats.Networks;

/// <summary>A term's drawing in Graphviz's DOT.</summary>
internal static class DotNetwork
{
    public static string Write(NetworkDrawing drawing)
    {
        var text = new StringBuilder("digraph project {\n");
        Line(1, "graph [rankdir=LR, fontname=Helvetica, fontsize=12, labeljust=l, style=rounded, color=gray60];");
        Line(1, "node [fontname=Helvetica, fontsize=11, shape=box];");
        Line(1, "edge [fontname=Helvetica, fontsize=10, arrowsize=0.7];");
        Shapes(drawing.Shapes, 1);
        foreach (Arrow arrow in drawing.Arrows)
        {
            string style = arrow switch
            {
                { Label: null } => arrow.Optional ? " [style=dashed]" : "",
                { Optional: true } => $" [label=\"{arrow.Label}\", style=dashed, constraint=false]",
                _ => $" [label=\"{arrow.Label}\"]",
            };
            Line(1, $"{arrow.From} -> {arrow.To}{style};");
        }

        return text.Append("}\n").ToString();

        void Line(int depth, string line) => text.Append(' ', 4 * Math.Min(depth, 8)).Append(line).Append('\n');

        void Shapes(List<Shape> shapes, int depth)
        {
            foreach (Shape shape in shapes)
            {
                string label = $"label=\"{string.Join("\\n", shape.Lines.Select(Escape))}\"";
                if (shape.Kind != ShapeKind.Frame)
                {
                    Line(depth, $"{shape.Id} [{label}, {StyleOf(shape.Kind)}];");
                    continue;
                }

                Line(depth, $"subgraph cluster_{shape.Id} {{");
                Line(depth + 1, $"{label};");
                Shapes(shape.Contents, depth + 1);
                Line(depth, "}");
            }
        }
    }

    private static string StyleOf(ShapeKind kind) => kind switch
    {
        ShapeKind.Activity => "style=rounded",
        ShapeKind.Dummy => "style=\"rounded,dotted\"",
        ShapeKind.Choice => "shape=diamond",
        ShapeKind.Junction => "shape=point",
        _ => "shape=note",
    };

    // Graphviz reads HTML entities even in a plain label.
    private static string Escape(string text) =>
        UserText.Printable(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");
}
