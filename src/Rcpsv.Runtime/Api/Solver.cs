using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv;

/// <summary>Solves terms and lists their schedules.</summary>
public static partial class Solver
{
    /// <summary>
    /// Picks the alternatives and start times that do best on <see cref="SolveOptions.Objectives"/>, by default those that
    /// finish soonest. A limit or a cancelled token ends the search, and the best schedule so far is returned.
    /// </summary>
    /// <exception cref="InvalidProjectException">The term is malformed, or the options do not suit it.</exception>
    /// <exception cref="NotSupportedException">The scan-line is asked for, for a term beyond what the paper has.</exception>
    public static Solution Solve(this Term term, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        // The clock starts before the term is checked, so that the time limit covers the whole call.
        options ??= SolveOptions.Default;
        var limits = new SolveLimits(options, cancellationToken);
        return new SolveRun(ProjectData.Of(term), options, limits).Run();
    }

    /// <summary>
    /// Does what <see cref="Solve"/> does on another thread or, in a browser, in turns with the page. Cancelling completes the
    /// task with the best so far.
    /// </summary>
    public static Task<Solution> SolveAsync(
        this Term term, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(term);
        return Engine.SolveAsync(() => ProjectData.Of(term), options, solution => solution, cancellationToken);
    }

    /// <summary>
    /// One solution for each pair of scores that no schedule betters in both, by rising <paramref name="first"/>, found as they
    /// are asked for. A point is <see cref="SolveStatus.Optimal"/> where that is proved.
    /// </summary>
    /// <param name="term">The project.</param>
    /// <param name="first">The objective of each solution's first score.</param>
    /// <param name="second">The objective of its second score.</param>
    /// <param name="options">The limits hold for each point. The two objectives take the place of any in it.</param>
    /// <param name="cancellationToken">Ends the curve with what has been found.</param>
    /// <exception cref="InvalidProjectException">The term is malformed, or the options do not suit it.</exception>
    public static IEnumerable<Solution> TradeOffs(
        this Term term,
        Objective first,
        Objective second,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Engine.TradeOffs(ProjectData.Of(term), first, second, options, cancellationToken);

    /// <summary>
    /// Every schedule in which no activity can start earlier while the others stay, each once, found as they are asked for.
    /// </summary>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    /// <exception cref="NotSupportedException">The term has a link, a dependency, a pool, shifts or the like.</exception>
    public static IEnumerable<Schedule> ActiveSchedules(this Term term) => Engine.ActiveSchedules(ProjectData.Of(term));

    /// <summary>
    /// Every active schedule of the least makespan, each once. Asking for the first proves that makespan, with no time limit.
    /// </summary>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    /// <exception cref="NotSupportedException">The term has a link, a dependency, a due date, a pool or the like.</exception>
    public static IEnumerable<Schedule> OptimalSchedules(this Term term) => Engine.OptimalSchedules(ProjectData.Of(term));

    /// <summary>
    /// Every activity of every alternative, each after those it waits for by an edge. An id comes once for each alternative that
    /// has it.
    /// </summary>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    public static IReadOnlyList<DeclaredActivity> Activities(this Term term)
    {
        var project = ProjectData.Of(term);
        return project.Outline.ActivityNodes().Select(node => new DeclaredActivity(project, node)).ToList().AsReadOnly();
    }

    /// <summary>Holds start times that were made elsewhere against the term. They need not be active.</summary>
    /// <remarks>Where activities have pools, it searches for picks that suit the start times.</remarks>
    /// <param name="term">The project.</param>
    /// <param name="starts">The start of each activity that runs, by id. The ids show which alternatives are taken.</param>
    /// <param name="scenario">Downtimes and other facts that must hold too.</param>
    /// <returns>A sentence for every rule that they break; none if they are a schedule.</returns>
    /// <exception cref="InvalidProjectException">The term is malformed, or the scenario does not suit it.</exception>
    public static IReadOnlyList<string> Check(
        this Term term, IReadOnlyDictionary<string, int> starts, Scenario? scenario = null) =>
        new StartsCheck(ScenarioFacts.Of(ProjectData.Of(term), scenario), Argument.NotNull(starts)).Run();
}
