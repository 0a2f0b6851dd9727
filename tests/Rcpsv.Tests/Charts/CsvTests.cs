using Rcpsv.Formats;

namespace Rcpsv.Tests.Charts;

public class CsvTests
{
    [Theory]
    [InlineData("d e", "d e")]
    [InlineData("2/1", "2/1")]
    [InlineData(" b", "\" b\"")]
    [InlineData("c ", "\"c \"")]
    [InlineData("f;g", "\"f;g\"")]
    [InlineData("j\"k", "\"j\"\"k\"")]
    [InlineData("=a", "\"'=a\"")]
    [InlineData("-h,i", "\"'-h,i\"")]
    public void A_cell_for_a_program_is_quoted_only_where_it_must_be(string name, string cell) =>
        Assert.StartsWith(cell + ",0,1,", Activity(name, 1).Solve().Render(ScheduleFormat.Csv).Split("\r\n")[1]);

    [Theory]
    [InlineData("2/1")]
    [InlineData("2027-03-01")]
    [InlineData("2027-03-01T09:00")]
    [InlineData("1.10")]
    [InlineData("1,5")]
    [InlineData("007")]
    [InlineData("1E5")]
    [InlineData("123456789012")]
    [InlineData("-5")]
    [InlineData("(5)")]
    [InlineData("50%")]
    [InlineData("$5")]
    [InlineData("10:30")]
    [InlineData("9 AM")]
    [InlineData("SEPT2")]
    [InlineData("3. März")]
    [InlineData("3月1日")]
    [InlineData("True")]
    [InlineData("#N/A")]
    public void A_saved_name_that_looks_like_a_value_is_a_text_constant(string name) =>
        Assert.StartsWith($"\"=\"\"{name}\"\"\",0,1,", SavedRow(Activity(name, 1)));

    [Theory]
    [InlineData("7", "7")]
    [InlineData("A1", "A1")]
    [InlineData("J1/O2", "J1/O2")]
    [InlineData("March", "March")]
    [InlineData("Tür 2", "Tür 2")]
    [InlineData("=1+1", "\"'=1+1\"")]
    [InlineData("1\"&2&\"3", "\"1\"\"&2&\"\"3\"")]
    public void Any_other_saved_name_is_written_as_for_a_program(string name, string cell) =>
        Assert.StartsWith(cell + ",0,1,", SavedRow(Activity(name, 1)));

    [Fact]
    public void Two_units_of_a_resource_named_May_are_no_date() =>
        Assert.Equal("Dig,0,1,1,0,true,\"=\"\"2 May\"\"\",", SavedRow(Activity("Dig", 1).Uses("May", 2).WithCapacity("May", 2)));

    [Fact]
    public void Only_a_saved_CSV_file_has_a_byte_order_mark()
    {
        Solution solution = Plans.Kitchen.Solve();

        Assert.All(Enum.GetValues<ScheduleFormat>(), format => Assert.Equal(
            (format == ScheduleFormat.Csv ? "\uFEFF" : "") + solution.Render(format), solution.RenderForFile(format)));
    }

    private static string SavedRow(Term term) => term.Solve().RenderForFile(ScheduleFormat.Csv).Split("\r\n")[1];
}
