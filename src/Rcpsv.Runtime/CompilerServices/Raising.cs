namespace Rcpsv.CompilerServices;

/// <summary>The inverse of <see cref="Lowering"/>: the term that an outline and its numbers stand for.</summary>
internal static class Raising
{
    public static Term ToTerm(Outline outline, int[] numbers)
    {
        var project = new ProjectData(outline, numbers, [], []);
        var terms = new Term[outline.Count];
        ILookup<int, StatedLink> links = outline.Relations.StatedLinks.ToLookup(link => link.Owner);
        ILookup<int, StatedDependency> dependencies = outline.Relations.StatedDependencies.ToLookup(it => it.Owner);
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
                if (slot.Kind is >= QuantityKind.Uses and <= QuantityKind.Budget)
                    term = term.With(new(slot.Kind, outline.SubjectOf(slot), numbers[s]));
                else if (slot.Kind is QuantityKind.NotBefore or QuantityKind.FinishBy)
                    term = term.With(new(slot.Kind, null, numbers[s]));
                else if (slot.Kind == QuantityKind.DueBy)
                    term = term.DueBy(numbers[s], numbers[s + 1]);
            }

            foreach (StatedLink stated in links[node])
            {
                var link = new LinkRelation(
                    stated.Before, stated.After, stated.Kind, numbers[stated.LagSlot], numbers[stated.LagSlot + 1])
                {
                    CountedIn = stated.CountedIn,
                };
                term = term.WithRelation(link.JoinsVertices
                    ? link.Between(Array.BinarySearch(parts, link.Before.Vertex), Array.BinarySearch(parts, link.After.Vertex))
                    : link);
            }

            foreach (StatedDependency stated in dependencies[node])
                term = term.WithRelation(stated.Relation);
            for (int i = outline.Staffing.FirstStatement(node); i < outline.Staffing.FirstStatement(node + 1); i++)
            {
                StatedStaffing stated = outline.Staffing.Statements[i];
                term = term.WithRelation(stated.Relation.WithNumbers(numbers, stated.FirstSlot));
            }

            terms[node] = term;
        }

        return terms[0];
    }
}
