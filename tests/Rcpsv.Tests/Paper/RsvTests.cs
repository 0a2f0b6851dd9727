using static Rcpsv.Tests.Paper.Figures;

namespace Rcpsv.Tests.Paper;

public class RsvTests
{
    private const Features WithoutWaits = Features.All & ~Features.Times;

    private static readonly Term A = Activity("a", 1, "r"), B = Activity("b", 2, "r");

    [Fact]
    public void Expression_5_converts_to_expression_6()
    {
        Term rsv = Read(Expression5).ToRsv();

        Assert.Equal(2, rsv.CountReducedTerms());
        Assert.True(rsv.IsEquivalentTo(Read(Expression6)));
        Assert.Equal(Read(Expression6), rsv);
    }

    [Fact]
    public void The_term_for_D12_is_the_papers() => Assert.Equal(
        Read("(pll (seq (1, a, 2), (pll (seq (3, a, 1), (6, a, 2)), (seq (5, c, 3), (pll (4, c, 1), (7, d, 1))))), (2, b, 1))"),
        D12.ToRsv());

    [Fact]
    public void Lemma_2_a_schedules_term_has_that_schedule_and_no_other() =>
        RandomTerms.Sketches(1, 9, WithoutWaits).Holds(300, sketch =>
        {
            foreach (Schedule schedule in sketch.ToTerm().ActiveSchedules().Take(10))
            {
                Assert.DoesNotMatch("hnet|xor", schedule.ToRsv().ToString());
                Assert.Equal(schedule, Assert.Single(schedule.ToRsv().ActiveSchedules()));
            }
        });

    [Fact]
    public void Theorem_3_the_RSV_term_has_the_schedules_that_brute_force_finds() =>
        RandomTerms.Sketches(1, 6, WithoutWaits).Holds(300, sketch =>
        {
            Term term = sketch.ToTerm();
            string[] expected = [.. BruteForce.ActiveSchedules(sketch).Select(schedule => schedule.Starts)];
            if (expected.Length == 0)
            {
                Assert.Contains("no schedule", Assert.Throws<NotSupportedException>(term.ToRsv).Message);
                return;
            }

            Term rsv = term.ToRsv();
            Assert.DoesNotContain("hnet", rsv.ToString());
            Assert.Equal(expected.Length, rsv.CountReducedTerms());
            Assert.Equal(expected, StartTimes.OfAll(rsv.ActiveSchedules()));
            Assert.True(term.IsEquivalentTo(rsv));
        });

    [Fact]
    public void A_schedule_with_waits_is_converted_exactly_or_refused_for_the_wait() =>
        RandomTerms.Sketches(2, 7).Holds(300, sketch =>
        {
            foreach (Schedule schedule in sketch.ToTerm().ActiveSchedules().Take(5))
            {
                int[] ends = [0, .. schedule.Activities.Where(a => a.Duration > 0).Select(a => a.End)];
                if (schedule.Activities.All(a => ends.Contains(a.Start)))
                    Assert.Equal(schedule, Assert.Single(schedule.ToRsv().ActiveSchedules()));
                else
                    Assert.Matches("a lag|NotBefore", Assert.Throws<NotSupportedException>(schedule.ToRsv).Message);
            }
        });

    [Fact]
    public void What_RSV_cannot_express_is_refused_by_name()
    {
        Term lagged = Hnet().Edge(A, B, lag: 3);
        Term held = Seq(Dummy.NotBefore(4), B);
        Schedule late = A.Solve(new() { Scenario = new() { Now = 2 } }).Schedule;

        Assert.Contains("the lag from 'a' to 'b'", Refusal(lagged.ToRsv));
        Assert.Contains("(NotBefore) of 'b'", Refusal(B.NotBefore(4).ToRsv));
        Assert.Contains("a lag: 'b' starts at 4", Refusal(lagged.Solve().Schedule.ToRsv));
        Assert.Contains("(NotBefore): 'b' starts at 4", Refusal(held.Solve().Schedule.ToRsv));
        Assert.Contains("scenario", Refusal(late.ToRsv));

        static string Refusal(Func<Term> convert) => Assert.Throws<NotSupportedException>(convert).Message;
    }

    [Fact]
    public void A_deadline_leaves_alternatives_out() => Assert.Equal(Xor(Seq(B, A)), Pll(A, B.FinishBy(2)).ToRsv());

    [Fact]
    public void A_long_chain_stays_flat_and_a_term_past_a_limit_is_refused()
    {
        Term[] chain = [.. Enumerable.Range(0, 20_000).Select(i => Activity($"{i}", 1))];
        Term comb = chain.Take(600).Zip(chain.Skip(1), chain.Skip(1_000))
            .Aggregate(Hnet(), (network, next) => network.Edge(next.First, next.Second).Edge(next.First, next.Third));
        Term orders = Pll(Enumerable.Range(0, 12).Select(i => Activity($"{i}", 1, "r")));

        Assert.Equal(Xor(Seq(chain)), Seq(chain).ToRcpsv().ToRsv());
        Assert.Contains("1,000 levels", Assert.Throws<InvalidProjectException>(comb.ToRsv).Message);
        Assert.Contains("1,000,000 alternatives", Assert.Throws<InvalidProjectException>(orders.ToRsv).Message);
    }

    [Fact]
    public void Terms_are_equivalent_exactly_when_their_sets_of_schedules_are_equal()
    {
        Assert.True(Pll(A, B).IsEquivalentTo(Xor(Seq(B, A), Seq(A, B), Pll(B, A))));
        Assert.True(A.FinishBy(0).IsEquivalentTo(B.FinishBy(0)));
        Assert.False(Pll(A, B).IsEquivalentTo(Seq(A, B)));
        Assert.False(Seq(A, B).IsEquivalentTo(Pll(A, B)));
        Assert.False(Seq(A, B).IsEquivalentTo(Seq(B, A)));
        Assert.False(A.IsEquivalentTo(Activity("a", 1, "s")));
        Assert.Throws<InvalidProjectException>(() => Xor().IsEquivalentTo(Xor()));
        Assert.Throws<OperationCanceledException>(() => Pll(A, B).IsEquivalentTo(Pll(B, A), new(canceled: true)));
    }
}
