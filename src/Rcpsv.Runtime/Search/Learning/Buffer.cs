using System.Runtime.CompilerServices;

namespace Rcpsv.Search.Learning;

/// <summary>A growable array that hands out references and spans, and keeps its room when it is cut back.</summary>
internal sealed class Buffer<T>(int room = 16)
    where T : struct
{
    private T[] _items = new T[room];

    /// <summary>May be set lower, to drop the items from there on.</summary>
    public int Count;

    public Span<T> Span => _items.AsSpan(0, Count);

    public ref T this[int index] => ref _items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if (Count == _items.Length)
            Grow(Count + 1);
        _items[Count++] = item;
    }

    public void Add(ReadOnlySpan<T> items)
    {
        if (Count + items.Length > _items.Length)
            Grow(Count + items.Length);
        items.CopyTo(_items.AsSpan(Count));
        Count += items.Length;
    }

    public Span<T> Slice(int start, int length) => _items.AsSpan(start, length);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int least) => Array.Resize(ref _items, Math.Max(least, 2 * _items.Length));
}
