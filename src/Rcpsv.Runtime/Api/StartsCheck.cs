using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Driver;
using Rcpsv.Search.Reasons;
using Rcpsv.Verification;
using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>Checks start times that are given by id: works out which alternatives they take, and verifies them there.</summary>
internal sealed class StartsCheck(ScenarioFacts facts, IReadOnlyDictionary<string, int> given)
{
    // The search for a near name reads every id, so a flood of unknown ones goes without.
    private const int MostAdvised = 10;

    private static readonly SolveOptions Unlimited = new() { TimeLimit = Timeout.InfiniteTimeSpan, Threads = 1 };

    private readonly Scenario _scenario = facts.Source ?? new();
    private readonly Outline _outline = facts.Project.Outline;
    private readonly ILookup<string, int> _activities = facts.Project.Outline.ActivitiesById();
    private readonly Dictionary<string, int> _starts = new(StringComparer.Ordinal);
    private readonly List<string> _faults = [];

    public IReadOnlyList<string> Run()
    {
        foreach ((string id, int start) in given.OrderBy(pair => pair.Key, StringComparer.Ordinal))
            Read(id, start);

        int[] row = _outline.ClosestRow(_ => true, activity => _starts.ContainsKey(_outline.IdOf(activity)) ? 1 : -1);
        IReadOnlyList<string> violations = Verifier.Check(facts, row, StartsByNode(row));
        bool hasPools = Array.Exists(_outline.Staffing.Statements, statement => statement.Relation is PoolRelation);
        if (violations.Count == 0 && hasPools)
            return Holds() ? _faults : [.. _faults, $"No picks from the pools suit these start times. {Reason()}"];
        bool holdsInAnotherRow = violations.Count > 0 && _outline.HasChoices && KeepsScenario() && Holds();
        return holdsInAnotherRow ? _faults : [.. _faults, .. violations];
    }

    private void Read(string id, int start)
    {
        if (!_activities.Contains(id))
        {
            string? nearest = _faults.Count < MostAdvised ? Spelling.Nearest(id, _activities.Select(nodes => nodes.Key)) : null;
            _faults.Add($"The project has no activity {Quote(id)}.{(nearest is null ? "" : $" Did you mean {Quote(nearest)}?")}");
            return;
        }

        if (start is < 0 or > Limits.Time)
            _faults.Add($"{Quote(id)} starts at {Number(start)}. A start must be from 0 to {Grouped(Limits.Time)}.");
        _starts[id] = Math.Clamp(start, 0, Limits.Time);
    }

    private int[] StartsByNode(int[] row)
    {
        bool[] reached = _outline.ReachedBy(row);
        int[] starts = new int[_outline.Count];
        Array.Fill(starts, Schedule.Absent);
        foreach ((string id, int start) in _starts)
            starts[_activities[id].FirstOrDefault(node => reached[node], _activities[id].First())] = start;
        return starts;
    }

    private bool KeepsScenario() =>
        _scenario.Pinned.All(pin => _starts.TryGetValue(pin.Key, out int start) && start == pin.Value)
        && _starts.All(start => start.Value >= _scenario.Now || _scenario.Pinned.ContainsKey(start.Key));

    /// <summary>
    /// Start times do not say who is picked, and alternatives may hold the same ids, or none. The starts are sound if any way to
    /// choose makes them so. That is a search of its own: one with every start pinned and every other activity forbidden.
    /// </summary>
    private bool Holds()
    {
        var limits = new SolveLimits(Unlimited, CancellationToken.None);
        var incumbent = new Incumbent(changed: null, anyWillDo: true);
        Pause.RunThrough(SearchDriver.Run(AllPinned(), Unlimited, incumbent, limits));
        return incumbent.Best is not null;
    }

    private string Reason()
    {
        SolveOptions options = SolveOptions.Default with { Threads = 1 };
        var diagnosis = new Diagnosis(AllPinned(), options, new(options, CancellationToken.None));
        Pause.RunThrough(diagnosis.Run());
        return diagnosis.Text;
    }

    private Problem AllPinned()
    {
        int[][] others = [.. _activities.Where(nodes => !_starts.ContainsKey(nodes.Key)).Select(nodes => nodes.ToArray())];
        return new(ScenarioFacts.Of(facts.Project, _scenario with { Pinned = _starts }).AlsoForbidding(others), binds: null);
    }
}
