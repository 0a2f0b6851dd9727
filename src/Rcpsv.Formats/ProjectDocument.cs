using System.Text;
using Rcpsv.Formats.Mspdi;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats;

/// <summary>
/// A project with all else that its file says: dates, progress, and what could not be taken as it stood. Immutable and safe to
/// share.
/// </summary>
public sealed class ProjectDocument
{
    private readonly PlanSettings _settings = new();
    private readonly Dictionary<string, PlanTask> _tasks = new(StringComparer.Ordinal);

    /// <summary>A file that holds a term and nothing else.</summary>
    internal ProjectDocument(Term term) => Term = term;

    /// <param name="plan">What the file says.</param>
    /// <param name="file">The file, if it can be written back.</param>
    /// <param name="settings">What the user says in its place.</param>
    internal ProjectDocument(Plan plan, IPlanFile? file = null, PlanSettings? settings = null)
    {
        _settings = settings ?? new();
        File = file;
        Translation = new(plan, _settings);
        Term = Translation.Term;
        foreach (PlanTask task in plan.Tasks)
            _tasks.Add(Translation.Outline.IdOf(task), task);
    }

    /// <summary>The tasks, links and resources. Summaries are named terms.</summary>
    public Term Term { get; }

    /// <summary>
    /// What turns times into dates; null for a file with none. Its properties show the usual day, and it also follows the days
    /// on which the file has other hours.
    /// </summary>
    public WorkCalendar? Calendar => Translation is { Rules.HasDates: true } ? Translation.Scale.Calendar : null;

    /// <summary>Progress, the status date, fixed dates, and the times at which resources are away.</summary>
    public Scenario Scenario => Translation?.Scenario ?? new();

    /// <summary>All that was approximated or passed over.</summary>
    public IReadOnlyList<ProjectNote> Notes => (Translation?.Notes ?? []).AsReadOnly();

    /// <summary>Settings that show a schedule with the file's dates, keys and units, and with its old plan behind.</summary>
    public ChartOptions ChartOptions => Translation is null ? new() : PlanChart.OptionsFor(Translation) with { Calendar = Calendar };

    /// <summary>Null for a file that is no planner's.</summary>
    internal PlanTranslation? Translation { get; }

    internal IPlanFile? File { get; }

    internal bool IsTaskList => Translation is not null && File is null;

    /// <summary>Where the file lies, if it is one.</summary>
    internal string? Source { get; set; }

    /// <summary>The identity in the file of the task or summary with an id: its UID, activity code or row id. Null for none.</summary>
    public string? KeyOf(string id) => _tasks.GetValueOrDefault(Argument.NotNull(id))?.Key;

    /// <summary>The plan with links, constraints and calendars only, as its own program schedules it before levelling.</summary>
    /// <exception cref="NotSupportedException">The file is no planner's.</exception>
    public ProjectDocument WithoutResources() => With(_settings with { IgnoresResources = true });

    /// <summary>The plan with another capacity, at all times, for a resource that its tasks use.</summary>
    /// <param name="resource">Its name.</param>
    /// <param name="units">As the file counts them: 1.5 is 150%.</param>
    /// <exception cref="ArgumentException">No task uses such a resource, or the units are not a positive number.</exception>
    /// <exception cref="NotSupportedException">The file is no planner's.</exception>
    public ProjectDocument WithCapacity(string resource, double units)
    {
        if (!double.IsFinite(units) || units <= 0)
            throw new ArgumentOutOfRangeException(nameof(units), units, "Give a capacity above 0.");
        if (Translation?.Resources.Names is { } names && !names.Contains(Argument.NotNull(resource)))
        {
            string advice = Spelling.Nearest(resource, names) is { } nearest ? $" Did you mean {Quote(nearest)}?" : "";
            throw new ArgumentException($"No task uses a resource {Quote(resource)}.{advice}", nameof(resource));
        }

        return With(_settings with { Capacities = _settings.Capacities.SetItem(resource, units) });
    }

    /// <summary>Solves the term under the document's scenario, together with any in the options.</summary>
    /// <exception cref="InvalidProjectException">The options name what the term lacks, or the plan is past a limit.</exception>
    public Solution Solve(SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        return Term.Solve(options with { Scenario = Under(options.Scenario) }, cancellationToken);
    }

    /// <summary>
    /// Writes the plan back with a schedule's dates, and all else as it was. A path that ends in <c>.xml</c> gives Microsoft
    /// Project XML whatever was read. The file is replaced whole or not at all.
    /// </summary>
    /// <param name="schedule">A schedule of this document's term.</param>
    /// <param name="path">Any file but the one that was read.</param>
    /// <returns>The due dates that the schedule misses, and the constraints that had to give way to its dates.</returns>
    /// <exception cref="ArgumentException">The path is the source's, or the schedule is of another project.</exception>
    /// <exception cref="NotSupportedException">The document has no dates, or cannot be written in the path's format.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public IReadOnlyList<ProjectNote> Save(Schedule schedule, string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (Source is not null && OutputFile.AreSame(Source, path))
            throw new ArgumentException($"{Quote(path)} is the file that was read. Name another.", nameof(path));

        string extension = Path.GetExtension(path);
        if (!CanWrite(extension))
        {
            throw new NotSupportedException(Calendar is null
                ? "The project has no dates to write. Render its schedule with a calendar instead."
                : $"The plan cannot be saved as {Quote(path)}. End the name in {(File?.Extension == ".xer" ? ".xer or " : "")}.xml.");
        }

        PlanOutcome outcome = OutcomeOf(schedule);
        OutputFile.Replace(OutputFile.Resolve(path), Write(outcome, extension));
        return outcome.Notes;
    }

    internal bool CanWrite(string extension) =>
        Calendar is not null && (IsOwn(extension) || extension.Equals(MspdiCodes.Extension, StringComparison.OrdinalIgnoreCase));

    internal PlanOutcome OutcomeOf(Schedule schedule) => Argument.NotNull(schedule).Activities.All(it => _tasks.ContainsKey(it.Id))
        ? new(Translation!, schedule)
        : throw new ArgumentException("The schedule is of another project.", nameof(schedule));

    internal byte[] Write(PlanOutcome outcome, string extension) => IsOwn(extension)
        ? File!.Write(outcome)
        : Encoding.UTF8.GetBytes(MspdiWriter.Write(Translation!.Plan, outcome, Path.GetFileNameWithoutExtension(Source)));

    /// <summary>How many of the term's whole units are one of the file's.</summary>
    internal double UnitsIn(string resource) => Translation?.Loads.FirstOrDefault(load => load.Name == resource)?.Scale ?? 1;

    /// <summary>The document's scenario together with another. What has happened comes first.</summary>
    internal Scenario? Under(Scenario? given) => Translation is null ? given : given is null ? Scenario : given with
    {
        Now = Math.Max(given.Now, Scenario.Now),
        Pinned = Scenario.Pinned.UnionBy(given.Pinned, pin => pin.Key).ToDictionary(StringComparer.Ordinal),
        Downtimes = [.. Scenario.Downtimes, .. given.Downtimes],
    };

    private bool IsOwn(string extension) => extension.Equals(File?.Extension, StringComparison.OrdinalIgnoreCase);

    private ProjectDocument With(PlanSettings settings) => Translation is null
        ? throw new NotSupportedException("Only a planner's file or a task list can be read in another way.")
        : new(Translation.Plan, File, settings) { Source = Source };
}
