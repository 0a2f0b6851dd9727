namespace Rcpsv;

internal static class Tune
{
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<string, double?> Values = new();

    public static double Get(string name, double usual) =>
        Values.GetOrAdd(name, n => Environment.GetEnvironmentVariable("T_" + n) is { } text ? double.Parse(text) : null) ?? usual;
}
