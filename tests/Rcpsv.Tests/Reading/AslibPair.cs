using System.Collections;
using System.Globalization;

namespace Rcpsv.Tests.Reading;

/// <summary>The meaning of an ASLIB pair, worked out from its numbers with none of the reader's code.</summary>
/// <param name="Successors">By activity, counted from 0.</param>
/// <param name="Subgraphs">The branches of each.</param>
/// <param name="Listed">By activity, the branches that make it run.</param>
internal sealed record AslibPair(int[][] Successors, int[][] Subgraphs, int[][] Listed)
{
    public static AslibPair Parse(string first, string second)
    {
        Queue<int> a = Numbers(first, skip: 0);
        Queue<int> b = Numbers(second, skip: 3);
        int count = a.Dequeue();
        int resources = a.Dequeue();
        Take(a, resources);
        int[][] successors = [.. Enumerable.Range(0, count).Select(_ => Take(a, Take(a, resources + 2)[^1]))];
        return new(
            Array.ConvertAll(successors, list => Array.ConvertAll(list, number => number - 1)),
            [.. Enumerable.Range(0, b.Dequeue()).Select(_ => Take(b, b.Dequeue()))],
            [.. Enumerable.Range(0, count).Select(_ => Take(b, b.Dequeue()))]);
    }

    /// <summary>Subgraphs in series and within each other, then links from branches to later activities.</summary>
    public static AslibPair Draw(Random random)
    {
        List<List<int>> successors = [];
        List<List<int>> listed = [];
        List<int[]> subgraphs = [];
        int branches = 1;
        Add(1, [Grow(1, Grow(1, Add(1, []), depth: 0), depth: 0)]);
        for (int links = random.Next(5); links > 0; links--)
        {
            int from = random.Next(listed.Count - 1);
            int to = random.Next(from + 1, listed.Count);
            if (listed[from][0] == 1 || !successors.Where((_, a) => listed[a][0] == listed[to][0]).Any(next => next.Contains(to)))
                continue;

            successors[from].Add(to);
            for (int later = to; later < listed.Count && listed[later][0] == listed[to][0] && listed[to][0] != 1; later++)
                listed[later] = [.. listed[later].Union([listed[from][0]])];
        }

        return new([.. successors.Select(s => s.ToArray())], [.. subgraphs], [.. listed.Select(l => l.ToArray())]);

        int Add(int branch, int[] before)
        {
            Array.ForEach(before, activity => successors[activity].Add(listed.Count));
            successors.Add([]);
            listed.Add([branch]);
            return listed.Count - 1;
        }

        int Grow(int branch, int last, int depth)
        {
            int principal = Add(branch, [last]);
            if (random.Next(3) < depth)
                return Add(branch, [principal, Add(branch, [last])]);

            int[] own = [.. Enumerable.Range(0, depth == 0 ? random.Next(2, 4) : 2).Select(_ => ++branches)];
            subgraphs.Add(own);
            return Add(branch, Array.ConvertAll(own, b => Grow(b, Add(b, [principal]), depth + 2)));
        }
    }

    /// <summary>The activities that run, each with all that must come after it.</summary>
    public static string Describe(int count, IEnumerable<int> running, IEnumerable<(int Before, int After)> edges)
    {
        ILookup<int, int> successors = edges.ToLookup(edge => edge.Before, edge => edge.After);
        var later = new BitArray?[count];
        byte[] bytes = new byte[(count + 7) / 8];
        return string.Join(' ', running.Order().Select(activity =>
        {
            Later(activity).CopyTo(bytes, 0);
            return $"{activity + 1}:{Convert.ToBase64String(bytes)}";
        }));

        BitArray Later(int activity) => later[activity] ??=
            successors[activity].Aggregate(new BitArray(count) { [activity] = true }, (all, next) => all.Or(Later(next)));
    }

    public (string First, string Second) ToText() => (
        $"{Listed.Length} 0\n{string.Concat(Successors.Select(next => "1 " + Counted([.. next.Select(a => a + 1)])))}",
        $"0.25 0.5 1.0\n{Subgraphs.Length}\n{string.Concat(Subgraphs.Concat(Listed).Select(Counted))}");

    /// <summary>Every way to take one branch in exactly those subgraphs whose principal activity runs.</summary>
    public IEnumerable<string> Projects()
    {
        int[] all = [.. Enumerable.Range(0, Listed.Length)];
        int[] principals = Array.ConvertAll(Subgraphs, branches =>
            all.First(a => branches.All(b => Successors[a].Contains(Array.FindIndex(Listed, list => list[0] == b)))));
        IEnumerable<int[]> selections = [[]];
        foreach (int[] branches in Subgraphs)
            selections = selections.SelectMany(taken => branches.Append(0).Select(branch => (int[])[.. taken, branch]));

        foreach (int[] taken in selections)
        {
            bool Runs(int activity) => Listed[activity].Any(branch => branch == 1 || taken.Contains(branch));
            if (principals.Select(Runs).SequenceEqual(taken.Select(branch => branch != 0)))
            {
                yield return Describe(
                    all.Length, all.Where(Runs), all.SelectMany(a => Successors[a].Where(Runs).Select(b => (a, b))));
            }
        }
    }

    private static string Counted(int[] numbers) => $"{numbers.Length} {string.Join(' ', numbers)}\n";

    private static Queue<int> Numbers(string text, int skip) => new(
        text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Skip(skip)
            .Select(n => int.Parse(n, CultureInfo.InvariantCulture)));

    private static int[] Take(Queue<int> numbers, int count) => [.. Enumerable.Range(0, count).Select(_ => numbers.Dequeue())];
}
