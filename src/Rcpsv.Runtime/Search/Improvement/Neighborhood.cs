using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>What a large-neighbourhood search frees. The rest of its window keeps its order and its modes.</summary>
internal enum NeighborhoodKind
{
    /// <summary>Every job in a window of time.</summary>
    Window,

    /// <summary>The jobs on a resource, and then on those that they could use instead or use besides.</summary>
    Resource,

    /// <summary>Whole subprojects.</summary>
    Subproject,

    /// <summary>The jobs that stand later than a better schedule would let them.</summary>
    Late,
}

/// <summary>A range of a <see cref="Frame"/>'s jobs by end, and which of them are free.</summary>
internal sealed class Neighborhood(Instance instance, Frame frame, SeededRandom random)
{
    // The window around the free jobs holds so many times as many.
    private const double WindowForFree = 2.5;

    private readonly List<int> _jobs = [];
    private readonly HashSet<int> _free = [];

    /// <summary>The first place in the range.</summary>
    public int First { get; private set; }

    /// <summary>One past the last.</summary>
    public int End { get; private set; }

    /// <summary>The jobs in the range that run, by end, each lead with its seats.</summary>
    public List<int> Jobs => _jobs;

    /// <summary>In a broken solution, the overdue job that the neighbourhood is drawn around; else -1.</summary>
    public int Target { get; private set; }

    public bool IsFree(int job) => _free.Contains(job) || _free.Contains(instance.LeadOf(job));

    /// <param name="kind">What to free.</param>
    /// <param name="size">About how many jobs.</param>
    public void Draw(NeighborhoodKind kind, int size)
    {
        DrawWindow(kind == NeighborhoodKind.Window ? size : (int)(WindowForFree * size));
        _free.Clear();
        if (kind == NeighborhoodKind.Window || _jobs.Count <= size)
        {
            _free.UnionWith(_jobs);
            return;
        }

        if (Target >= 0)
            _free.Add(Target);
        if (kind == NeighborhoodKind.Late)
            FreeLate(size);
        for (int draw = 0; _free.Count < size && draw < size; draw++)
        {
            int job = draw == 0 && Target >= 0 ? Target : _jobs[random.Below(_jobs.Count)];
            if (kind == NeighborhoodKind.Resource)
                FreeResourceOf(job, size);
            else if (kind == NeighborhoodKind.Subproject)
                FreeSubprojectOf(job, size);
            else
                _free.Add(job);
        }
    }

    private void DrawWindow(int length)
    {
        List<int> movable = frame.Movable;
        length = Math.Min(length, movable.Count);
        Target = frame.Overdue.Count == 0 ? -1 : frame.Overdue[random.Below(frame.Overdue.Count)];

        // Windows that would reach past an end of the schedule are moved in, so that the ends get their share.
        int first = Target < 0 ? random.Between(-length / 4, movable.Count - (3 * length / 4))
            : Rank(frame.PlaceOf(Target)) + 1 - random.Between((length + 1) / 2, length);
        first = Math.Clamp(first, 0, movable.Count - length);
        First = Target < 0 ? movable[first] : Math.Min(movable[first], frame.PlaceOf(Target));
        End = Math.Max(movable[first + length - 1], Target < 0 ? 0 : frame.PlaceOf(Target)) + 1;
        _jobs.Clear();
        foreach (int job in frame.ByEnd.AsSpan(First..End))
        {
            if (frame.Early.Modes[job] == Timing.Absent || instance.Jobs[job].Kind == JobKind.Seat)
                continue;

            for (int member = job; member < instance.CrewEndOf(job); member++)
                _jobs.Add(member);
        }

        int Rank(int place) => movable.BinarySearch(place) is var found && found >= 0 ? found : ~found;
    }

    private void FreeLate(int size)
    {
        int offset = random.Below(_jobs.Count);
        for (int i = 0; i < _jobs.Count && 4 * _free.Count < 3 * size; i++)
        {
            int job = _jobs[(offset + i) % _jobs.Count];
            if (frame.LateStart(job) < frame.Early.Starts[job] || frame.Early.EndOf(job) > instance.TimeWindows.LatestEnds[job])
                _free.Add(job);
        }
    }

    private void FreeResourceOf(int job, int size)
    {
        int mode = instance.Jobs[job].FirstMode + random.Below(instance.Jobs[job].ModeCount);
        ReadOnlySpan<Demand> demands = instance.Demands[mode];
        if (demands.IsEmpty)
            return;

        int resource = demands[random.Below(demands.Length)].Resource;
        FreeWhere(size, other => instance.UnitsOf(frame.Early.Modes[other], resource) > 0);
    }

    private void FreeSubprojectOf(int job, int size)
    {
        Outline outline = instance.Problem.Outline;
        int term = NodeOf(job);
        while (term > 0 && outline.Parents[term] > 0 && (term == NodeOf(job) || outline.Kinds[term] == TermKind.Xor))
            term = outline.Parents[term];
        if (term > 0)
            FreeWhere(size, other => NodeOf(other) >= term && NodeOf(other) < outline.Ends[term]);
    }

    private int NodeOf(int job) => instance.Modes[frame.Early.Modes[instance.LeadOf(job)]].Node;

    private void FreeWhere(int size, Predicate<int> belongs)
    {
        int offset = random.Below(_jobs.Count);
        for (int i = 0; i < _jobs.Count && _free.Count < size; i++)
        {
            int job = _jobs[(offset + i) % _jobs.Count];
            if (belongs(job))
                _free.Add(instance.LeadOf(job));
        }
    }
}
