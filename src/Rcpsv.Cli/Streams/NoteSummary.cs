using Rcpsv.Formats;
using static Rcpsv.UserText;

namespace Rcpsv.Cli;

/// <summary>Tells of notes on standard error, one line for each kind.</summary>
internal static class NoteSummary
{
    public static void Report(string file, IEnumerable<ProjectNote> notes)
    {
        foreach (IGrouping<string, ProjectNote> alike in notes.GroupBy(note => note.Text))
        {
            string first = alike.First().Subject;
            string others = alike.Count() > 1 ? $"; and {Grouped(alike.Count() - 1)} more" : "";
            StandardStreams.Report($"{file}: note: {(first.Length == 0 ? "" : $"{first}{others}: ")}{alike.Key}");
        }
    }
}
