using System.Collections.ObjectModel;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>
/// A schedule's JSON. The activities are the schedule; the other fields follow from them, or tell of the solve that found them.
/// Unknown fields are passed over, since the format lets later releases add some.
/// </summary>
internal static class ScheduleReader
{
    public static Schedule Read(SourceText source, Term term)
    {
        List<StoredActivity> activities = ReadActivities(JsonPart.Parse(source), new DeclaredNames(term));
        try
        {
            return Schedule.Restore(term, activities);
        }
        catch (InvalidProjectException error)
        {
            // Unless the term is at fault, the file's own names or numbers are.
            term.Validate();
            throw source.Error(0, $"The activities cannot be a schedule. {error.Message}");
        }
    }

    private static List<StoredActivity> ReadActivities(JsonPart file, DeclaredNames names)
    {
        Dictionary<string, JsonPart> fields = file.Fields();

        // The empty list of a failed solve must not pass for a plan in which nothing has begun.
        if (fields.GetValueOrDefault("status") is { } status && !HasSchedule(status))
        {
            string reason = fields.GetValueOrDefault("reason") is { IsNull: false } given ? given.Text() : "";
            reason = Printable(string.Join(' ', reason.Split('\n', StringSplitOptions.TrimEntries)));
            throw status.Error($"The file holds no schedule: its status is {Quote(status.Text())}. {reason}".TrimEnd());
        }

        JsonPart list = fields.GetValueOrDefault("activities")
            ?? throw file.Lacks("activities", "Give a schedule that Rcpsv wrote as JSON.");
        List<StoredActivity> activities = [];
        HashSet<string> ids = new(StringComparer.Ordinal);
        foreach (JsonPart item in list.Items())
        {
            StoredActivity activity = ReadActivity(item, names);
            if (!ids.Add(activity.Id))
                throw item.Error($"The activity {Quote(activity.Id)} is listed twice. Remove one.");
            activities.Add(activity);
        }

        return activities;
    }

    private static bool HasSchedule(JsonPart status) => status.Text().Trim().ToUpperInvariant() switch
    {
        "OPTIMAL" or "FEASIBLE" => true,
        "INFEASIBLE" or "UNKNOWN" => false,
        _ => throw status.Expected("\"Optimal\", \"Feasible\", \"Infeasible\" or \"Unknown\""),
    };

    private static StoredActivity ReadActivity(JsonPart activity, DeclaredNames names)
    {
        Dictionary<string, JsonPart> fields = activity.Fields();
        string id = names.Respell(Required("id").Text());
        if (id.Length == 0)
            throw Required("id").Expected("an activity's id");

        int start = Required("start").Integer(least: 0);
        int end = Required("end").Integer(least: start);
        List<(int From, int To)> pauses = ReadPauses(fields.GetValueOrDefault("pauses"), start, end);
        int paused = pauses.Sum(pause => pause.To - pause.From);

        // After an edit to only one of these, there is no telling which is meant.
        if (fields.GetValueOrDefault("duration") is { } duration && duration.Integer(least: 0) != end - start - paused)
        {
            throw duration.Expected($"{Number(end - start - paused)}, as {Quote(id)} runs from {Number(start)} to {Number(end)}"
                + (paused == 0 ? "" : $" and pauses for {Number(paused)}"));
        }

        IReadOnlyDictionary<string, int> uses = ReadAmounts(fields.GetValueOrDefault("uses"), names);
        return new(id, start, end, uses, ReadAmounts(fields.GetValueOrDefault("consumes"), names)) { Pauses = pauses };

        JsonPart Required(string name) => fields.GetValueOrDefault(name) ?? throw activity.Lacks(name);
    }

    private static List<(int From, int To)> ReadPauses(JsonPart? list, int start, int end)
    {
        List<(int From, int To)> pauses = [];
        foreach (JsonPart pause in list is null or { IsNull: true } ? [] : list.Items())
        {
            Dictionary<string, JsonPart> fields = pause.Fields();
            int from = (fields.GetValueOrDefault("start") ?? throw pause.Lacks("start")).Integer(least: 0);
            int to = (fields.GetValueOrDefault("end") ?? throw pause.Lacks("end")).Integer(least: 0);
            if (from <= (pauses.Count == 0 ? start : pauses[^1].To) || to <= from || to >= end)
            {
                throw pause.Error(
                    $"The pause from {Number(from)} to {Number(to)} does not fit an activity that runs from {Number(start)} to "
                    + $"{Number(end)}. Pauses take time and stand in order, with work before and after each.");
            }

            pauses.Add((from, to));
        }

        return pauses;
    }

    private static IReadOnlyDictionary<string, int> ReadAmounts(JsonPart? amounts, DeclaredNames names)
    {
        if (amounts is null or { IsNull: true })
            return ReadOnlyDictionary<string, int>.Empty;

        Dictionary<string, int> positive = new(StringComparer.Ordinal);
        foreach ((string name, JsonPart amount) in amounts.Fields())
        {
            if (name.Length == 0)
                throw amount.Error("This amount has no name. Give its resource or budget.");
            if (amount.Integer(least: 0) is > 0 and int value && !positive.TryAdd(names.Respell(name), value))
                throw amount.Error($"{Quote(name)} is given twice. Remove one.");
        }

        return positive;
    }
}
