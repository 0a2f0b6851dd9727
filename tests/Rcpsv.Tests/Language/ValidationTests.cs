namespace Rcpsv.Tests.Language;

public class ValidationTests
{
    private static readonly GroundActivity Wiring = Activity("Wiring", 2), Plaster = Activity("Plaster", 1), Paint =
        Activity("Paint", 1);

    [Fact]
    public void A_cycle_is_spelled_out_ending_with_the_edge_that_closes_it() => Assert.Equal(
        ["The edges in 'Kitchen' form a cycle: Wiring → Plaster → Paint → Wiring. Remove one of them."],
        Faults(Hnet("Kitchen", Paint).Edge(Plaster, Paint).Edge(Wiring, Plaster).Edge(Paint, Wiring)));

    [Fact]
    public void Every_fault_is_listed_at_once()
    {
        Term term = Pll(
            Hnet().Edge(Wiring, Wiring).Edge(Plaster, Paint, lag: -1).Add(Activity("Plaster", 9)),
            Xor("Floor"),
            Activity("Paint", -3).Uses("Painter", -1).Consumes("Money", 4),
            Activity("", 1));

        Assert.Equal(
            [
                "An edge leads from 'Wiring' to itself. Remove it.",
                "Two different terms in the network around 'Wiring' are named 'Plaster'. "
                + "Use the same term in each edge, or rename one.",
                "There is no alternative in 'Floor'. Add at least one.",
                "Two activities that can both run have the id 'Paint'. Rename one, or name a term around it.",
                "A term in the project has an empty name. Give it a name.",
                "The lag from 'Plaster' to 'Paint' is -1. It must be 0 or more.",
                "The duration of 'Paint' is -3. It must be 0 or more.",
                "The demand of 'Paint' for 'Painter' is -1. It must be 0 or more.",
                "'Paint' consumes 'Money', but that budget has no amount. "
                + "Give it one with WithBudget, [Budget] or, in a file, 'budget'.",
            ],
            Faults(term));
    }

    [Fact]
    public void An_id_may_repeat_only_across_alternatives()
    {
        Assert.Equal(3, Xor(Wiring, Seq(Plaster, Xor(Wiring, Wiring))).CountReducedTerms());
        Assert.Single(Faults(Seq(Xor(Wiring, Plaster), Xor(Paint, Wiring))));
        Assert.Single(Faults(Pll(Activity("A/Wiring", 1), Seq("A", Wiring))));
    }

    [Fact]
    public void The_outer_capacity_wins_and_two_side_by_side_must_agree()
    {
        Term left = Activity("L", 1, "Crew").WithCapacity("Crew", 1);
        Term right = Activity("R", 1, "Crew").WithCapacity("Crew", 3);

        Assert.Equal(["The capacity of 'Crew' is 1 in 'L' but 3 in 'R'. Make them agree, or state it around both."],
            Faults(Pll(left, right)));
        Assert.Equal(1, Pll(left, right).WithCapacity("Crew", 1).WithCapacity("Crew", 2).Solve().Makespan);
        Assert.Equal(2, Pll(left, right).WithCapacity("Crew", 2).WithCapacity("Crew", 1).Solve().Makespan);
    }

    [Fact]
    public void A_name_cannot_steer_the_terminal_that_shows_the_message() =>
        Assert.Equal(
            [@"The duration of 'a\u001B[2J\u000Ab' is -1. It must be 0 or more."],
            Faults(Activity("a\u001b[2J\nb", -1)));

    [Fact]
    public void Each_limit_is_refused_by_name()
    {
        Term deep = Enumerable.Range(0, 200_000).Aggregate((Term)Wiring, (term, _) => Hnet(term.Named("Inner")));
        Term Doubled(Term seed) => Enumerable.Range(0, 80).Aggregate(seed, (term, _) => Pll(term.Named("L"), term.Named("R")));

        Assert.Contains("past the limit of 1,000.", Assert.Single(Faults(deep)));
        Assert.Contains("2,000,000 activities", Assert.Single(Faults(Doubled(Wiring))));
        Assert.Contains("10,000,000 terms", Assert.Single(Faults(Doubled(Dummy))));
        Assert.Contains("1,000,000,000 edges and numbers", Assert.Single(Faults(Doubled(
            Enumerable.Range(0, 2_000).Aggregate(Dummy, (term, time) => term.NotBefore(time))))));
        Assert.Contains("Budgets times terms", Assert.Single(Faults(Xor(
            Enumerable.Range(0, 4_000).Select(i => Activity($"A{i}", 1).Consumes($"B{i}", 1).WithBudget($"B{i}", 1))))));
        Assert.Contains(
            "sum to 4,294,967,294", Assert.Single(Faults(Seq(Activity("A", int.MaxValue), Activity("B", int.MaxValue)))));
        Assert.Contains("past the limit of 1,000,000,000", Assert.Single(Faults(Wiring.NotBefore(int.MaxValue))));
    }

    [Fact]
    public void A_cycle_through_a_hundred_thousand_activities_is_found()
    {
        Term[] ring = [.. Enumerable.Range(0, 100_000).Select(i => Activity($"A{i}", 1))];
        HnetTerm network =
            Enumerable.Range(0, ring.Length).Aggregate(Hnet(), (net, i) => net.Edge(ring[i], ring[(i + 1) % ring.Length]));

        Assert.EndsWith("A99999 → A0. Remove one of them.", Assert.Single(Faults(network)));
    }

    private static IReadOnlyList<string> Faults(Term term) => Assert.Throws<InvalidProjectException>(term.Validate).Faults;
}
