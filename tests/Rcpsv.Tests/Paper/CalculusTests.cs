using static Rcpsv.Tests.Paper.Figures;

namespace Rcpsv.Tests.Paper;

public class CalculusTests
{
    private static readonly Term A = Activity("a", 1, "r"), B = Activity("b", 2, "r"), C = Activity("c", 3, "r");

    [Fact]
    public void Lemma_1_every_step_keeps_the_active_schedules()
    {
        HashSet<int> rules = [];
        RandomTerms.Sketches(2, 6).Holds(300, sketch =>
        {
            string[] expected = Meaning(sketch);
            foreach (DerivationStep step in sketch.ToTerm().Derivation())
            {
                rules.Add(step.Rule);
                Assert.Equal(expected, StartTimes.OfAll(step.Term.ActiveSchedules()));
            }
        });

        Assert.Equal([1, 2, 3], rules.Order());
    }

    [Fact]
    public void Theorem_1_the_normal_form_is_one_choice_of_distinct_reduced_terms_with_the_same_schedules() =>
        RandomTerms.Sketches(1, 7).Holds(300, sketch =>
        {
            Term term = sketch.ToTerm();
            Term normal = term.Normalize();
            Term[] reduced = [.. term.ReducedTerms()];

            Assert.Equal(Xor(reduced), normal);
            Assert.Distinct(reduced);
            Assert.All(reduced, alternative => Assert.DoesNotContain("xor", alternative.ToString()));
            Assert.Equal(Meaning(sketch), StartTimes.OfAll(normal.ActiveSchedules()));
            Assert.Equal(normal, normal.Normalize());
        });

    [Fact]
    public void A_derivation_ends_in_the_normal_form() =>
        RandomTerms.Sketches(4, 12).Holds(300, sketch =>
        {
            Term term = sketch.ToTerm();
            bool hasInnerChoice = sketch.Descendants().Skip(1).Any(part => part.Sketch.Kind == SketchKind.Xor);

            Assert.Equal(hasInnerChoice ? term.Normalize() : null, term.Derivation().LastOrDefault()?.Term);
        });

    [Fact]
    public void ToRcpsv_leaves_only_networks_and_choices_and_keeps_the_schedules() =>
        RandomTerms.Sketches(1, 6).Holds(200, sketch =>
        {
            Term rewritten = sketch.ToTerm().ToRcpsv();

            Assert.DoesNotMatch("seq|pll", rewritten.ToString());
            Assert.Equal(Meaning(sketch), StartTimes.OfAll(rewritten.ActiveSchedules()));
        });

    [Theory]
    [InlineData("(xor (1, a, 1), (xor (2, a, 1), (3, a, 1)), (4, a, 1))", 1, "(xor (1, a, 1), (2, a, 1), (3, a, 1), (4, a, 1))")]
    [InlineData("hnet[((1,a,1), (xor (2,a,1), (3,a,1)))]", 2, "(xor hnet[((1,a,1), (2,a,1))], hnet[((1,a,1), (3,a,1))])")]
    [InlineData("hnet[((xor (2,a,1), (3,a,1)), (1,a,1))]", 3, "(xor hnet[((2,a,1), (1,a,1))], hnet[((3,a,1), (1,a,1))])")]
    [InlineData("(seq (xor (2,a,1), (3,a,1)), (1,a,1))", 3, "(xor (seq (2,a,1), (1,a,1)), (seq (3,a,1), (1,a,1)))")]
    [InlineData("(pll (xor (2,a,1), (3,a,1)), (1,a,1))", 2, "(xor (pll (2,a,1), (1,a,1)), (pll (3,a,1), (1,a,1)))")]
    public void Each_rule_rewrites_as_in_figure_1(string before, int rule, string after)
    {
        DerivationStep step = Assert.Single(Read(before).Derivation());

        Assert.Equal((rule, Read(after)), (step.Rule, step.Term));
    }

    [Fact]
    public void A_choices_name_and_times_pass_to_its_alternatives() => Assert.Equal(
        [Hnet("T", A).NotBefore(2).FinishBy(9), Seq("T", B, C).NotBefore(2).FinishBy(9)],
        Xor("T", A, Seq(B, C)).NotBefore(2).FinishBy(9).ReducedTerms());

