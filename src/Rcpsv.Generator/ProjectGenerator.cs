using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Emission;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Modelling;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator;

/// <summary>
/// Gives each project class its tables, <c>Solve()</c> and a typed plan. It reports the faults in a declaration itself, so they
/// stop a build even where analyzers are switched off.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class ProjectGenerator : IIncrementalGenerator
{
    private static readonly ConditionalWeakTable<Compilation, ModelBuilder> ModelBuilders = new();

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var networks = Generate(context, Marks.Hnet);
        var choices = Generate(context, Marks.Xor);
        var methods = Generate(context, Marks.Project);
        context.RegisterSourceOutput(
            networks.Combine(choices).Combine(methods),
            static (output, all) => Report(output, [.. all.Left.Left, .. all.Left.Right, .. all.Right]));
    }

    private static IncrementalValueProvider<ImmutableArray<ClassDiagnostics>> Generate(
        IncrementalGeneratorInitializationContext context, string mark)
    {
        IncrementalValuesProvider<ProjectResult?> results = context.SyntaxProvider
            .ForAttributeWithMetadataName("Rcpsv." + mark, static (_, _) => true, Read)
            .WithTrackingName("Read");
        IncrementalValuesProvider<ProjectModel> models = results
            .Select(static (result, _) => result?.Model!)
            .Where(static model => model is not null)
            .WithTrackingName("Model");
        context.RegisterSourceOutput(models, Emit);
        return results.Select(static (result, _) => result?.Diagnostics!).Where(static each => each is not null).Collect();
    }

    private static ProjectResult? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if ((context.TargetSymbol as INamedTypeSymbol ?? context.TargetSymbol.ContainingType) is not { } type)
            return null;

        // The compiler reports a mark on any other kind of symbol.
        if (context.TargetSymbol is IMethodSymbol method && !Marks.CanDeclareProject(method))
        {
            return Refusal(type, Diagnostic.Create(
                Rules.Misplaced,
                context.Attributes.Select(Sites.Of).FirstOrDefault(),
                "No project is read from an accessor, a local function or a lambda. Mark a method of the class."));
        }

        try
        {
            return ReadClass(context, type, cancellation);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return Refusal(type, Failure(type.Name, Sites.Of(type), error));
        }
    }

    /// <summary>Null for a mark that is not the first on its class, so that a class is generated once.</summary>
    private static ProjectResult? ReadClass(
        GeneratorAttributeSyntaxContext context, INamedTypeSymbol type, CancellationToken cancellation)
    {
        ModelBuilder builder = ModelBuilders.GetValue(context.SemanticModel.Compilation, compilation => new(compilation));
        lock (builder)
        {
            builder.Reader.Cancellation = cancellation;
            Declaration declaration = builder.Reader.Read(type);
            SyntaxReference? first = declaration.Mark?.ApplicationSyntaxReference;
            return context.Attributes.Any(mark => mark.ApplicationSyntaxReference is { } it
                && it.SyntaxTree == first?.SyntaxTree && it.Span == first.Span) ? builder.Build(declaration) : null;
        }
    }

    private static void Emit(SourceProductionContext output, ProjectModel model)
    {
        try
        {
            output.AddSource(ProjectEmitter.FileName(model.Target), ProjectEmitter.Emit(model));
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            output.ReportDiagnostic(Failure(model.Target.Name, null, error));
        }
    }

    // An exception that reached the compiler would discard the code of every class, with no more than a warning.
    private static Diagnostic Failure(string name, Location? site, Exception error) => Diagnostic.Create(
        Rules.GeneratorFailed, site, $"Nothing was generated for '{name}', because of {error.GetType().Name}: {error.Message}");

    private static ProjectResult Refusal(INamedTypeSymbol type, Diagnostic reason) =>
        new(null, new(SymbolNames.MetadataName(type), default, new([new(reason)]), default));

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
