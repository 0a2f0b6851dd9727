using System.ComponentModel;

namespace Rcpsv.CompilerServices;

/// <summary>
/// For generated code only: a schedule as one term in it sees it. Nodes are counted from that term's own, as they were at compile
/// time, when every list was empty.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct PlanReader
{
    private readonly Schedule _schedule;
    private readonly Placement _placement;
    private readonly int _root;

    internal PlanReader(Schedule schedule, Placement placement, int root = 0)
    {
        _schedule = schedule;
        _placement = placement;
        _root = root;
    }

    /// <summary>The position of the alternative that this term, a choice, took.</summary>
    public int Chosen => _schedule.Project.Outline.PartsOf(Joined(0)).Select(_schedule.Takes).ToList().IndexOf(true);

    /// <summary>The activity at a node, or null where it does not run.</summary>
    public ScheduledActivity? Activity(int node) => _schedule.ActivityAt(Joined(node));

    /// <summary>The reader for the term at a node.</summary>
    public PlanReader At(int node) => new(_schedule, _placement, _root + node);

    /// <summary>Whether every alternative around a node was taken.</summary>
    public bool Reaches(int node) => Reaches(Joined(0), Joined(node));

    /// <summary>The plans of the elements of the list at a node, with null for an alternative that was not taken.</summary>
    public IReadOnlyList<TPlan> List<TPlan>(int node, Func<PlanReader, TPlan> plan)
    {
        PlanReader reader = this;
        int joined = Joined(node);
        PlacedList list = _placement.ListAt(_root + node);
        return new PlanList<TPlan>(list.Elements.Count, index =>
        {
            Placement element = list.Elements[index].Placement;
            return reader.Reaches(joined, element.First) ? plan(new(reader._schedule, element)) : default!;
        });
    }

    /// <summary>The same for the dictionary at a node.</summary>
    public IReadOnlyDictionary<string, TPlan> Dictionary<TPlan>(int node, Func<PlanReader, TPlan> plan) =>
        new PlanDictionary<TPlan>(_placement.ListAt(_root + node), List(node, plan));

    private int Joined(int node) => _placement.NodeOf(_root + node);

    private bool Reaches(int outer, int inner)
    {
        Outline outline = _schedule.Project.Outline;
        for (; inner > outer; inner = outline.Parents[inner])
        {
            if (outline.Kinds[outline.Parents[inner]] == TermKind.Xor && !_schedule.Takes(inner))
                return false;
        }

        return true;
    }
}
