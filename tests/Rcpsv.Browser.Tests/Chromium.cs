using Microsoft.Playwright;

namespace Rcpsv.Browser.Tests;

/// <summary>An installed Chromium, headless and offline: the one that RCPSV_BROWSER names, or the first on the path.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private static readonly string? Executable = Environment.GetEnvironmentVariable("RCPSV_BROWSER")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    internal static string? SkipReason =>
        string.IsNullOrEmpty(Executable) ? "Install Chromium, or name it in RCPSV_BROWSER." : null;

    public async Task InitializeAsync()
    {
        if (SkipReason is not null)
            return;

        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Executable });
    }

    public async Task DisposeAsync()
    {
        if (_browser is not null)
            await _browser.CloseAsync();
        _playwright?.Dispose();
    }

    /// <summary>Shows a page to a test, and fails if the page reports an error or asks for anything else.</summary>
    public async Task ShowAsync(string html, Func<IPage, Task> test)
    {
        await using IBrowserContext context =
            await _browser!.NewContextAsync(new() { Offline = true, ViewportSize = new() { Width = 1280, Height = 800 } });
        IPage page = await context.NewPageAsync();
        List<string> complaints = [];
        page.PageError += (_, error) => complaints.Add(error);
        page.Console += (_, message) => complaints.Add(message.Text);
        page.Request += (_, request) => complaints.Add(request.Url);
        await page.SetContentAsync(html);
        await test(page);
        Assert.Empty(complaints);
    }
}

/// <summary>A fact that reports itself skipped without <see cref="Chromium"/>.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.SkipReason;
}

/// <summary>A theory that reports itself skipped without <see cref="Chromium"/>.</summary>
public sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Chromium.SkipReason;
}
