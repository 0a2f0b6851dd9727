namespace Rcpsv.Formats.Plans;

/// <summary>The resources that a plan's tasks hold, each under a name of its own, and what the tasks cost.</summary>
internal sealed class PlanResources
{
    private const int MostCost = 2_000_000_000;

    private readonly List<Demand> _demands = [];
    private readonly List<ProjectNote> _notes;

    public PlanResources(Plan plan, PlanSettings settings, PlanRules rules, List<ProjectNote> notes)
    {
        _notes = notes;
        foreach (PlanTask task in plan.Tasks.Where(task => task.Assignments.Count > 0 && rules.Outline.IsSummary(task)))
            notes.Add(task, "Resources that are assigned to a summary are passed over.");

        ILookup<PlanResource, (PlanTask Task, double Units)> assigned = rules.Outline.Leaves
            .SelectMany(task => task.Assignments, (task, assignment) => (task, assignment))
            .Where(it => it.assignment.Units > 0 && it.task.Duration.Length > TimeSpan.Zero)
            .ToLookup(it => it.assignment.Resource, it => (it.task, it.assignment.Units));
        foreach (PlanResource resource in plan.Resources.Where(assigned.Contains))
        {
            string name = NameFor(resource);
            Dictionary<PlanTask, double> units =
                assigned[resource].GroupBy(it => it.Task).ToDictionary(all => all.Key, all => all.Sum(it => it.Units));
            if (!settings.IgnoresResources && SupplyOf(resource, name, settings, rules.Clocks.Origin) is { } supply)
                _demands.Add(new(name, supply, units));
        }

        decimal total = rules.Outline.Leaves.Sum(task => Math.Max(0, task.Cost));
        while (total / CostUnit > MostCost)
            CostUnit *= 1000;
        foreach (PlanTask task in plan.Tasks.Where(task => task.Cost < 0))
            notes.Add(task, "A cost below zero is passed over.");
    }

    /// <summary>The names of all that are assigned, whether or not they have a limit.</summary>
    public HashSet<string> Names { get; } = new(StringComparer.Ordinal);

    /// <summary>The money that one unit of the budget stands for.</summary>
    public decimal CostUnit { get; } = 1;

    /// <summary>The budget's name, which no resource has.</summary>
    public string Budget => Unused("Cost");

    /// <summary>The dates on which a capacity changes.</summary>
    public IEnumerable<DateTime> Changes => _demands.SelectMany(demand => demand.Supply).Select(step => step.From);

    public int CostOf(PlanTask task) => (int)Math.Round(Math.Max(0, task.Cost) / CostUnit, MidpointRounding.AwayFromZero);

    public ResourceLoad[] Load(PlanRules rules, TimeScale scale) =>
        [.. _demands.Select(demand => new ResourceLoad(demand.Name, demand.Supply, demand.Units, rules, scale, _notes))];

    private string NameFor(PlanResource resource)
    {
        string name = Unused(string.IsNullOrWhiteSpace(resource.Name) ? "Resource" : resource.Name);
        Names.Add(name);
        return name;
    }

    private string Unused(string name) =>
        Enumerable.Range(2, Names.Count).Select(number => $"{name} ({number})").Prepend(name).First(it => !Names.Contains(it));

    private (DateTime From, double Units)[]? SupplyOf(PlanResource resource, string name, PlanSettings settings, DateOnly origin)
    {
        DateTime start = origin.ToDateTime(default);
        if (settings.Capacities.TryGetValue(name, out double given))
            return [(start, given)];

        int past = resource.Changes.FindLastIndex(change => change.From <= start);
        double? first = past < 0 ? resource.Capacity : resource.Changes[past].Capacity;
        (DateTime From, double Units)[] supply = [(start, first ?? 0), .. resource.Changes.Skip(past + 1)];
        if (first is not null && supply.Any(step => step.Units > 0))
            return supply;

        _notes.Add(null, "A resource that the file gives no capacity is not levelled.", $"'{name}'");
        return null;
    }

    private sealed record Demand(string Name, (DateTime From, double Units)[] Supply, Dictionary<PlanTask, double> Units);
}
