using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace Rcpsv.Tests.Planners;

/// <summary>The checker's own reading of Primavera XER.</summary>
internal static class SavedXer
{
    public static ILookup<string, Row> Load(string path)
    {
        List<(string Table, Row Row)> rows = [];
        string table = "";
        string[] fields = [];
        foreach (string[] cells in File.ReadLines(path, Encoding.Latin1).Select(line => line.Split('\t')))
        {
            table = cells[0] == "%T" ? cells[1] : table;
            fields = cells[0] == "%F" ? cells : fields;
            if (cells[0] == "%R")
                rows.Add((table, fields.Zip(cells).ToDictionary()));
        }

        return rows.ToLookup(it => it.Table, it => it.Row);
    }

    public static SavedPlan Read(string path)
    {
        ILookup<string, Row> tables = Load(path);
        Dictionary<string, Row> projects = tables["PROJECT"].ToDictionary(row => row["proj_id"]);
        Dictionary<string, SavedCalendar> calendars = tables["CALENDAR"].ToDictionary(row => row["clndr_id"], CalendarOf);
        ILookup<string, Row> byCode = tables["TASK"].ToLookup(row => row["task_code"]);
        Dictionary<string, SavedTask> tasks = tables["TASK"].Where(row => row["task_type"] is not ("TT_LOE" or "TT_WBS"))
            .ToDictionary(row => row["task_id"], TaskOf);
        IEnumerable<SavedLink> links =
            from link in tables["TASKPRED"]
            where tasks.ContainsKey(link["task_id"]) && tasks.ContainsKey(link["pred_task_id"])
            let before = tasks[link["pred_task_id"]]
            let after = tasks[link["task_id"]]
            let rule = tables["SCHEDOPTIONS"]
                .FirstOrDefault(row => row["proj_id"] == link["proj_id"])?["sched_calendar_on_relationship_lag"]
            select new SavedLink(
                [before],
                [after],
                link["pred_type"][3..],
                Hours(link["lag_hr_cnt"]),
                rule == "rcal_Successor" ? after.Calendar : rule == "rcal_24Hour" ? SavedCalendar.Always : before.Calendar);
        IEnumerable<(SavedTask, string, double)> uses =
            from row in tables["TASKRSRC"]
            where tasks.ContainsKey(row["task_id"]) && row["rsrc_type"] != "RT_Mat" && Date(row, "act_end_date") is null
            select (tasks[row["task_id"]], row["rsrc_id"], Number(row["remain_qty_per_hr"]));
        return new([.. tasks.Values], [.. links], [.. uses], (resource, moment) => tables["RSRCRATE"]
            .Where(rate => rate["rsrc_id"] == resource && Date(rate, "start_date") <= moment).OrderBy(rate => rate["start_date"])
            .Select(rate => Number(rate["max_qty_per_hr"])).LastOrDefault(double.PositiveInfinity));

        SavedTask TaskOf(Row row)
        {
            Row project = projects[row["proj_id"]];
            DateTime? begun = Date(row, "act_start_date");
            return new(
                byCode[row["task_code"]].Count() == 1 ? row["task_code"] : $"{project["proj_short_name"]}/{row["task_code"]}",
                begun ?? Date(row, "early_start_date") ?? Date(row, "target_start_date")!.Value,
                Date(row, "act_end_date") ?? Date(row, "early_end_date") ?? Date(row, "reend_date")!.Value,
                calendars.GetValueOrDefault(row["clndr_id"]) ?? SavedCalendar.Office,
                row["task_type"] == "TT_Task" ? Hours(row["remain_drtn_hr_cnt"]) : null,
                begun is null && project["export_flag"] == "Y")
            {
                Resume = Date(row, "act_end_date") is null ? Date(row, "early_start_date") ?? default : begun ?? default,
                NotBefore = row["cstr_type"] == "CS_MSOA"
                    ? Date(row, "cstr_date")!.Value
                    : Date(project, "last_recalc_date")!.Value,
            };
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static TimeSpan Hours(string text) => TimeSpan.FromMinutes(Math.Round(60 * Number(text)));

    private static DateTime? Date(Row row, string field) =>
        row.GetValueOrDefault(field, "") is { Length: > 0 } text ? DateTime.Parse(text, CultureInfo.InvariantCulture) : null;

    private static SavedCalendar CalendarOf(Row row)
    {
        string[] halves = (Regex.Replace(row["clndr_data"], @"[\s\x7F]", "") + "Exceptions").Split("Exceptions");
        (TimeSpan, TimeSpan)[][] week = [.. Regex.Split(halves[0], @"\(0\|\|[1-7]\(\)").Skip(1).Select(HoursIn)];
        Dictionary<DateTime, (TimeSpan, TimeSpan)[]> dated = halves[1].Split("(d|").Skip(1)
            .ToDictionary(text => DateTime.FromOADate(Number(text[..text.IndexOf(')')])), HoursIn);
        return week.Length == 0 ? SavedCalendar.Office : new(day => dated.GetValueOrDefault(day) ?? week[(int)day.DayOfWeek]);
    }

    private static (TimeSpan, TimeSpan)[] HoursIn(string text) =>
    [
        .. Regex.Matches(text, @"s\|(?<s>[\d:]+)\|f\|(?<f>[\d:]+)|f\|(?<f>[\d:]+)\|s\|(?<s>[\d:]+)")
            .Select(match => SavedCalendar.Shift(match.Groups["s"].Value, match.Groups["f"].Value)),
    ];
}
