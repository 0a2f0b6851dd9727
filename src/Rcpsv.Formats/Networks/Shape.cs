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

/// <summary>
/// A precedence, link or dependency between two shapes. An optional one leads into or out of an alternative, or is a dependency.
/// A label holds none of the user's text.
/// </summary>
internal readonly record struct Arrow(string From, string To, string? Label = null, bool Optional = false);
