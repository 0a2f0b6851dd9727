namespace Rcpsv.Model;

internal enum JobKind : byte
{
    /// <summary>An activity, or a choice among single activities.</summary>
    Work,

    /// <summary>
    /// A further unit that the work just before it picks from a pool, with a mode for each candidate. That work is the lead,
    /// whose own modes make the first pick, and with its seats it is a crew. A seat has no arcs, and the times of its lead.
    /// </summary>
    Seat,

    /// <summary>A dummy, or the point where a network's arcs meet.</summary>
    Junction,

    /// <summary>The entry to a choice of subprojects. Only the arcs into the alternative taken apply.</summary>
    Fork,

    /// <summary>The exit from such a choice. Only the arc from the alternative taken applies.</summary>
    Join,
}

/// <summary>A vertex of an <see cref="Instance"/>: something that gets a start time.</summary>
/// <param name="Kind">Only <see cref="JobKind.Work"/> appears in a schedule.</param>
/// <param name="Branch">The job runs exactly when this branch is taken.</param>
/// <param name="FirstMode">The first of its modes.</param>
/// <param name="EndMode">One past the last.</param>
/// <param name="Release">Its earliest start.</param>
/// <param name="LatestStart">Its pin, or <see cref="int.MaxValue"/>.</param>
/// <param name="Deadline">Its latest end, or <see cref="int.MaxValue"/>.</param>
internal readonly record struct Job(
    JobKind Kind, int Branch, int FirstMode, int EndMode, int Release, int LatestStart, int Deadline)
{
    public int ModeCount => EndMode - FirstMode;

    public bool IsPinned => LatestStart != int.MaxValue;
}

/// <summary>A way to do a job. It is the way used exactly when its branch is taken. <c>Node</c> is the activity, or -1.</summary>
internal readonly record struct Mode(int Job, int Duration, int Branch, int Node)
{
    /// <summary>Only where no shifts bind. Otherwise ask <see cref="Instance.EndOf"/>.</summary>
    public int EndFrom(int start) => start + Duration;
}

/// <summary>The other end of a precedence, and its lag.</summary>
internal readonly record struct Arc(int Job, int Lag)
{
    /// <summary>The tables of predecessors and of successors. It turns the given arcs round.</summary>
    /// <param name="jobs">The number of jobs.</param>
    /// <param name="incoming">Each arc with the job that it leads to, in ascending order of that job.</param>
    public static (Table<Arc> Predecessors, Table<Arc> Successors) BothWays(int jobs, Span<(int Job, Arc Arc)> incoming)
    {
        Table<Arc> predecessors = Table<Arc>.Of(jobs, incoming);
        foreach (ref (int Job, Arc Arc) entry in incoming)
            entry = (entry.Arc.Job, entry.Arc with { Job = entry.Job });
        return (predecessors, Table<Arc>.Of(jobs, incoming));
    }
}

/// <summary>Units of a resource, or an amount of a budget.</summary>
internal readonly record struct Demand(int Resource, int Units);

/// <summary>An alternative of an open choice. Branch 0 stands for the project and is always taken.</summary>
internal readonly struct Branch(int choice, int node)
{
    public readonly int Choice = choice;
    public readonly int Node = node;
}

/// <summary>A choice left to the search. Choices come outer first, and each one's branches are consecutive.</summary>
internal readonly struct OpenChoice(int parent, int firstBranch, int endBranch, int entry, int exit)
{
    /// <summary>The choice is made exactly when this branch is taken.</summary>
    public readonly int Parent = parent;

    /// <summary>The first of its branches.</summary>
    public readonly int FirstBranch = firstBranch;

    /// <summary>One past the last.</summary>
    public readonly int EndBranch = endBranch;

    /// <summary>Its fork, or the job whose modes it chooses among.</summary>
    public readonly int Entry = entry;

    /// <summary>Its join, or that same job.</summary>
    public readonly int Exit = exit;

    public bool IsModal => Entry == Exit;
}
