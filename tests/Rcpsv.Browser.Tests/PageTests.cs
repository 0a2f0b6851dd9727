using Microsoft.Playwright;
using Rcpsv.Formats;
using Rcpsv.Tests.Charts;
using static Microsoft.Playwright.Assertions;
using static Rcpsv.Browser.Tests.Places;

namespace Rcpsv.Browser.Tests;

public class PageTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Truncated = """
        () => [...document.querySelectorAll(".label, .uses, .time, .note")]
          .filter(e => e.scrollWidth > e.clientWidth || e.scrollHeight > e.clientHeight).map(e => e.textContent)
        """;

    private static readonly string Kitchen = Plans.Kitchen.Solve().Render(ScheduleFormat.Html);

    [BrowserTheory]
    [InlineData(7)]
    [InlineData(30)]
    [InlineData(300)]
    public async Task No_text_overlaps_or_is_cut_off_on_the_page_or_in_the_picture(int activities)
    {
        Solution solution = Plans.Estate(activities);
        var options = new ChartOptions { Calendar = activities switch { 7 => null, 30 => Plans.Days, _ => Plans.Hours } };
        await chromium.ShowAsync(solution.Render(ScheduleFormat.Html, options), async page =>
        {
            await Expect(page.Locator(".bar.work, .bar.critical")).ToHaveCountAsync(activities);
            Assert.Empty(await page.EvaluateAsync<string[]>(Truncated));
            foreach (int width in new[] { 1920, 1280, 920, 700, 380 })
            {
                await page.SetViewportSizeAsync(width, 800);
                string[] textsAndFrame = [".ruler .track span, .label, .time, li", "body"];
                Assert.Empty(await page.EvaluateAsync<string[]>(Collisions, textsAndFrame));
            }
        });
        await chromium.ShowAsync(solution.Render(ScheduleFormat.Svg, options), async page =>
            Assert.Empty(await page.EvaluateAsync<string[]>(Collisions, new[] { "text", "svg" })));
    }

    [BrowserFact]
    public Task The_page_shows_bars_loads_choices_and_the_critical_chain() => chromium.ShowAsync(Kitchen, async page =>
    {
        LocatorBoundingBoxResult track = (await Row(page, "Wiring").Locator(".track").BoundingBoxAsync())!;
        LocatorBoundingBoxResult bar = (await Row(page, "Wiring").Locator(".bar").BoundingBoxAsync())!;
        Assert.Equal(track.X + (track.Width * 3 / 8), bar.X, 1.0);
        Assert.Equal(track.Width / 2, bar.Width, 1.0);

        const string Filled = "load => [2.5, 3.5, 6.5, 7.5].map(time => load.isPointInFill(new DOMPoint(time * 10000 / 8, 1)))";
        bool[] filled = await Row(page, "Electrician").Locator(".load").EvaluateAsync<bool[]>(Filled);
        Assert.Equal([false, true, true, false], filled);

        await Expect(page.Locator("#choices mark")).ToHaveTextAsync("Bespoke");
        await Expect(page.Locator("#choices s")).ToHaveTextAsync("FlatPack");
        await Expect(page.Locator("#chain li")).ToHaveTextAsync(["StripOut", "Cabinets/Bespoke/Order", "Cabinets/Bespoke/Fit"]);
        await Expect(page.Locator("#links path")).ToHaveCountAsync(1);
    });

    [BrowserFact]
    public Task Details_follow_the_pointer_and_the_keyboard() => chromium.ShowAsync(Kitchen, async page =>
    {
        ILocator tip = page.GetByRole(AriaRole.Tooltip);
        await Row(page, "Wiring").HoverAsync();
        await Expect(tip.Locator("> *")).ToHaveTextAsync(
            ["Wiring", "Start", "3", "End", "7", "Duration", "4", "Slack", "1", "Uses", "2 Electrician"]);

        await Row(page, "StripOut").FocusAsync();
        await Expect(tip).ToContainTextAsync("on the critical chain");
        foreach (string key in new[] { "Tab", "ArrowDown", "Enter", "ArrowDown" })
            await page.Keyboard.PressAsync(key);
        await Expect(Row(page, "Fit")).ToBeHiddenAsync();
        await Expect(tip.Locator("b")).ToHaveTextAsync("Carpenter");
        await Expect(tip).ToBeInViewportAsync(new() { Ratio = 1 });

        await page.Keyboard.PressAsync("Escape");
        await Expect(tip).ToBeHiddenAsync();
    });

    [BrowserFact]
    public Task The_page_follows_the_colour_scheme() => chromium.ShowAsync(Kitchen, async page =>
    {
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(20, 24, 31)");
        await Expect(page.Locator("h1")).ToHaveCSSAsync("color", "rgb(230, 234, 240)");
    });

    [BrowserFact]
    public Task Without_its_script_the_page_has_no_controls_but_still_folds() =>
        chromium.ShowAsync(Kitchen[..Kitchen.IndexOf("<script>", StringComparison.Ordinal)], async page =>
        {
            await Expect(page.Locator("#tools")).ToBeHiddenAsync();
            await Expect(page.Locator("#activities .ruler .track span").First).ToHaveTextAsync("0");
            await Expect(Row(page, "Fit").Locator(".bar")).ToBeInViewportAsync();
            await page.Locator(".group").ClickAsync();
            await Expect(Row(page, "Fit")).ToBeHiddenAsync();
        });

    [BrowserFact]
    public Task Hostile_names_stay_text()
    {
        string title = $"</title>{Plans.HostileNames[0]}";
        var options = new ChartOptions
        {
            Title = title,
            Baseline = Plans.HostileNames.ToDictionary(name => name, _ => (0, 1)),
            DurationUnit = new(1, "</script><!--<br>\uD800"),
        };
        string html = Plans.Hostile.Solve(new() { WorkLimit = 10_000 }).Render(ScheduleFormat.Html, options);
        return chromium.ShowAsync(html, async page =>
        {
            await page.Locator(".group").First.HoverAsync();
            await Expect(page.Locator("#tip b")).ToHaveTextAsync(Plans.HostileNames[0]);
            await page.Locator("#chain a").Nth(1).ClickAsync();
            await Expect(page.Locator("#before button").First).ToContainTextAsync(Plans.HostileNames[0]);
            await page.Locator("#by-resource").ClickAsync();
            await Expect(page.Locator(".job")).ToHaveCountAsync(Plans.HostileNames.Length);
            await Expect(page.Locator("script:not(#plan), [onfocus], br")).ToHaveCountAsync(1);
            Assert.Equal(title, await page.TitleAsync());
            Assert.Equal(Plans.HostileNames.Select(Plans.Shown), await page.Locator(".group .label").AllTextContentsAsync());
        });
    }
}
