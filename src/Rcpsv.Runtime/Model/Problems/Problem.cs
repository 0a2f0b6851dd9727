namespace Rcpsv.Model;

/// <summary>
/// A project under a scenario: which alternatives are still open, and the times and amounts that bind. Some of its
/// <see cref="Condition"/>s can be waived: those that bind nothing, or any to explain why it is infeasible.
/// </summary>
internal sealed class Problem
{
    /// <summary>In place of a pin: the activity waits for <see cref="Now"/>.</summary>
    public const int Unpinned = -1;

    /// <summary>In place of a pin that is waived. Waiting for <see cref="Now"/> instead would be a new condition.</summary>
    public const int Exempt = -2;

    private static readonly ILookup<int, DueDate> NoDues = Array.Empty<DueDate>().ToLookup(due => due.Node);

    private readonly Func<Condition, bool>? _binds;
    private readonly int[]? _pins;
    private readonly int[]? _bindingBudgets;
    private bool[]? _ruledOut;
    private Copies? _copies;

    public Problem(ProjectData project, Scenario? scenario = null, Criteria? criteria = null)
        : this(ScenarioFacts.Of(project, scenario), null, criteria)
    {
    }

    public Problem(ScenarioFacts facts, Func<Condition, bool>? binds, Criteria? criteria = null)
    {
        Project = facts.Project;
        Criteria = criteria;
        Dues = criteria?.Has(ObjectiveKind.Lateness) != true ? NoDues
            : Project.DueDates().Where(due => due.Weight > 0).ToLookup(due => due.Node);
        Facts = facts;
        _binds = binds;
        Now = Binds(ConditionKind.Now, 0) ? facts.Now : 0;
        Capacities = binds is null ? Project.Capacities
            : [.. Project.Capacities.Select((units, resource) => Binds(ConditionKind.Capacity, resource) ? units : int.MaxValue)];
        _bindingBudgets = binds is null ? null
            : [.. Enumerable.Range(0, Project.Amounts.Length).Where(budget => Binds(ConditionKind.Budget, budget))];
        Amounts = _bindingBudgets is null ? Project.Amounts
            : Array.ConvertAll(_bindingBudgets, budget => Project.Amounts[budget]);
        Outages = facts.Downtimes.Length == 0 ? []
            : Outage.Merge([.. facts.Downtimes.Where((_, index) => Binds(ConditionKind.Downtime, index))], Capacities);
        _pins = facts.Pins.Length == 0 ? null : PinsByNode();
        if (!Outline.Staffing.IsEmpty)
        {
            Workforce = new(this, Capacities, Outages);
            Capacities = Workforce.Capacities;
            Outages = Workforce.Outages;
        }

        RuleOutAlternatives();
    }

    public readonly ProjectData Project;

    public readonly ScenarioFacts Facts;

    public Outline Outline => Project.Outline;

    /// <summary>Null where only the makespan counts.</summary>
    public readonly Criteria? Criteria;

    /// <summary>By node: the due dates that count.</summary>
    public readonly ILookup<int, DueDate> Dues;

    public readonly int Now;

    /// <summary>By resource. One that is waived has room for all, yet can still be down as a whole.</summary>
    public readonly int[] Capacities;

    /// <summary>Of the budgets that bind.</summary>
    public readonly int[] Amounts;

    public readonly Outage[] Outages;

    /// <summary>Null for a project without pools, shifts and changeovers.</summary>
    public readonly Workforce? Workforce;

    public bool HasRelations => Outline.Links.Length > 0 || Outline.Dependencies.Length > 0;

    public Copies Copies => _copies ??= new(this);

    /// <summary>Where a budget that binds stands in <see cref="Amounts"/>.</summary>
    public int PlaceOfBudget(int budget) => _bindingBudgets is null ? budget : Array.BinarySearch(_bindingBudgets, budget);

    public bool Binds(ConditionKind kind, int index) => _binds is null || _binds(new(kind, index));

    /// <summary>Whether a term can be carried out as far as demands and forced choices go. Ask from the root down.</summary>
    public bool Allows(int node) => _ruledOut is null || !_ruledOut[node];

    public int PinOf(int node) => _pins is null ? Unpinned : _pins[node];

    /// <summary>The earliest start that the scenario leaves an activity.</summary>
    public int ReleaseOf(int activity) => PinOf(activity) == Unpinned ? Now : Math.Max(0, PinOf(activity));

