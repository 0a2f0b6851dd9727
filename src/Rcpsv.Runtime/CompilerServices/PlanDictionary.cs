using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Rcpsv.CompilerServices;

/// <summary>The plans of a dictionary's elements, in its order. Keys compare as ids do: letter for letter.</summary>
internal sealed class PlanDictionary<TPlan>(PlacedList list, IReadOnlyList<TPlan> plans) : IReadOnlyDictionary<string, TPlan>
{
    public int Count => plans.Count;

    public IEnumerable<string> Keys => list.Elements.Select(element => element.Name);

    public IEnumerable<TPlan> Values => plans;

    public TPlan this[string key] => TryGetValue(key, out TPlan? plan) ? plan : throw new KeyNotFoundException(
        $"The plan has no element {UserText.Quote(key)}."
        + (Spelling.Nearest(key, Keys) is { } nearest ? $" Did you mean {UserText.Quote(nearest)}?" : ""));

    public bool ContainsKey(string key) => list.Positions!.ContainsKey(key);

    public bool TryGetValue(string key, [MaybeNullWhen(false)] out TPlan value)
    {
        bool found = list.Positions!.TryGetValue(key, out int position);
        value = found ? plans[position] : default;
        return found;
    }

    public IEnumerator<KeyValuePair<string, TPlan>> GetEnumerator() => Keys.Zip(plans, KeyValuePair.Create).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
