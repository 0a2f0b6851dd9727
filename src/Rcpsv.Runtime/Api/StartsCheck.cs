using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Driver;
using Rcpsv.Verification;
using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>Checks start times that are given by id: works out which alternatives they take, and verifies them there.</summary>
internal sealed class StartsCheck(ScenarioFacts facts, IReadOnlyDictionary<string, int> given)
{
    // The search for a near name reads every id, so a flood of unknown ones goes without.
    private const int MostAdvised = 10;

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
        return violations.Count > 0 && _outline.HasChoices && HoldsInAnotherRow() ? _faults : [.. _faults, .. violations];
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

    /// <summary>
    /// Alternatives may hold the same ids, or none, and then the starts are sound if any way to choose makes them so. That is a
    /// search of its own: one with every start pinned and every other activity forbidden.
    /// </summary>
    private bool HoldsInAnotherRow()
    {
        Scenario scenario = facts.Source ?? new();
        bool keepsPins = scenario.Pinned.All(pin => _starts.TryGetValue(pin.Key, out int start) && start == pin.Value);
        if (!keepsPins || _starts.Any(start => start.Value < scenario.Now && !scenario.Pinned.ContainsKey(start.Key)))
            return false;

        int[][] others = [.. _activities.Where(nodes => !_starts.ContainsKey(nodes.Key)).Select(nodes => nodes.ToArray())];
        ScenarioFacts pinned = ScenarioFacts.Of(facts.Project, scenario with { Pinned = _starts }).AlsoForbidding(others);
        var options = new SolveOptions { TimeLimit = Timeout.InfiniteTimeSpan, Threads = 1 };
        var limits = new SolveLimits(options, CancellationToken.None);
        var incumbent = new Incumbent(limits, progress: null, anyWillDo: true);
        Pause.RunThrough(SearchDriver.Run(new(pinned, binds: null), options, incumbent, limits));
        return incumbent.Best is not null;
    }
}
