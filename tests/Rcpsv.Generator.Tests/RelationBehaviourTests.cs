using Rcpsv.Formats;

namespace Rcpsv.Generator.Tests;

/// <summary>
/// Random terms with links, pools, shifts and changeovers through attributes, [Project] methods, lists and run-time terms.
/// </summary>
public class RelationBehaviourTests
{
    private static readonly Lazy<Case[]> Cases = new(Compile);

    [Fact]
    public void A_list_joins_all_that_its_elements_state() => Assert.All(Cases.Value, it =>
        Assert.Equal(Terms.Hnet(Terms.Seq("Each", it.Tabled.Named("0"), it.Tabled.Named("1"))), it.Twice));

    [Fact]
    public void Attributes_and_methods_accept_just_the_start_times_that_the_run_time_term_does()
    {
        List<bool> verdicts = [];
        Assert.All(Cases.Value, it =>
        {
            if (AllStartTimes.Shortest(it.Sketch, new()) is not { Starts: var best })
                return;

            Assert.Empty(it.Marked.Check(best).Concat(it.Tabled.Check(best)));
            foreach ((string id, int shift) in best.Keys.SelectMany(id => new[] { (id, -1), (id, 2) }))
            {
                Dictionary<string, int> moved = new(best) { [id] = Math.Max(0, best[id] + shift) };
                verdicts.Add(it.Sketch.ToTerm().Check(moved).Count == 0);
                Assert.Equal(verdicts[^1], it.Marked.Check(moved).Count == 0);
                Assert.Equal(verdicts[^1], it.Tabled.Check(moved).Count == 0);
            }
        });

        Assert.InRange(verdicts.Count(accepted => accepted), 20, verdicts.Count - 20);
    }

    [Fact]
    public void Every_form_has_the_optimum_of_the_brute_force() => Assert.All(Cases.Value, it =>
    {
        int? optimum = AllStartTimes.Optimum(it.Sketch);
        foreach (Solution solution in it.Solves.Select(solve => solve()).Append(it.Sketch.ToTerm().Solve()))
        {
            Assert.Equal(optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, solution.Status);
            Assert.Equal(optimum, solution.HasSchedule ? solution.Makespan : null);
        }
    });

    private static Case[] Compile()
    {
        List<Sketch> sketches = [];
        RandomLinks.Small().Holds(60, sample => sketches.Add(sample.Sketch));
        RandomStaffing.Small().Holds(60, sample => sketches.Add(sample.Sketch));

        // Attributes show their lags to the generator, which refuses those that contradict each other.
        Build all = Build.Of([.. sketches.Select(Source)]);
        Diagnostic[] errors = [.. all.Ours().Where(found => found.Severity == DiagnosticSeverity.Error)];
        Assert.All(errors, error => Assert.Equal("RCPSV029", error.Id));
        ILookup<bool, Sketch> refused = sketches.Select((sketch, i) => (sketch, i))
            .ToLookup(it => errors.Any(error => error.Location.SourceTree!.FilePath == $"{it.i}.cs"), it => it.sketch);
        Assert.All(refused[true], sketch => Assert.Null(AllStartTimes.Optimum(sketch)));

        Sketch[] kept = [.. refused[false]];
        IEnumerable<string> forms = kept.Select((_, i) =>
            $"(new Case{i}.Marked().ToTerm(), new Case{i}.Element().ToTerm(), new Case{i}.Listed(2).ToTerm(), "
            + "new System.Func<Solution>[] { "
            + $"() => new Case{i}.Marked().Solve(), () => new Case{i}.Fluent().Solve(), () => new Case{i}.Listed(1).Solve() }})");
        var built = ((Term Marked, Term Tabled, Term Twice, Func<Solution>[] Solves)[])Build.Of(
            [.. kept.Select(Source), Build.Probe($"new[] {{ {string.Join(",\n", forms)} }}")]).RunDespiteWarnings();
        Assert.InRange(kept.Length, 90, 120);
        return [.. kept.Zip(built, (sketch, it) => new Case(sketch, it.Marked, it.Tabled, it.Twice, it.Solves))];
    }

    private static string Source(Sketch sketch, int index) => $$"""
        namespace Case{{index}};
        {{sketch.ToTerm().ToCSharp("Marked").Replace("using Rcpsv;", "", StringComparison.Ordinal)}}
        {{SketchSource.AsMethod(sketch, "Fluent")}}
        [Hnet] partial class Element { [Subproject(Name = "")] Fluent Fluent => new(); }
        [Hnet] partial class Listed(int count)
        {
            [Subprojects(As = Combine.Seq)] Element[] Each => System.Array.ConvertAll(new int[count], _ => new Element());
        }
        """;

    /// <param name="Sketch">What was drawn.</param>
    /// <param name="Marked">The term of its attributed classes.</param>
    /// <param name="Tabled">The term in the tables of a class around its method.</param>
    /// <param name="Twice">The term of a list of two of that class.</param>
    /// <param name="Solves">One for the attributes, the method and a list of one.</param>
    private sealed record Case(Sketch Sketch, Term Marked, Term Tabled, Term Twice, Func<Solution>[] Solves);
}
