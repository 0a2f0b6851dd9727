using Google.OrTools.Sat;
using Rcpsv.Model;
using Rcpsv.Verification;
using static Rcpsv.UserText;

namespace Rcpsv.OrTools;

/// <summary>A term as a CP-SAT model with its objectives, to which constraints of your own can be added.</summary>
public sealed class CpSatProject
{
    private const string DefaultParameters = "max_time_in_seconds:10";

    private readonly ProjectData _project;
    private readonly ScenarioFacts _facts;
    private readonly TermVariables _variables;
    private readonly StaffingConstraints _staffing;
    private readonly Dictionary<string, ILiteral> _presences;
    private readonly Objective[] _objectives;
    private readonly CpObjectiveProto _firstObjective;

    /// <summary>
    /// Builds the model of a term. It minimises the makespan or, where the term has a due date, lateness and then the makespan.
    /// </summary>
    /// <param name="term">The project.</param>
    /// <param name="scenario">What has happened or been decided since it was declared.</param>
    /// <param name="horizon">
    /// The time by which everything must be over. Unless set, it leaves room to do all the work in series after the last wait
    /// in the term and the scenario. Set it when your constraints add waits of their own, or to keep a model with shifts
    /// small: every break before it is spelled out.
    /// </param>
    /// <exception cref="InvalidProjectException">The term is malformed, or the scenario does not suit it.</exception>
    /// <exception cref="NotSupportedException">Shifts have too many breaks before the horizon.</exception>
    public CpSatProject(Term term, Scenario? scenario = null, int? horizon = null)
        : this(term, [], scenario, horizon)
    {
    }

    private CpSatProject(Term term, IReadOnlyList<Objective> objectives, Scenario? scenario, int? horizon)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(horizon ?? 0, nameof(horizon));

        // Only the runtime's checks are borrowed. What a scenario means is worked out here, so that each can test the other.
        _facts = ScenarioFacts.Of(ProjectData.Of(term), scenario);
        _project = _facts.Project;
        scenario = _facts.Source ?? new();
        _objectives = ObjectiveCheck.Resolve(_project, new() { Objectives = objectives });
        _variables = new(Model, _project, horizon ?? Horizon.Of(_project, scenario, _objectives));
        var calendars = new CalendarDomains(Model, _project, _variables.Horizon, scenario.Downtimes);
        _staffing = new(Model, _project, _variables, calendars);
        if (!_project.Outline.Staffing.IsEmpty)
            _staffing.Add(scenario.PinnedPicks(_project));
        var resources = new ResourceConstraints(Model, _project, _variables);
        resources.Add(_staffing.Picks, scenario.Downtimes);
        new RelationConstraints(Model, _project, _variables, calendars).Add();

