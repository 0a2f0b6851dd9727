using System.Globalization;
using System.Xml.Linq;
using Rcpsv.Formats;
using static Rcpsv.Tests.Paper.Figures;

namespace Rcpsv.Tests.Paper;

public class TraceTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [Fact]
    public void The_way_to_D12_is_the_one_that_the_paper_tells()
    {
        ScanLineTrace trace = D12.Trace();

        Assert.Equal([0, 2, 0, 4, 0, 0], trace.Stops.Select(stop => stop.Combinations.Count()));
        Assert.Equal(
            [
                "t = 0: attach 1, 2, 3",
                "t = 1: combinations [1] [3]; choose [1]; freeze 1, 2; move 3 to t = 2",
                "t = 2: freeze nothing; attach 4, 5, 6",
                "t = 3: combinations [3, 4] [3, 5] [4, 6] [5, 6]; choose [3, 5]; freeze 3, 5; move 4 to t = 5, 6 to t = 3",
                "t = 5: freeze 6; attach 7",
                "t = 6: freeze 4, 7",
            ],
            trace.ToString().Split(Environment.NewLine));
    }

    [Fact]
    public void Every_activity_is_attached_then_only_moved_later_and_frozen_where_the_schedule_has_it() =>
        RandomTerms.Sketches(1, 9).Holds(300, sketch => Assert.All(sketch.ToTerm().ActiveSchedules().Take(10), AssertReplays));

    [Fact]
    public void A_schedule_solved_under_a_scenario_can_be_traced()
    {
        var random = new Random(6);
        Solution[] solutions =
        [
            .. Enumerable.Range(0, 300).Select(_ => RandomTerms.Draw(random, 7, Features.All)).Select(
                sketch => sketch.ToTerm().Solve(new() { Scenario = RandomTerms.DrawScenario(random, sketch), Threads = 1 })),
        ];

        Assert.InRange(solutions.Count(solution => solution.HasSchedule), 50, 300);
        Assert.All(solutions.Where(solution => solution.HasSchedule), solution => AssertReplays(solution.Schedule));
    }

    [Fact]
    public void In_the_papers_problem_the_first_combinations_are_those_that_its_schedules_choose() =>
        RandomTerms.Sketches(3, 6, Features.Paper).Holds(150, sketch =>
        {
            ScanLineStop[] first =
            [
                .. sketch.ToTerm().ReducedTerms().First().ActiveSchedules()
                    .SelectMany(schedule => schedule.Trace().Stops.Where(stop => stop.Chosen.Count > 0).Take(1)),
            ];

            Assert.All(first.Take(1), stop => Assert.Equal(
                first.Select(other => string.Join(' ', other.Chosen)).Distinct().Order(),
                stop.Combinations.Select(combination => string.Join(' ', combination)).Order()));
        });

    [Fact]
    public void Exponentially_many_combinations_are_found_only_as_they_are_asked_for()
    {
        Term pairs = Pll(Enumerable.Range(0, 100).Select(i => Activity($"{i}", 1, $"machine {i / 2}")));
        ScanLineStop stop = pairs.ActiveSchedules().First().Trace().Stops[1];

        Assert.All(stop.Combinations.Take(100), combination => Assert.Equal(50, combination.Count));
        Assert.Contains("] …; choose", stop.ToString());
    }

    [Theory]
    [InlineData(0, 3)]
    [InlineData(1, 2)]
    public void A_schedule_that_is_not_active_has_no_trace(int first, int second)
    {
        ProjectData project = ProjectData.Of(Pll(Activity("a", 1, "r"), Activity("b", 1, "r")));

        Assert.Throws<InvalidOperationException>(new Schedule(project, null, [], [Schedule.Absent, first, second]).Trace);
    }

    [Fact]
    public void The_picture_has_a_panel_for_each_stop_with_the_diagram_as_it_then_stands()
    {
        CultureInfo.CurrentCulture = new("fi-FI");
        XElement[] panels = [.. XDocument.Parse(D12.Trace().ToSvg()).Descendants(Svg + "g")];

        Assert.Equal([3, 3, 6, 6, 7, 7], panels.Select(panel => panel.Descendants(Svg + "title").Count()));
        Assert.Equal(["1 [0, 2)", "2 [0, 1)", "3 [2, 3)", "5 [2, 5)"], Bars(panels[3], "work work-line"));
        Assert.Equal(["4 [5, 6)", "6 [3, 5)"], Bars(panels[3], "paper critical-line"));

        static IEnumerable<string> Bars(XElement panel, string style) =>
            panel.Elements(Svg + "rect").Where(bar => (string?)bar.Attribute("class") == style).Select(bar => bar.Value);
    }

    [Fact]
    public void Names_stay_text_in_the_picture_and_a_long_or_empty_trace_can_be_drawn()
    {
        Term hostile = Pll(Activity("<script>'&\0", 1, "</svg>"), Activity("\ud800", 2, "</svg>"));
        Term chain = Seq(Enumerable.Range(0, 1_000).Select(i => Activity($"{i}", 1)));

        Assert.Contains(@"<script>'&\u0000 [", Draw(hostile).Value);
        Assert.Contains("The first 50 of 1,001 stops", Draw(chain).Value);
        Assert.Single(Draw(Dummy).Descendants(Svg + "g"));

        static XElement Draw(Term term) => XElement.Parse(term.ActiveSchedules().First().Trace().ToSvg());
    }

    private static void AssertReplays(Schedule schedule)
    {
        Dictionary<string, int> movable = [];
        List<ScheduledActivity> frozen = [];
        foreach (ScanLineStop stop in schedule.Trace().Stops)
        {
            Assert.Equal(stop.Chosen.Count > 0 ? 1 : 0, stop.Combinations.Count(stop.Chosen.SequenceEqual));
            Assert.Subset(stop.Frozen.ToHashSet(), stop.Chosen.ToHashSet());
            foreach (ScheduledActivity moved in stop.Moved)
            {
                Assert.True(moved.Start > movable[moved.Id]);
                movable[moved.Id] = moved.Start;
            }

            Assert.All(stop.Attached, attached => movable.Add(attached.Id, attached.Start));
            Assert.All(stop.Frozen, done => Assert.True(movable.Remove(done.Id, out int start) && start == done.Start));
            frozen.AddRange(stop.Frozen);
        }

        Assert.Empty(movable);
        Assert.Equal(schedule.Activities.OrderBy(activity => activity.Id), frozen.OrderBy(activity => activity.Id));
    }
}
