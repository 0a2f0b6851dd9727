namespace Rcpsv.Model;

/// <summary>Compares arrays by their items.</summary>
internal sealed class SequenceComparer<T> : IEqualityComparer<T[]>
    where T : IEquatable<T>
{
    public static readonly SequenceComparer<T> Instance = new();

    public bool Equals(T[]? x, T[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(T[] obj)
    {
        var hash = new HashCode();
        foreach (T item in obj)
            hash.Add(item);
        return hash.ToHashCode();
    }
}
