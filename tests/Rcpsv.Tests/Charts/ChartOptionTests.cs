using System.Text;
using System.Text.Json.Nodes;
using Rcpsv.Formats;
using Rcpsv.Formats.Charts;

namespace Rcpsv.Tests.Charts;

public class ChartOptionTests
{
    private static readonly Solution Fitting = Seq(
        Activity("Fit", 12).Uses("Fitter", 2).Uses("Crane", 1).Consumes("Cost", 1250).DueBy(8),
        Activity("Test", 8).Uses("Fitter", 4))
        .WithCapacity("Fitter", 8).WithCapacity("Crane", 2).WithBudget("Cost", 5000).Solve();

    private static readonly ChartOptions Units = new()
    {
        DurationUnit = new(1 / 8.0, " d"),
        AmountUnits = new Dictionary<string, DisplayUnit>
        {
            ["Fitter"] = new(25, "%"),
            ["Crane"] = new(0.5),
            ["Cost"] = new(0.01),
        },
    };

    [Theory]
    [InlineData(ScheduleFormat.Text, "(0.5 d late)", "of 200%")]
    [InlineData(ScheduleFormat.Svg, "Duration 1.5 d", "Fitter [50%]", "0.5 Crane", "12.5 Cost", "peak 100% of 200%")]
    [InlineData(ScheduleFormat.Html, "\"1.5 d\"", "Fitter [50%]", "'uses'>Fitter<", "missed by 0.5 d")]
    public void Charts_show_numbers_in_their_units(ScheduleFormat format, params string[] texts)
    {
        string chart = Fitting.Render(format, Units);

        Assert.Matches(@"lateness 0\.5 d.*makespan 2\.5 d", chart);
        Assert.All(texts, text => Assert.Contains(text, chart));
    }

    [Fact]
    public void A_planners_days_leave_out_the_nights_through_which_only_one_task_goes_on()
    {
        const string Xml = """
            <Project xmlns="http://schemas.microsoft.com/project"><StartDate>2027-03-01T08:00:00</StartDate><Tasks>
            <Task><UID>1</UID><Name>Cure</Name><Duration>PT48H0M0S</Duration><DurationFormat>8</DurationFormat></Task>
            <Task><UID>2</UID><Name>Strip</Name><Duration>PT16H0M0S</Duration><DurationFormat>5</DurationFormat>
            <Start>2027-03-01T08:00:00</Start><Finish>2027-03-02T17:00:00</Finish><Deadline>2027-03-03T17:00:00</Deadline>
            <PredecessorLink><PredecessorUID>1</PredecessorUID><Type>1</Type></PredecessorLink></Task>
            </Tasks></Project>
            """;
        ProjectDocument plan = ProjectFile.Open(new MemoryStream(Encoding.UTF8.GetBytes(Xml)));

        string page = plan.Solve().Render(ScheduleFormat.Html, plan.ChartOptions);

        // Cure ends on Wednesday morning, so Strip ends on Thursday evening.
        Assert.Matches("lateness 1 d.*makespan 4 d", page);
        string[] texts = ["\"2 ed\"", "\"16 h\"", "missed by 1 d", "\"Moved\",\"2 d later\"", "\"key\":\"2\""];
        Assert.All(texts, text => Assert.Contains(text, page));
    }

    [Theory]
    [InlineData(ScheduleFormat.Json)]
    [InlineData(ScheduleFormat.Csv)]
    public void Exports_keep_the_projects_numbers(ScheduleFormat format) =>
        Assert.Equal(Fitting.Render(format), Fitting.Render(format, Units));

    [Theory]
    [InlineData(1 / 480.0, 1, "0.002")]
    [InlineData(1 / 3.0, -4, "-1.33")]
    [InlineData(0.1, 30, "3")]
    [InlineData(0.1, 0, "0")]
    [InlineData(1, long.MaxValue, "9223372036854775807")]
    public void A_number_is_rounded_but_never_to_nothing(double scale, long number, string shown) =>
        Assert.Equal(shown, new DisplayUnit(scale).Show(number));

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    public void A_scale_must_be_positive(double scale) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new DisplayUnit(scale));

    [Theory]
    [InlineData(int.MinValue, int.MaxValue)]
    [InlineData(-5, -2)]
    [InlineData(int.MaxValue, int.MaxValue)]
    public void An_old_plan_may_lie_outside_the_calendar(int start, int end)
    {
        var baseline = new Dictionary<string, (int, int)> { ["Fit"] = (start, end) };

        string page = Fitting.Render(ScheduleFormat.Html, new() { Calendar = Plans.Days, Baseline = baseline });

        Assert.Contains("\"Was\",\"outside the calendar\"", page);
        Assert.DoesNotMatch(@"(left|width):(-|\d{4}|[2-9]\d\d)[\d.]*%", page);
    }

    [Fact]
    public void Links_between_two_wide_groups_grow_with_their_sum()
    {
        Term project = Seq(Wide("a"), Wide("b"));
        string page = project.Solve().Render(ScheduleFormat.Html);
        string data = page.Split("application/json'>")[1].Split("</script>")[0];

        Assert.Equal(601, JsonNode.Parse(data)!["links"]!.AsArray().Count);

        static Term Wide(string name) => Pll(Enumerable.Range(0, 300).Select(index => Activity($"{name}{index}", 1)));
    }

    [Fact]
    public void No_row_of_a_random_project_starts_before_a_row_that_it_is_shown_to_follow() =>
        Analysis.Solved.Samples(Features.All).Holds(200, sample =>
        {
            var chart = new Chart(sample.Schedule, null, new());
            ILookup<int, RowLink> links = RowLinks.Of(chart)
                .Where(link => link.Kind == LinkKind.FinishToStart && (link.Lags == "" || char.IsDigit(link.Lags, 4)))
                .ToLookup(link => link.Before);
            foreach ((int index, ChartRow row) in chart.Rows.Index())
                Assert.All(After(index), next => Assert.True(chart.Rows[next].Start >= row.End));

            IEnumerable<int> After(int vertex) =>
                links[vertex].SelectMany(link => link.After < chart.Rows.Length ? [link.After] : After(link.After));
        });
}
