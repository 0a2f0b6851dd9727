using System.Reflection;
using CommunityToolkit.Mvvm.ComponentModel;

namespace Rcpsv.Generator.Tests;

/// <summary>Wherever a mark can stand, it takes effect or is reported.</summary>
public class UnreadMarkTests
{
    private const string Forwarded = """[ObservableProperty][property: Activity, After("Prime")] int _paint = 10;""";

    [Theory]
    [InlineData(
        $"[Hnet] partial class Job : ObservableObject {{ [Activity] int Prime => 2; {Forwarded} }}", "Activity")]
    [InlineData(
        $"partial class Base : ObservableObject {{ {Forwarded} }} "
        + "[Hnet] partial class Job : Base { [Activity] int Prime => 2; }",
        "Activity")]
    [InlineData($"[Hnet] partial class Base : ObservableObject; partial class Job : Base {{ {Forwarded} }}", "Job")]
    public void A_mark_forwarded_to_a_property_that_the_mvvm_toolkit_generates_is_an_error(string source, string spot)
    {
        Diagnostic found = Assert.Single(WithToolkit(source).Ours());

        Assert.Equal(("RCPSV017", spot), (found.Id, Build.TextAt(found)));
    }

    [Fact]
    public void A_marked_property_may_return_one_that_the_mvvm_toolkit_generates() => Assert.Empty(WithToolkit("""
        [Hnet] partial class Job : ObservableObject
        {
            [ObservableProperty][property: System.ComponentModel.Browsable(false)] int _days = 10;
            [Activity] int Paint => Days;
        }
        """).Ours());

    [Fact]
    public void A_marked_member_that_another_generator_declares_is_an_error()
    {
        var build = new Build(
            Build.Input(["[Hnet] partial class Job;", "partial class Job { [Activity] int Prime => 2; }"]),
            new AddsMember().AsSourceGenerator());

        Assert.StartsWith("No project reads 'Paint', because another generator", Build.MessageOf(Assert.Single(build.Ours())));
    }

    [Theory]
    [InlineData("017", "Activity", "[Hnet] partial class Job { [field: Activity] int A => 1; }")]
    [InlineData("010", "A", "[Hnet] partial class Job { [field: Activity] int A { get; set; } }")]
    [InlineData("017", "Activity", "[Hnet] partial class Job([property: Activity] int a) { int A => a; }")]
    [InlineData("017", "Activity", "record Base(int A); [Hnet] partial record Job([property: Activity] int A) : Base(A);")]
    [InlineData("017", "Activity", "[Hnet] partial class Job { [field: Activity] event System.Action? A; }")]
    [InlineData("017", "A", "interface IWork { [Activity] int A => 1; } [Hnet] partial class Job : IWork;")]
    [InlineData("017", "Job", """
        [Hnet] partial class Base; abstract class Between : Base { [Activity] public int A => 1; } class Job : Between;
        """)]
    [InlineData("017", "Project", """
        class Base { [Activity] public int A => 1; } partial class Job : Base { [Project] Term Define() => Dummy; }
        """)]
    [InlineData("017", "Project", """
        [Hnet] partial class Base { [Activity] int A => 1; } partial class Job : Base { [Project] Term Define() => Dummy; }
        """)]
    [InlineData("017", "Project", "[Hnet] partial class Job { void M() { [Project] Term Define() => Dummy; Define(); } }")]
    [InlineData("017", "Project", "[Hnet] partial class Job { Term More { [Project] get => Dummy; } }")]
    [InlineData("017", "Project", "[Hnet] partial class Job { System.Func<Term> More => [Project] () => Dummy; }")]
    [InlineData("022", "After(Lag = 3)", "[Hnet] partial class Job { [Activity, After(Lag = 3)] int A => 1; }")]
    public void A_mark_that_would_have_no_effect_is_reported(string id, string spot, string source)
    {
        Diagnostic found = Assert.Single(Build.Of(source).Ours());

        Assert.Equal(("RCPSV" + id, spot), (found.Id, Build.TextAt(found)));
    }

    [Theory]
    [InlineData("[Activity] public int Cut => 3;", "", "public new int Cut => 99;")]
    [InlineData("[Activity] public int Cut => 3;", "", "public new string Cut => \"\";")]
    [InlineData("[Activity] public int Cut = 3;", "public new void Cut() { }", "")]
    [InlineData("[Activity] public int Cut => 3;", "", "public new class Cut;")]
    [InlineData("[Activity] public const int Cut = 3;", "", "public new const int Cut = 99;")]
    [InlineData("[Activity] protected int Cut => 3;", "", "public new int Cut => 99;")]
    [InlineData("[Activity] protected int Cut => 3;", "private new int Cut => 99;", "")]
    [InlineData("[Activity] public virtual int Cut => 1;", "public override int Cut => 3;", "public new int Cut => 99;")]
    [InlineData("[Activity] public int Solve => 3;", "", "")]
    [InlineData("[Subproject] public Inner Cut => new();", "", "public new int Cut => 99;")]
    [InlineData("[NotBefore] public int Cut => 2; [Activity] public int A => 1;", "", "public new int Cut => 99;")]
    public void A_hidden_member_of_an_unmarked_base_keeps_its_own_value(string plain, string between, string own) =>
        Assert.Equal("3", Build.Value("new Job().Solve().Makespan", $$"""
            abstract class Plain { {{plain}} }
            abstract class Between : Plain { {{between}} }
            [Hnet] partial class Job : Between { {{own}} }
            [Hnet] partial class Inner { [Activity] int A => 3; }
            """));

    [Fact]
    public void A_hidden_member_that_no_code_can_reach_is_an_error()
    {
        Build build = Build.Of("""
            abstract class Plain { [Activity] protected int Cut => 3; }
            abstract class Between : Plain { protected new int Cut => 99; }
            [Hnet] partial class Job : Between;
            """);

        Assert.StartsWith("'Job' cannot read 'Plain.Cut'", Build.MessageOf(Assert.Single(build.Ours())));
        Assert.Empty(build.Compilers());
    }

    private static Build WithToolkit(string source)
    {
        Type generator = Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "CommunityToolkit.Mvvm.SourceGenerators.dll"))
            .GetType("CommunityToolkit.Mvvm.SourceGenerators.ObservablePropertyGenerator")!;
        var build = new Build(
            Build.Input(["using CommunityToolkit.Mvvm.ComponentModel; " + source])
                .AddReferences(MetadataReference.CreateFromFile(typeof(ObservableObject).Assembly.Location)),
            ((IIncrementalGenerator)Activator.CreateInstance(generator)!).AsSourceGenerator());
        Assert.Contains("OnPropertyChanged(", build.Generated);
        return build;
    }

    private sealed class AddsMember : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterSourceOutput(
            context.CompilationProvider,
            (output, _) => output.AddSource("Paint.g.cs", "partial class Job { [Activity] int Paint => 10; }"));
    }
}
