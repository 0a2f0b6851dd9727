using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>
/// Finds capacities, budgets, shifts and changeovers that have no effect because nothing uses their name, although a name much
/// like it is used. They are warnings: one list of capacities may well serve many projects.
/// </summary>
internal static class NearMisses
{
    // In shorter names, one letter is all that tells two resources apart.
    private const int ShortestMisspelt = 4;

    /// <summary>The warnings for a term, in the user's names. A term past the limits has none.</summary>
    public static IReadOnlyList<string> Of(Term term) =>
        Lowering.Lower(term, []) is { } lowered ? Of(lowered.Outline).Select(fault => fault.Message).ToArray() : [];

    /// <summary>The same warnings, each with the slot of the statement if it has one.</summary>
    public static IEnumerable<Fault> Of(Outline outline)
    {
        var resources = new Mentions(outline.Resources);
        var budgets = new Mentions(outline.Budgets);
        var families = new Mentions(outline.Staffing.Families);
        for (int s = 0; s < outline.Slots.Length; s++)
        {
            (QuantityKind kind, int node, int subject) = outline.Slots[s];
            if (kind is QuantityKind.Uses or QuantityKind.Consumes)
                (kind == QuantityKind.Uses ? resources : budgets).IsUsed[subject] = true;
            else if (kind == QuantityKind.Capacity)
                resources.Statements[subject] ??= new(node, s, "Nothing uses", "its capacity has");
            else if (kind == QuantityKind.Budget)
                budgets.Statements[subject] ??= new(node, s, "Nothing consumes", "that budget has");
        }

        foreach (StatedStaffing statement in outline.Staffing.Statements)
            Add(statement, resources, families);
        return Find(resources).Concat(Find(budgets)).Concat(Find(families));
    }

    private static void Add(StatedStaffing statement, Mentions resources, Mentions families)
    {
        int node = statement.Owner;
        int slot = statement.FirstSlot;
        if (statement.Relation is ShiftsRelation)
        {
            resources.Statements[statement.Resources[0]] ??= new(node, -1, "Nothing uses", "its shifts have");
        }
        else if (statement.Relation is ChangeoverRelation)
        {
            resources.Statements[statement.Resources[0]] ??= new(node, slot, "Nothing uses", "its changeovers have");
            foreach (int family in statement.Families.Where(family => family >= 0))
                families.Statements[family] ??= new(node, slot, "Nothing is in the family", "its changeovers have");
        }
        else
        {
            Array.ForEach(statement.Resources, resource => resources.IsUsed[resource] = true);
            Array.ForEach(statement.Families, family => families.IsUsed[family] = true);
        }
    }

    private static IEnumerable<Fault> Find(Mentions mentions)
    {
        string[] names = mentions.Names;
        bool[] isUsed = mentions.IsUsed;
        Statement?[] statements = mentions.Statements;
        string[] folded = Array.ConvertAll(names, Fold);
        int[] used = [.. Enumerable.Range(0, names.Length).Where(subject => isUsed[subject])];

        // A name with a statement of its own is more likely a sibling than the one that was meant.
        int[] unstated = [.. used.Where(subject => statements[subject] is null)];
        ILookup<string, int> usedByFolded = used.ToLookup(subject => folded[subject], StringComparer.Ordinal);
        for (int subject = 0; subject < names.Length; subject++)
        {
            if (isUsed[subject] || statements[subject] is not { } statement)
                continue;

            IEnumerable<int> typos =
                unstated.Where(other => IsTypo(folded[subject], folded[other]) && !AreSeries(names[subject], names[other]));
            string? meant = usedByFolded[folded[subject]].Concat(typos).Select(other => names[other]).FirstOrDefault();
            if (meant is null)
                continue;

            string effect = $"{statement.Lack} {Quote(names[subject])}, so {statement.What} no effect.";
            yield return new(FaultKind.NearMiss, $"{effect} Did you mean {Quote(meant)}?", statement.Node, statement.Slot);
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

    /// <summary>The first statement about a name, with the words for its having no effect.</summary>
    private sealed class Statement(int node, int slot, string lack, string what)
    {
        public readonly int Node = node;
        public readonly int Slot = slot;
        public readonly string Lack = lack;
        public readonly string What = what;
    }

    /// <summary>The names of one kind: which of them work asks for, and which something is stated about.</summary>
    private sealed class Mentions(string[] names)
    {
        public readonly string[] Names = names;

        public readonly bool[] IsUsed = new bool[names.Length];

        public readonly Statement?[] Statements = new Statement?[names.Length];
    }
}
