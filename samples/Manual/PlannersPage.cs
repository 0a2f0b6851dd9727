using Rcpsv;
using Rcpsv.Formats;
using static Rcpsv.Terms;

namespace Manual;

internal static class PlannersPage
{
    public static void Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string path = Path.Combine(AppContext.BaseDirectory, "office.xml");
        string levelled = Path.Combine(folder.FullName, "levelled.xml");

        // snippet: planners
        ProjectDocument plan = ProjectFile.Open(path);
        Solution solution = plan.Solve();
        foreach (ProjectNote note in plan.Notes.Concat(plan.Save(solution.Schedule, levelled)))
            Console.WriteLine(note);
        Console.Write(solution.Render(options: plan.ChartOptions));
        // end-snippet

        // snippet: planners-new
        Schedule schedule = Seq(Activity("Build", 4, "Crew"), Activity("Test", 1)).Solve().Schedule;
        string xml = schedule.ToProjectXml(new WorkCalendar(new(2027, 3, 1), TimeSpan.FromDays(1)), title: "Release");
        // end-snippet
        Console.WriteLine(xml.Length);
        folder.Delete(recursive: true);
    }
}
