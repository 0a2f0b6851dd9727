using Rcpsv.Formats;
using static Rcpsv.Tests.Reading.SampleFiles;

namespace Rcpsv.Tests.Reading;

public class BenchmarkFormatTests
{
    [Fact]
    public void Modes_are_a_choice_and_nonrenewables_are_budgets()
    {
        Term two = Xor("2", Activity("1", 2).Uses("R1", 3).Consumes("N1", 9), Activity("2", 5, "R1").Uses("R2"));
        Term expected = Diamond(two, Activity("3", 4).Uses("R1", 2).Consumes("N1", 3)).WithBudget("N1", 11);

        Assert.Equal(expected, Read(Psplib));
    }

    [Fact]
    public void A_release_date_delays_the_project() =>
        Assert.Equal(Read(Psplib).Solve().Makespan + 7, Read(Psplib.Replace("2      0        9", "2 7 9")).Solve().Makespan);

    [Fact]
    public void Patterson_successors_may_run_over_several_lines() =>
        Assert.Equal(Diamond(Activity("2", 2).Uses("R1", 3), Activity("3", 4).Uses("R1", 2).Uses("R2")), Read(Patterson));

    [Fact]
    public void A_job_shop_is_a_sequence_for_each_job() => Assert.Equal(
        Pll(
            Seq("J1", Activity("O1", 3, "M0"), Activity("O2", 2, "M1"), Activity("O3", 4, "M2")),
            Seq("J2", Activity("O1", 5, "M2"), Activity("O2", 1, "M0"), Activity("O3", 6, "M1"))),
        Read(JobShop));

    [Fact]
    public void An_operation_with_several_machines_is_a_choice() => Assert.Equal(
        Pll(
            Seq("J1", Xor("O1", Activity("M1", 3, "M1"), Activity("M3", 4, "M3")), Activity("O2", 5, "M2")),
            Seq("J2", Xor("O1", Activity("M2", 6, "M2"), Activity("M3", 7, "M3")))),
        Read(FlexibleJobShop));

    [Fact]
    public void Titles_and_comments_round_a_job_shop_are_passed_over() =>
        Assert.Equal(
            Read(JobShop), Read($"# from a book\n instance x1\n +++++\n{JobShop.Replace(" 4\n", " 4 # first\n")} +++++\n"));

    [Theory]
    [InlineData("rcp", "2 3 0 1 4", "2 3 0 1 9", 5, "'9' as a successor of activity 2")]
    [InlineData("rcp", "2 3 0 1 4", "-2 3 0 1 4", 5, "'-2' as the duration of activity 2")]
    [InlineData("rcp", "2 3 0 1 4", "2.5 3 0 1 4", 5, "'2.5' as the duration")]
    [InlineData("rcp", "2 3 0 1 4", "2 3 0 1 4 4", 5, "one item too many on the line of activity 2")]
    [InlineData("rcp", "0 0 0 0\n", "0 0 0 1 2\n", 7, "cycle: 2 → 4 → 2")]
    [InlineData("rcp", "0 0 0 0\n", "0 0 0 0\n1 0 0 0\n", 8, "follows the last activity")]
    [InlineData("rcp", "4 2\n", "2000000000 2\n", 1, "from 1 to 2,000,000")]
    [InlineData("rcp", "4 2\n", "99999999999999999999 2\n", 1, "from 1 to 2,000,000")]
    [InlineData("rcp", "4 2\n", "4 2000000\n", 2, "ends before the availability of R3")]
    [InlineData("jss", "2 3\n", "2000000 3\n", 3, "job 3 of 2000000")]
    [InlineData("jss", "2 5 0", "3 5 0", 3, "'3' as a machine of job 2")]
    [InlineData("fjs", "1 2 2 6", "2000000000 2 2 6", 3, "ends before an operation's number of machines of job 2")]
    [InlineData("mm", ":  0   D", ":  1   D", 10, "doubly constrained")]
    [InlineData("mm", "projects                      :  1", "projects : 2", 4, "the number of projects")]
    [InlineData("mm", "):  4", "):  3", 19, "'4' as a successor")]
    [InlineData("mm", "   2        2 ", "   2        3 ", 29, "one item too many on the line of job 2")]
    [InlineData("mm", "   2        2 ", "   2        1 ", 28, "the number of job 3")]
    [InlineData("mm", "2     5       1    1    0", "2     5       1    1", 28, "ends before a demand of job 2")]
    public void A_fault_is_reported_with_its_file_line_and_cause(
        string extension, string good, string bad, int line, string cause)
    {
        ProjectFileException error = Refusal(With(extension).Replace(good, bad), "plan." + extension);

        Assert.StartsWith($"plan.{extension}, line {line}: ", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [DataTheory]
    [InlineData("j30", "j301_1.sm", 32)]
    [InlineData("patterson", "pat1.rcp", 14)]
    [InlineData("jobshop", "ft06.txt", 36)]
    [InlineData("flexible-jobshop", "Kacem1.fjs", 12)]
    public void A_public_file_solves_to_its_published_optimum(string suite, string file, int activities)
    {
        Solution solution = ProjectFile.Read(SharedData.Data(suite, file)).Solve();

        Assert.Equal(SharedData.BestKnown(suite, file)!.Value.Upper, solution.Makespan);
        Assert.Equal(activities, solution.Schedule.Activities.Count);
    }

    [DataFact]
    public void Every_public_file_is_told_by_its_content_alone()
    {
        string[] paths = [.. Directory.GetDirectories(SharedData.Data()).Where(suite => !suite.Contains("aslib"))
            .SelectMany(Directory.GetFiles)];

        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            Term term = ProjectFile.Read(path);
            term.Validate();
            Assert.Equal(term, Read(File.ReadAllBytes(path)));
        });
    }

    private static Term Diamond(Term two, Term three)
    {
        Term source = Activity("1", 0);
        Term sink = Activity("4", 0);
        return Hnet().Edge(source, two).Edge(source, three).Edge(two, sink).Edge(three, sink)
            .WithCapacity("R1", 4).WithCapacity("R2", 1);
    }
}
