using System.CommandLine;
using Rcpsv.Benchmarks.Experiments;
using Rcpsv.Benchmarks.Suites;

var root = new RootCommand("Measures Rcpsv. The exit code is 1 after a wrong answer or a missed target.")
{
    new SuitesCommand(),
    new ScaleCommand(),
    new UnitsCommand(),
    new LimitsCommand(),
    new MemoryCommand(),
};

try
{
    return root.Parse(args).Invoke(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is IOException or InvalidDataException or FormatException or Rcpsv.InvalidProjectException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
