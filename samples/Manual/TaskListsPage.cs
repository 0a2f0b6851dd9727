using Rcpsv;
using Rcpsv.Formats;

namespace Manual;

internal static class TaskListsPage
{
    public static void Run()
    {
        string path = Path.Combine(AppContext.BaseDirectory, "bathroom.csv");
        using var stream = new MemoryStream();

        // snippet: task-lists-open
        var march = new WorkCalendar(new(2027, 3, 1), TimeSpan.FromDays(1));
        ProjectDocument list = ProjectFile.Open(path, new TaskListOptions { Calendar = march });
        Solution solution = list.WithCapacity("Fitter", 3).Solve();
        Workbook.Write(solution.Schedule, stream, list.ChartOptions);   // Workbook.Open reads a list from .xlsx
        // end-snippet

        Console.WriteLine(solution);
    }
}
