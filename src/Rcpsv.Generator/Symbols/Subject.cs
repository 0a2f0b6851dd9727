namespace Rcpsv.Generator.Symbols;

/// <summary>The name of a resource or budget, with the enum it is a member of, if any.</summary>
internal sealed record Subject(string Name, string? Enum = null);
