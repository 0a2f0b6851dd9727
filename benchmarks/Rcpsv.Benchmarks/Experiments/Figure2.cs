namespace Rcpsv.Benchmarks.Experiments;

/// <summary>The paper's figure 2, whose optimum is 6.</summary>
[Hnet]
internal sealed partial class Figure2
{
    [Activity("a")]
    public int A1 { get; init; } = 2;

    [Activity("b")]
    public int A2 { get; init; } = 1;

    [Activity("a")]
    public int A3 { get; init; } = 1;

    [Activity("c"), After(nameof(A1))]
    public int A4 { get; init; } = 1;

    [Activity("c"), After(nameof(A1))]
    public int A5 { get; init; } = 3;

    [Activity("a"), After(nameof(A2))]
    public int A6 { get; init; } = 2;

    [Activity("d"), After(nameof(A3), nameof(A5), nameof(A6))]
    public int A7 { get; init; } = 1;
}
