namespace Rcpsv;

/// <summary>An immutable list that shares its past, so that a builder call costs O(1). Null is the empty list.</summary>
internal sealed class Chain<T>(Chain<T>? earlier, T last)
{
    private readonly Chain<T>? _earlier = earlier;
    private readonly T _last = last;
    private readonly int _count = (earlier?._count ?? 0) + 1;

    /// <summary>The items, oldest first.</summary>
    public static T[] ToArray(Chain<T>? chain)
    {
        if (chain is null)
            return [];

        var items = new T[chain._count];
        for (; chain is not null; chain = chain._earlier)
            items[chain._count - 1] = chain._last;
        return items;
    }
}
