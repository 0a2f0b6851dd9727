using System.Globalization;

namespace Rcpsv.Formats.Plans;

/// <summary>How notes are taken, and how they show tasks, dates and units.</summary>
internal static class NoteList
{
    public static void Add(this List<ProjectNote> notes, PlanTask? task, string text, string? detail = null) =>
        notes.Add(new(task?.Key, task?.Name, text, detail));

    public static string Show(PlanTask task) => $"'{task.Name}' ({task.Key})";

    public static string Show(DateTime date) => date.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    public static string Percent(double units) => (100 * units).ToString("0.##", CultureInfo.InvariantCulture) + "%";
}
