namespace Rcpsv.Formats.Networks;

internal enum ShapeKind
{
    Activity,
    Dummy,
    Choice,
    Junction,
    Frame,
    Note,
}

/// <summary>A vertex of a <see cref="NetworkDrawing"/>, or a frame around some. Its lines are not yet escaped.</summary>
internal sealed record Shape(string Id, ShapeKind Kind, string[] Lines)
{
    public List<Shape> Contents { get; } = [];
}

/// <summary>A precedence between two shapes. An optional one leads into or out of an alternative.</summary>
internal readonly record struct Arrow(string From, string To, int Lag = 0, bool Optional = false);
