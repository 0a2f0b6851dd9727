namespace Rcpsv.CompilerServices;

/// <summary>The inverse of <see cref="Lowering"/>: the term that an outline and its numbers stand for.</summary>
internal static class Raising
{
    public static Term ToTerm(Outline outline, int[] numbers)
    {
        var project = new ProjectData(outline, numbers, [], []);
        var terms = new Term[outline.Count];
        for (int node = outline.Count - 1; node >= 0; node--)
        {
            int[] parts = [.. outline.PartsOf(node)];
            List<Edge> edges = [];
            for (int position = 0; position < parts.Length; position++)
            {
                for (int e = outline.FirstEdge(parts[position]); e < outline.FirstEdge(parts[position] + 1); e++)
                    edges.Add(new(Array.BinarySearch(parts, outline.Edges[e].Before), position, project.LagOf(e)));
            }

            string? name = outline.Names[node];
            Term term = outline.Kinds[node] == TermKind.Activity
                ? new GroundActivity(name!, project.DurationOf(node))
                : Term.Of(outline.Kinds[node], name, Array.ConvertAll(parts, part => terms[part]), [.. edges]);
            for (int s = outline.FirstSlot(node); s < outline.FirstSlot(node + 1); s++)
            {
                Slot slot = outline.Slots[s];
                bool isTime = slot.Kind is QuantityKind.NotBefore or QuantityKind.FinishBy;
                if (slot.Kind is not (QuantityKind.Duration or QuantityKind.Lag))
                    term = term.With(new(slot.Kind, isTime ? null : outline.SubjectOf(slot), numbers[s]));
            }

            terms[node] = term;
        }

        return terms[0];
    }
}