    /// <summary>A window, narrowed by the <c>NotBefore</c> and <c>FinishBy</c> stated on a term.</summary>
    public Window Narrow(Window window, int node)
    {
        for (int s = Outline.FirstSlot(node); s < Outline.FirstSlot(node + 1); s++)
        {
            if (Outline.Slots[s].Kind == QuantityKind.NotBefore && Binds(ConditionKind.Window, s))
                window = window with { Release = Math.Max(window.Release, Project.Numbers[s]) };
            else if (Outline.Slots[s].Kind == QuantityKind.FinishBy && Binds(ConditionKind.Window, s))
                window = window with { Deadline = Math.Min(window.Deadline, Project.Numbers[s]) };
        }

        return window;
    }

    /// <summary>Whether a choice's open alternatives are single activities with one window, and so modes of one job.</summary>
    public bool IsModal(int choice)
    {
        int? pin = null;
        for (int part = choice + 1; part < Outline.Ends[choice]; part = Outline.Ends[part])
        {
            if (!Allows(part))
                continue;

            pin ??= PinOf(part);
            if (Outline.Kinds[part] != TermKind.Activity || Narrow(Window.Open, part) != Window.Open || pin != PinOf(part))
                return false;

            // A pool needs the job's modes for itself, and a due date a job of its own.
            if (Workforce?.AssignmentOf(part) is { Seats.Length: > 0 } || (Dues.Count > 0 && Dues.Contains(part)))
                return false;
        }

        return true;
    }

    /// <summary>
    /// What an activity asks of a resource or budget over all its statements, if this slot is the first; else 0.
    /// </summary>
    public long TotalAt(int slot)
    {
        Slot first = Outline.Slots[slot];
        long total = 0;
        for (int s = Outline.FirstSlot(first.Node); s < Outline.FirstSlot(first.Node + 1); s++)
        {
            if (Outline.Slots[s].Subject != first.Subject || Outline.Slots[s].Kind != first.Kind)
                continue;
            if (s < slot)
                return 0;
            total += Project.Numbers[s];
        }

        return total;
    }

    /// <summary>Whether a slot is a demand that its resource can never meet.</summary>
    public bool ExceedsCapacity(int slot) =>
        Outline.Slots[slot] is { Kind: QuantityKind.Uses } use
        && TotalAt(slot) > Project.Capacities[use.Subject] && Project.DurationOf(use.Node) > 0;

    private int[] PinsByNode()
    {
        int[] pins = new int[Outline.Count];
        Array.Fill(pins, Unpinned);
        for (int i = 0; i < Facts.Pins.Length; i++)
        {
            foreach (int node in Facts.Pins[i].Nodes)
                pins[node] = Binds(ConditionKind.Pin, i) ? Facts.Pins[i].Start : Exempt;
        }

        return pins;
    }

    private void RuleOutAlternatives()
    {
        for (int s = 0; s < Outline.Slots.Length; s++)
        {
            if (ExceedsCapacity(s) && Binds(ConditionKind.Demand, Outline.Slots[s].Node))
                RuleOut(Outline.Slots[s].Node);
        }

        for (int node = 0; Workforce is not null && node < Outline.Count; node++)
        {
            if (Workforce.RulesOut(node))
                RuleOut(node);
        }

        for (int i = 0; i < Facts.Forbidden.Length; i++)
        {
            if (Binds(ConditionKind.Forbidden, i))
                Array.ForEach(Facts.Forbidden[i], RuleOut);
        }

        for (int i = 0; i < Facts.Required.Length; i++)
        {
            if (Binds(ConditionKind.Required, i))
                Require(Facts.Required[i]);
        }

        for (int i = 0; i < Facts.Pins.Length; i++)
        {
            if (Binds(ConditionKind.Pin, i))
                Require(Facts.Pins[i].Nodes);
        }

        // A choice falls with all its alternatives, any other term with one of its parts.
        for (int node = Outline.Count - 1; _ruledOut is not null && node >= 0; node--)
        {
            if (Outline.Kinds[node] == TermKind.Xor && !Outline.PartsOf(node).Any(Allows))
                RuleOut(node);
            if (!Allows(node) && node > 0 && Outline.Kinds[Outline.Parents[node]] != TermKind.Xor)
                RuleOut(Outline.Parents[node]);
        }
    }

    private void RuleOut(int node)
    {
        _ruledOut ??= new bool[Outline.Count];
        _ruledOut[node] = true;
    }

    // The nodes exclude each other, so one of them runs exactly when no choice above them turns away from all.
    private void Require(int[] nodes)
    {
        HashSet<int> leading = [];
        foreach (int node in nodes)
        {
            for (int around = node; around >= 0 && leading.Add(around);)
                around = Outline.Parents[around];
        }

        foreach (int choice in leading.Where(node => Outline.Kinds[node] == TermKind.Xor))
        {
            if (Outline.PartsOf(choice).Any(leading.Contains))
            {
                foreach (int alternative in Outline.PartsOf(choice).Where(part => !leading.Contains(part)))
                    RuleOut(alternative);
            }
        }
    }
}
