using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Rcpsv.Formats.Charts;
using Rcpsv.Verification;

namespace Rcpsv.Formats.Exports;

/// <summary>A result as JSON. Users store it, so a field once written keeps its name and meaning: see docs/charts.md.</summary>
internal static class JsonExport
{
    private static readonly JsonWriterOptions Options = new() { Indented = true, Encoder = Encoder() };

    public static string Write(Schedule? schedule, Solution? solution, ChartOptions options) => WriteObject(json =>
    {
        WriteResult(json, schedule, solution, options);
        if (options.Notes is { } notes)
            WriteObjects(json, "notes", notes, note => WriteNote(json, note));
    });

    /// <summary>The points of a curve, each a whole result that can be stored and read like any other.</summary>
    public static string WriteCurve(Solution[] points, bool wasCut, ChartOptions options) => WriteObject(json =>
    {
        WriteStrings(json, "objectives", points[0].Scores.Select(score => score.Objective.ToString()));
        json.WriteBoolean("stoppedEarly", wasCut);
        WriteObjects(json, "points", points, point => WriteResult(json, point.Schedule, point, options));
    });

    private static string WriteObject(Action<Utf8JsonWriter> writeFields)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan).ReplaceLineEndings("\n") + "\n";
    }

    private static void WriteResult(Utf8JsonWriter json, Schedule? schedule, Solution? solution, ChartOptions options)
    {
        WorkCalendar? calendar = options.Calendar;
        json.WriteString("status", (solution?.Status ?? SolveStatus.Feasible).ToString());
        WriteNumberOrNull(json, "makespan", schedule?.Makespan);
        WriteNumberOrNull(json, "lowerBound", solution?.Status == SolveStatus.Infeasible ? null : solution?.LowerBound);
        json.WriteString("reason", solution?.Reason);
        if (solution is { HasOtherObjectives: true })
            WriteScores(json, solution);
        WriteObjects(json, "choices", schedule?.Choices ?? [], choice =>
        {
            json.WriteString("id", choice.Id);
            json.WriteString("chosen", choice.Chosen);
            WriteStrings(json, "alternatives", choice.Alternatives);
        });
        ActivityDueDates? dueDates = schedule is null ? null : new(schedule.Project);
        WriteObjects(json, "activities", schedule?.Activities ?? [], activity =>
        {
            json.WriteString("id", activity.Id);
            if (options.Keys?.GetValueOrDefault(activity.Id) is { } key)
                json.WriteString("key", key);
            WriteInterval(json, activity.Start, activity.End, calendar);
            json.WriteNumber("duration", activity.Duration);
            json.WriteNumber("slack", schedule!.SlackOf(activity.Id));
            WriteAmounts(json, "uses", activity.Uses);
            WriteAmounts(json, "consumes", activity.Consumes);
            if (activity.Pauses.Count > 0)
                WriteObjects(json, "pauses", activity.Pauses, pause => WriteInterval(json, pause.From, pause.To, calendar));
            if (dueDates!.Of(activity) is var (due, late))
            {
                json.WriteNumber("due", due);
                json.WriteNumber("late", late);
            }
        });
        if (schedule is { Project.Outline: { HasDueDates: true } outline })
            WriteObjects(json, "dueDates", Scorer.DueTerms(schedule), term => WriteDueDate(json, term, outline, calendar));
        WriteStrings(json, "criticalChain", schedule?.CriticalChain.Select(activity => activity.Id) ?? []);
        ResourceRow[] resources = schedule is null ? [] : ResourceRow.Of(schedule);
        WriteObjects(json, "resources", resources, resource => WriteResource(json, resource, calendar));
    }

    private static void WriteScores(Utf8JsonWriter json, Solution solution) =>
        WriteObjects(json, "scores", solution.Scores, score =>
        {
            json.WriteString("objective", score.Objective.ToString());
            json.WriteNumber("value", score.Value);
            json.WriteNumber("lowerBound", score.LowerBound);
        });

    private static void WriteDueDate(Utf8JsonWriter json, DueTerm term, Outline outline, WorkCalendar? calendar)
    {
        json.WriteString("id", outline.IdOf(term.Due.Node));
        json.WriteNumber("due", term.Due.Time);
        if (calendar?.Reaches(term.Due.Time) == true)
            json.WriteString("dueDate", calendar.EndOf(term.Due.Time));
        json.WriteNumber("weight", term.Due.Weight);
        json.WriteNumber("finish", term.Finish);
        json.WriteNumber("late", term.Late);
    }

    private static void WriteNote(Utf8JsonWriter json, ProjectNote note)
    {
        json.WriteString("key", note.Key);
        json.WriteString("task", note.Task);
        json.WriteString("text", note.Text);
        json.WriteString("detail", note.Detail);
    }

    private static void WriteResource(Utf8JsonWriter json, ResourceRow resource, WorkCalendar? calendar)
    {
        json.WriteString("name", resource.Name);
        json.WriteNumber("capacity", resource.Capacity);
        WriteObjects(json, "load", resource.Load, period =>
        {
            WriteInterval(json, period.From, period.To, calendar);
            json.WriteNumber("used", period.Used);
            json.WriteNumber("available", period.Available);
        });
        if (resource.Changeovers.Length == 0)
            return;

        WriteObjects(json, "changeovers", resource.Changeovers, change =>
        {
            json.WriteString("from", change.From);
            json.WriteString("to", change.To);
            json.WriteString("before", change.Before);
            WriteInterval(json, change.Start, change.End, calendar);
            json.WriteNumber("duration", change.Time);
        });
    }

    private static void WriteInterval(Utf8JsonWriter json, int start, int end, WorkCalendar? calendar)
    {
        json.WriteNumber("start", start);
        json.WriteNumber("end", end);
        if (calendar?.MomentsOf(start, end) is { } moments)
        {
            json.WriteString("startDate", moments.Start);
            json.WriteString("endDate", moments.End);
        }
    }

    private static void WriteNumberOrNull(Utf8JsonWriter json, string name, int? value)
    {
        if (value is null)
            json.WriteNull(name);
        else
            json.WriteNumber(name, value.Value);
    }

    private static void WriteAmounts(Utf8JsonWriter json, string name, IReadOnlyDictionary<string, int> amounts)
    {
        json.WriteStartObject(name);
        foreach ((string subject, int amount) in amounts)
            json.WriteNumber(subject, amount);
        json.WriteEndObject();
    }

    private static void WriteStrings(Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (string value in values)
            json.WriteStringValue(value);
        json.WriteEndArray();
    }

    private static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    // Every script stays legible. What means something to HTML or steers a terminal is escaped.
    private static JavaScriptEncoder Encoder()
    {
        var settings = new TextEncoderSettings(UnicodeRanges.All);
        settings.ForbidRanges(UnicodeRange.Create('\u2028', '\u202E'), UnicodeRange.Create('\u2066', '\u2069'));
        return JavaScriptEncoder.Create(settings);
    }
}
