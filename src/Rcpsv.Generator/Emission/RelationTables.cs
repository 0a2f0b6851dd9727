using Rcpsv.Generator.Model;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Emission;

/// <summary>The rows of the tables of links and dependencies, each with a comment. Both name ids by their index.</summary>
internal sealed class RelationTables
{
    private readonly Dictionary<string, int> _indices = new(StringComparer.Ordinal);

    public RelationTables(TableModel tables, Outline outline)
    {
        Links = [.. tables.Links.Select((link, index) =>
            ($"{Number(link.Owner)}, {link.Kind}, {End(link.Before)}, {End(link.After)}", outline.DescribeStatedLink(index)))];
        foreach ((int owner, (DependencyKind kind, string id, string[] others)) in tables.Dependencies)
        {
            Dependencies.Add((
                $"{Number(owner)}, {kind}, {string.Join(", ", others.Prepend(id).Select(IndexOf))}, -1",
                $"{id} {(kind == DependencyKind.Requires ? "requires" : "excludes")} {string.Join(" or ", others)}"));
        }
    }

    public List<string> Ids { get; } = [];

    public List<(string Cells, string Comment)> Links { get; }

    public List<(string Cells, string Comment)> Dependencies { get; } = [];

    private string End(LinkEnd end) => end.Id is null ? Number(end.Vertex) : "~" + IndexOf(end.Id);

    private string IndexOf(string id)
    {
        if (_indices.TryAdd(id, Ids.Count))
            Ids.Add(id);
        return Number(_indices[id]);
    }
}
