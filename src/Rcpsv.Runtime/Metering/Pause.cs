namespace Rcpsv.Metering;

/// <summary>
/// A point at which a solve can wait. A solve is a lazy sequence of them, so that a host with one thread can run other work
/// between two, and any other just runs through.
/// </summary>
internal readonly struct Pause
{
    /// <summary>About the most work between two pauses. A browser interprets the code, and so is many times slower.</summary>
    public static long MostTicksBetween => OperatingSystem.IsBrowser() ? 400_000 : 12_000_000;

    public static void RunThrough(IEnumerable<Pause> pauses)
    {
        foreach (Pause _ in pauses)
        {
        }
    }
}
