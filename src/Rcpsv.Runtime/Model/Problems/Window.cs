namespace Rcpsv.Model;

/// <summary>The earliest start and the latest end of some work.</summary>
internal readonly record struct Window(int Release, int Deadline)
{
    public static Window Open => new(0, int.MaxValue);
}
