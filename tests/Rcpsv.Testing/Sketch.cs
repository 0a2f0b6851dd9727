namespace Rcpsv.Testing;

public enum SketchKind
{
    Activity,
    Dummy,
    Hnet,
    Xor,
    Seq,
    Pll,
}

/// <summary>A link between two ids inside the sketch that holds it.</summary>
public sealed record SketchLink(
    string Before, string After, LinkKind Kind, int? Lag, int? MaxLag, SketchShifts? CountedIn = null);

/// <summary>A term as plain data, so that tests can reason about it with none of the library's code.</summary>
public sealed record Sketch(SketchKind Kind)
{
    public string? Name { get; init; }

    public int Duration { get; init; }

    public Dictionary<string, int> Uses { get; init; } = [];

    public Dictionary<string, int> Consumes { get; init; } = [];

    public (string[] Of, int Count)[] Pools { get; init; } = [];

    public bool IsPausable { get; init; }

    public SketchShifts[] During { get; init; } = [];

    public string? Family { get; init; }

    public Sketch[] Parts { get; init; } = [];

    public (int Before, int After, int Lag)[] Edges { get; init; } = [];

    public SketchLink[] Links { get; init; } = [];

    /// <summary>Each an id, and then those of which it needs one.</summary>
    public string[][] Requires { get; init; } = [];

    /// <summary>Pairs of ids.</summary>
    public string[][] Excludes { get; init; } = [];

    public int? NotBefore { get; init; }

    public int? FinishBy { get; init; }

    public (int Time, int Weight)? DueBy { get; init; }

    /// <summary>Stated on the root only.</summary>
    public Dictionary<string, int> Capacities { get; init; } = [];

    /// <summary>Stated on the root only.</summary>
    public Dictionary<string, int> Budgets { get; init; } = [];

    /// <summary>The shifts of resources. Stated on the root only.</summary>
    public Dictionary<string, SketchShifts> Works { get; init; } = [];

    /// <summary>Stated on the root only.</summary>
    public Dictionary<(string Resource, string? From, string To), int> Changeovers { get; init; } = [];

    /// <summary>Whether anything in it makes one time differ from another, or makes work wait for a changeover.</summary>
    internal bool KeepsShiftsOrChangesOver => Works.Count + Changeovers.Count + During.Length > 0
        || Links.Any(link => link.CountedIn is not null) || Parts.Any(part => part.KeepsShiftsOrChangesOver);

    public Term ToTerm()
    {
        Term[] parts = Array.ConvertAll(Parts, part => part.ToTerm());
        Term term = Kind switch
        {
            SketchKind.Activity => ToActivity(),
            SketchKind.Dummy => Terms.Dummy,
            SketchKind.Xor => Terms.Xor(parts),
            SketchKind.Seq => Terms.Seq(parts),
            SketchKind.Pll => Terms.Pll(parts),
            _ => Edges.Aggregate(Terms.Hnet(parts), (net, edge) => net.Edge(parts[edge.Before], parts[edge.After], edge.Lag)),
        };
        term = Links.Aggregate(term, (whole, link) => WithLink(whole, link, parts));
        term = Requires.Aggregate(term, (whole, ids) => whole.Requires(ids[0], ids[1..]));
        term = Excludes.Aggregate(term, (whole, ids) => whole.Excludes(ids[0], ids[1]));
        term = Works.Aggregate(term, (whole, it) => whole.WithShifts(it.Key, it.Value.ToShifts()));
        term = Changeovers.Aggregate(
            term, (whole, it) => whole.WithChangeover(it.Key.Resource, it.Key.From, it.Key.To, it.Value));
        term = Name is null ? term : term.Named(Name);
        term = NotBefore is { } release ? term.NotBefore(release) : term;
        term = FinishBy is { } deadline ? term.FinishBy(deadline) : term;
        term = DueBy is { } due ? term.DueBy(due.Time, due.Weight) : term;
        term = Capacities.Aggregate(term, (whole, capacity) => whole.WithCapacity(capacity.Key, capacity.Value));
        return Budgets.Aggregate(term, (whole, budget) => whole.WithBudget(budget.Key, budget.Value));
    }

    /// <summary>This term and every term in it, each named one with its id.</summary>
    public IEnumerable<(string? Id, Sketch Sketch)> Descendants(string prefix = "") =>
        Parts.SelectMany(part => part.Descendants(Name is null ? prefix : prefix + Name + "/"))
            .Prepend((Name is null ? null : prefix + Name, this));

    public Sketch WithoutDueDates() => this with { DueBy = null, Parts = Array.ConvertAll(Parts, it => it.WithoutDueDates()) };

    public override string ToString() => ToTerm().ToString()!;

    internal int Available(string resource, int time, Scenario scenario)
    {
        int capacity = Capacities.GetValueOrDefault(resource, 1);
        int away = scenario.Downtimes.Where(d => d.Resource == resource && d.From <= time && time < d.To)
            .Sum(d => d.Units ?? capacity);
        return Math.Max(0, capacity - away);
    }

    /// <summary>Whether a resource is on shift, and not all of it is down.</summary>
    internal bool IsWorking(string resource, int time, Scenario scenario) =>
        Works.GetValueOrDefault(resource)?.Works(time) != false && Available(resource, time, scenario) > 0;

    // Between two vertices of a network it goes by term, so that both builders are tried.
    private static Term WithLink(Term term, SketchLink link, Term[] parts) =>
        (term, Array.Find(parts, part => part.Name == link.Before), Array.Find(parts, part => part.Name == link.After))
            is (HnetTerm network, { } before, { } after)
            ? network.Link(before, after, link.Kind, link.Lag, link.MaxLag, link.CountedIn?.ToShifts())
            : term.Link(link.Before, link.After, link.Kind, link.Lag, link.MaxLag, link.CountedIn?.ToShifts());

    private GroundActivity ToActivity()
    {
        GroundActivity activity = Uses.Aggregate(Terms.Activity(Name!, Duration), (it, use) => it.Uses(use.Key, use.Value));
        activity = Consumes.Aggregate(activity, (it, cost) => it.Consumes(cost.Key, cost.Value));
        activity = Pools.Aggregate(activity, (it, pool) => it.UsesAnyOf(pool.Of, pool.Count));
        activity = During.Aggregate(activity, (it, shifts) => it.During(shifts.ToShifts()));
        activity = IsPausable ? activity.Pausable() : activity;
        return Family is null ? activity : activity.InFamily(Family);
    }
}
