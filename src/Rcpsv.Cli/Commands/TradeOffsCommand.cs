using System.CommandLine;
using Rcpsv.Formats;
using Rcpsv.Formats.Curves;

namespace Rcpsv.Cli;

internal sealed class TradeOffsCommand : SearchCommand
{
    private readonly WordOption<CurveFormat> _format =
        new("--format", "The form of the curve; by default as --output ends, else text.");

    public TradeOffsCommand()
        : base(
            "tradeoffs",
            "List the schedules that no other betters in both of two objectives, such as time and cost. The time limit holds "
            + "for each. Ctrl+C prints those found so far.",
            new("Give two, or one to set against the makespan. [default: the only budget, else lateness]")) =>
        Add(_format);

    protected override ExitCode Run(ParseResult line)
    {
        (ProjectDocument document, SolveOptions options, ChartOptions chart) = ReadRequest(line);
        Term project = document.Term;
        (Objective first, Objective second) = options.Objectives switch
        {
            [] => (Objective.Makespan, OnlyPriceIn(project)),
            [Objective only] when only != Objective.Makespan => (Objective.Makespan, only),
            [Objective one, Objective other] => (one, other),
            _ => throw new UsageException("A trade-off is between two objectives. Give two with --minimize."),
        };

        string? input = PathOf(line);
        string? output = OutputOf(line);
        using var destination = new Destination(output, input);
        CurveFormat format = line.GetValue(_format) ?? WordOption<CurveFormat>.Named(FormatOf(output).ToString())
            ?? throw new UsageException($"rcpsv cannot draw a curve in {UserText.Quote(output!)}. Use .svg, .html or .csv.");
        CheckBeforeSearch(line, options, destination, mayReplaceHint: false);

        (Solution[] points, bool wasCut) = LiveSolve.TradeOffs(project, first, second, options);
        if (points is [{ HasSchedule: false } failure])
        {
            StandardStreams.Report(failure.ToString());
            return ExitCodeOf(failure);
        }

        chart = chart with { Title = format is CurveFormat.Text ? null : Path.GetFileName(input) };
        destination.Write(
            Rendered(() => new Curve(points, chart, wasCut).Render(format, destination.IsFile), chart.Calendar, points));
        return ExitCode.Success;
    }

    private static Objective OnlyPriceIn(Term project)
    {
        string[] budgets = [.. project.Activities().SelectMany(activity => activity.Consumes.Keys).Distinct()];
        return budgets switch
        {
            [string budget] => Objective.Spent(budget),
            [] when project.HasDueDates => Objective.Lateness,
            [] => throw new UsageException(
                "The project has no budget or due date to set against the makespan. Name an objective, as in --minimize "
                + "peak:RESOURCE."),
            _ => throw new UsageException(
                $"The project has {budgets.Length} budgets. Name one, as in --minimize spent:{UserText.Printable(budgets[0])}."),
        };
    }
}
