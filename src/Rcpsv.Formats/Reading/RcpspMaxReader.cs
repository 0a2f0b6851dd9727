using System.Text.RegularExpressions;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>
/// ProGen/max's format: the numbers of activities and resources; for each activity from the source, 0, to the sink its successors
/// and their start-to-start lags; then for each its duration and demands; and last the capacities.
/// </summary>
internal static partial class RcpspMaxReader
{
    public static bool Recognizes(SourceText source)
    {
        var reader = new NumberReader(source);
        reader.SkipRemarks();
        reader.SkipLine();
        return reader.SkipBlank() && LineOfTheSource().IsMatch(reader.RestOfLine);
    }

    public static Term Read(SourceText source)
    {
        var reader = new NumberReader(source);
        reader.SkipRemarks();
        int count = reader.Next("the number of activities", most: Limits.Activities - 2) + 2;
        var columns = new ResourceColumns(reader.Next("the number of resources", most: Limits.Activities), 0);
        if (reader.Next("the number of nonrenewable resources") > 0 || reader.Next("the number of other resources") > 0)
            throw reader.Error("The file has resources that are not renewable. Only single-mode RCPSP/max files can be read.");
        if (!reader.AtLineEnd)
            throw reader.Error("The line has more than four numbers, as in a resource investment problem. That cannot be read.");

        List<Edge> arcs = [];
        for (int number = 0; number < count; number++)
        {
            Begin(reader, number, count, "the number of modes");
            ReadArcs(reader, number, count, arcs);
        }

        var activities = new Term[count];
        for (int number = 0; number < count; number++)
        {
            Begin(reader, number, count, "the mode");
            activities[number] = columns.ReadActivity(reader, Number(number));
            reader.End();
        }

        List<Quantity> capacities = columns.ReadAvailabilities(reader);
        reader.EndFile("capacity");

        // The source starts at 0, so a maximum lag from it is a deadline.
        activities[0] = activities[0].FinishBy(activities[0].Quantities[0].Value);
        Term project = LinksOf(count, [.. arcs]).Aggregate(
            Term.Of(TermKind.Hnet, null, activities, []), (network, link) => network.WithRelation(link));
        return capacities.Aggregate(project, (whole, capacity) => whole.With(capacity));
    }

    private static void Begin(NumberReader reader, int number, int count, string mode)
    {
        reader.Begin("activity", number, count - 1);
        reader.Next("the number", number, number);
        if (reader.Next(mode, least: 1) > 1)
            throw reader.Error($"Activity {Number(number)} has several modes. Only single-mode RCPSP/max files can be read.");
    }

    private static void ReadArcs(NumberReader reader, int before, int count, List<Edge> arcs)
    {
        int first = arcs.Count;
        for (int left = reader.Next("the number of successors", most: count); left > 0; left--)
        {
            int after = reader.Next("a successor", most: count - 1);
            arcs.Add(after != before ? new(before, after) : throw reader.Error($"Activity {Number(before)} succeeds itself."));
        }

        for (int arc = first; arc < arcs.Count; arc++)
            arcs[arc] = arcs[arc] with { Lag = reader.NextInBrackets("a lag", Limits.Time) };
        reader.End();
    }

    /// <summary>
    /// The file's arcs form cycles, and links may not. So the activities are put in an order that the waits follow where they
    /// can, and an arc against it becomes a maximum lag the other way. Each pair of activities gets one link.
    /// </summary>
    private static IEnumerable<LinkRelation> LinksOf(int count, Edge[] arcs)
    {
        int[] order = TopologicalOrder.Of(count, Array.FindAll(arcs, arc => arc.Lag >= 0), []);
        int[] rank = new int[count];
        for (int i = 0; i < count; i++)
            rank[order[i]] = i;

        return arcs.GroupBy(InOrder).Select(pair => LinkRelation.Of(
            new(null, pair.Key.First),
            new(null, pair.Key.Second),
            LinkKind.StartToStart,
            pair.Where(arc => arc.Before == pair.Key.First).Max(arc => (int?)arc.Lag),
            pair.Where(arc => arc.After == pair.Key.First).Min(arc => (int?)-arc.Lag)));

        (int First, int Second) InOrder(Edge arc) =>
            rank[arc.Before] < rank[arc.After] ? (arc.Before, arc.After) : (arc.After, arc.Before);
    }

    [GeneratedRegex(@"^0\s[0-9\s]+\[")]
    private static partial Regex LineOfTheSource();
}
