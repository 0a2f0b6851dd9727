using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Emission;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Modelling;
using Rcpsv.Generator.Reading;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator;

/// <summary>
/// Gives each project class its tables, <c>Solve()</c> and a typed plan. It reports the faults in a declaration itself, so they
/// stop a build even where analyzers are switched off.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class ProjectGenerator : IIncrementalGenerator
{
    private static readonly ConditionalWeakTable<Compilation, ProjectReader> Readers = new();

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var networks = Generate<TypeDeclarationSyntax>(context, Marks.Hnet);
        var choices = Generate<TypeDeclarationSyntax>(context, Marks.Xor);
        var methods = Generate<MethodDeclarationSyntax>(context, Marks.Project);
        context.RegisterSourceOutput(
            networks.Combine(choices).Combine(methods),
            static (output, all) => Report(output, [.. all.Left.Left, .. all.Left.Right, .. all.Right]));
    }

    private static IncrementalValueProvider<ImmutableArray<ClassDiagnostics>> Generate<TSyntax>(
        IncrementalGeneratorInitializationContext context, string mark)
    {
        IncrementalValuesProvider<ProjectResult?> results = context.SyntaxProvider
            .ForAttributeWithMetadataName("Rcpsv." + mark, static (node, _) => node is TSyntax, Read)
            .WithTrackingName("Read");
        IncrementalValuesProvider<ProjectModel> models = results
            .Select(static (result, _) => result?.Model!)
            .Where(static model => model is not null)
            .WithTrackingName("Model");
        context.RegisterSourceOutput(
            models,
            static (output, model) => output.AddSource(ProjectEmitter.FileName(model.Target), ProjectEmitter.Emit(model)));
        return results.Select(static (result, _) => result?.Diagnostics!).Where(static each => each is not null).Collect();
    }

    /// <summary>Null for a mark that is not the first on its class, so that a class is generated once.</summary>
    private static ProjectResult? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if ((context.TargetSymbol as INamedTypeSymbol ?? context.TargetSymbol.ContainingType) is not { } type)
            return null;

        ProjectReader reader =
            Readers.GetValue(context.SemanticModel.Compilation, compilation => new(compilation, ModelBuilder.Finish));
        lock (reader)
        {
            reader.Cancellation = cancellation;
            Declaration declaration = reader.Read(type);
            SyntaxReference? first = declaration.Mark?.ApplicationSyntaxReference;
            return context.Attributes.Any(mark => mark.ApplicationSyntaxReference is { } it
                && it.SyntaxTree == first?.SyntaxTree && it.Span == first.Span) ? declaration.Result : null;
        }
    }

    private static void Report(SourceProductionContext output, ClassDiagnostics[] classes)
    {
        HashSet<string> inner = [.. classes.SelectMany(each => each.Uses)];
        foreach (ClassDiagnostics each in classes)
        {
            foreach (EquatableDiagnostic found in each.Always.Concat(inner.Contains(each.Class) ? default : each.IfOutermost))
                output.ReportDiagnostic(found.Diagnostic);
        }
    }
}
