using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Evaluation;

/// <summary>
/// Runs builder code at compile time, in one pass over each body. A value is a <see cref="Term"/>, a string, an int, an enum's
/// member, a null of <see cref="Builders"/>, an array of values or an <see cref="Unknown"/>; all but the last are certain.
/// </summary>
internal sealed class Evaluator(Compilation compilation, CancellationToken cancellation)
{
    private const int DeepestCall = 100;

    // Helpers that call each other twice over stand for exponentially many calls.
    private const int MostOperations = 2_000_000;

    private readonly Dictionary<IMethodSymbol, Body?> _bodies = new(SymbolEqualityComparer.Default);
    private readonly HashSet<IMethodSymbol> _running = new(SymbolEqualityComparer.Default);
    private int _operations;

    public Builders Builders { get; } = new();

    /// <summary>The result of a body, or null where it returns none.</summary>
    public object? Run(IOperation body) => new Frame(this, new(body), null).Run();

    /// <summary>The result of a method, or null where its code cannot be followed.</summary>
    /// <param name="method">The method or getter.</param>
    /// <param name="arguments">The value of each parameter, in order.</param>
    /// <param name="caller">The frame whose variables a local function sees.</param>
    public object? Call(IMethodSymbol method, object[]? arguments = null, Frame? caller = null)
    {
        cancellation.ThrowIfCancellationRequested();
        method = method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;
        if (Constants.CanBeOverridden(method) || method.IsAsync || _running.Count == DeepestCall)
            return null;
        if (BodyOf(method) is not { } body)
            return null;

        _operations += caller is null ? 0 : body.Operations.Count;
        if (_operations > MostOperations || !_running.Add(method))
            return null;

        var frame = new Frame(this, body, method.MethodKind == MethodKind.LocalFunction ? caller : null);
        for (int i = 0; i < arguments?.Length; i++)
            frame.Assign(method.Parameters[i], arguments[i]);
        object? result = frame.Run();
        _running.Remove(method);
        return result;
    }

    private Body? BodyOf(IMethodSymbol method)
    {
        if (_bodies.TryGetValue(method, out Body? known))
            return known;

        SyntaxNode? syntax = method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);
        IOperation? root = syntax is MethodDeclarationSyntax or LocalFunctionStatementSyntax or AccessorDeclarationSyntax
            or ArrowExpressionClauseSyntax && compilation.ContainsSyntaxTree(syntax.SyntaxTree)
            ? SemanticModels.For(compilation, syntax.SyntaxTree).GetOperation(syntax, cancellation)
            : null;
        Body? body = root is IMethodBodyOperation or ILocalFunctionOperation or IBlockOperation ? new(root) : null;
        _bodies[method] = body;
        return body;
    }
}
