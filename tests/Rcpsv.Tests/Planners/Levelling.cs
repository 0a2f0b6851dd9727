using System.Text;
using System.Xml.Linq;
using Rcpsv.Formats;

namespace Rcpsv.Tests.Planners;

/// <summary>Gives a test a folder, and what every levelled file must show.</summary>
public abstract class Levelling : IDisposable
{
    private static readonly string[] SchedulingFields =
    [
        "Start", "Finish", "EarlyStart", "EarlyFinish", "ManualStart", "ManualFinish", "FinishDate", "ConstraintType",
        "ConstraintDate", "Deadline", "LevelingDelay", "Stop", "Resume",
        "early_start_date", "early_end_date", "restart_date", "reend_date",
        "target_start_date", "target_end_date", "cstr_type", "cstr_date", "cstr_type2", "cstr_date2",
        "suspend_date", "resume_date",
    ];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("rcpsv-");

    protected static SolveOptions Quick { get; } =
        new() { WorkLimit = 20_000, Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan };

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static ProjectDocument Open(string text) =>
        ProjectFile.Open(new MemoryStream(Encoding.UTF8.GetBytes(text)), name: "plan");

    /// <summary>The dates of a solve, by key.</summary>
    protected static Dictionary<string, (DateTime Start, DateTime Finish)> DatesOf(
        ProjectDocument document, Schedule? schedule = null) =>
        (schedule ?? document.Solve(Quick).Schedule).Activities.ToDictionary(
            activity => document.KeyOf(activity.Id)!,
            activity => (document.Calendar!.StartOf(activity.Start).DateTime, document.Calendar.EndOf(activity.End).DateTime));

    /// <summary>The start and finish of each task in the order of their keys, as in "22 08:00-23 17:00".</summary>
    protected static string[] Days(ProjectDocument document) =>
        [.. DatesOf(document).OrderBy(it => it.Key)
            .Select(it => FormattableString.Invariant($"{it.Value.Start:dd HH:mm}-{it.Value.Finish:dd HH:mm}"))];

    protected static void AssertNote(ProjectDocument document, string? key, string words) =>
        Assert.Contains(document.Notes, note => note.Key == key && note.Text.Contains(words, StringComparison.Ordinal));

    /// <summary>The keys of the tasks whose saved dates a solve without resources does not give.</summary>
    protected static string[] NotReproduced(string path)
    {
        Dictionary<string, (DateTime Start, DateTime Finish)> dates = DatesOf(ProjectFile.Open(path).WithoutResources());
        SavedTask[] saved = SavedPlan.Read(path).Tasks;
        Assert.Equal(saved.Select(task => task.Key).Order(), dates.Keys.Order());

        // Of a task under way, only the rest may be scheduled.
        return [.. saved
            .Where(task => !task.HasSameDates(task.IsMovable ? dates[task.Key].Start : task.Start, dates[task.Key].Finish))
            .Select(task => task.Key)];
    }

    protected string PathOf(string name) => Path.Combine(_folder.FullName, name);

    protected string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    /// <summary>Levels a file, and holds the result against the checker, against a new reading and against the source.</summary>
    protected string Level(string path)
    {
        string output = PathOf("levelled" + Path.GetExtension(path));
        ProjectDocument document = ProjectFile.Open(path);
        Solution solution = document.Solve(Quick);
        Assert.True(solution.HasSchedule, solution.Reason);
        document.Save(solution.Schedule, output);

        SavedPlan levelled = SavedPlan.Read(output);
        Dictionary<string, (DateTime Start, DateTime Finish)> dates = DatesOf(document, solution.Schedule);
        Assert.All(levelled.Tasks.Where(task => task.IsMovable), task =>
            Assert.True(task.HasSameDates(dates[task.Key].Start, dates[task.Key].Finish), task.Key));
        Assert.False(levelled.Faults().Any(), string.Join('\n', levelled.Faults().Take(3)));
        Assert.Empty(NotReproduced(output));
        Assert.Equal(Unscheduled(path), Unscheduled(output));
        return output;
    }

    /// <summary>All of a file but its scheduling fields.</summary>
    private static string[] Unscheduled(string path)
    {
        if (Path.GetExtension(path) == ".xer")
        {
            return [.. SavedXer.Load(path).SelectMany(table => table)
                .Select(row => string.Join('\t', row.Where(cell => !SchedulingFields.Contains(cell.Key))))];
        }

        return [.. SavedXml.Load(path).Descendants().Where(it => !it.HasElements && !IsScheduling(it))
            .Select(it => $"{it.Parent!.Name} {it}")];

        static bool IsScheduling(XElement field) => field.Parent!.Name != "Baseline"
            && (SchedulingFields.Contains(field.Name.LocalName)
                || (field.Name.LocalName.EndsWith("Duration", StringComparison.Ordinal) && IsSummary(field.Parent)));

        static bool IsSummary(XElement task) =>
            (int?)task.ElementsAfterSelf().FirstOrDefault(it => it.Of("IsNull") != "1")?.Element("OutlineLevel")
            > (int?)task.Element("OutlineLevel");
    }
}
