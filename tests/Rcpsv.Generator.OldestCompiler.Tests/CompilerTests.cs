namespace Rcpsv.Generator.Tests;

public class CompilerTests
{
    // Every [Project] method in this suite is therefore read through the fallback in SemanticModels.
    [Fact]
    public void The_suite_runs_on_the_oldest_compiler_which_cannot_leave_out_nullable_analysis()
    {
        Assert.Equal("4.8", typeof(CSharpCompilation).Assembly.GetName().Version!.ToString(2));
        Assert.Null(typeof(Compilation).Assembly.GetType("Microsoft.CodeAnalysis.SemanticModelOptions"));
        Assert.Equal("A [0, 2)", Build.Value(
            "new Job().Solve().Plan.A", """partial class Job { [Project] Term Define() => Seq(Activity("A", 2)); }"""));
    }
}
