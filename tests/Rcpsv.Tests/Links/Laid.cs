using System.Globalization;
using Rcpsv.Model;
using Rcpsv.Verification;

namespace Rcpsv.Tests.Links;

/// <summary>Start times laid over a term with no help from the search.</summary>
internal static class Laid
{
    /// <summary>The start times as a schedule, in the first row in which the verifier accepts them; or null.</summary>
    public static Schedule? Over(Term term, IReadOnlyDictionary<string, int> given, Scenario? scenario = null) =>
        Over(term, given.ToDictionary(at => at.Key, at => new Booking(at.Value, at.Value, [])), scenario);

    /// <summary>The same for start times with picks. Their ends are not read.</summary>
    public static Schedule? Over(Term term, IReadOnlyDictionary<string, Booking> given, Scenario? scenario = null)
    {
        ScenarioFacts facts = ScenarioFacts.Of(ProjectData.Of(term), scenario);
        Outline outline = facts.Project.Outline;
        foreach (int[] row in NormalForm.Rows(outline))
        {
            bool[] reached = outline.ReachedBy(row);
            Booking?[] bookings = [.. outline.Kinds.Select((kind, node) =>
                kind == TermKind.Activity && reached[node] ? given.GetValueOrDefault(outline.IdOf(node)) : null)];
            int[] starts = Array.ConvertAll(bookings, booking => booking?.Start ?? Schedule.Absent);
            int[]?[] picks =
                [.. bookings.Select(it => it?.Picks.Select(name => Array.IndexOf(outline.Resources, name)).ToArray())];
            var schedule = new Schedule(facts.Project, facts.Source, row, starts, picks);
            if (starts.Count(start => start != Schedule.Absent) == given.Count && Verifier.Check(facts, schedule).Count == 0)
                return schedule;
        }

        return null;
    }

    /// <summary>Start times with picks, written as <c>a@0 b@2+Ann+Bo</c>, as a schedule; or null.</summary>
    public static Schedule? Over(Term term, string text, Scenario? scenario = null) => Over(
        term,
        text.Split(' ').Select(entry => entry.Split('@', '+')).ToDictionary(
            entry => entry[0], entry => new Booking(int.Parse(entry[1], CultureInfo.InvariantCulture), 0, entry[2..])),
        scenario);

    /// <summary>Start times written as <c>a@0 b@2</c>.</summary>
    public static Dictionary<string, int> Starts(string text) =>
        text.Split(' ').Select(entry => entry.Split('@'))
            .ToDictionary(entry => entry[0], entry => int.Parse(entry[1], CultureInfo.InvariantCulture));
}
