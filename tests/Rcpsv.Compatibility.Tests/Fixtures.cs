namespace Rcpsv.Compatibility.Tests;

/// <summary>The stored files, as they are copied beside the tests.</summary>
internal static class Fixtures
{
    public static IEnumerable<string> Releases => Directory.GetDirectories(PathOf()).Select(folder => Path.GetFileName(folder));

    public static string PathOf(params string[] parts) => Path.Combine([AppContext.BaseDirectory, "Fixtures", .. parts]);
}
