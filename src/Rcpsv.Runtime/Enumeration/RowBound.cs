using Rcpsv.Model;

namespace Rcpsv.Enumeration;

/// <summary>
/// A lower bound on the makespan of every reduced term that begins with a given row, read straight off the outline: the
/// critical path with the shortest alternative at each open choice, and the work on each resource.
/// </summary>
internal sealed class RowBound(Problem problem)
{
    /// <summary>The bound of a row that cannot meet a deadline, a pin or a budget.</summary>
    public const int Infeasible = int.MaxValue;

    private readonly Outline _outline = problem.Outline;
    private readonly int[] _exitOf = new int[problem.Outline.Count];
    private readonly long[] _work = new long[problem.Project.Capacities.Length];
    private readonly long[] _spent = new long[problem.Project.Amounts.Length];
    private IReadOnlyList<int> _row = [];
    private int _position;
    private bool _keepModes;
    private bool _metOpenChoice;

    /// <summary>The terms visited so far, as a measure of work.</summary>
    public long Visits { get; private set; }

    /// <param name="row">A row that the problem allows, or its beginning.</param>
    /// <param name="keepModes">Whether choices among single activities count as open whatever the row says.</param>
    public int Of(IReadOnlyList<int> row, bool keepModes = false)
    {
        _row = row;
        _keepModes = keepModes;
        _position = 0;
        _metOpenChoice = false;
        Array.Clear(_work);
        Array.Clear(_spent);
        (int exit, int bound) = Walk(0, 0, int.MaxValue, certain: true);
        for (int budget = 0; budget < _spent.Length; budget++)
        {
            // The cheapest way through an open choice differs from budget to budget, so each takes a walk of its own.
            _position = 0;
            if (problem.Binds(ConditionKind.Budget, budget)
                && (_metOpenChoice ? LeastCost(0, budget, certain: true) : _spent[budget]) > problem.Project.Amounts[budget])
            {
                return Infeasible;
            }
        }

        for (int resource = 0; resource < _work.Length; resource++)
        {
            long capacity = problem.Project.Capacities[resource];
            if (_work[resource] > 0 && problem.Binds(ConditionKind.Capacity, resource))
                bound = (int)Math.Max(bound, (_work[resource] + capacity - 1) / capacity);
        }

        return exit == Infeasible ? Infeasible : bound;
    }

    /// <summary>The alternative that the row takes at a choice, or -1 where it is open.</summary>
    private int Taken(int choice, bool certain)
    {
        int taken = certain && _position < _row.Count ? _row[_position++] : -1;
        return _keepModes && problem.IsModal(choice) ? -1 : taken;
    }

    private long LeastCost(int node, int budget, bool certain)
    {
        Visits++;
        bool chooses = _outline.Kinds[node] == TermKind.Xor;
        if (chooses && Taken(node, certain) is >= 0 and int taken)
            return LeastCost(taken, budget, certain);

        long cost = chooses ? long.MaxValue : 0;
        for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
        {
            if (!chooses)
                cost += LeastCost(part, budget, certain);
            else if (problem.Allows(part))
                cost = Math.Min(cost, LeastCost(part, budget, certain: false));
        }

        for (int s = _outline.FirstSlot(node); s < _outline.FirstSlot(node + 1); s++)
        {
            if (_outline.Slots[s].Kind == QuantityKind.Consumes && _outline.Slots[s].Subject == budget)
                cost += problem.Project.Numbers[s];
        }

        return cost;
    }

    /// <summary>The earliest that a term lets its successors start, and the earliest that its activities are all over.</summary>
    private (int Exit, int LastEnd) Walk(int node, int start, int deadline, bool certain)
    {
        Visits++;
        (start, deadline) = problem.Narrow(new(start, deadline), node);
        (int exit, int lastEnd) = _outline.Kinds[node] switch
        {
            TermKind.Activity => WalkActivity(node, start, certain),
            TermKind.Xor => WalkChoice(node, start, deadline, certain),
            _ => WalkParts(node, start, deadline, certain),
        };
        return exit > deadline ? (Infeasible, Infeasible) : (exit, lastEnd);
    }

    private (int, int) WalkActivity(int node, int start, bool certain)
    {
        int duration = problem.Project.DurationOf(node);
        int pin = problem.PinOf(node);
        for (int s = _outline.FirstSlot(node) + 1; certain && s < _outline.FirstSlot(node + 1); s++)
        {
            if (_outline.Slots[s] is { Kind: QuantityKind.Uses } use
                && problem.TotalAt(s) is long units && units <= problem.Project.Capacities[use.Subject])
            {
                _work[use.Subject] += units * duration;
            }
            else if (_outline.Slots[s] is { Kind: QuantityKind.Consumes } cost)
            {
                _spent[cost.Subject] += problem.Project.Numbers[s];
            }
        }

        int end = pin >= 0 && start > pin ? Infeasible : Math.Max(start, problem.ReleaseOf(node)) + duration;
        return (end, end);
    }

    private (int, int) WalkChoice(int node, int start, int deadline, bool certain)
    {
        if (Taken(node, certain) is >= 0 and int taken)
            return Walk(taken, start, deadline, certain);

        _metOpenChoice = true;
        int exit = Infeasible;
        int lastEnd = Infeasible;
        for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
        {
            if (problem.Allows(part) && Walk(part, start, deadline, certain: false) is var walked)
            {
                exit = Math.Min(exit, walked.Exit);
                lastEnd = Math.Min(lastEnd, walked.LastEnd);
            }
        }

        return (exit, lastEnd);
    }

    private (int, int) WalkParts(int node, int start, int deadline, bool certain)
    {
        int exit = start;
        int lastEnd = 0;
        for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
        {
            int ready = _outline.Kinds[node] == TermKind.Seq ? exit : start;
            for (int edge = _outline.FirstEdge(part); edge < _outline.FirstEdge(part + 1); edge++)
                ready = Math.Max(ready, _exitOf[_outline.Edges[edge].Before] + problem.Project.LagOf(edge));

            (_exitOf[part], int partEnd) = Walk(part, ready, deadline, certain);
            if (_exitOf[part] == Infeasible)
                return (Infeasible, Infeasible);
            exit = Math.Max(exit, _exitOf[part]);
            lastEnd = Math.Max(lastEnd, partEnd);
        }

        return (exit, lastEnd);
    }
}
