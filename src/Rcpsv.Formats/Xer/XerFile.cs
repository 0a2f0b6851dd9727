using System.Text;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Sources;

namespace Rcpsv.Formats.Xer;

/// <summary>
/// A Primavera XER file. Primavera works dates out again from links and constraints, so when the file is written back, an
/// activity that waits for a resource gets "start on or after".
/// </summary>
internal sealed class XerFile : IPlanFile
{
    private const int Western = 1252;
    private const int Cyrillic = 1251;
    private const string StartOnOrAfter = "CS_MSOA";

    private readonly EditableText _source;
    private readonly XerReader _reader;

    public XerFile(ReadOnlySpan<byte> bytes, string name)
    {
        _source = new(bytes, name, EditableText.IsUnicode(bytes) ? EditableText.StrictUtf8 : CodePage(Western));
        _reader = new(new(_source));
        if (EditableText.IsUnicode(bytes) || LooksWestern(Plan))
            return;

        _source = new(bytes, name, CodePage(Cyrillic));
        _reader = new(new(_source));
        Plan.Note(null, "The file does not name its code page. Names are shown as Cyrillic, and are written back as they were.");
    }

    public Plan Plan => _reader.Plan;

    public string Extension => ".xer";

    public byte[] Write(PlanOutcome outcome)
    {
        List<TextEdit> edits = [];
        foreach ((PlanTask task, XerRow row) in _reader.Rows.Where(it => outcome.IsMovable(it.Key) && outcome.Dates.ContainsKey(it.Key)))
        {
            DateSpan dates = outcome.Dates[task];
            Dictionary<string, string> values = outcome.Moves(task) ? DatesOf(task, dates) : [];
            if (outcome.NeedsHolding(task))
                Hold(task, row, values, outcome);
            edits.Add(row.Set(values));
        }

        foreach ((PlanTask task, XerRow row) in _reader.Assignments.Where(it => outcome.IsMovable(it.Task) && outcome.Moves(it.Task)))
        {
            bool hasDates = task.Progress is null && row.Date("restart_date") is not null && row.Date("reend_date") is not null;
            if (hasDates)
                edits.Add(row.Set(DatesOf(task, outcome.Move(task, new(row.Date("restart_date")!.Value, row.Date("reend_date")!.Value)))));
            else if (row.Date("act_end_date") is null)
                edits.Add(row.Set(DatesOf(task, outcome.Dates[task])));
        }

        return _source.With(edits);
    }

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    // Western words have an accent here and there. Those of other alphabets are all above ASCII.
    private static bool LooksWestern(Plan plan)
    {
        string[] foreign = [.. plan.Tasks.SelectMany(task => task.Name.Split(' ')).Where(word => word.Length > 2 && !Ascii.IsValid(word))];
        return 2 * foreign.Count(word => !word.Any(char.IsAsciiLetter)) <= foreign.Length;
    }

    private static Dictionary<string, string> DatesOf(PlanTask task, DateSpan dates)
    {
        string start = XerRow.Spell(dates.Start);
        string finish = XerRow.Spell(dates.Finish);
        Dictionary<string, string> values = new()
        {
            ["early_start_date"] = start,
            ["early_end_date"] = finish,
            ["restart_date"] = start,
            ["reend_date"] = finish,
        };
        if (task.Progress is null)
        {
            values["target_start_date"] = start;
            values["target_end_date"] = finish;
        }

        return values;
    }

    private static void Hold(PlanTask task, XerRow row, Dictionary<string, string> values, PlanOutcome outcome)
    {
        DateSpan dates = outcome.Dates[task];
        if (!row.Has(task.Progress is null ? "cstr_date" : "resume_date"))
            outcome.Notes.Add(task, "The file has no field that would hold it at its new start when Primavera schedules.");

        // A constraint no longer binds an activity that has begun.
        if (task.Progress is { } progress)
        {
            values["suspend_date"] = XerRow.Spell(row.Date("suspend_date") ?? progress.Resume!.Value);
            values["resume_date"] = XerRow.Spell(dates.Start);
            return;
        }

        // A finish milestone takes only constraints on its finish.
        values["cstr_type"] = row["task_type"] == "TT_FinMile" ? "CS_MEOA" : StartOnOrAfter;
        values["cstr_date"] = XerRow.Spell(dates.Start);
        if (task.IsAsLateAsPossible)
            outcome.Notes.Add(task, "A start date takes the place of 'as late as possible'.");
        if (row["cstr_type2"] == "CS_ALAP")
            values["cstr_type2"] = "";
        if (XerReader.KindsOf(row, "cstr_type") is not [.., var kind] || !new PlanConstraint(kind, default).IsLatest)
            return;

        string replaced = $"{row["cstr_type"]} {row["cstr_date"]}";
        if (row.Has("cstr_type2") && !XerReader.KindsOf(row, "cstr_type2").Any(second => new PlanConstraint(second, default).IsLatest))
        {
            values["cstr_type2"] = kind == ConstraintKind.StartNoLaterThan ? "CS_MSOB" : "CS_MEOB";
            values["cstr_date2"] = row["cstr_date"];
            outcome.Notes.Add(task, "A start date takes the place of its constraint, whose latest date becomes the second.", replaced);
        }
        else
        {
            outcome.Notes.Add(task, "A start date takes the place of its constraint, for which there is no other room.", replaced);
        }
    }
}
