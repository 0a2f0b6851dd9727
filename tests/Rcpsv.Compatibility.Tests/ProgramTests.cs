using System.Reflection;
using System.Text.Json;

namespace Rcpsv.Compatibility.Tests;

/// <summary>A program written against a release still writes what it wrote then, however it was built.</summary>
public class ProgramTests
{
    public static TheoryData<string> Releases => [.. Fixtures.Releases];

    [Theory]
    [MemberData(nameof(Releases))]
    public void An_assembly_compiled_by_the_release_still_runs(string release) => Run(release, "Released");

    [Theory]
    [MemberData(nameof(Releases))]
    public void The_code_that_its_generator_emitted_still_compiles_and_runs(string release) => Run(release, "Recompiled");

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_source_still_compiles_with_the_generator_and_runs(string release) => Run(release, "Regenerated");

    private static void Run(string release, string build)
    {
        Dictionary<string, string> outputs = Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, $"{release}.{build}.dll"))
            .GetType($"{release}.Program", throwOnError: true)!
            .GetMethod("Outputs")!
            .CreateDelegate<Func<string, Dictionary<string, string>>>()
            .Invoke(Fixtures.PathOf(release));

        Assert.Equal(
            Directory.GetFiles(Fixtures.PathOf(release, "Output")).Select(Path.GetFileName).Order(), outputs.Keys.Order());
        Assert.All(outputs.Keys, name =>
        {
            string stored = File.ReadAllText(Fixtures.PathOf(release, "Output", name));
            if (Path.GetExtension(name) == ".json")
                Assert.Empty(Losses(JsonElement.Parse(stored), JsonElement.Parse(outputs[name]), name));
            else
                Assert.Equal(stored, outputs[name]);
        });
    }

    /// <summary>Where JSON no longer holds what was stored. It may gain fields, and a reason may be put in other words.</summary>
    private static IEnumerable<string> Losses(JsonElement stored, JsonElement today, string path) => stored.ValueKind switch
    {
        _ when today.ValueKind != stored.ValueKind => [$"{path} was {stored.ValueKind} and is {today.ValueKind}"],
        JsonValueKind.Object when !IsAmounts(path) => stored.EnumerateObject().SelectMany(
            field => today.TryGetProperty(field.Name, out JsonElement kept)
                ? Losses(field.Value, kept, $"{path}.{field.Name}")
                : [$"{path}.{field.Name} is gone"]),
        JsonValueKind.Array when stored.GetArrayLength() == today.GetArrayLength() =>
            stored.EnumerateArray().SelectMany((item, index) => Losses(item, today[index], $"{path}[{index}]")),
        JsonValueKind.String when path.EndsWith(".reason", StringComparison.Ordinal) && today.GetString() != "" => [],
        _ => JsonElement.DeepEquals(stored, today) ? [] : [$"{path} was {stored} and is {today}"],
    };

    // The keys of these are the user's names and not fields, so one more would change the meaning.
    private static bool IsAmounts(string path) => Path.GetExtension(path) is ".uses" or ".consumes";
}
