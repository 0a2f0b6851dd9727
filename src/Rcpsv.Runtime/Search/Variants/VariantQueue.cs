using Rcpsv.Enumeration;
using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Variants;

/// <summary>
/// The rows of the normal form that are not yet looked at, least bound first. Rows that differ only in modes count as one,
/// since the search decides modes far faster than it could go through them. So do rows that differ by swapping copies.
/// Past a limit nothing is expanded at all.
/// </summary>
internal sealed class VariantQueue
{
    private const int MostRows = 4_096;

    // Listing rows reads each one's terms, and that must stay a small part of any time limit.
    private const long MostTermsInRows = 3_000_000;

    private readonly Problem _problem;
    private readonly Meter _meter;
    private readonly InstanceBuilder? _builder;
    private readonly Instance? _only;
    private readonly (int Bound, int[] Row)[] _rows;
    private int _next;

    public VariantQueue(Problem problem, Meter meter)
    {
        _problem = problem;
        _meter = meter;
        _builder = new(problem);
        (double rows, double terms) = problem.Outline.HasChoices ? Measure(0) : (1, 0);
        meter.Spend(WorkCost.ReadTerms(problem.Outline.Count));
        _rows = rows is 1 or > MostRows || terms > MostTermsInRows ? [(0, [])] : ListRows() ?? [(0, [])];
    }

    /// <summary>For a goal: one instance with every choice open, since the rows are ranked by their length alone.</summary>
    public VariantQueue(Instance only, Meter meter)
    {
        _problem = only.Problem;
        _meter = meter;
        _only = only;
        _rows = [(0, [])];
    }

    /// <summary>The least bound of the rows that are left.</summary>
    public Score Bound => _next < _rows.Length ? Score.OfMakespan(_rows[_next].Bound) : Score.Infeasible;

    /// <summary>Null if the solve is interrupted first.</summary>
    public Variant? Dequeue()
    {
        if (_meter.IsInterrupted)
            return null;

        Instance instance = _only ?? _builder!.Build(_rows[_next].Row, keepModes: true);
        if (_meter.IsInterruptedAfter(WorkCost.BuildInstance(instance.Size)))
            return null;

        return new(instance, _rows[_next++].Bound, _meter);
    }

    /// <summary>The number of rows of a term, and of terms in all of them together.</summary>
    private (double Rows, double Terms) Measure(int node)
    {
        Outline outline = _problem.Outline;
        bool chooses = outline.Kinds[node] == TermKind.Xor;
        if (chooses && _problem.IsModal(node))
            return (1, outline.Ends[node] - node);

        (double rows, double terms) = chooses ? (0, 0) : (1, 1);
        for (int part = node + 1; part < outline.Ends[node]; part = outline.Ends[part])
        {
            if (!_problem.Allows(part))
                continue;

            (double partRows, double partTerms) = Measure(part);
            (rows, terms) =
                chooses ? (rows + partRows, terms + partTerms) : (rows * partRows, (terms * partRows) + (partTerms * rows));
        }

        return (rows, terms);
    }

    /// <summary>Null if the solve is interrupted first.</summary>
    private (int, int[])[]? ListRows()
    {
        Outline outline = _problem.Outline;
        bool[] listed = new bool[outline.Count];
        for (int choice = 0; choice < outline.Count; choice++)
        {
            if (outline.Kinds[choice] != TermKind.Xor)
                continue;

            // The first mode stands for all.
            foreach (int part in outline.PartsOf(choice).Where(_problem.Allows).Take(_problem.IsModal(choice) ? 1 : int.MaxValue))
                listed[part] = true;
        }

        Predicate<int> isListed = part => listed[part];
        var bound = new RowBound(_problem);
        List<(int Bound, int[] Row)> rows = [];
        foreach (int[] row in outline.Rows?.Where(row => Array.TrueForAll(row, isListed)) ?? NormalForm.Rows(
            outline, isListed.Invoke))
        {
            if (!_problem.Copies.IsInOrder(row))
                continue;

            long visits = bound.Visits;
            rows.Add((bound.Of(row, keepModes: true), row));
            _meter.Spend(WorkCost.ReadTerms(bound.Visits - visits));
            if (_meter.IsInterrupted)
                return null;
        }

        return [.. rows.OrderBy(row => row.Bound)];
    }
}
