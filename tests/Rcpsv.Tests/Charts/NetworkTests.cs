using System.Text.RegularExpressions;
using Rcpsv.Formats;

namespace Rcpsv.Tests.Charts;

public class NetworkTests
{
    [Fact]
    public void A_flowchart_shows_choices_lags_deadlines_and_capacities()
    {
        Term pour = Activity("Pour", 2, "Crew");
        Term finish = Xor("Finish", Activity("Tile", 3), Dummy).FinishBy(9);

        Assert.Equal(
            """
            flowchart LR
                n1("Pour
            takes 2
            uses 1 Crew")
                subgraph g2 ["Finish, finish by 9"]
                    n2{"xor"}
                    n3("Tile
            takes 3")
                    n4((" "))
                end
                supplies[/"Crew#58; capacity 1"/]
                n2 -.-> n3
                n2 -.-> n4
                n1 -->|lag 4| n2

            """,
            Hnet().Edge(pour, finish, lag: 4).ToMermaid());
    }

    [Fact]
    public void A_path_leads_from_one_activity_to_another_exactly_when_the_term_orders_them() =>
        RandomTerms.Sketches(2, 12).Holds(300, sketch =>
        {
            string dot = sketch.ToTerm().ToDot();
            Dictionary<string, string> names =
                Regex.Matches(dot, @"(n\d+) \[label=""(A\d+)")
                    .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);
            ILookup<string, string> arrows =
                Regex.Matches(dot, @"(\w+) -> (\w+)").ToLookup(match => match.Groups[1].Value, match => match.Groups[2].Value);

            Assert.Equal(
                Ordered(sketch).Distinct().Order(),
                names.SelectMany(from => Reach(arrows, from.Key).Where(names.ContainsKey)
                    .Select(to => (from.Value, names[to]))).Order());
        });

    [Fact]
    public void A_flowchart_too_large_for_Mermaid_keeps_the_rest_as_comments()
    {
        string[] lines = Seq(Enumerable.Range(1, 600).Select(number => Activity($"A{number}", 1))).ToMermaid().Split('\n');
        string[] arrows = Array.FindAll(lines, line => line.Contains("-->"));

        Assert.Equal((599, 500), (arrows.Length, arrows.Count(line => line[0] != '%')));
        Assert.Contains("%%     n600(\"A600", lines);
    }

    private static IEnumerable<(string, string)> Ordered(Sketch term)
    {
        ILookup<int, int> edges = term.Kind == SketchKind.Seq
            ? Enumerable.Range(0, term.Parts.Length).Skip(1).ToLookup(after => after - 1)
            : term.Edges.ToLookup(edge => edge.Before, edge => edge.After);
        return term.Parts.SelectMany(Ordered).Concat(
            from part in Enumerable.Range(0, term.Parts.Length)
            from later in Reach(edges, part)
            from before in Names(term.Parts[part])
            from after in Names(term.Parts[later])
            select (before, after));
    }

    private static IEnumerable<string> Names(Sketch term) =>
        term.Kind == SketchKind.Activity ? [term.Name!] : term.Parts.SelectMany(Names);

    private static IEnumerable<T> Reach<T>(ILookup<T, T> arrows, T from) =>
        arrows[from].SelectMany(next => Reach(arrows, next).Append(next)).Distinct();
}