    [Fact]
    public void A_capacity_or_budget_stated_in_an_alternative_not_taken_still_holds()
    {
        Term costly = Activity("d", 2, "r").Consumes("money", 4);
        Term choice = Xor(B.WithCapacity("r", 3).WithBudget("money", 5), C);
        Term term = Pll(A.WithCapacity("s", 7), costly, choice).WithCapacity("s", 2);

        Assert.Equal([2, 3], term.ReducedTerms().Select(reduced => reduced.Solve().Makespan));
        Assert.Equal(term.Normalize(), term.Derivation().Last().Term);
        Assert.Equal(term.Normalize(), term.Normalize().Normalize());
    }

    [Fact]
    public void Vertices_that_reduce_to_equal_terms_stay_apart()
    {
        Term first = Xor(A, Dummy);
        Term second = Xor(B, Dummy);

        Assert.Equal(3, Hnet().Edge(first, C).Edge(C, second).ReducedTerms().Last().Solve().Makespan);
    }

    [Fact]
    public void Equal_reduced_terms_come_once_however_many_ways_lead_to_them()
    {
        Term term = Pll(Enumerable.Range(0, 60).Select(i => Activity($"{i}", 1)).Select(same => Xor(same, Xor(same))));

        Assert.Equal(1L << 60, term.CountReducedTerms());
        Assert.Equal(Xor(Assert.Single(term.ReducedTerms())), term.Normalize());
    }

    [Fact]
    public void Forty_three_way_choices_are_listed_lazily_and_not_normalized()
    {
        Term term = Seq(Enumerable.Range(0, 40).Select(i => Xor($"{i}", A, B, C)));

        Assert.Equal([40, 41, 42, 41], term.ReducedTerms().Take(4).Select(reduced => reduced.Solve().Makespan));
        Assert.Equal([3, 2], term.Derivation().Take(2).Select(step => step.Rule));
        Assert.Contains("1,000,000 alternatives", Assert.Throws<InvalidProjectException>(term.Normalize).Message);
    }

    [Fact]
    public void A_normal_form_past_another_limit_is_refused_by_name()
    {
        Term choices = Seq(Enumerable.Range(0, 12).Select(i => Xor($"{i}", A, B)));
        Term slow = Activity("slow", 1 << 20);
        Term wide = Pll(Enumerable.Range(0, 1_000).Select(i => Activity($"w{i}", 1)));
        Term deep = Enumerable.Range(0, 1_000).Aggregate(A, (term, _) => Seq(term));

        Assert.Contains("2,000,000 activities", Assert.Throws<InvalidProjectException>(Seq(wide, choices).Normalize).Message);
        Assert.Contains("1,000,000,000", Assert.Throws<InvalidProjectException>(Seq(slow, choices).Normalize).Message);
        Assert.Contains("1,000 levels", Assert.Throws<InvalidProjectException>(deep.Normalize).Message);
    }

    [Fact]
    public void The_deepest_and_the_widest_terms_do_not_overflow_the_stack()
    {
        Term deep = Enumerable.Range(0, 1_000).Aggregate(A, (term, i) => i % 2 == 0 ? Xor(term) : Seq(term));
        Term wide = Seq(Enumerable.Range(0, 50_000).Select(i => Xor($"{i}", A, B)));

        Assert.Equal(deep.Normalize(), deep.Derivation().Last().Term);
        Assert.True(deep.ToRcpsv().IsEquivalentTo(A));
        Assert.Equal(2, wide.ReducedTerms().Take(2).Distinct().Count());
    }

    [Fact]
    public void A_malformed_term_is_refused_before_anything_is_listed()
    {
        Term empty = Seq(A, Xor());

        Assert.Throws<InvalidProjectException>(empty.ReducedTerms);
        Assert.Throws<InvalidProjectException>(empty.Derivation);
        Assert.Throws<InvalidProjectException>(empty.ToRcpsv);
    }

    private static string[] Meaning(Sketch sketch) => [.. BruteForce.ActiveSchedules(sketch).Select(schedule => schedule.Starts)];
}
