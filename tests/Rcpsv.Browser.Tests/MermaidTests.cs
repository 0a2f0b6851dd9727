using Microsoft.Playwright;
using Rcpsv.Formats;
using Rcpsv.Tests.Charts;
using static Microsoft.Playwright.Assertions;

namespace Rcpsv.Browser.Tests;

/// <summary>Our diagrams as the real Mermaid draws them, with its default settings.</summary>
public class MermaidTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Draw = """
        async text => {
          document.body.replaceChildren();
          document.body.innerHTML = (await mermaid.render("diagram", text)).svg;
        }
        """;

    private static readonly string[] Shown = Array.ConvertAll(Plans.HostileNames, Plans.Shown);

    [BrowserTheory]
    [MemberData(nameof(MermaidLibrary.Versions), MemberType = typeof(MermaidLibrary))]
    public Task Hostile_names_stay_text(string version) => WithMermaidAsync(version, async page =>
    {
        Term framed = Seq(Plans.HostileNames.Select(name => Seq(name, Activity(name, 1))));
        await page.EvaluateAsync(Draw, framed.ToMermaid());
        Assert.Equal(Shown.Select(name => $"{name}\ntakes 1").Order(), (await TextsAsync(page, ".node .nodeLabel")).Order());
        Assert.Equal(Shown.Order(), (await TextsAsync(page, ".cluster .nodeLabel")).Order());
        await Expect(page.Locator(".nodeLabel :not(p, br)")).ToHaveCountAsync(0);

        await page.EvaluateAsync(Draw, Seq(Plans.HostileNames.Select(name => Activity("A" + name, 1, name))).ToMermaid());
        Assert.Contains(string.Join('\n', Shown.Select(name => $"{name}: capacity 1")), await TextsAsync(page, ".nodeLabel"));

        Solution flat = Seq(Plans.HostileNames.Select(name => Activity(name, 1))).Solve();
        await page.EvaluateAsync(Draw, flat.Render(ScheduleFormat.Mermaid));
        Assert.Equal(Shown, (await page.Locator("text[class*=taskText]").AllTextContentsAsync()).Select(text => text.Trim()));
    });

    [BrowserTheory]
    [MemberData(nameof(MermaidLibrary.Versions), MemberType = typeof(MermaidLibrary))]
    public Task Links_and_dependencies_show_their_labels(string version) => WithMermaidAsync(version, async page =>
    {
        Term term = Pll(Activity("A", 1), Activity("B", 1)).Link("A", "B", LinkKind.StartToStart, -3, -1).Requires("A", "B");
        await page.EvaluateAsync(Draw, term.ToMermaid());
        Assert.Equal(["SS lag -3 max -1", "requires"], await TextsAsync(page, "span.edgeLabel"));
    });

    [BrowserTheory]
    [MemberData(nameof(MermaidLibrary.Versions), MemberType = typeof(MermaidLibrary))]
    public Task Bars_follow_each_other_through_the_repeated_hour_and_a_long_axis_shows_years(string version) =>
        WithMermaidAsync(version, async page =>
        {
            Solution solution = Seq(Activity("A", 5), Activity("B", 1), Activity("C", 4)).Solve();
            ChartOptions berlin = Plans.RoundTheClock("Europe/Berlin", new(2026, 10, 25), TimeSpan.FromMinutes(30));
            await page.EvaluateAsync(Draw, solution.Render(ScheduleFormat.Mermaid, berlin));
            double[] edges = await page.Locator("rect.task").EvaluateAllAsync<double[]>(
                "bars => bars.map(bar => bar.getBBox()).flatMap(box => [box.x, box.x + box.width])");
            Assert.Equal(edges.Order(), edges);
            Assert.Equal(4, edges.Distinct().Count());

            Solution years = Activity("Tunnel", 900).Solve();
            await page.EvaluateAsync(Draw, years.Render(ScheduleFormat.Mermaid, new() { Calendar = Plans.Days }));
            await Expect(page.Locator(".tick").Filter(new() { HasText = "1 Jan 2029" })).ToHaveCountAsync(1);
        });

    [BrowserTheory]
    [MemberData(nameof(MermaidLibrary.Versions), MemberType = typeof(MermaidLibrary))]
    public Task Past_its_limits_a_diagram_is_drawn_in_part_and_says_so(string version) => WithMermaidAsync(version, async page =>
    {
        // Laying out 500 arrows is slow, and it is the parser that refuses more.
        string chain = Seq(Enumerable.Range(1, 600).Select(number => Activity($"A{number}", 1))).ToMermaid();
        await page.EvaluateAsync("text => mermaid.parse(text)", chain);
        await Assert.ThrowsAsync<PlaywrightException>(
            () => page.EvaluateAsync("text => mermaid.parse(text)", chain.Replace("%% ", "")));

        Term wordy = Seq(Enumerable.Range(1, 30).Select(number => Activity(new string('&', 500) + number, 1)));
        await page.EvaluateAsync(Draw, wordy.ToMermaid());
        await Expect(page.Locator(".node")).ToHaveCountAsync(24 + 1);
        Assert.Contains("Mermaid has no room for 6 more shapes. DOT draws them all.", await TextsAsync(page, ".nodeLabel"));

        await page.EvaluateAsync(Draw, wordy.Solve().Render(ScheduleFormat.Mermaid));
        await Expect(page.Locator("rect.task")).ToHaveCountAsync(24);
        await Expect(page.Locator(".titleText")).ToContainTextAsync("only 24 of 30 activities");
    });

    private static Task<IReadOnlyList<string>> TextsAsync(IPage page, string selector) =>
        page.Locator(selector).AllInnerTextsAsync();

    private Task WithMermaidAsync(string version, Func<IPage, Task> test) => chromium.ShowAsync("<body></body>", async page =>
    {
        await page.AddScriptTagAsync(new() { Content = await MermaidLibrary.ScriptAsync(version) });
        await test(page);
    });
}
