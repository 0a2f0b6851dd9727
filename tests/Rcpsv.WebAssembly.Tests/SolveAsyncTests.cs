using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Playwright;
using Rcpsv.Browser.Tests;

namespace Rcpsv.WebAssembly.Tests;

/// <summary>A Blazor page has one thread, which a solve must share. Each solve here has a limit of an hour.</summary>
public class SolveAsyncTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(1);

    [BrowserFact]
    public Task A_token_cancelled_after_300_ms_ends_the_solve() => OpenAsync(async page =>
    {
        await page.ClickAsync("#solve-briefly");

        Assert.Matches("^Ended: (Feasible|Unknown)$", await StatusAsync(page, "Ended"));
    });

    [BrowserFact]
    public Task The_page_shows_progress_fires_its_timers_and_takes_clicks_during_a_solve() => OpenAsync(async page =>
    {
        await page.ClickAsync("#solve");
        await StatusAsync(page, "Best so far");

        int ticks = await page.EvaluateAsync<int>("ticks");
        await page.WaitForFunctionAsync("before => ticks >= before + 20", ticks);
        Assert.StartsWith("Best so far", await page.InnerTextAsync("output"));

        await page.ClickAsync("#cancel");
        Assert.Equal("Ended: Feasible", await StatusAsync(page, "Ended"));
    });

    private static Task<string> StatusAsync(IPage page, string awaited) =>
        page.Locator("output", new() { HasText = awaited }).InnerTextAsync();

    private static async Task<WebApplication> ServeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        string manifest = Path.Combine(AppContext.BaseDirectory, "Rcpsv.WebAssembly.App.staticwebassets.runtime.json");
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.WebHost.UseSetting(WebHostDefaults.StaticWebAssetsKey, manifest).UseStaticWebAssets();
        builder.Logging.ClearProviders();
        WebApplication server = builder.Build();
        server.UseDefaultFiles().UseStaticFiles(new StaticFileOptions { ServeUnknownFileTypes = true });
        await server.StartAsync();
        return server;
    }

    // The fixture's own page is offline, so it only lends its browser.
    private Task OpenAsync(Func<IPage, Task> test) => chromium.ShowAsync("", async offline =>
    {
        await using WebApplication server = await ServeAsync();
        await using IBrowserContext context = await offline.Context.Browser!.NewContextAsync();
        context.SetDefaultTimeout((float)Hang.TotalMilliseconds);
        IPage page = await context.NewPageAsync();
        List<string> errors = [];
        page.PageError += (_, error) => errors.Add(error);
        page.Console += (_, message) => errors.AddRange(message.Type == "error" ? [message.Text] : []);
        try
        {
            await page.GotoAsync(server.Urls.Single());
            await StatusAsync(page, "Ready");
            await test(page).WaitAsync(Hang);
        }
        finally
        {
            // An error on the page says more than the wait that it made fail.
            Assert.True(errors.Count == 0, string.Join('\n', errors));
        }
    });
}
