using System.CommandLine;
using System.Diagnostics;
using System.Text;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;
using Rcpsv.Benchmarks.Suites;
using Rcpsv.Formats;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>
/// Planners' own files: how soon the largest is levelled, how reading grows, and what the search gains over a rule.
/// </summary>
internal sealed class PlannersCommand : Command
{
    private const int Repeats = 5;
    private const double MostTimePerTask = 1.5;

    private static readonly TimeSpan MostTime = TimeSpan.FromSeconds(2);
    private static readonly int[] Copies = [1, 2, 5, 10];
    private static readonly string[] CopiedTables = ["PROJWBS", "TASK", "TASKPRED", "TASKRSRC"];
    private static readonly string[] CopiedIds = ["wbs_id", "parent_wbs_id", "task_id", "pred_task_id", "task_code"];

    private readonly Argument<string?> _folder = new("folder")
    {
        Description = "A folder of .xml and .xer plans, with one .xer at least; 'planners' in RCPSV_DATA if none.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<double?> _seconds = Flags.Positive<double>("--seconds", "The time limit for each plan; 10 if none.");

    public PlannersCommand()
        : base("planners", "The largest plan read and levelled within 2 s, reading ten times as much, and the least-slack rule.")
    {
        Add(_folder);
        Add(_seconds);
        SetAction(line => Run(line.GetValue(_folder) ?? Path.Combine(Suite.Root, "planners"), line.GetValue(_seconds) ?? 10));
    }

    private static int Run(string folder, double seconds)
    {
        FileInfo[] files = [.. new DirectoryInfo(folder).EnumerateFiles("*", SearchOption.AllDirectories)
            .Where(file => file.Extension is ".xml" or ".xer").OrderBy(file => file.Name)];
        FileInfo largest = files.Where(file => file.Extension is ".xer").MaxBy(file => file.Length)
            ?? throw new FileNotFoundException($"There is no .xer file in '{folder}'.");
        bool failed = Time(largest);
        Console.WriteLine();
        Table table = Compare(files, TimeSpan.FromSeconds(seconds));
        table.Failed |= failed;
        return table.Close();
    }

    // The first figure includes compiling the code, as a user's only run does.
    private static bool Time(FileInfo file)
    {
        var table = new Table(file.Name, "Tasks", "Time, ms", "Ratio", "Target");
        using var watch = new FirstScheduleWatch(stopThere: true);
        ProjectDocument document = ProjectFile.Open(file.FullName);
        document.Solve(new() { Progress = watch }, watch.Token);
        int tasks = document.Term.Activities().Count;
        string first = watch.Time is { } time ? Table.Figure(time) : "none";
        table.Add("Read and levelled, from cold", $"{tasks:N0}", first, "", table.Verdict(watch.Time <= MostTime));

        byte[][] files = Array.ConvertAll(Copies, copies => Multiply(File.ReadAllBytes(file.FullName), copies));
        TimeSpan[][] runs = [.. Enumerable.Range(0, Repeats).Select(_ => Array.ConvertAll(files, TimeToRead))];
        TimeSpan[] medians = [.. files.Select((_, size) => runs.Select(run => run[size]).Order().ElementAt(Repeats / 2))];
        for (int size = 0; size < Copies.Length; size++)
        {
            int read = ProjectFile.Read(new MemoryStream(files[size])).Activities().Count;
            double ratio = medians[size] / medians[0];
            string? fault = read == Copies[size] * tasks ? null : "tasks are missing";
            table.Add(
                $"Read, {Copies[size]} × in one file", $"{read:N0}", Table.Figure(medians[size]), $"{ratio:F1}×",
                table.Verdict(ratio <= MostTimePerTask * Copies[size], fault));
        }

        return table.Failed;
    }

    private static TimeSpan TimeToRead(byte[] bytes)
    {
        GC.Collect();
        long began = Stopwatch.GetTimestamp();
        ProjectFile.Open(new MemoryStream(bytes));
        return Stopwatch.GetElapsedTime(began);
    }

    private static byte[] Multiply(byte[] xer, int times)
    {
        var text = new StringBuilder();
        bool copies = false;
        string[] fields = [];
        foreach (string line in Encoding.Latin1.GetString(xer).Split('\n'))
        {
            string[] cells = line.TrimEnd('\r').Split('\t');
            copies = cells[0] == "%T" ? CopiedTables.Contains(cells[1]) : copies;
            fields = cells[0] == "%F" ? cells : fields;
            text.Append(line).Append('\n');
            for (int copy = 1; copies && cells[0] == "%R" && copy < times; copy++)
                text.AppendJoin('\t', cells.Zip(fields, (cell, field) => CopiedIds.Contains(field) ? $"{copy}-{cell}" : cell))
                    .Append('\n');
        }

        return Encoding.Latin1.GetBytes(text.ToString());
    }

    // Least slack ranks tasks once, before any is delayed. Ranking by latest start is the same rule with slack kept up to date.
    private static Table Compare(FileInfo[] files, TimeSpan limit)
    {
        var table = new Table(
            "Plan", "Unlevelled, days", "Least slack", "Latest start", "Rcpsv", "Bound", "Shorter than least slack", "Target");
        foreach (FileInfo file in files)
        {
            ProjectDocument document = ProjectFile.Open(file.FullName);
            if (document.Translation!.Loads.Length == 0)
                continue;

            ProjectDocument free = document.WithoutResources();
            Schedule early = free.Solve(new() { Objectives = [Objective.Makespan] }).Schedule;
            (Dictionary<string, int> Starts, int Makespan)[] rules =
            [
                PriorityRule.Level(document.Translation, id => (early.SlackOf(id), early[id].Start)),
                PriorityRule.Level(document.Translation, id => (early[id].Start + early.SlackOf(id), early[id].Start)),
            ];
            double unlevelled = Days(free, early.Makespan);
            double bySlack = Days(document, rules[0].Makespan);
            if (rules.All(rule => Days(document, rule.Makespan) <= unlevelled))
                continue;

            Solution ours = document.Solve(new() { TimeLimit = limit, Objectives = [Objective.Makespan] });
            if (!ours.HasSchedule)
            {
                table.Add(file.Name, $"{unlevelled:F0}", $"{bySlack:F0}", "", "none", "", "", table.Verdict(false));
                continue;
            }

            Dictionary<string, int> starts = ours.Schedule.Activities.ToDictionary(it => it.Id, it => it.Start);
            string? fault = rules.Select(rule => rule.Starts).Append(starts)
                .SelectMany(each => document.Term.Check(each, document.Scenario)).FirstOrDefault();
            table.Add(
                file.Name, $"{unlevelled:F0}", $"{bySlack:F0}", $"{Days(document, rules[1].Makespan):F0}",
                $"{Days(document, ours.Makespan):F0}", $"{Days(document, ours.LowerBound):F0}",
                $"{1 - (Days(document, ours.Makespan) / bySlack):P1}",
                table.Verdict(rules.All(rule => ours.Makespan <= rule.Makespan), fault));
        }

        return table;
    }

    /// <summary>Days by the clock from the plan's first day.</summary>
    private static double Days(ProjectDocument document, int time) =>
        (document.Calendar!.EndOf(time).DateTime - document.Calendar.Start.ToDateTime(default)).TotalDays;
}
