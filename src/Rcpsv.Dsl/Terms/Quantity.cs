namespace Rcpsv;

/// <summary>What a number in a term stands for. Generated tables store these values, so they never change.</summary>
internal enum QuantityKind : byte
{
    Duration = 0,
    Uses = 1,
    Consumes = 2,
    Capacity = 3,
    Budget = 4,
    NotBefore = 5,
    FinishBy = 6,
    Lag = 7,
    LinkLag = 8,
    LinkMaxLag = 9,
    PoolCount = 10,
    Changeover = 11,

    /// <summary>A due date. Its <see cref="DueWeight"/> always comes next.</summary>
    DueBy = 12,
    DueWeight = 13,
}

/// <summary>A number stated on a term. <paramref name="Subject"/> names the resource or budget, where there is one.</summary>
internal readonly record struct Quantity(QuantityKind Kind, string? Subject, int Value);
