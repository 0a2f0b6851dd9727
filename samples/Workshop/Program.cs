// Plans a workshop's week and prints each person's list of work. Given a path, it also saves the chart there as a web page.
using Rcpsv;
using Rcpsv.Formats;
using Workshop;

Console.OutputEncoding = System.Text.Encoding.UTF8;

Solution solution = Week.Project().Solve();
var chart = new ChartOptions { Title = "The workshop's week", Calendar = Week.Open, Width = 130 };
Console.Write(solution.Render(ScheduleFormat.Text, chart));

foreach (string person in Week.People)
{
    Console.WriteLine($"\n{person}");
    foreach (ScheduledActivity work in solution.Schedule.Activities.Where(activity => activity.Uses.ContainsKey(person)))
    {
        string pauses = string.Concat(work.Pauses.Select(pause => $", paused {Dates(pause.From, pause.To)}"));
        Console.WriteLine($"  {Dates(work.Start, work.End)}  {work.Id}{pauses}");
    }
}

if (args is [string path])
    File.WriteAllText(path, solution.Render(ScheduleFormat.Html, chart));

static string Dates(int from, int to) => $"{Week.Open.StartOf(from):ddd HH:mm} to {Week.Open.EndOf(to):ddd HH:mm}";
