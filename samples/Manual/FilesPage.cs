using Rcpsv;
using Rcpsv.Formats;

namespace Manual;

internal static class FilesPage
{
    public static void Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string path = Path.Combine(folder.FullName, "shop.txt");
        File.WriteAllText(path, "2 2\n0 3 1 2\n1 4 0 1\n");

        // snippet: files-read
        Term project = ProjectFile.Read(path);
        Console.WriteLine(project.Solve().Schedule["J1/O2"].Start);
        // end-snippet

        string stored = Path.Combine(folder.FullName, "plan.json");

        // snippet: files-schedule
        File.WriteAllText(stored, project.Solve().Render(ScheduleFormat.Json));

        Schedule yesterday = ScheduleFile.Read(stored, project);
        Solution today = project.Solve(new() { Hint = yesterday, Scenario = Scenario.AsOf(yesterday, now: 2) });
        // end-snippet
        Console.WriteLine(today);

        // snippet: files-csharp
        string source = project.ToCSharp("Shop");
        // end-snippet
        Console.WriteLine(source);
        folder.Delete(recursive: true);
    }
}
