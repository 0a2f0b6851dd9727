using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>A network whose vertices a file numbers from 1, each with a list of successors.</summary>
internal sealed class NumberedNetwork
{
    private const int MostShownOfACycle = 20;

    private readonly List<int> _lineOfEdge = [];

    public List<Term> Vertices { get; } = [];

    public List<Edge> Edges { get; } = [];

    /// <summary>What is stated on the project as a whole.</summary>
    public List<Quantity> Statements { get; } = [];

    /// <summary>Reads a count and that many successors, which may run over several lines if the format lets them.</summary>
    public void ReadSuccessors(NumberReader reader, int vertex, int vertices, bool wraps)
    {
        for (int left = reader.Next("the number of successors", most: vertices); left > 0; left--)
        {
            int successor = wraps ? reader.NextWrapped("a successor", 1, vertices) : reader.Next("a successor", 1, vertices);
            Edges.Add(new(vertex, successor - 1));
            _lineOfEdge.Add(reader.Line);
        }

        reader.End();
    }

    /// <summary>Validation would find a cycle too, but only here is its line known.</summary>
    public void RefuseCycles(SourceText source)
    {
        List<int[]> cycles = [];
        TopologicalOrder.Of(Vertices.Count, [.. Edges], cycles);
        if (cycles is not [int[] cycle, ..])
            return;

        IEnumerable<string> path = cycle.Take(MostShownOfACycle).Select(edge => Number(Edges[edge].Before + 1));
        string back = (cycle.Length > MostShownOfACycle ? "… → " : "") + path.First();
        int blamed = cycle.First(edge => Edges[edge].After <= Edges[edge].Before);
        throw source.Error(
            _lineOfEdge[blamed], $"The successors form a cycle: {string.Join(" → ", path)} → {back}. Remove one of them.");
    }

    public Term ToTerm() => WithStatements(new HnetTerm(null, [.. Vertices], [.. Edges]));

    public Term WithStatements(Term project) => Statements.Aggregate(project, (term, statement) => term.With(statement));
}
