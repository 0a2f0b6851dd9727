using System.Collections.ObjectModel;

namespace Rcpsv.Model;

/// <summary>What users ask of a project by id and by name.</summary>
internal static class OutlineQueries
{
    public static IEnumerable<int> ActivityNodes(this Outline outline) =>
        Enumerable.Range(0, outline.Count).Where(node => outline.Kinds[node] == TermKind.Activity);

    /// <summary>One id may stand in several alternatives.</summary>
    public static ILookup<string, int> ActivitiesById(this Outline outline) =>
        outline.ActivityNodes().ToLookup(outline.IdOf, StringComparer.Ordinal);

    /// <summary>What an activity uses or consumes, sorted by name so that the order of declaration plays no part.</summary>
    public static ReadOnlyDictionary<string, int> Totals(this ProjectData project, int activity, QuantityKind kind)
    {
        Outline outline = project.Outline;
        SortedList<string, int> totals = new(StringComparer.Ordinal);
        for (int s = outline.FirstSlot(activity); s < outline.FirstSlot(activity + 1); s++)
        {
            if (outline.Slots[s].Kind == kind && project.Numbers[s] > 0)
            {
                string name = outline.SubjectOf(outline.Slots[s]);
                totals[name] = (int)Math.Min((long)totals.GetValueOrDefault(name) + project.Numbers[s], int.MaxValue);
            }
        }

        return new(totals);
    }

    /// <summary>The resources of which an activity asks for a unit or more, each once.</summary>
    public static int[] HeldBy(this ProjectData project, int activity)
    {
        Outline outline = project.Outline;
        List<int> held = [];
        for (int s = outline.FirstSlot(activity); s < outline.FirstSlot(activity + 1); s++)
        {
            if (outline.Slots[s] is { Kind: QuantityKind.Uses } use && project.Numbers[s] > 0 && !held.Contains(use.Subject))
                held.Add(use.Subject);
        }

        return [.. held];
    }

    /// <summary>The row whose activities have the most merit in all; of equals, the first.</summary>
    /// <param name="outline">The project.</param>
    /// <param name="allows">Which alternatives may be taken. It must leave a row.</param>
    /// <param name="meritOf">By activity: how well it matches what is looked for.</param>
    public static int[] ClosestRow(this Outline outline, Func<int, bool> allows, Func<int, long> meritOf)
    {
        int[] closest = new int[outline.Count];
        Match(0);
        return NormalForm.Rows(outline, part => closest[outline.Parents[part]] == part).First();

        long Match(int node)
        {
            if (outline.Kinds[node] == TermKind.Activity)
                return meritOf(node);

            bool chooses = outline.Kinds[node] == TermKind.Xor;
            long merit = chooses ? long.MinValue : 0;
            for (int part = node + 1; part < outline.Ends[node]; part = outline.Ends[part])
            {
                if (!chooses)
                {
                    merit += Match(part);
                }
                else if (allows(part) && Match(part) is long partMerit && partMerit > merit)
                {
                    closest[node] = part;
                    merit = partMerit;
                }
            }

            return merit;
        }
    }

    /// <summary>By node: whether a row carries it out.</summary>
    public static bool[] ReachedBy(this Outline outline, int[] row)
    {
        bool[] reached = new bool[outline.Count];
        reached[0] = true;
        for (int node = 1; node < reached.Length; node++)
        {
            int around = outline.Parents[node];
            reached[node] = reached[around] && (outline.Kinds[around] != TermKind.Xor || Array.BinarySearch(row, node) >= 0);
        }

        return reached;
    }
}
