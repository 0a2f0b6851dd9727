namespace Rcpsv.Cli;

/// <summary>Scripts rely on these numbers.</summary>
internal enum ExitCode
{
    Success = 0,
    Infeasible = 1,
    BadInput = 2,
    NoScheduleYet = 3,
}
