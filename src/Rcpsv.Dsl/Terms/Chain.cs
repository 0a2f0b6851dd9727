namespace Rcpsv;

/// <summary>An immutable list that shares its past, so that a builder call costs O(1). Null is the empty list.</summary>
internal sealed class Chain<T>(Chain<T>? earlier, T last)
{
    private readonly Chain<T>? _earlier = earlier;
    private readonly T _last = last;

    public readonly int Count = (earlier?.Count ?? 0) + 1;

    /// <summary>The items, oldest first.</summary>
    public static T[] ToArray(Chain<T>? chain)
    {
        if (chain is null)
            return [];

        var items = new T[chain.Count];
        chain.CopyTo(items);
        return items;
    }

    /// <summary>Writes the items, oldest first, over the beginning of an array.</summary>
    public void CopyTo(T[] items)
    {
        for (Chain<T>? link = this; link is not null; link = link._earlier)
            items[link.Count - 1] = link._last;
    }
}
