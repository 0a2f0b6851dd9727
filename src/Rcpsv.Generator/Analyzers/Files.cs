using Microsoft.CodeAnalysis.Diagnostics;

namespace Rcpsv.Generator.Analyzers;

/// <summary>
/// The analyzers of calls look at whole files. An action on each operation or code block would have the compiler visit every
/// member of a project, which doubles the build of a very large template.
/// </summary>
internal static class Files
{
    /// <summary>The nodes of a file whose text holds one of some words; of any other file, none.</summary>
    public static IEnumerable<SyntaxNode> NodesIfItSays(this SemanticModelAnalysisContext file, params string[] words)
    {
        string text = file.SemanticModel.SyntaxTree.GetText(file.CancellationToken).ToString();
        return Array.Exists(words, text.Contains) ? file.Nodes() : [];
    }

    public static IEnumerable<SyntaxNode> Nodes(this SemanticModelAnalysisContext file) =>
        file.SemanticModel.SyntaxTree.GetRoot(file.CancellationToken).DescendantNodes();

    public static IOperation? OperationOf(this SemanticModelAnalysisContext file, SyntaxNode node) =>
        file.SemanticModel.GetOperation(node, file.CancellationToken);
}
