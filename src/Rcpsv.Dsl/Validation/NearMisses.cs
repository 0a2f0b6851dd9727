using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>
/// Finds capacities and budgets that have no effect because nothing uses their name, although a name much like it is used.
/// They are warnings: one list of capacities may well serve many projects.
/// </summary>
internal static class NearMisses
{
    // In shorter names, one letter is all that tells two resources apart.
    private const int ShortestMisspelt = 4;

    /// <summary>The warnings for a term, in the user's names. A term past the limits has none.</summary>
    public static IReadOnlyList<string> Of(Term term) =>
        Lowering.Lower(term, []) is { } lowered ? [.. Of(lowered.Outline).Select(fault => fault.Message)] : [];

    /// <summary>The same warnings, each with the slot of the statement.</summary>
    public static IEnumerable<Fault> Of(Outline outline) =>
        Find(outline, outline.Resources, QuantityKind.Capacity, QuantityKind.Uses)
            .Concat(Find(outline, outline.Budgets, QuantityKind.Budget, QuantityKind.Consumes));

    private static IEnumerable<Fault> Find(Outline outline, string[] names, QuantityKind supply, QuantityKind demand)
    {
        bool[] isUsed = new bool[names.Length];
        int?[] statements = new int?[names.Length];
        for (int s = 0; s < outline.Slots.Length; s++)
        {
            Slot slot = outline.Slots[s];
            if (slot.Kind == demand)
                isUsed[slot.Subject] = true;
            else if (slot.Kind == supply)
                statements[slot.Subject] ??= s;
        }

        string[] folded = Array.ConvertAll(names, Fold);
        int[] used = [.. Enumerable.Range(0, names.Length).Where(subject => isUsed[subject])];

        // A name with a statement of its own is more likely a sibling than the one that was meant.
        int[] unstated = [.. used.Where(subject => statements[subject] is null)];
        ILookup<string, int> usedByFolded = used.ToLookup(subject => folded[subject], StringComparer.Ordinal);
        for (int subject = 0; subject < names.Length; subject++)
        {
            if (isUsed[subject] || statements[subject] is not { } slot)
                continue;

            IEnumerable<int> typos =
                unstated.Where(other => IsTypo(folded[subject], folded[other]) && !AreSeries(names[subject], names[other]));
            string? meant = usedByFolded[folded[subject]].Concat(typos).Select(other => names[other]).FirstOrDefault();
            if (meant is null)
                continue;

            string effect = supply == QuantityKind.Capacity
                ? $"Nothing uses {Quote(names[subject])}, so its capacity has no effect."
                : $"Nothing consumes {Quote(names[subject])}, so that budget has no effect.";
            yield return new(FaultKind.NearMiss, $"{effect} Did you mean {Quote(meant)}?", outline.Slots[slot].Node, slot);
        }
    }

    private static string Fold(string name) =>
        string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-'))).ToUpperInvariant();

    /// <summary>Whether one letter was added, dropped or replaced, or two neighbours were swapped.</summary>
    private static bool IsTypo(string left, string right)
    {
        if (Math.Max(left.Length, right.Length) < ShortestMisspelt || Math.Abs(left.Length - right.Length) > 1)
            return false;

        int shorter = Math.Min(left.Length, right.Length);
        int prefix = 0;
        while (prefix < shorter && left[prefix] == right[prefix])
            prefix++;
        int suffix = 0;
        while (prefix + suffix < shorter && left[left.Length - 1 - suffix] == right[right.Length - 1 - suffix])
            suffix++;

        int differing = Math.Max(left.Length, right.Length) - prefix - suffix;
        return differing <= 1 || (differing == 2 && left.Length == right.Length
            && left[prefix] == right[prefix + 1] && left[prefix + 1] == right[prefix]);
    }

    /// <summary>Whether two names count things of one kind, as "Oven1" and "Oven2" do, or "Crane A" and "Crane B".</summary>
    private static bool AreSeries(string left, string right) => Stem(left) == Stem(right);

    private static string Stem(string name)
    {
        bool endsInLabel = name is [.., var before, var last]
            && (!char.IsLetter(before) || (char.IsLower(before) && char.IsUpper(last)));
        return Fold(string.Concat(name.Take(endsInLabel ? name.Length - 1 : name.Length).Where(letter => !char.IsDigit(letter))));
    }
}
