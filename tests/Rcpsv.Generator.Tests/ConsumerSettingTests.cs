extern alias generator;

using System.Collections.Immutable;
using System.Reflection;
using generator::Rcpsv.Generator.Analyzers;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Rcpsv.Generator.Tests;

/// <summary>However a consumer compiles, no error or warning arises in generated code.</summary>
public class ConsumerSettingTests
{
    private const string Experimental = """System.Diagnostics.CodeAnalysis.Experimental("TRIAL1")""";
    private const string Inner = "partial class Inner { [Activity] int A => 2; }";
    private const string Outer = "[Hnet] public partial class Job { [Subproject] Inner In => new Inner(); }";
    private const string Makespan = "new Job().Solve().Makespan";

    private const string Plain = $$"""
        using Rcpsv;
        [Xor] public {{Inner}}
        [Xor] public partial class Job { [Subproject] Inner In => new Inner(); [Subproject] Fluent Other => new Fluent(); }
        public partial class Fluent { [Project] Term Define() => Terms.Xor(Terms.Seq("S", Terms.Activity("B", 3))); }
        """;

    [Theory]
    [InlineData($"[Hnet] partial class Job {{ [Activity, {Experimental}] int A => 2; }}")]
    [InlineData($"[Hnet] partial class Job {{ [Activity] int A {{ [{Experimental}] get => 2; }} }}")]
    [InlineData("""[Hnet] partial class Job { [Activity] int A { [System.Obsolete("Gone", true)] get => 2; } }""")]
    [InlineData($"[Hnet, {Experimental}] public {Inner} {Outer}")]
    [InlineData($"[Hnet, {Experimental}] {Inner} [Hnet] partial class Job : Inner;")]
    [InlineData($$"""partial class Job { [Project, {{Experimental}}] Term Define() => Activity("A", 2); }""")]
    [InlineData($"using static O; [{Experimental}] public partial class O {{ [Hnet] public {Inner} }} {Outer}")]
    [InlineData($$"""
        using static O; [System.Obsolete(DiagnosticId = "TRIAL1")] public partial class O { [Hnet] public {{Inner}} } {{Outer}}
        """)]
    public void Experimental_and_obsolete_symbols_are_answered_for_by_the_declaration(string source) =>
        Assert.Equal("2", Build.Value(Makespan, "#pragma warning disable TRIAL1\n" + source));

    [Fact]
    public void A_subproject_may_come_from_an_experimental_assembly()
    {
        var library = new Build(Build.Input([$"[assembly: {Experimental}] [Hnet] public {Inner}"], "Library"));
        string[] sources = ["#pragma warning disable TRIAL1\n" + Outer, Build.Probe(Makespan)];

        Assert.Equal(2, new Build(Build.Input(sources, libraries: library)).Run(library));
    }

    [Fact]
    public void Bases_subprojects_and_type_arguments_may_be_reached_by_an_extern_alias()
    {
        var library = new Build(Build.Input(
            [$"[Hnet] public {Inner} namespace Shop.@event {{ public partial class Of<T> {{ [Hnet] public {Inner} }} }}"],
            "Library"));
        const string Source = """
            extern alias lib;
            [Hnet] public partial class Job : lib::Inner
            {
                [Subproject, After("A")] lib::Inner First => new();
                [Subproject, After("First")] lib::Shop.@event.Of<(lib::Inner, Job)>.Inner Second => new();
            }
            """;
        CSharpCompilation input = Build.Input([Source, Build.Probe("new Job().Solve().Plan.Second.A.End")])
            .AddReferences(MetadataReference.CreateFromImage(library.Image).WithAliases(["lib"]));

        Assert.Equal(6, new Build(input).Run(library));
    }

    [Fact]
    public void The_package_itself_may_stand_under_an_alias()
    {
        CSharpCompilation input = Compile("extern alias plans;" + Plain.Replace("using Rcpsv;", "using plans::Rcpsv;"))
            .RemoveReferences(Build.Libraries).AddReferences(Build.Libraries.Select(library => library.WithAliases(["plans"])));

        Assert.Equal(2, new Build(input).Run());
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp8)]
    [InlineData(LanguageVersion.CSharp9)]
    [InlineData(LanguageVersion.Preview)]
    public void Generated_code_compiles_from_csharp_8_on(LanguageVersion version) =>
        Assert.Equal(2, new Build(Compile(Plain, version)).Run());

    [Fact]
    public void An_older_language_gets_one_error_at_the_mark_and_no_generated_code()
    {
        var build = new Build(Compile($"using Rcpsv; [Hnet] {Inner}", LanguageVersion.CSharp7_3, "0"));

        Diagnostic found = Assert.Single(build.Ours());
        Assert.Equal(("RCPSV023", "Hnet"), (found.Id, Build.TextAt(found)));
        Assert.Empty(build.Compilers());
    }

    [Fact]
    public async Task Marks_raise_no_warning_of_unused_members_or_of_cls_compliance()
    {
        Build build = Build.Of("""
            [assembly: System.CLSCompliant(true)]
            [Hnet] public partial class Job
            {
                [Dummy] private const int Skip = 0;
                [Dummy] private int _never;
                [Dummy] private readonly int _written = 1;
                [Activity, After(nameof(A))] public int B => 1;
                [Activity] public const int A = 1;
                [FinishBy] public int Due { get; set; }
                [Names("A")] public int Other { get; set; }
                private const int Unused = 0;
            }
            class NamesAttribute(params string[] names) : System.Attribute { public string[] All => names; }
            """);
        string analyzers = Path.Combine((string)AppContext.GetData("SdkFolder")!, "Sdks", "Microsoft.NET.Sdk", "analyzers");
        Type unusedFields = Assembly.LoadFrom(Path.Combine(analyzers, "Microsoft.CodeAnalysis.NetAnalyzers.dll"))
            .GetType("Microsoft.CodeQuality.Analyzers.Maintainability.AvoidUnusedPrivateFieldsAnalyzer")!;
        ImmutableArray<Diagnostic> all = await build.Output
            .WithOptions(build.Output.Options.WithSpecificDiagnosticOptions([new("CA1823", ReportDiagnostic.Warn)]))
            .WithAnalyzers([(DiagnosticAnalyzer)Activator.CreateInstance(unusedFields)!, new MarkSuppressor()])
            .GetAllDiagnosticsAsync();

        Assert.Equal(
            ["CA1823 Unused", "CS3016 Names(\"A\")"],
            all.Where(found => found is { IsSuppressed: false, Severity: > DiagnosticSeverity.Info, Id: not "CS1591" })
                .Select(found => $"{found.Id} {Build.TextAt(found)}").Order(StringComparer.Ordinal));
    }

    private static CSharpCompilation Compile(
        string source, LanguageVersion version = LanguageVersion.CSharp12, string probe = Makespan) => CSharpCompilation.Create(
        "Consumer",
        [CSharpSyntaxTree.ParseText(source + Build.Probe(probe), Build.Language.WithLanguageVersion(version), "0.cs")],
        Build.References,
        new(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999));
}
