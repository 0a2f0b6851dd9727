using System.Globalization;
using System.Text;
using Rcpsv.Formats;
using Rcpsv.Formats.Plans;

namespace Rcpsv.Tests.TaskLists;

/// <summary>Opens task lists that tests spell out, and spells out what was read.</summary>
internal static class TaskList
{
    public static ProjectDocument Open(string text, params string[] columns) => Open(Encoding.UTF8.GetBytes(text), columns);

    public static ProjectDocument Open(byte[] bytes, params string[] columns)
    {
        var named = columns.Select(column => column.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        return ProjectFile.Open(new MemoryStream(bytes), new TaskListOptions { Columns = named }, "tasks.csv");
    }

    public static Plan Read(string text, params string[] columns) => Open(text, columns).Plan();

    public static string Refusal(string text, params string[] columns) =>
        Assert.Throws<ProjectFileException>(() => Open(text, columns)).Message;

    public static Plan Plan(this ProjectDocument document) => document.Translation!.Plan;

    /// <summary>Each task that is work, under its summaries and with its hours, as in "Walls/Raise 16".</summary>
    public static string Work(this Plan plan) => string.Join("; ", new PlanOutline(plan.Tasks).Leaves.Select(task =>
        $"{string.Join('/', PlanOutline.SelfAndParents(task).Reverse().Select(each => each.Name))} {Hours(task.Duration)}"));

    /// <summary>Each link by keys, with its lag in hours, as in "1>2 StartToStart 16".</summary>
    public static string Order(this Plan plan) => string.Join("; ", plan.Links.Select(link =>
        $"{link.Before.Key}>{link.After.Key}{(link.Kind == LinkKind.FinishToStart ? "" : $" {link.Kind}")}"
        + (link.Lag.Length == default ? "" : $" {Hours(link.Lag)}")));

    public static string Uses(this PlanTask task) => string.Join("; ", task.Assignments.Select(use =>
        string.Create(CultureInfo.InvariantCulture, $"{use.Units} of {use.Resource.Capacity} {use.Resource.Name}")));

    public static void AssertNoted(this Plan plan, string words) =>
        Assert.Contains(plan.Notes, note => note.ToString().Contains(words));

    private static string Hours(PlanDuration duration) =>
        duration.Length.TotalHours.ToString("0.##", CultureInfo.InvariantCulture) + (duration.IsElapsed ? "e" : "");
}
