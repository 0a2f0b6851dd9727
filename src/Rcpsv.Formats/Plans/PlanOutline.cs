namespace Rcpsv.Formats.Plans;

/// <summary>The tree of a plan's tasks, with a name for each that makes its id unique.</summary>
internal sealed class PlanOutline
{
    private readonly List<PlanTask> _tasks;
    private readonly ILookup<PlanTask?, PlanTask> _children;
    private readonly Dictionary<PlanTask, (string Name, string Id)> _names = [];
    private readonly HashSet<string> _ids = new(StringComparer.Ordinal);

    public PlanOutline(List<PlanTask> tasks)
    {
        _tasks = tasks;
        _children = tasks.ToLookup(task => task.Parent);
        HashSet<(PlanTask?, string)> repeated =
            [.. tasks.GroupBy(task => (task.Parent, task.Name)).Where(alike => alike.Count() > 1).Select(alike => alike.Key)];
        foreach (PlanTask task in tasks)
        {
            string around = task.Parent is null ? "" : IdOf(task.Parent) + "/";
            string name = string.IsNullOrWhiteSpace(task.Name) ? $"({task.Key})"
                : repeated.Contains((task.Parent, task.Name)) ? $"{task.Name} ({task.Key})"
                : task.Name;

            // A name may itself hold a slash or a key in brackets.
            while (!_ids.Add(around + name))
                name += $" ({task.Key})";
            _names.Add(task, (name, around + name));
        }
    }

    /// <summary>The tasks that are no summaries.</summary>
    public IEnumerable<PlanTask> Leaves => _tasks.Where(task => !IsSummary(task));

    /// <summary>All tasks, each before its parent.</summary>
    public IEnumerable<PlanTask> BottomUp => Enumerable.Reverse(_tasks);

    public static IEnumerable<PlanTask> SelfAndParents(PlanTask task)
    {
        for (PlanTask? around = task; around is not null; around = around.Parent)
            yield return around;
    }

    public bool IsSummary(PlanTask task) => _children.Contains(task);

    /// <param name="parent">Null for the top level.</param>
    public IEnumerable<PlanTask> ChildrenOf(PlanTask? parent) => _children[parent];

    public string NameOf(PlanTask task) => _names[task].Name;

    public string IdOf(PlanTask task) => _names[task].Id;

    /// <summary>A name for the top level that is no task's id.</summary>
    public string UnusedId(string name)
    {
        while (_ids.Contains(name))
            name += "'";
        return name;
    }

    /// <summary>The dates of the leaves that have some, and of the summaries around them.</summary>
    public Dictionary<PlanTask, DateSpan> Spans(Func<PlanTask, DateSpan?> ofLeaf)
    {
        Dictionary<PlanTask, DateSpan> spans = [];
        foreach (PlanTask task in BottomUp)
        {
            if (!IsSummary(task) && ofLeaf(task) is { } own)
                spans.Add(task, own);
            if (task.Parent is { } parent && spans.TryGetValue(task, out DateSpan span))
                spans[parent] = spans.TryGetValue(parent, out DateSpan others) ? others.Around(span) : span;
        }

        return spans;
    }
}
