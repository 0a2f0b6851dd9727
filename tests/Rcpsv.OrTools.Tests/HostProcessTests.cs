using System.Runtime.InteropServices;

namespace Rcpsv.OrTools.Tests;

/// <summary>CP-SAT is native code, and must leave the process that hosts it as it found it.</summary>
public class HostProcessTests
{
    private static readonly Term Job = Pll(Activity("a", 2, "r"), Activity("b", 3, "r"));

    [Theory]
    [InlineData("max_time_in_second:5", "no parameter 'max_time_in_second'. Did you mean 'max_time_in_seconds'?")]
    [InlineData("subsolver_params { nmae: 'x' }", "no parameter 'nmae'")]
    [InlineData("max_time_in_seconds=5", "'max_time_in_seconds=5' is not a list")]
    [InlineData("max_time_in_seconds:1,5", "is not a list")]
    [InlineData("num_workers:two", "is not a list")]
    [InlineData("num_workers:99999999999", "is not a list")]
    [InlineData("search_branching:FASTEST", "is not a list")]
    [InlineData("name:'open", "is not a list")]
    [InlineData("num_workers:1 }", "is not a list")]
    [InlineData("num_workers:1,num_workers:2", "'num_workers' is given twice")]
    [InlineData("num_workers:1 subsolver_params { name:'x' } num_workers # again\n :2", "'num_workers' is given twice")]
    [InlineData("subsolver_params < name:'x' name:'y' >", "'name' is given twice")]
    [InlineData("num_workers:-1", "num_workers")]
    public void Faulty_parameters_throw(string parameters, string expected)
    {
        using var solver = new CpSolver { StringParameters = parameters };

        Assert.Contains(expected, Assert.Throws<InvalidOperationException>(() => new CpSatProject(Job).Solve(solver)).Message);
        Assert.Equal(parameters, solver.StringParameters);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("num_workers:1, max_time_in_seconds:1e2; search_branching:FIXED_SEARCH # num_workers:2")]
    [InlineData("""name:"a \" name: {" ignore_subsolvers:'core' ignore_subsolvers:['no_lp']""")]
    [InlineData("name:'a' subsolver_params { name:'b' } subsolver_params [{ name:'c' }, { name:'d' }]")]
    [InlineData("catch_sigint_signal:false")]
    public void Sound_parameters_are_taken_and_left_as_they_were(string? parameters)
    {
        using var solver = new CpSolver { StringParameters = parameters };

        Assert.Equal(5, new CpSatProject(Job).Solve(solver).Makespan);
        Assert.Equal(parameters, solver.StringParameters);
    }

    [UnixFact]
    public void Ctrl_C_stays_with_the_application_during_and_after_a_solve()
    {
        using var registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => { });
        nint ours = InterruptHandler();
        HashSet<nint> seen = [];
        using var solver = new CpSolver { StringParameters = "num_workers:1 log_search_progress:true log_to_stdout:false" };
        solver.SetLogCallback(_ => seen.Add(InterruptHandler()));

        new CpSatProject(Job).Solve(solver);
        new CpSatProject(Job).Solve();

        Assert.Equal([ours], seen);
        Assert.Equal(ours, InterruptHandler());
    }

    private static nint InterruptHandler()
    {
        // The handler comes first in 'struct sigaction', and this has room for the rest.
        nint[] action = new nint[64];
        Assert.Equal(0, SignalAction(signal: 2, replacement: 0, action));
        return action[0];
    }

    [DllImport("libc", EntryPoint = "sigaction")]
    private static extern int SignalAction(int signal, nint replacement, [Out] nint[] current);

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs POSIX signals." : null;
    }
}
