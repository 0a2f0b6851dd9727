using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rcpsv.Generator.Emission;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Reading;

namespace Rcpsv.Generator;

/// <summary>
/// Gives each project class its tables, <c>Solve()</c> and a typed plan. It reports the faults in a declaration itself, so they
/// stop a build even where analyzers are switched off.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class ProjectGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<ImmutableArray<Verdict>> networks = Generate<TypeDeclarationSyntax>(context, Marks.Hnet);
        IncrementalValueProvider<ImmutableArray<Verdict>> choices = Generate<TypeDeclarationSyntax>(context, Marks.Xor);
        IncrementalValueProvider<ImmutableArray<Verdict>> methods = Generate<MethodDeclarationSyntax>(context, Marks.Project);
        context.RegisterSourceOutput(
            networks.Combine(choices).Combine(methods),
            static (output, all) => Report(output, [.. all.Left.Left, .. all.Left.Right, .. all.Right]));
    }

    private static IncrementalValueProvider<ImmutableArray<Verdict>> Generate<TSyntax>(
        IncrementalGeneratorInitializationContext context, string mark)
    {
        IncrementalValuesProvider<ProjectResult?> results = context.SyntaxProvider
            .ForAttributeWithMetadataName("Rcpsv." + mark, static (node, _) => node is TSyntax, ProjectReader.Read)
            .WithTrackingName("Read");
        IncrementalValuesProvider<ProjectModel> models = results
            .Select(static (result, _) => result?.Model!)
            .Where(static model => model is not null)
            .WithTrackingName("Model");
        context.RegisterSourceOutput(
            models, static (output, model) => output.AddSource(ProjectEmitter.FileName(model.Host), ProjectEmitter.Emit(model)));
        return results.Select(static (result, _) => result?.Verdict!).Where(static verdict => verdict is not null).Collect();
    }

    private static void Report(SourceProductionContext output, Verdict[] verdicts)
    {
        HashSet<string> inner = [.. verdicts.SelectMany(verdict => verdict.Uses)];
        foreach (Verdict verdict in verdicts)
        {
            foreach (Finding finding in verdict.Always.Concat(inner.Contains(verdict.Class) ? default : verdict.IfOutermost))
                output.ReportDiagnostic(finding.Diagnostic);
        }
    }
}
