namespace Rcpsv.Model;

/// <summary>Rows of different lengths in one array.</summary>
/// <param name="first">Where each row begins, and last where they all end.</param>
/// <param name="items">The rows, one after another.</param>
internal readonly struct Table<T>(int[] first, T[] items)
{
    public T[] Items => items;

    public ReadOnlySpan<T> this[int row] => new(items, first[row], first[row + 1] - first[row]);

    /// <summary>Where a row begins in <see cref="Items"/>.</summary>
    public int IndexOf(int row) => first[row];

    /// <summary>Sorts entries into their rows, keeping their order.</summary>
    public static Table<T> Of(int rows, ReadOnlySpan<(int Row, T Item)> entries)
    {
        int[] first = new int[rows + 2];
        foreach ((int row, _) in entries)
            first[row + 2]++;
        for (int row = 2; row < first.Length; row++)
            first[row] += first[row - 1];

        var items = new T[entries.Length];
        foreach ((int row, T item) in entries)
            items[first[row + 1]++] = item;
        return new(first, items);
    }
}
