namespace Rcpsv;

/// <summary>What the library's sources use of a dictionary, and netstandard2.0 lacks.</summary>
internal static class DictionaryPolyfill
{
    public static bool TryAdd<TKey, TValue>(this Dictionary<TKey, TValue> dictionary, TKey key, TValue value)
    {
        if (dictionary.ContainsKey(key))
            return false;

        dictionary.Add(key, value);
        return true;
    }
}
