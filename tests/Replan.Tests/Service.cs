using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace Replan.Tests;

public sealed record Answer(HttpStatusCode Status, string Body, string? Location, string? MediaType)
{
    public JsonNode Json => JsonNode.Parse(Body)!;
}

/// <summary>The sample as a process of its own, on a free port of loopback, with a database of its own.</summary>
public sealed class Service : IAsyncLifetime
{
    private const string Listening = "Now listening on: ";

    private static readonly HttpClient Client = new(new HttpClientHandler { UseProxy = false });

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("replan-");
    private Process? _process;
    private Uri? _address;

    public async Task InitializeAsync()
    {
        string database = $"Data Source={Path.Combine(_folder.FullName, "plans.db")}";
        string[] arguments =
            ["Replan.dll", "--urls", "http://127.0.0.1:0", "--ConnectionStrings:Plans", database, "--TimeLimit", "00:01:00"];
        _process = Process.Start(new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = AppContext.BaseDirectory,
            RedirectStandardOutput = true,
        })!;
        using var hang = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        string line;
        do
        {
            line = await _process.StandardOutput.ReadLineAsync(hang.Token) ?? throw new IOException("The service did not start.");
        }
        while (!line.Contains(Listening));

        _address = new(line.Split(Listening)[1]);

        // A full pipe would stop the service at its next log entry.
        _ = _process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
    }

    /// <summary>Kills the process, so that only what it has stored survives, and starts another.</summary>
    public async Task RestartAsync()
    {
        await StopAsync();
        await InitializeAsync();
    }

    public async Task DisposeAsync()
    {
        await StopAsync();
        _folder.Delete(recursive: true);
    }

    public async Task<Answer> GetAsync(string path) => await ReadAsync(await Client.GetAsync(new Uri(_address!, path)));

    public async Task<Answer> PostAsync(string path, string json)
    {
        using var body = new StringContent(json, Encoding.UTF8, "application/json");
        return await ReadAsync(await Client.PostAsync(new Uri(_address!, path), body));
    }

    private static async Task<Answer> ReadAsync(HttpResponseMessage response)
    {
        using (response)
        {
            string body = await response.Content.ReadAsStringAsync();
            string? mediaType = response.Content.Headers.ContentType?.MediaType;
            return new(response.StatusCode, body, response.Headers.Location?.OriginalString, mediaType);
        }
    }

    private async Task StopAsync()
    {
        using Process process = _process!;
        process.Kill();
        await process.WaitForExitAsync();
    }
}
