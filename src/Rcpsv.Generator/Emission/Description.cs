using System.Globalization;
using System.Numerics;
using Rcpsv.Generator.Model;

namespace Rcpsv.Generator.Emission;

/// <summary>The remarks on <c>Solve()</c>, which show the project on hover.</summary>
internal static class Description
{
    private const int MostLines = 40;

    public static string Noun(TermKind kind) => kind switch
    {
        TermKind.Activity => "activity",
        TermKind.Dummy => "nothing",
        TermKind.Hnet => "network",
        TermKind.Xor => "choice",
        TermKind.Seq => "sequence",
        _ => "parallel group",
    };

    public static IEnumerable<string> Of(string name, Outline outline, EquatableArray<ListRow> lists)
    {
        string activities = Count(outline.Kinds.Count(kind => kind == TermKind.Activity), "activity", "activities");
        string choices = Count(outline.Kinds.Count(kind => kind == TermKind.Xor), "choice", "choices");
        yield return "<remarks>";
        yield return $"{name} has {activities}, {choices} and " + (lists.Count > 0
            ? $"{Count(lists.Count, "list", "lists")}."
            : $"{Count(NormalForm.CountRows(outline), "reduced term", "reduced terms")}.");
        yield return "<code>";
        int[] depths = new int[Math.Min(outline.Count, MostLines)];
        for (int node = 0; node < depths.Length; node++)
        {
            depths[node] = node == 0 ? 0 : depths[outline.Parents[node]] + 1;
            string noun = lists.Where(list => list.Node == node).Select(list => $"list, as a {Noun(list.Kind)}").FirstOrDefault()
                ?? Noun(outline.Kinds[node]);
            yield return new string(' ', 2 * depths[node]) + CSharpText.Xml(Line(outline, node, noun, node == 0 ? name : null));
        }

        if (outline.Count > MostLines)
            yield return $"... and {UserText.Grouped(outline.Count - MostLines)} more";
        yield return "</code>";
        StatedLink[] links = outline.Relations.StatedLinks;
        StatedDependency[] dependencies = outline.Relations.StatedDependencies;
        if (links.Length + dependencies.Length > 0)
        {
            yield return $"It also has {Count(links.Length, "link", "links")} and "
                + $"{Count(dependencies.Length, "dependency", "dependencies")}.";
        }

        yield return "</remarks>";
    }

    private static string Count(BigInteger count, string one, string many) =>
        $"{count.ToString("N0", CultureInfo.InvariantCulture)} {(count.IsOne ? one : many)}";

    private static string Line(Outline outline, int node, string noun, string? fallback)
    {
        TermKind kind = outline.Kinds[node];
        string? name = outline.Names[node] ?? fallback;
        IEnumerable<string> uses = Range(outline.FirstSlot(node), outline.FirstSlot(node + 1)).Select(s => outline.Slots[s])
            .Where(slot => slot.Kind is QuantityKind.Uses or QuantityKind.Consumes).Select(outline.SubjectOf).Distinct();
        IEnumerable<string> after = Range(outline.FirstEdge(node), outline.FirstEdge(node + 1))
            .Select(e => outline.Edges[e].Before)
            .Select(before => outline.Names[before] ?? Noun(outline.Kinds[before]));
        return (kind == TermKind.Activity ? name : name is null ? noun : $"{name}: {noun}")
            + (uses.Any() ? $" ({string.Join(", ", uses)})" : "")
            + (after.Any() ? $", after {string.Join(" and ", after)}" : "");
    }

    private static IEnumerable<int> Range(int first, int end) => Enumerable.Range(first, end - first);
}
