namespace Rcpsv.Testing;

/// <summary>A leaf of a reduced term with the leaves that it waits for, or the marker of a term around leaves.</summary>
internal sealed record Step(string? Id, Sketch Term, int Release, int Deadline, object Key, (object Key, int Lag)[] Waits)
{
    /// <summary>What the ids inside this term begin with.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>The keys of the terms around it.</summary>
    public object[] Around { get; init; } = [];

    public bool IsLeaf => Term.Parts.Length == 0;

    public bool IsActivity => Term.Kind == SketchKind.Activity;
}
