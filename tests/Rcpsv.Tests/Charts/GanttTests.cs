using System.Globalization;
using System.Xml.Linq;
using Rcpsv.Formats;

namespace Rcpsv.Tests.Charts;

public class GanttTests
{
    public static TheoryData<ScheduleFormat> Formats { get; } = [.. Enum.GetValues<ScheduleFormat>()];

    [Fact]
    public void The_text_chart_shows_groups_the_chain_slack_loads_and_choices() =>
        Assert.Equal(
            """
            Optimal: makespan 8

            Activity          Start    End  |0 |1 |2 |3 |4 |5 |6 |7
            StripOut              0      3  █████████                 Carpenter
            Wiring                3      7           ▒▒▒▒▒▒▒▒▒▒▒▒···  2 Electrician
            Cabinets/Bespoke      3      8           ───────────────
              Order               3      6           █████████
              Fit                 6      8                    ██████  Carpenter

            Carpenter                       █████████         ██████  62% of 1
            Electrician                              ████████████     50% of 2

            █ critical chain  ▒ other work  · slack
            Cabinets: chose Bespoke, not FlatPack

            """,
            Plans.Kitchen.Solve().Render(options: new() { Width = 72 }));

    [Fact]
    public void The_mermaid_chart_has_a_section_for_each_subproject_and_marks_the_chain() =>
        Assert.EndsWith(
            """
            gantt
                title Kitchen
                dateFormat x
                axisFormat %Q
                todayMarker off
                StripOut :crit, a1, 0, 3ms
                Wiring :a3, 3, 4ms
                section Cabinets/Bespoke
                Order :crit, a7, 3, 3ms
                Fit :crit, a8, 6, 2ms

            """,
            Plans.Kitchen.Solve().Render(ScheduleFormat.Mermaid, new() { Title = "Kitchen" }));

    [Fact]
    public void Bars_in_the_picture_stand_in_proportion_to_their_times()
    {
        Schedule schedule = Plans.Estate(30).Schedule;
        XElement svg = XElement.Parse(schedule.Render(ScheduleFormat.Svg));
        XNamespace ns = svg.Name.Namespace;
        (double Left, double Width) Bar(ScheduledActivity activity)
        {
            XElement bar = svg.Elements(ns + "g").Single(row => row.Value.StartsWith($"{activity.Id}:", StringComparison.Ordinal))
                .Element(ns + "rect")!;
            return ((double)bar.Attribute("x")!, (double)bar.Attribute("width")!);
        }

        (double origin, double width) = Bar(schedule.Activities[0]);
        double unit = width / schedule.Activities[0].Duration;
        Assert.All(schedule.Activities.Where(activity => activity.Duration > 0), activity =>
        {
            Assert.Equal(origin + (activity.Start * unit), Bar(activity).Left, 0.1);
            Assert.Equal(activity.Duration * unit, Bar(activity).Width, 0.1);
        });
    }

    [Theory]
    [InlineData(ScheduleFormat.Text, "Fri 5 Mar", "Mon 8 Mar")]
    [InlineData(ScheduleFormat.Svg, "Fri 5 Mar", "Mon 8 Mar")]
    [InlineData(ScheduleFormat.Html, "Fri 5 Mar", "Mon 8 Mar")]
    [InlineData(ScheduleFormat.Mermaid, "2027-03-05 17:00:00", "2027-03-08 09:00:00")]
    [InlineData(ScheduleFormat.Csv, "2027-03-05 17:00:00", "2027-03-08 09:00:00")]
    [InlineData(ScheduleFormat.Json, "2027-03-05T17:00:00+00:00", "2027-03-08T09:00:00+00:00")]
    public void With_a_calendar_every_format_ends_the_week_on_Friday(ScheduleFormat format, string friday, string monday)
    {
        string text = Seq(Activity("Build", 5), Activity("Test", 2)).Solve().Render(format, new() { Calendar = Plans.Days });

        Assert.Contains(friday, text);
        Assert.Contains(monday, text);
    }

    [Fact]
    public void A_day_that_ends_at_midnight_is_shown_as_that_day()
    {
        var calendar = new WorkCalendar(new(2027, 3, 5), TimeSpan.FromDays(1)) { WorkingHours = [(default, default)] };

        Assert.Matches("Pour +Fri 5 Mar +Fri 5 Mar", Activity("Pour", 1).Solve().Render(options: new() { Calendar = calendar }));
    }

    [Fact]
    public void Text_charts_of_random_projects_keep_to_their_width_and_show_every_activity() =>
        Analysis.Solved.Samples(Features.All).Holds(200, sample =>
        {
            string[] chart = sample.Schedule.Render(options: new() { Width = 90 }).Split("\n\n");
            string[] rows = chart.Length == 1 ? [] : chart[1].Split('\n');
            Assert.All(rows, row => Assert.InRange(row.Length, 1, 90));
            Assert.Equal(sample.Schedule.Activities.Count, rows.Count(row => row.AsSpan().ContainsAny("█▒◆◇")));
        });

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_output_is_the_same_in_every_culture(ScheduleFormat format)
    {
        Solution solution = Plans.Estate(7);
        string InCulture(string name)
        {
            CultureInfo before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new(name);
            string text = solution.Render(format, new() { Calendar = Plans.Hours });
            CultureInfo.CurrentCulture = before;
            return text;
        }

        Assert.All(["fi-FI", "tr-TR", "th-TH"], culture => Assert.Equal(InCulture(""), InCulture(culture)));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Empty_instant_vast_and_deeply_nested_schedules_are_drawn(ScheduleFormat format)
    {
        Term deep = Enumerable.Range(0, 499)
            .Aggregate<int, Term>(Activity("Core", 1), (inner, _) => Seq("L", Pll(inner, Activity("x", 1))));
        Term vast = Seq(Activity("Core", 999_999_999, "Crew"), Activity("Blink", 1)).WithCapacity("Crew", int.MaxValue);
        var seconds = new ChartOptions { Calendar = new(new(2027, 3, 1), TimeSpan.FromSeconds(1)), Width = int.MinValue };

        foreach (ChartOptions options in new[] { new ChartOptions { Width = int.MaxValue }, seconds })
        {
            Assert.DoesNotContain("NaN", Dummy.WithCapacity("Crew", 0).Solve().Render(format, options));
            Assert.All(
                [Activity("Core", 0, "Crew"), vast, deep], term => Assert.Contains("Core", term.Solve().Render(format, options)));
        }
    }

    [Fact]
    public void With_no_schedule_text_gives_the_reason_and_a_picture_is_refused()
    {
        Solution solution = Activity("Late", 5).FinishBy(3).Solve();

        Assert.Equal($"Infeasible: {solution.Reason}\n", solution.Render());
        Assert.Throws<InvalidOperationException>(() => solution.Render(ScheduleFormat.Svg));
    }
}
