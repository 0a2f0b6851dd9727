namespace Rcpsv.Generator.Tests;

public class SizeTests
{
    [Fact]
    public void A_chain_of_ten_thousand_activities_compiles_and_solves() => Assert.Equal("10000", Build.Value(
        "new Job().Solve(new() { TimeLimit = new(0, 1, 0) }).Plan.A9999.End",
        $"[Hnet] partial class Job {{ {Repeat(9_999, i => $"[Activity, After(\"A{9_998 - i}\")] int A{9_999 - i} => 1;")} "
        + "[Activity] int A0 => 1; }"));

    [Fact]
    public void A_method_of_thousands_of_statements_compiles_and_solves() => Assert.Equal("3001", Build.Value(
        "new Job().Solve(new() { TimeLimit = new(0, 1, 0) }).Plan.A3000.End",
        $$"""
        partial class Job
        {
            [Project] Term Define()
            {
                var net = Hnet();
                {{Repeat(3_000, i => $"net = net.Edge(Activity(\"A{i}\", 1), Activity(\"A{i + 1}\", 1));")}}
                return net;
            }
        }
        """));

    [Fact]
    public void Forty_three_way_choices_stay_factored_and_solve()
    {
        Build build = Build.Of(
            $"[Hnet] partial class Job {{ {Repeat(40, i => $"[Subproject] Pick P{i} => new();")} }}",
            """
            [Xor] partial class Pick { [Activity("R")] int A => 3; [Activity("R")] int B => 1; [Activity("R")] int C => 2; }
            """,
            Build.Probe("""
                new Job().Solve(new() { TimeLimit = new(0, 1, 0) }) is var s
                    ? $"{s} {s.Plan.P39.Chosen} {Job.ReducedTerms}" : null!
                """));

        Assert.Equal("RCPSV014", Assert.Single(build.Ours()).Id);
        Assert.Equal("Optimal: makespan 40 B 12157665459056928801", build.Run());
    }

    [Fact]
    public void Subprojects_nested_past_the_limit_are_refused_without_overflowing_the_stack()
    {
        Build build = Build.Of(
            Repeat(1_010, i => $"[Hnet] partial class C{i} {{ [Subproject(Name = \"\")] C{i + 1} S => new(); }}") + "[Hnet] "
                + "partial class C1010;");

        Assert.Equal("RCPSV019", Assert.Single(build.Ours()).Id);
    }

    [Fact]
    public void Helpers_that_double_sixty_times_are_left_to_run_time() => Assert.Equal("RCPSV015", Assert.Single(Build.Of(
        $"partial class Job {{ [Project] Term Define() => H0(); "
        + $"{Repeat(60, i => $"Term H{i}() => Seq(H{i + 1}(), H{i + 1}());")} Term H60() => Dummy; }}")
        .Ours()).Id);

    private static string Repeat(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));
}
