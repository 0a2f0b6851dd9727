using System.ComponentModel;

namespace Rcpsv.CompilerServices;

/// <summary>For generated code only: a schedule as one term in it sees it. Nodes are counted from that term's own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct PlanReader
{
    private readonly Schedule _schedule;
    private readonly int _root;

    internal PlanReader(Schedule schedule, int root) => (_schedule, _root) = (schedule, root);

    /// <summary>The position of the alternative that this term, a choice, took.</summary>
    public int Chosen => _schedule.Project.Outline.PartsOf(_root).Select(_schedule.Takes).ToList().IndexOf(true);

    /// <summary>The activity at a node, or null where it does not run.</summary>
    public ScheduledActivity? Activity(int node) => _schedule.ActivityAt(_root + node);

    /// <summary>The reader for the term at a node.</summary>
    public PlanReader At(int node) => new(_schedule, _root + node);

    /// <summary>Whether every alternative around a node was taken.</summary>
    public bool Reaches(int node)
    {
        Outline outline = _schedule.Project.Outline;
        for (int inner = _root + node; inner > _root; inner = outline.Parents[inner])
        {
            if (outline.Kinds[outline.Parents[inner]] == TermKind.Xor && !_schedule.Takes(inner))
                return false;
        }

        return true;
    }
}
