using Microsoft.Playwright;
using Rcpsv.Formats;
using Rcpsv.Tests.Charts;
using static Microsoft.Playwright.Assertions;
using static Rcpsv.Browser.Tests.Places;

namespace Rcpsv.Browser.Tests;

public class ControlTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly string Kitchen = Plans.Kitchen.Solve().Render(ScheduleFormat.Html);

    [BrowserFact]
    public Task Zoom_stretches_time_around_the_focus_and_the_labels_stay() => chromium.ShowAsync(Kitchen, async page =>
    {
        ILocator row = Row(page, "Wiring");
        await row.FocusAsync();
        LocatorBoundingBoxResult before = await BoxOf(row.Locator(".bar"));
        LocatorBoundingBoxResult label = await BoxOf(row.Locator(".label"));

        await page.Keyboard.PressAsync("+");
        LocatorBoundingBoxResult after = await BoxOf(row.Locator(".bar"));
        Assert.Equal(2 * before.Width, after.Width, 1.5);
        Assert.Equal(before.X, after.X, 1.5);
        Assert.Equal(label.X, (await BoxOf(row.Locator(".label"))).X);
        Assert.Equal(after.X, (await BoxOf(page.Locator("#activities .ruler .track span:text-is('3')"))).X, 1.5);
        await Expect(page.Locator("#search")).ToBeInViewportAsync(new() { Ratio = 1 });

        await Button(page, "Fit").ClickAsync();
        Assert.Equal(before.Width, (await BoxOf(row.Locator(".bar"))).Width);
    });

    [BrowserFact]
    public Task The_ruler_of_a_long_plan_goes_from_months_to_Mondays()
    {
        string html = Activity("Build", 150).Solve().Render(ScheduleFormat.Html, new() { Calendar = Plans.Days });
        return chromium.ShowAsync(html, async page =>
        {
            ILocator marks = page.Locator(".ruler .track span");
            await Expect(marks).ToContainTextAsync(["Mar 2027", "Apr 2027", "May 2027"]);

            // March 2027 has 23 working days.
            LocatorBoundingBoxResult bar = await BoxOf(page.Locator(".bar"));
            Assert.Equal(bar.X + (bar.Width * 23 / 150), (await BoxOf(marks.Nth(1))).X, 1.0);

            await PressAsync(page, "+", "+");
            await Expect(marks).ToContainTextAsync(["1 Mar", "8 Mar", "15 Mar"]);
        });
    }

    [BrowserFact]
    public Task Search_finds_names_and_resources_inside_folded_groups() => chromium.ShowAsync(Kitchen, async page =>
    {
        await Button(page, "Fold").ClickAsync();
        await ExpectLabels(page, "StripOut", "Wiring", "Cabinets/Bespoke", "Carpenter", "Electrician");

        await PressAsync(page, "/");
        await page.Keyboard.TypeAsync("cárp BESPOKE");
        await ExpectLabels(page, "Cabinets/Bespoke", "Fit", "Carpenter");
        await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync("1 of 4");
        await PressAsync(page, "Enter");
        await Expect(Row(page, "Fit")).ToBeFocusedAsync();

        await PressAsync(page, "/", "Escape");
        await ExpectLabels(page, "StripOut", "Wiring", "Cabinets/Bespoke", "Carpenter", "Electrician");
        await page.Locator("#filter").SelectOptionAsync("on-chain");
        await ExpectLabels(page, "StripOut", "Cabinets/Bespoke", "Order", "Fit", "Carpenter");
    });

    [BrowserFact]
    public Task Rows_out_of_sight_take_just_their_room_after_a_fold_or_a_search() =>
        chromium.ShowAsync(Plans.Estate(280).Render(ScheduleFormat.Html), async page =>
        {
            // The table has a border of one pixel.
            ILocator table = page.Locator("#activities .rows");
            await Row(page, "Hand over").Last.FocusAsync();
            await page.Locator("#search").FillAsync("garden");
            await Expect(table).ToHaveCSSAsync("height", $"{(24 * 80) + 1}px");

            await PressAsync(page, "Escape");
            await Button(page, "Fold").ClickAsync(new() { ClickCount = 2 });
            await Expect(table).ToHaveCSSAsync("height", $"{(24 * 40) + 1}px");
            await Row(page, "House 1").ClickAsync();
            await Expect(table).ToHaveCSSAsync("height", $"{(24 * 46) + 1}px");
        });

    [BrowserFact]
    public Task The_keyboard_follows_links_to_rows_that_are_hidden() => chromium.ShowAsync(Kitchen, async page =>
    {
        await page.Locator("#search").FillAsync("strip");
        await PressAsync(page, "Enter", "Enter");
        await Expect(page.Locator("#after li button")).ToHaveTextAsync(["Wiring", "Cabinets/Bespoke"]);

        await PressAsync(page, "Tab", "Enter");
        await Expect(page.Locator("#panel b")).ToHaveTextAsync("Wiring");
        await Expect(page.Locator(".linked .label")).ToHaveTextAsync("StripOut");

        // The arrow leaves the end of the one bar, and its head meets the start of the other.
        LocatorBoundingBoxResult arrow = await BoxOf(page.Locator("#arrows path"));
        LocatorBoundingBoxResult from = await BoxOf(Row(page, "StripOut").Locator(".bar"));
        Assert.InRange(from.X + from.Width, arrow.X, arrow.X + arrow.Width);
        Assert.InRange(arrow.Height, 24, 34);

        await PressAsync(page, "Escape");
        await Expect(page.Locator("#panel")).ToBeHiddenAsync();
        await Expect(Row(page, "Wiring")).ToBeFocusedAsync();
    });

    [BrowserFact]
    public Task Links_pass_through_groups_and_choices_that_have_no_row()
    {
        Term project = Seq(
            Pll(Activity("Dig", 2), Seq(Activity("Order", 1), Activity("Deliver", 3))),
            Xor("Survey", Dummy, Activity("Measure", 9)),
            Seq("Walls", Activity("Raise", 4), Activity("Point", 2)),
            Activity("Roof", 1)).Link("Dig", "Walls/Raise", LinkKind.StartToStart, lag: 2, maxLag: 12);
        string html = project.Solve().Render(ScheduleFormat.Html, new() { DurationUnit = new(0.5, " d") });
        return chromium.ShowAsync(html, async page =>
        {
            await Row(page, "Raise").ClickAsync();
            await Expect(page.Locator("#before li > *")).ToHaveTextAsync(
                ["Dig", "SS lag 1 d max 6 d", "Dig", "FS, through Walls", "Deliver", "FS, through Walls"]);
            await Expect(page.Locator("#after li > *")).ToHaveTextAsync(["Point", "FS", "Roof", "FS, through Walls"]);
        });
    }

    [BrowserFact]
    public Task Each_resource_has_a_lane_in_which_no_work_hides_other_work()
    {
        Solution solution = Plans.Estate(100);
        return chromium.ShowAsync(solution.Render(ScheduleFormat.Html), async page =>
        {
            await Button(page, "By resource").ClickAsync();
            await Expect(page.Locator("#activities")).ToBeHiddenAsync();
            ILocator jobs = Row(page, "Mason").Locator(".job");
            ScheduledActivity[] work = [.. solution.Schedule.Activities.Where(activity => activity.Uses.ContainsKey("Mason"))];
            await Expect(jobs).ToHaveCountAsync(work.Length);
            Assert.Empty(await page.EvaluateAsync<string[]>(Collisions, new[] { ".job", "#resources" }));

            await Row(page, "Mason").FocusAsync();
            await PressAsync(page, "ArrowRight", "Enter");
            await Expect(page.Locator("#panel .details span").First).ToHaveTextAsync($"{work[0].Start}");
            await PressAsync(page, "Escape");
            await Expect(jobs.First).ToBeFocusedAsync();

            await page.Locator("#search").FillAsync("roof");
            await Expect(page.Locator(".job:visible")).ToHaveCountAsync(work.Length / 2);
        });
    }

    [BrowserFact]
    public Task The_old_plan_due_dates_and_pauses_lie_at_their_times()
    {
        Term project = Seq(
            Activity("Stay", 2),
            Activity("Slip", 4).During(Shifts.Repeating(7, (0, 5))).Pausable().DueBy(6),
            Activity("Add", 1));
        var baseline = new Dictionary<string, (int, int)> { ["Stay"] = (0, 2), ["Slip"] = (1, 5), ["Gone"] = (5, 10) };
        return chromium.ShowAsync(project.Solve().Render(ScheduleFormat.Html, new() { Baseline = baseline }), async page =>
        {
            LocatorBoundingBoxResult track = await BoxOf(Row(page, "Slip").Locator(".track"));
            foreach ((string mark, int from, int to) in new[] { (".old", 1, 5), (".bar", 2, 8), (".late", 6, 8), (".due", 6, 6) })
            {
                LocatorBoundingBoxResult box = await BoxOf(Row(page, "Slip").Locator(mark));
                Assert.Equal(track.X + (track.Width * from / 10), box.X, 4.5);
                Assert.Equal(track.Width * (to - from) / 10, box.Width, 8.5);
            }

            const string Faded = "path => [2.5, 3.5, 4.5, 5.5].map(time => path.isPointInStroke(new DOMPoint(time, 1)))";
            bool[] faded = await page.Locator(".pause path").EvaluateAsync<bool[]>(Faded);
            Assert.Equal([false, true, true, false], faded);

            await Expect(page.Locator("#changes")).ToHaveTextAsync(
                "Ends 1 earlier than the old plan. Activities: 1 later, 1 unchanged, 1 new, 1 dropped.");
            await Expect(page.Locator("#dropped li")).ToHaveTextAsync("Gone");
            await page.GetByText("2 moved or new").ClickAsync();
            await ExpectLabels(page, "Slip", "Add");
            await Expect(page.Locator(".rows .move")).ToHaveTextAsync(["+3", "new"]);
            await Row(page, "Slip").ClickAsync();
            await Expect(page.Locator("#panel .details span")).ToContainTextAsync(
                ["6, missed by 2", "5 to 7", "1 to 5", "start 1 later, end 3 later"]);
        });
    }

    private static ILocator Button(IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private static Task ExpectLabels(IPage page, params string[] labels) =>
        Expect(page.Locator(".rows .row:visible .label")).ToHaveTextAsync(labels);

    private static async Task<LocatorBoundingBoxResult> BoxOf(ILocator element) => (await element.BoundingBoxAsync())!;

    private static async Task PressAsync(IPage page, params string[] keys)
    {
        foreach (string key in keys)
            await page.Keyboard.PressAsync(key);
    }
}
