using Rcpsv.Derived.Analysis;
using Rcpsv.Enumeration;

namespace Rcpsv.Derived.Tracing;

/// <summary>
/// Takes the enumeration's own steps, with a given schedule deciding each conflict: a rival is frozen if it stands where the
/// schedule has it, and barred if not.
/// </summary>
internal sealed class Replay
{
    private const int DeadEnd = -1;

    private readonly ScheduleNetwork _target;
    private readonly ConflictFinder _conflicts;
    private readonly List<int> _rivals = [];
    private readonly List<int> _frozen = [];

    // Those that have had a rival at this stop, each with the number of decisions made before that.
    private readonly Dictionary<int, int> _contested = [];
    private int _decisions;

    public Replay(ScheduleNetwork target)
    {
        _target = target;
        Diagram = new(target.Instance);
        _conflicts = new(Diagram);
        Diagram.AttachStartActivities();
    }

    public readonly Diagram Diagram;

    /// <summary>The jobs that step 3 froze at the last stop.</summary>
    public IEnumerable<int> Frozen => _frozen;

    /// <summary>Those of them that won a conflict.</summary>
    public IEnumerable<int> Combination => _frozen.Where(_contested.ContainsKey);

    private ProjectData Project => _target.Instance.Problem.Project;

    /// <summary>Every way through step 3 at one of the stops on the way to a schedule.</summary>
    public static IEnumerable<ScheduledActivity[]> Combinations(ScheduleNetwork target, int time)
    {
        var replay = new Replay(target);
        for (replay.MoveScanLine(); replay.Diagram.Time < time; replay.MoveScanLine())
            replay.Settle();
        foreach (ScheduledActivity[] combination in replay.Explore())
            yield return combination;
    }

    /// <summary>Step 2.</summary>
    public void MoveScanLine()
    {
        _frozen.Clear();
        _contested.Clear();
        Diagram.MoveScanLine();
    }

    /// <summary>Steps 3 and 4.</summary>
    public void Settle()
    {
        while (NextRival(out int rival))
        {
            if (rival == DeadEnd)
                throw NotActive();
            if (Diagram.StartOf(rival) == _target.Starts[rival])
                Freeze(rival);
            else
                Diagram.Bar(rival);
        }

        Diagram.AttachFurtherActivities();
    }

    public static InvalidOperationException NotActive() =>
        new("The scan-line reaches only active schedules, and in this one an activity could start earlier.");

    /// <summary>The activities of some jobs, where they now stand, in the project's order.</summary>
    public ScheduledActivity[] Standing(IEnumerable<int> jobs) =>
        [.. jobs.Order().Select(job => new ScheduledActivity(Project, _target.NodeOf(job), Diagram.StartOf(job)))];

    private IEnumerable<ScheduledActivity[]> Explore()
    {
        Stack<(int Mark, int Rival, int Frozen, int Decisions)> open = new();
        while (true)
        {
            int rival;
            while (NextRival(out rival) && rival != DeadEnd)
            {
                if (_rivals.Count > 1)
                    open.Push((Diagram.Mark, rival, _frozen.Count, _decisions));
                Freeze(rival);
            }

            if (rival != DeadEnd)
                yield return Standing(Combination);
            if (!open.TryPop(out (int Mark, int Rival, int Frozen, int Decisions) branch))
                yield break;

            Diagram.Rewind(branch.Mark);
            Diagram.Bar(branch.Rival);
            _frozen.RemoveRange(branch.Frozen, _frozen.Count - branch.Frozen);
            foreach ((int job, _) in _contested.Where(entry => entry.Value > branch.Decisions))
                _contested.Remove(job);
        }
    }

    // Rivals may be tried in any order. The project's own gives the combinations in the paper's.
    private bool NextRival(out int rival)
    {
        bool unsettled = _conflicts.Next(_rivals);
        rival = !unsettled ? 0 : _rivals.Count == 0 ? DeadEnd : _rivals.Min();
        _decisions++;
        if (_rivals.Count > 1)
            _rivals.ForEach(job => _contested.TryAdd(job, _decisions));
        return unsettled;
    }

    private void Freeze(int job)
    {
        Diagram.Freeze(job);
        _frozen.Add(job);
    }
}
