using Rcpsv.Generator.Model;
using static Rcpsv.Generator.Emission.GeneratedNames;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Emission;

/// <summary>Writes a project's tables in the layout of the runtime's <c>ProjectTables</c>, a commented row a line.</summary>
internal sealed class TableEmitter(SourceWriter source, TableModel tables, Outline outline)
{
    public void Write(TargetClass target, string services)
    {
        source.Gap();
        source.Line(
            "// Checked and normalised at compile time. A class of its own, so that it is loaded only when it is needed.");
        source.Open($"private static class {Tables}");
        WriteConstants<TermKind>();
        WriteConstants<QuantityKind>();

        IEnumerable<int> nodes = Enumerable.Range(0, outline.Count);
        WriteTable(
            "The terms, with every network in topological order: kind, and the node around.",
            "int[] Nodes",
            nodes.Select(node => Row(
                $"{outline.Kinds[node]}, {Number(outline.Parents[node])}",
                $"{Number(node)}: {(node == 0 ? target.Name : Label(node))}")));
        WriteTable("What each node adds to ids.", "string?[] Names", outline.Names.Select(Text));
        WriteTable(
            "The edges: node before, node after.",
            "int[] Edges",
            outline.Edges.Select(
                edge => Row($"{Number(edge.Before)}, {Number(edge.After)}", $"{Label(edge.Before)} -> {Label(edge.After)}")));
        WriteTable(
            "The numbers: kind, node, resource or budget or edge or link, and position in ReadNumbers or ~constant.",
            "int[] Slots",
            outline.Slots.Select(SlotRow));
        WriteTable("The resources.", "string[] Resources", outline.Resources.Select(Text));
        WriteTable("The budgets.", "string[] Budgets", outline.Budgets.Select(Text));
        if (tables.Lists.Count > 0)
        {
            WriteTable(
                "The lists, which a solve fills in: node, what the elements form, and position in ReadNumbers.",
                "int[] Lists",
                tables.Lists.Select(list => Row($"{Number(list.Node)}, {list.Kind}, {Number(list.Position)}", Label(list.Node))));
        }

        bool hasRelations = outline.Relations.Construct is not null;
        if (hasRelations)
            WriteRelations(new(tables, outline));
        bool hasStaffing = tables.Staffing.Count + tables.CountedLinks.Count > 0;
        if (hasStaffing)
            WriteStaffing();
        if (tables.ListsRows)
        {
            WriteTable(
                "The normal form: for each reduced term, the alternatives taken and then -1.",
                "int[] Rows",
                NormalForm.Rows(outline).Select(ReducedTermRow));
        }

        source.Gap();
        string type = $"{services}.ProjectTables<{target.FullName}>";
        source.Line($"public static readonly {type} Project = new {type}(");
        string rows = tables.ListsRows ? "Rows" : "rows: null";
        source.Line(
            $"    Nodes, Names, Edges, Slots, Resources, Budgets, {rows}, {CSharpText.Literal(tables.Fingerprint)})"
            + (hasRelations ? ".WithRelations(Ids, Links, Dependencies)" : "")
            + (hasStaffing ? ".WithStaffing(Staffing, CountedLinks)" : "")
            + (tables.Lists.Count > 0 ? ".WithLists(Lists);" : ";"));
        source.Close();
    }

    private static string Row(string cells, string comment) => $"{cells},".PadRight(23) + " // " + CSharpText.Comment(comment);

    private static string Text(string? text) => CSharpText.Literal(text) + ",";

    private string Label(int node) => outline.Names[node] is null ? Description.Noun(outline.Kinds[node]) : outline.IdOf(node);

    private string SlotRow(Slot slot, int index)
    {
        int from = tables.Sources[index];
        string comment = slot.Kind switch
        {
            QuantityKind.Uses or QuantityKind.Consumes => $"{Label(slot.Node)}: {outline.SubjectOf(slot)}",
            QuantityKind.Capacity or QuantityKind.Budget => outline.SubjectOf(slot),
            QuantityKind.Lag => $"{Label(outline.Edges[slot.Subject].Before)} -> {Label(slot.Node)}",
            QuantityKind.LinkLag or QuantityKind.LinkMaxLag => outline.DescribeStatedLink(slot.Subject),
            _ => Label(slot.Node),
        };
        string origin = from < 0 ? "~" + Number(~from) : Number(from);
        return Row($"{slot.Kind}, {Number(slot.Node)}, {Number(slot.Subject)}, {origin}", comment);
    }

    private string ReducedTermRow(int[] row, int index) => Row(
        string.Join(", ", row.Append(-1).Select(node => Number(node))),
        $"Reduced term {Number(index + 1)}: "
        + $"{(row.Length == 0 ? "the whole project" : string.Join(", ", row.Select(Alternative)))}");

    private string Alternative(int node) => outline.Names[node] is null
        ? $"{Label(node)} {Number(node)} of {Label(outline.Parents[node])}"
        : Label(node);

    private void WriteRelations(RelationTables relations)
    {
        source.Gap();
        WriteConstants<LinkKind>();
        WriteConstants<DependencyKind>();
        WriteTable("The ids that links and dependencies name.", "string[] Ids", relations.Ids.Select(Text));
        WriteTable(
            "The links: the node that states it, kind, and each end as a node or ~id.",
            "int[] Links",
            relations.Links.Select(row => Row(row.Cells, row.Comment)));
        WriteTable(
            "The dependencies: the node that states it, kind, its ids and then -1.",
            "int[] Dependencies",
            relations.Dependencies.Select(row => Row(row.Cells, row.Comment)));
    }

    private void WriteStaffing()
    {
        WriteTable(
            "What is said about people and machines: node, and position in ReadNumbers.",
            "int[] Staffing",
            tables.Staffing.Select(
                row => Row($"{Number(row.Node)}, {Number(row.Position)}", $"{Label(row.Node)}: {row.Builders}")));
        WriteTable(
            "The links whose lags are counted in shifts: link, and position in ReadNumbers.",
            "int[] CountedLinks",
            tables.CountedLinks.Select(
                row => Row($"{Number(row.Link)}, {Number(row.Position)}", outline.DescribeStatedLink(row.Link))));
    }

    private void WriteConstants<T>()
        where T : struct, Enum
    {
        IEnumerable<string> constants = Enum.GetValues(typeof(T)).Cast<T>().Select(kind => $"{kind} = {kind:D}");
        source.Line($"private const int {string.Join(", ", constants)};");
    }

    private void WriteTable(string comment, string declaration, IEnumerable<string> rows)
    {
        source.Gap();
        source.Line("// " + comment);
        string[] lines = [.. rows];
        if (lines.Length == 0)
        {
            source.Line($"private static readonly {declaration} = {{ }};");
            return;
        }

        source.Open($"private static readonly {declaration} =");
        foreach (string line in lines)
            source.Line(line);
        source.Close(";");
    }
}
