using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;
using System.Security.Cryptography;

namespace Rcpsv.Browser.Tests;

/// <summary>Mermaid's script, from its npm package. It is fetched on first use and kept beside the test assembly.</summary>
internal static class MermaidLibrary
{
    // Version 11 reads every label as Markdown, and version 12 does not.
    private static readonly Dictionary<string, string> Sha256ByVersion = new()
    {
        ["11.12.0"] = "93492e4d609be83653a41c435f4cbd7e74419f7fa6b4fc90a8c983195f64af82",
        ["12.4.0"] = "025eb705f4cc52ea94e5e8ad606f0ad2ff4057f9e5d371044cd620088a17f515",
    };

    public static TheoryData<string> Versions => [.. Sha256ByVersion.Keys];

    public static async Task<string> ScriptAsync(string version)
    {
        string script = Path.Combine(AppContext.BaseDirectory, $"mermaid-{version}.js");
        if (!File.Exists(script))
            await FetchAsync(version, script);
        return await File.ReadAllTextAsync(script);
    }

    private static async Task FetchAsync(string version, string script)
    {
        // 'npm pack' takes the one archive from whichever registry npm is set to use, and runs nothing in it.
        string[] command = ["npm", "pack", $"mermaid@{version}", "--silent", "--ignore-scripts", "--prefer-offline"];
        ProcessStartInfo start = OperatingSystem.IsWindows() ? new("cmd", ["/c", .. command]) : new("env", command);
        start.WorkingDirectory = AppContext.BaseDirectory;
        start.RedirectStandardOutput = true;
        using Process npm = Process.Start(start)!;
        await npm.WaitForExitAsync();
        Assert.True(npm.ExitCode == 0, $"'{string.Join(' ', command)}' failed. These tests need npm to fetch Mermaid.");

        string archive = Path.Combine(AppContext.BaseDirectory, $"mermaid-{version}.tgz");
        byte[] bytes = await File.ReadAllBytesAsync(archive);
        File.Delete(archive);
        Assert.Equal(Sha256ByVersion[version], Convert.ToHexStringLower(SHA256.HashData(bytes)));

        await using var entries = new TarReader(new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress));
        TarEntry entry;
        do
            entry = await entries.GetNextEntryAsync() ?? throw new InvalidDataException("The package holds no script.");
        while (entry.Name != "package/dist/mermaid.min.js");

        // A run that is stopped must not leave half a script for the next.
        await entry.ExtractToFileAsync(script + ".part", overwrite: true);
        File.Move(script + ".part", script);
    }
}
