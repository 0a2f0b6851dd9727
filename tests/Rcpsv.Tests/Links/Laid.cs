using System.Globalization;
using Rcpsv.Model;
using Rcpsv.Verification;

namespace Rcpsv.Tests.Links;

/// <summary>Start times laid over a term with no help from the search.</summary>
internal static class Laid
{
    /// <summary>The start times as a schedule, in the first row in which the verifier accepts them; or null.</summary>
    public static Schedule? Over(Term term, IReadOnlyDictionary<string, int> given, Scenario? scenario = null)
    {
        ScenarioFacts facts = ScenarioFacts.Of(ProjectData.Of(term), scenario);
        Outline outline = facts.Project.Outline;
        foreach (int[] row in NormalForm.Rows(outline))
        {
            bool[] reached = outline.ReachedBy(row);
            int[] starts = [.. outline.Kinds.Select((kind, node) => kind == TermKind.Activity && reached[node]
                ? given.GetValueOrDefault(outline.IdOf(node), Schedule.Absent)
                : Schedule.Absent)];
            if (starts.Count(start => start != Schedule.Absent) == given.Count && Verifier.Check(facts, row, starts).Count == 0)
                return new(facts.Project, facts.Source, row, starts);
        }

        return null;
    }

    /// <summary>Start times written as <c>a@0 b@2</c>.</summary>
    public static Dictionary<string, int> Starts(string text) =>
        text.Split(' ').Select(entry => entry.Split('@'))
            .ToDictionary(entry => entry[0], entry => int.Parse(entry[1], CultureInfo.InvariantCulture));
}
