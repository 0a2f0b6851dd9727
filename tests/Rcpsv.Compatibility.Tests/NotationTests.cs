using Rcpsv.Formats;

namespace Rcpsv.Compatibility.Tests;

/// <summary>Files of notation 1, as typed and as the release printed them, keep their meaning.</summary>
public class NotationTests
{
    private static readonly Dictionary<string, Func<Term>> Meanings = new()
    {
        ["kitchen"] = Kitchen,
        ["compact"] = Compact,
        ["groups"] = Groups,
        ["names"] = Names,
        ["windows"] = Windows,
    };

    [Theory]
    [InlineData("kitchen", 9)]
    [InlineData("compact", 6)]
    [InlineData("groups", 7)]
    [InlineData("names", 8)]
    [InlineData("windows", 5)]
    public void A_file_reads_as_the_term_that_it_stated_and_solves(string name, int optimum) =>
        Assert.All(["Notation", "Output"], folder =>
        {
            Term term = ProjectFile.Read(Fixtures.PathOf("Release1", folder, name + ".rcpsv"));
            Solution solution = term.Solve();

            Assert.Equal(Meanings[name](), term);
            Assert.Equal((SolveStatus.Optimal, optimum), (solution.Status, solution.Makespan));
        });

    private static Term Kitchen()
    {
        Term strip = Activity("StripOut", 3, "Carpenter");
        Term wire = Activity("Wiring", 4).Uses("Electrician", 2).Uses("Ladder");
        Term paint = Activity("Paint the walls", 1).NotBefore(6);
        Term fit = Xor(
            "Cabinets",
            Activity("FlatPack", 9, "Carpenter").Consumes("Money", 20),
            Seq("Bespoke", Activity("Order", 3), Activity("Fit", 2, "Carpenter").Consumes("Money", 70))).FinishBy(12);
        Term sign = Activity("Sign", 0).Consumes("Money", 1);
        Term sweep = Activity("Sweep", 1).Uses("Electrician", 2).Uses("Broom").Uses("Bin", 2);
        return Hnet(strip, wire, paint, fit, sign, sweep)
            .Edge(strip, wire).Edge(strip, fit).Edge(wire, paint, lag: 1).Edge(paint, sign).Edge(sweep, wire)
            .WithCapacity("Electrician", 2).WithCapacity("Bin", 3).WithBudget("Money", 80);
    }

    private static HnetTerm Compact()
    {
        Term one = Activity("1", 1, "a");
        Term four = Activity("4", 1, "d");
        return Hnet().Edge(one, Activity("3", 2, "b")).Edge(one, four, lag: 4).Edge(Activity("2", 2, "a"), four)
            .Edge(Dummy, Activity("5", 1, "c"));
    }

    private static Term Groups() => Seq(
        "All",
        Pll(Activity("a", 1, "r"), Activity("b", 2, "r")),
        Xor("Optional", Activity("c", 5), Dummy),
        Dummy.Named("Gate").NotBefore(4),
        Pll(),
        Seq(),
        Hnet(),
        Hnet("Wrapped", Activity("d", 1)),
        Hnet(Activity("e", 1), Activity("f", 2)));

    private static Term Names() => Seq(
        Activity("0", 1),
        Activity("a_b-c.d", 1, "_tool"),
        Activity("xor", 1, "eu"),
        Activity("say \"hi\" \\ # <b>", 1, "2nd crane"),
        Activity("Größe \U0001F600", 1, "Säge"),
        Activity("up/down", 1),
        Activity("job", 1),
        Activity("JOB", 1).Consumes("petty cash", 3)).WithBudget("petty cash", 3);

    private static Term Windows() => Hnet()
        .Edge(Activity("a", 2).NotBefore(1), Xor(Activity("b", 1).Uses("r", 2).Consumes("m", 1), Activity("c", 3)), lag: 1)
        .WithCapacity("r", 2).WithBudget("m", 1).FinishBy(int.MaxValue);
}
