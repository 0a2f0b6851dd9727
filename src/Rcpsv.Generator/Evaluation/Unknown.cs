namespace Rcpsv.Generator.Evaluation;

/// <summary>A value that is not known at compile time, with the code to blame.</summary>
internal sealed record Unknown(SyntaxNode Syntax);
