namespace Rcpsv.Formats.Plans;

/// <summary>The tree of a plan's tasks, with a name for each that makes its id unique.</summary>
internal sealed class PlanOutline
{
    /// <summary>The most levels that a reader takes. Ids grow with the square of the depth.</summary>
    public const int Deepest = 200;

    private readonly List<PlanTask> _tasks;
    private readonly ILookup<PlanTask?, PlanTask> _children;
    private readonly Dictionary<PlanTask, (string Name, string Id)> _names;
    private readonly HashSet<string> _ids;

    public PlanOutline(List<PlanTask> tasks)
    {
        _tasks = tasks;
        _children = tasks.ToLookup(task => task.Parent);
        _names = new(tasks.Count);
        _ids = new(tasks.Count, StringComparer.Ordinal);
        HashSet<(PlanTask?, string)> seen = new(tasks.Count);
        HashSet<(PlanTask?, string)> repeated =
            [.. tasks.Select(task => (task.Parent, task.Name)).Where(name => !seen.Add(name))];
        foreach (PlanTask task in tasks)
        {
            string name = string.IsNullOrWhiteSpace(task.Name) ? $"({task.Key})"
                : repeated.Contains((task.Parent, task.Name)) ? $"{task.Name} ({task.Key})"
                : task.Name;

            // A name may itself hold a slash or a key in brackets.
            string id = task.Parent is null ? name : $"{IdOf(task.Parent)}/{name}";
            while (!_ids.Add(id))
            {
                name += $" ({task.Key})";
                id += $" ({task.Key})";
            }

            _names.Add(task, (name, id));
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
