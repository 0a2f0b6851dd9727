using Rcpsv.Benchmarks.Suites;

namespace Rcpsv.OrTools.Tests;

/// <summary>The command passes only if it ran something, and all of it rightly.</summary>
public sealed class PlansCommandTests : IDisposable
{
    private readonly string _path = Path.GetTempFileName();

    public PlansCommandTests() => File.WriteAllLines(
        _path,
        [
            """{"name": "right", "known": [3, 3], "term": {"activity": "a", "duration": 3}}""",
            """{"name": "below-bound", "known": [4, 9], "term": {"activity": "a", "duration": 3}}""",
            """{"name": "above-known", "known": [0, 2], "term": {"activity": "a", "duration": 3}}""",
            """{"name": "noted", "notes": [], "term": {"activity": "a", "duration": 3}}""",
        ]);

    public void Dispose() => File.Delete(_path);

    [Theory]
    [InlineData("right", 0)]
    [InlineData("right|below-bound", 1)]
    [InlineData("above-known", 1)]
    public void A_wrong_answer_fails_the_command(string only, int exitCode)
    {
        Assert.Equal(exitCode, Run("--only", only));
        Assert.Equal(exitCode, Run("--only", only, "--alone"));
    }

    [Theory]
    [InlineData(".", "'noted' is refused")]
    [InlineData("absent", "No project's name matches")]
    public void Nothing_is_passed_over_in_silence(string only, string error) =>
        Assert.Contains(error, Assert.Throws<InvalidDataException>(() => Run("--only", only)).Message);

    private int Run(params string[] flags) =>
        new PlansCommand().Parse([_path, "--work", "1000", .. flags]).Invoke(new() { EnableDefaultExceptionHandler = false });
}
