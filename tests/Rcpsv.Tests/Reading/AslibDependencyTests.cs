using System.Globalization;
using System.Text;
using Rcpsv.Formats.Reading;
using Rcpsv.Formats.Sources;
using Rcpsv.Model;

namespace Rcpsv.Tests.Reading;

/// <summary>With dependencies in place of combinations, a pair has the same projects under the same ids.</summary>
public class AslibDependencyTests
{
    [Fact]
    public void Random_linked_pairs_keep_their_meaning()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            (string first, string second) = AslibPair.Draw(new(seed)).ToText();
            AssertSameProjects(first, second);
        }
    }

    [DataFact]
    public void Public_linked_pairs_keep_their_meaning()
    {
        string[] paths = Directory.GetFiles(SharedData.Data("aslib-linked"), "*a.RCP");

        Assert.NotEmpty(paths);
        Assert.All(paths, path => AssertSameProjects(File.ReadAllText(path), File.ReadAllText(path.Replace("a.RCP", "b.RCP"))));
    }

    private static void AssertSameProjects(string first, string second)
    {
        AslibPair pair = AslibPair.Parse(first, second);
        AlternativeNetwork network = AslibReader.ReadAlternatives(PattersonReader.Read(new(Source(first))), Source(second));
        Outline outline = ProjectData.Of(new AlternativeDependencies(network, Source(second)).ToTerm()).Outline;

        Assert.Equal(pair.Listed.Length, outline.ActivityNodes().Count());
        Assert.Equal(
            pair.Projects().ToHashSet(),
            NormalForm.Rows(outline, promising: row => MayHold(outline, row)).Select(row => Describe(outline, row)).ToHashSet());
    }

    private static SourceText Source(string text) => SourceText.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)), "plan.RCP");

    /// <summary>Whether no requirement is broken yet by the choices made so far.</summary>
    private static bool MayHold(Outline outline, List<int> row)
    {
        return outline.Dependencies.All(rule => !Alternatives(rule.Node).All(row.Contains) || rule.Others.Any(MayRun));

        bool MayRun(int node) =>
            Alternatives(node).All(own => !outline.PartsOf(outline.Parents[own]).Any(part => part != own && row.Contains(part)));

        IEnumerable<int> Alternatives(int node)
        {
            for (; node > 0; node = outline.Parents[node])
            {
                if (outline.Kinds[outline.Parents[node]] == TermKind.Xor)
                    yield return node;
            }
        }
    }

    private static string Describe(Outline outline, int[] row)
    {
        bool[] reached = outline.ReachedBy(row);
        return AslibPair.Describe(
            outline.ActivityNodes().Count(),
            outline.ActivityNodes().Where(node => reached[node]).Select(NumberOf),
            outline.Edges.Concat(outline.Links.Select(link => new NodeEdge(link.Before, link.After)))
                .Where(it => reached[it.Before] && reached[it.After]).Select(it => (NumberOf(it.Before), NumberOf(it.After))));

        int NumberOf(int node) => int.Parse(outline.IdOf(node), CultureInfo.InvariantCulture) - 1;
    }
}
