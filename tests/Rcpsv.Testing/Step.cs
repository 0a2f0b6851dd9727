namespace Rcpsv.Testing;

/// <summary>A leaf of a reduced term with the leaves that it waits for, or the marker of a term around leaves.</summary>
internal sealed record Step(string? Id, Sketch Term, int Release, int Deadline, object Key, (object Key, int Lag)[] Waits)
{
    public bool IsLeaf => Term.Parts.Length == 0;

    public bool IsActivity => Term.Kind == SketchKind.Activity;
}
