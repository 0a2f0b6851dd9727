using static Rcpsv.Tests.Reading.SampleFiles;

namespace Rcpsv.Tests.Reading;

public class JobShopLayoutTests
{
    private const string Taillard = """
        Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound
                   2           3   840612802  3981977540          12          12
        Times
          3  2  4
          5  1  6
        Machines
          1  2  3
          3  1  2

        """;

    private const string OrLibrary = $"""
         +++++++++++++++++++++++++++++

         instance x1

         +++++++++++++++++++++++++++++
         2x3 instance (Table 1, instance 5)
         2 jobs, from pages
         281-290.
        {JobShop} +++++++++++++++++++++++++++++

        """;

    [Theory]
    [InlineData("tai2_3.txt")]
    [InlineData("tai2_3.jss")]
    public void Taillards_tables_give_each_operation_its_duration_and_machine(string name) => Assert.Equal(
        Pll(
            Seq("J1", Activity("O1", 3, "M1"), Activity("O2", 2, "M2"), Activity("O3", 4, "M3")),
            Seq("J2", Activity("O1", 5, "M3"), Activity("O2", 1, "M1"), Activity("O3", 6, "M2"))),
        Read(Taillard, name));

    [Theory]
    [InlineData("2 3\n0 3 1 2\n2 2 1 4 0 1")]
    [InlineData("2 3\n0 3 1 2 -1 -1\n2 2 1 4 0 1 -1 -1")]
    [InlineData("2 3\n0 3 1 2 -1\n2 2 1 4 0 1 -1 # last\n")]
    public void Jobs_may_differ_in_length(string text)
    {
        Term expected = Pll(
            Seq("J1", Activity("O1", 3, "M0"), Activity("O2", 2, "M1")),
            Seq("J2", Activity("O1", 2, "M2"), Activity("O2", 4, "M1"), Activity("O3", 1, "M0")));

        Assert.Equal(expected, Read(text));
        Assert.Equal(expected, Read(text, "plan.jss"));
        Assert.Equal(8, Read(text).Solve().Makespan);
    }

    [Fact]
    public void A_job_may_come_back_to_a_machine() => Assert.Equal(10, Read("2 2\n0 3 1 2 0 5\n1 1\n").Solve().Makespan);

    [Fact]
    public void A_flexible_job_shop_is_not_taken_for_one_with_jobs_of_any_length() =>
        Assert.Equal(3, Read("1 4\n1 2 1 3 2 4\n").Solve().Makespan);

    [Theory]
    [InlineData("")]
    [InlineData("\n instance x2\n\n +++++++++++++++++++++++++++++\n")]
    [InlineData(" +++++++++++ EOF ++++++++++++++\n")]
    public void The_remarks_of_the_OR_Library_are_passed_over(string after) =>
        Assert.Equal(Read(JobShop), Read(OrLibrary + after));

    [Theory]
    [InlineData(OrLibrary + OrLibrary, "line 21: Another project seems to begin here")]
    [InlineData(Taillard + Taillard, "a file holds one project")]
    [InlineData(JobShop + "Due dates: 10 20\n", "line 4: 'Due' follows the last job")]
    [InlineData("2 3\n0 3 1 2 -1 -1 2 2\n2 2\n", "'2' is one item too many on the line of job 1")]
    [InlineData("2 3\n0 3 1 2\n2 2 1\n", "line 3: The file ends before a duration of job 2")]
    public void No_work_is_passed_over(string text, string cause) => Assert.Contains(cause, Refusal(text, "plan.jss").Message);

    [Theory]
    [InlineData(Taillard)]
    [InlineData("2 2\n0 3 -1 -1\n1 2 0 4 1 1 0 1 -1")]
    [InlineData("2 3\n0 3 1 2\n2 2 1 4 0 1")]
    public void A_file_cut_off_anywhere_is_refused(string text)
    {
        for (int length = 0; length < text.TrimEnd().Length; length++)
        {
            Refusal(text[..length]);
            Refusal(text[..length], "plan.jss");
        }
    }

    [Theory]
    [InlineData("number of jobs, number of machines\n2 2 116 164 9 9\nprocessing times :\n3 2\n1 4\nmachines :\n1 2\n2 1\n")]
    [InlineData("3 2\n34 2\n15 89\n38 19\n")]
    [InlineData("2 4\n1 0 3 2\n0 3 2 1\n21 53 95 55\n21 52 16 26\n")]
    [InlineData("id,colour\n1,3\n2,4\n")]
    [InlineData("<Project>\n  <Duration>\n 8\n  </Duration>\n</Project>\n")]
    public void Another_format_is_called_unknown(string text) =>
        Assert.StartsWith("plan.txt: The format is unknown.", Refusal(text).Message);
}