        Outline outline = _project.Outline;
        ILookup<string, int> named =
            Enumerable.Range(0, outline.Count).Where(node => outline.Names[node] is not null).ToLookup(outline.IdOf);
        _presences = named.ToDictionary(nodes => nodes.Key, _variables.AnyPresent);
        Activities = named.SelectMany(nodes => nodes).Where(node => outline.Kinds[node] == TermKind.Activity)
            .GroupBy(outline.IdOf).ToDictionary(nodes => nodes.Key, nodes => _variables.Merge([.. nodes])).AsReadOnly();
        AddScenario(scenario);
        Scores = [.. _objectives.Select(new ScoreVariables(Model, _project, _variables, _staffing, resources).Declare)];
        Model.Minimize(Scores[0]);
        _firstObjective = Model.Model.Objective.Clone();
    }

    /// <summary>The model. Add to it before solving.</summary>
    public CpModel Model { get; } = new();

    /// <summary>The time at which the last activity ends, or any later time unless it is minimised.</summary>
    public IntVar Makespan => _variables.Makespan;

    /// <summary>For each objective, most important first: its score, or any higher value unless it is minimised.</summary>
    public IReadOnlyList<LinearExpr> Scores { get; }

    /// <summary>The activities by id. An id that stands in several alternatives follows the one that runs.</summary>
    public IReadOnlyDictionary<string, CpSatActivity> Activities { get; }

    /// <summary>The variables of the activity with an id.</summary>
    /// <exception cref="KeyNotFoundException">The project has no such activity.</exception>
    public CpSatActivity this[string id] => Find(Activities, id, "activity");

    /// <summary>Builds the model of a term with objectives of your choice.</summary>
    /// <param name="term">The project.</param>
    /// <param name="objectives">As <see cref="SolveOptions.Objectives"/>.</param>
    /// <param name="scenario">What has happened or been decided since it was declared.</param>
    /// <param name="horizon">The time by which everything must be over, as for the constructor.</param>
    /// <exception cref="InvalidProjectException">The term is malformed, or the rest does not suit it.</exception>
    /// <exception cref="NotSupportedException">Shifts have too many breaks before the horizon.</exception>
    public static CpSatProject Minimizing(
        Term term, IReadOnlyList<Objective> objectives, Scenario? scenario = null, int? horizon = null) =>
        new(term, objectives, scenario, horizon);

    /// <summary>Whether the activity or the named term with an id is carried out.</summary>
    /// <exception cref="KeyNotFoundException">The project has no such id.</exception>
    public ILiteral PresenceOf(string id) => Find(_presences, id, "activity or term");

    /// <summary>
    /// Solves the model for one objective after another, with the solver's limits for each. The schedule is as CP-SAT left it
    /// and need not be active, since moving an activity earlier could break a constraint of yours. The status and the bounds
    /// speak of <see cref="Scores"/>, so an objective that you put in their place on the model proves neither.
    /// </summary>
    /// <param name="solver">
    /// A solver with your parameters, from which your own variables can be read afterwards. Without one the limit is 10 seconds.
    /// </param>
    /// <param name="cancellationToken">Ends the search with the best schedule so far.</param>
    /// <exception cref="InvalidOperationException">CP-SAT rejects the model or the parameters.</exception>
    public Solution Solve(CpSolver? solver = null, CancellationToken cancellationToken = default)
    {
        using CpSolver? own = solver is null ? new() { StringParameters = DefaultParameters } : null;
        bool isReplaced = !_firstObjective.Equals(Model.Model.Objective);
        return new CpSatSearch(solver ?? own!, _objectives, ReadSchedule, cancellationToken).Run(Model, isReplaced ? [] : Scores);
    }

    private static T Find<T>(IReadOnlyDictionary<string, T> byId, string id, string kind)
    {
        if (byId.TryGetValue(id, out T? found))
            return found;

        string advice = Spelling.Nearest(id, byId.Keys) is { } nearest ? $" Did you mean {Quote(nearest)}?" : "";
        throw new KeyNotFoundException($"The project has no {kind} {Quote(id)}.{advice}");
    }

    private void AddScenario(Scenario scenario)
    {
        foreach ((string id, CpSatActivity activity) in Activities)
        {
            if (scenario.Pinned.TryGetValue(id, out int start))
            {
                Model.AddBoolOr([activity.Presence]);
                Model.Add(activity.Start == start);
            }
            else if (scenario.Now > 0)
            {
                Model.Add(activity.Start >= scenario.Now).OnlyEnforceIf(activity.Presence);
            }
        }

        // Of the alternatives that share a pinned id, only those in which it began are left.
        foreach ((int[] nodes, _) in _facts.Pins)
            Model.AddBoolOr(nodes.Select(node => _variables.Presence[node]));
        foreach (string id in scenario.Required)
            Model.AddBoolOr([_presences[id]]);
        foreach (string id in scenario.Forbidden)
            Model.AddBoolOr([_presences[id].Not()]);
    }

    private Schedule ReadSchedule(CpSolver solver)
    {
        Outline outline = _project.Outline;
        List<int> row = [];
        int[] starts = new int[outline.Count];
        for (int node = 0; node < outline.Count; node++)
        {
            bool present = solver.BooleanValue(_variables.Presence[node]);
            bool runs = present && outline.Kinds[node] == TermKind.Activity;
            starts[node] = runs ? (int)solver.Value(_variables.Entry[node]) : Schedule.Absent;
            if (present && node > 0 && outline.Kinds[outline.Parents[node]] == TermKind.Xor)
                row.Add(node);
        }

        int[]?[] picks = new int[outline.Count][];
        foreach ((int node, int resource, _) in _staffing.Picks.Where(pick => solver.BooleanValue(pick.Holds)))
            picks[node] = [.. picks[node] ?? [], resource];
        return Verifier.Verified(new(_project, _facts.Source, [.. row], starts, picks), _facts);
    }
}
