using System.Text.Json.Nodes;
using System.Xml.Linq;
using Rcpsv.Formats;
using Rcpsv.Formats.Curves;
using Rcpsv.Tests.Links;

namespace Rcpsv.Tests.Objectives;

public class ObjectiveFormatTests
{
    private static readonly Term Orders = Pll(
        Seq("Gate", Activity("Cut", 2), Activity("Weld", 3)).DueBy(3, weight: 2),
        Activity("Sign", 1).DueBy(4),
        Seq(Activity("Tidy", 6), Dummy.Named("Open").DueBy(5)));

    private static Schedule Plan => Laid.Over(Orders, "Gate/Cut@0 Gate/Weld@2 Sign@0 Tidy@0")!;

    [Fact]
    public void Text_marks_due_dates_and_late_work() => Assert.Equal(
        """
        Makespan 6

        Activity  Start    End  |0  |1  |2  |3  |4  |5
        Sign          0      1  ▒▒▒▒············|
        Gate          0      5  ────────────!!!!!!!!       (2 late)
          Cut         0      2  ▒▒▒▒▒▒▒▒
          Weld        2      5          ▒▒▒▒▒▒▒▒▒▒▒▒
        Tidy          0      6  ████████████████████████

        █ critical chain  ▒ other work  · slack  | due  ! late
        Due date of 'Open': 5, missed by 1

        """.ReplaceLineEndings("\n"),
        Plan.Render(options: new() { Width = 60 }));

    [Fact]
    public void Pictures_and_diagrams_mark_them_too()
    {
        XElement[] svg = [.. XDocument.Parse(Plan.Render(ScheduleFormat.Svg)).Descendants()];
        string mermaid = Plan.Render(ScheduleFormat.Mermaid);

        // One for the gate and one in the key.
        Assert.Equal(2, svg.Count(element => (string?)element.Attribute("class") == "late"));
        Assert.Contains(svg, element => element.Value.EndsWith("Due 3, missed by 2, weight 2", StringComparison.Ordinal));
        Assert.Equal((2, 1), (mermaid.Split("crit, milestone").Length - 1, mermaid.Split("done, milestone").Length - 1));
        Assert.Contains("due by 3, weight 2", Orders.ToDot());
    }

    [Fact]
    public void Data_gives_each_activity_the_earliest_date_around_it_and_reads_back()
    {
        string text = Orders.Solve().Render(ScheduleFormat.Json);
        JsonNode json = JsonNode.Parse(text)!;

        Assert.Equal(
            """[{"objective":"lateness","value":5,"lowerBound":5},{"objective":"makespan","value":6,"lowerBound":6}]""",
            json["scores"]!.ToJsonString());
        Assert.Equal("""{"id":"Gate","due":3,"weight":2,"finish":5,"late":2}""", json["dueDates"]![0]!.ToJsonString());
        Assert.Equal(
            ["Gate/Cut 3 0", "Gate/Weld 3 2", "Sign 4 0", "Tidy  "],
            json["activities"]!.AsArray().Select(it => $"{it!["id"]} {it["due"]} {it["late"]}").Order());
        Assert.Equal(Plan, ScheduleFile.Parse(text, Orders));
        Assert.Equal(
            ["due,late", "3,0", "4,0", ",", "3,2"],
            Plan.Render(ScheduleFormat.Csv).Split("\r\n")[..^1].Select(row => string.Join(',', row.Split(',')[^2..])));
    }

    [Fact]
    public void A_date_past_the_calendars_end_spoils_no_format()
    {
        Schedule schedule = Laid.Over(Pll(Activity("A", 1).DueBy(int.MaxValue), Activity("B", 1).DueBy(400)), "A@0 B@0")!;
        var options = new ChartOptions { Calendar = new(new(2027, 3, 1), TimeSpan.FromDays(1)) };

        Assert.All(Enum.GetValues<ScheduleFormat>(), format => Assert.NotEmpty(schedule.Render(format, options)));
        Assert.Contains("Due 8 Sep 2028, met", schedule.Render(ScheduleFormat.Svg, options));
    }

    [Fact]
    public void Every_format_draws_schedules_that_are_not_the_shortest() => RandomObjectives.Larger(2, 8).Holds(100, problem =>
    {
        Solution solution = problem.Sketch.ToTerm().Solve(problem.ToOptions() with { WorkLimit = 500 });
        foreach (ScheduleFormat format in Enum.GetValues<ScheduleFormat>().Where(_ => solution.HasSchedule))
            Assert.NotEmpty(solution.Render(format, new() { Width = 40 }));
    });

    [Fact]
    public void A_curve_tells_what_is_proved_and_which_choices_change() => Assert.Equal(
        """
        spent(Money) against makespan: 3 points, 2 proved; stopped early, so there may be more

        makespan  spent(Money)  Per unit  Proved  Choices
               2            90        20  yes     Dig: Machine, Fill (1)
               4            50      0.33  no      Dig: Machine → Hand
               7            49            yes     Fill (1) → Fill (2)

        """.ReplaceLineEndings("\n"),
        CurveOf("Money").Render(CurveFormat.Text));

    [Fact]
    public void Names_stay_text_in_a_curve()
    {
        const string Name = "<img src=x>\u001B,";
        Curve curve = CurveOf(Name);

        Assert.All(Enum.GetValues<CurveFormat>(), format => Assert.DoesNotContain('\u001B', curve.Render(format)));
        Assert.DoesNotContain("<img", curve.Render(CurveFormat.Html));
        Assert.Contains("<img", XDocument.Parse(curve.Render(CurveFormat.Svg)).Root!.Value);
        Assert.StartsWith("makespan,\"spent(\"\"<img src=x>\\u001B,\"\")\",Per unit", curve.Render(CurveFormat.Csv));
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(18, 23, 14)]
    [InlineData(1, 1L << 61, 1)]
    [InlineData((1L << 61) - 3, 1L << 61, 8)]
    public void An_axis_holds_its_scores_in_a_few_steps(long least, long most, int steps)
    {
        var axis = new ScoreAxis(least, most, steps);

        Assert.InRange(axis.ShareOf(least), 0, axis.ShareOf(most));
        Assert.InRange(axis.ShareOf(most), 0, 1);
        Assert.InRange(axis.Ticks.Length, 2, steps + 3);
    }

    private static Curve CurveOf(string budget)
    {
        Term term = Seq(
                Xor("Dig", Activity("Machine", 1).Consumes(budget, 80), Activity("Hand", 3).Consumes(budget, 40)),
                Xor(Activity("Fill", 1).Consumes(budget, 10), Activity("Fill", 4).Consumes(budget, 9)),
                Xor("Sweep", Activity("Broom", 0), Activity("Brush", 1)))
            .WithBudget(budget, 90);
        (int Makespan, long Spent, SolveStatus Status)[] points =
            [(2, 90, SolveStatus.Optimal), (4, 50, SolveStatus.Feasible), (7, 49, SolveStatus.Optimal)];
        return new(Array.ConvertAll(points, Solved), new(), wasCut: true);

        Solution Solved((int Makespan, long Spent, SolveStatus Status) point) => new(
            point.Status,
            term.WithBudget(budget, (int)point.Spent).Solve().Schedule,
            lowerBound: 2,
            reason: null,
            term.Solve().Statistics,
            [new(Objective.Makespan, point.Makespan, 2), new(Objective.Spent(budget), point.Spent, 49)]);
    }
}
