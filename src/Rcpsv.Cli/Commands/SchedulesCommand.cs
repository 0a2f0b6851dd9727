using System.CommandLine;

namespace Rcpsv.Cli;

internal sealed class SchedulesCommand : ProjectCommand
{
    private readonly Option<bool> _optimal = new("--optimal") { Description = "List only those of the least makespan." };

    public SchedulesCommand()
        : base("schedules", "List every active schedule, as it is found.") => Add(_optimal);

    protected override ExitCode Run(ParseResult line)
    {
        Term project = Read(line);
        IEnumerable<Schedule> schedules = line.GetValue(_optimal) ? project.OptimalSchedules() : project.ActiveSchedules();
        long count = 0;
        foreach (Schedule schedule in schedules)
        {
            count++;
            StandardStreams.Write($"{(count == 1 ? "" : "\n")}Schedule {count}: makespan {schedule.Makespan}\n{schedule}\n");
        }

        if (count > 0)
            return ExitCode.Success;

        StandardStreams.Report("The project has no schedule. 'rcpsv solve' gives the reason.");
        return ExitCode.Infeasible;
    }
}
