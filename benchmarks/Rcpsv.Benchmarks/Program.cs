using System.CommandLine;
using Rcpsv.Benchmarks.Experiments;
using Rcpsv.Benchmarks.Suites;

// A cold solve must come before anything else is loaded or compiled, the command line's parser included.
return args is [ColdSolve.Switch, string workers] ? ColdSolve.Run(int.Parse(workers)) : RunCommand(args);

static int RunCommand(string[] args)
{
    var root = new RootCommand("Measures Rcpsv. The exit code is 1 after a wrong answer or a missed target.")
    {
        new SuitesCommand(),
        new PlansCommand(),
        new ScaleCommand(),
        new OrdersCommand(),
        new LinksCommand(),
        new CalendarsCommand(),
        new BreakdownCommand(),
        new CurveCommand(),
        new PlannersCommand(),
        new UnitsCommand(),
        new LimitsCommand(),
        new MemoryCommand(),
        new ColdCommand(),
        new Figure2Command(),
    };

    try
    {
        return root.Parse(args).Invoke(new() { EnableDefaultExceptionHandler = false });
    }
    catch (Exception error)
        when (error is IOException or InvalidDataException or FormatException or Rcpsv.InvalidProjectException)
    {
        Console.Error.WriteLine(error.Message);
        return 2;
    }
}
