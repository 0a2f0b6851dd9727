using CsCheck;
using Rcpsv.Formats;
using Views = (Rcpsv.Solution Solution, System.Collections.Generic.IEnumerable<Rcpsv.Schedule> Active,
    System.Collections.Generic.IEnumerable<Rcpsv.Schedule> Optimal, Rcpsv.Term Term, System.Numerics.BigInteger Count);

namespace Rcpsv.Generator.Tests;

/// <summary>One set of cases through attributes, [Project] methods and run-time terms, each held against brute force.</summary>
public class BehaviourTests
{
    [Fact]
    public void Random_terms_mean_the_same_through_attributes_methods_and_run_time_terms()
    {
        List<Sketch> sketches = [];
        RandomTerms.Sketches(1, 6).Holds(60, sketches.Add);
        AgreeWithBruteForce([.. sketches]);
    }

    [DataTheory]
    [InlineData("unary.jsonl")]
    [InlineData("general.jsonl")]
    [InlineData("timed.jsonl")]
    public void Shared_cases_mean_the_same_through_attributes_methods_and_run_time_terms(string file)
    {
        SharedCase[] all = SharedCase.Read(file);
        SharedCase[] cases = [.. all.Where((_, i) => i % Math.Max(1, all.Length / 25) == 0)];
        Agree([.. cases.Select(it => (it.Sketch, it.Schedules, it.Optimum))]);
    }

    [DataFact]
    public void Real_files_written_as_classes_compile_and_return_the_published_optimum()
    {
        string[] files =
            [.. Directory.GetFiles(SharedData.Data("j30"), "*.sm").Order(StringComparer.Ordinal).Where((_, i) => i % 6 == 0)];
        string solves = string.Join(", ", files.Select((_, i) => $"new File{i}().Solve(new() {{ TimeLimit = new(0, 2, 0) }})"));
        var solutions = (Solution[])Build.Of(
            [.. files.Select((file, i) => ProjectFile.Read(file).ToCSharp($"File{i}")),
                Build.Probe($"new Solution[] {{ {solves} }}")]).Run();

        Assert.True(files.Length >= 20);
        Assert.Equal(
            files.Select(file => (SolveStatus.Optimal, SharedData.BestKnown("j30", Path.GetFileName(file))!.Value.Upper)),
            solutions.Select(solution => (solution.Status, solution.Makespan)));
    }

    private static void AgreeWithBruteForce(Sketch[] sketches) => Agree([.. sketches.Select(sketch =>
        (sketch, BruteForce.ActiveSchedules(sketch).Select(found => found.Starts).ToArray(), BruteForce.Optimum(sketch)))]);

    private static void Agree((Sketch Sketch, string[] Schedules, int? Optimum)[] cases)
    {
        IEnumerable<string> sources = cases.SelectMany((it, i) => new[]
        {
            $"namespace Case{i} {{ "
            + $"{it.Sketch.ToTerm().ToCSharp("Marked").Replace("using Rcpsv;", "", StringComparison.Ordinal)} }}",
            $"namespace Case{i} {{ {SketchSource.AsMethod(it.Sketch, "Fluent")} }}",
        });
        IEnumerable<string> views = cases.SelectMany((_, i) => new[] { $"Case{i}.Marked", $"Case{i}.Fluent" }).Select(name =>
            $"((Solution)new {name}().Solve(), new {name}().ActiveSchedules(), new {name}().OptimalSchedules(), "
            + $"new {name}().ToTerm(), {name}.ReducedTerms)");
        Build build = Build.Of([.. sources, Build.Probe($"new[] {{ {string.Join(",\n", views)} }}")]);

        // Some cases ask for more than there is, on purpose.
        Assert.All(build.Ours(), diagnostic => Assert.Matches("RCPSV(008|025|026)", diagnostic.Id));
        Assert.All((Views[])build.RunDespiteWarnings(), (view, i) =>
        {
            (Sketch sketch, string[] schedules, int? optimum) = cases[i / 2];
            Term term = sketch.ToTerm();
            Assert.Equal(schedules, StartTimes.OfAll(term.ActiveSchedules()));
            Assert.Equal(schedules, StartTimes.OfAll(view.Active));
            Assert.Equal(schedules, StartTimes.OfAll(view.Term.ActiveSchedules()));
            Assert.Equal(StartTimes.OfAll(term.OptimalSchedules()), StartTimes.OfAll(view.Optimal));
            Assert.Equal(optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, view.Solution.Status);
            Assert.Equal(optimum, view.Solution.HasSchedule ? view.Solution.Makespan : null);
            Assert.Equal(term.CountReducedTerms(), view.Count);
        });
    }
}
