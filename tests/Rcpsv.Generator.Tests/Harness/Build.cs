extern alias generator;

using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using generator::Rcpsv.Generator;
using generator::Rcpsv.Generator.Analyzers;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Rcpsv.Generator.Tests;

/// <summary>
/// Sources compiled with the generator as a strict consumer would: C# 12, XML docs and the highest warning level.
/// </summary>
internal sealed class Build
{
    public const string Usings = "global using Rcpsv; global using static Rcpsv.Terms;";

    public static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    public static readonly MetadataReference[] Libraries =
    [
        MetadataReference.CreateFromFile(typeof(Term).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(Solution).Assembly.Location),
    ];

    public static readonly MetadataReference[] References = [.. Framework(), .. Libraries];

    private readonly ImmutableArray<Diagnostic> _generatorDiagnostics;
    private byte[]? _image;

    public Build(CSharpCompilation input, params ISourceGenerator[] others)
    {
        GeneratorDriver driver = NewDriver().AddGenerators([.. others]).WithUpdatedParseOptions(input.SyntaxTrees[0].Options)
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out _generatorDiagnostics);
        Assert.Null(driver.GetRunResult().Results[0].Exception);
        Output = output;
        Generated = string.Concat(driver.GetRunResult().GeneratedTrees);
    }

    public Compilation Output { get; }

    public string Generated { get; }

    public byte[] Image => _image ??= Emit();

    public static Build Of(params string[] sources) => new(Input(sources));

    /// <summary>The value of an expression beside some declarations, which must compile with no warning.</summary>
    public static string Value(string expression, params string[] sources) =>
        Of([.. sources, Probe(expression)]).Run().ToString()!;

    public static string Probe(string expression) => $"static class Probe {{ public static object Run() => {expression}; }}";

    public static CSharpCompilation Input(string[] sources, string name = "Consumer", params Build[] libraries) =>
        CSharpCompilation.Create(
        name,
        sources.Append(Usings).Select((source, i) => CSharpSyntaxTree.ParseText(source, Language, $"{i}.cs")),
        [.. References, .. libraries.Select(library => MetadataReference.CreateFromImage(library.Image))],
        new(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable));

    public static IIncrementalGenerator NewGenerator() => new ProjectGenerator();

    public static GeneratorDriver NewDriver() => CSharpGeneratorDriver.Create(
        [NewGenerator().AsSourceGenerator()],
        parseOptions: Language,
        driverOptions: new(default, trackIncrementalGeneratorSteps: true));

    public static string TextAt(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    public static string MessageOf(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    /// <summary>What the generator and the analyzers report.</summary>
    public Diagnostic[] Ours()
    {
        ImmutableArray<DiagnosticAnalyzer> analyzers =
            [new FluentAnalyzer(), new StrayMemberAnalyzer(), new ShiftsAnalyzer(), new ObjectiveAnalyzer()];
        return [.. _generatorDiagnostics.Concat(Output.WithAnalyzers(analyzers).GetAnalyzerDiagnosticsAsync().Result)
            .Where(diagnostic => !diagnostic.IsSuppressed)];
    }

    /// <summary>The compiler's warnings and errors.</summary>
    public Diagnostic[] Compilers() => [.. Output.GetDiagnostics().Where(Matters)];

    /// <summary>Runs the <see cref="Probe"/>.</summary>
    public object Run(params Build[] libraries)
    {
        Assert.DoesNotContain(Ours(), Matters);
        return RunDespiteWarnings(libraries);
    }

    public object RunDespiteWarnings(params Build[] libraries)
    {
        var context = new AssemblyLoadContext(null);
        foreach (Build library in libraries)
            context.LoadFromStream(new MemoryStream(library.Image));
        return context.LoadFromStream(new MemoryStream(Image)).GetType("Probe")!.GetMethod("Run")!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)!;
    }

    // Read as resources, since the package's own types are bound to a newer compiler than the oldest served.
    private static IEnumerable<MetadataReference> Framework()
    {
        Assembly package = Assembly.Load("Basic.Reference.Assemblies.Net80");
        return package.GetManifestResourceNames()
            .Select(name => MetadataReference.CreateFromStream(package.GetManifestResourceStream(name)!, filePath: name));
    }

    // The tests' own sources go undocumented, but generated code may not.
    private static bool Matters(Diagnostic diagnostic) => diagnostic.Severity >= DiagnosticSeverity.Warning
        && (diagnostic.Id != "CS1591" || diagnostic.Location.SourceTree!.FilePath.EndsWith(".g.cs", StringComparison.Ordinal));

    private byte[] Emit()
    {
        MemoryStream image = new();
        MemoryStream docs = new();
        Assert.Equal("", string.Join('\n', Output.Emit(image, xmlDocumentationStream: docs).Diagnostics.Where(Matters).Take(10)));
        return image.ToArray();
    }
}
