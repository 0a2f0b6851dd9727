using System.Collections;
using Rcpsv.Model;
using Rcpsv.Search.Learning;
using Rcpsv.Search.Proving;

namespace Rcpsv.Tests.Proving;

internal sealed class UnsoundException(string message) : Exception(message);

/// <summary>
/// Holds a prover's reasoning against known schedules. No schedule may meet the causes of a deduction and not the deduction, and
/// none within the limit may break a learned clause or a bound at the root.
/// </summary>
internal sealed class Auditor : IAuditor
{
    private readonly Trail _trail;
    private readonly int _score;

    // By schedule, then by unsigned variable.
    private readonly int[][] _values;
    private readonly Dictionary<Literal, BitArray> _meeting = [];
    private readonly List<Type> _deducers = [];
    private readonly Buffer<Literal> _causes = new();

    public Auditor(Formulation formulation, Trail trail, IEnumerable<Timing> known)
    {
        _trail = trail;
        _score = formulation.Score.Variable;
        _values = [.. known.Select(timing => ValuesOf(formulation, timing)).OfType<int[]>()];
    }

    public int Limit { get; set; } = int.MaxValue - 1;

    /// <summary>The constraints whose explanations were held against some schedule.</summary>
    public HashSet<Type> Audited { get; } = [];

    public int ClausesAudited { get; private set; }

    /// <summary>Plants a fault, to show that the audit would find it: this constraint's explanations lose a cause.</summary>
    public Type? Forgetful { get; init; }

    private BitArray WithinLimit => Meeting(Literal.AtMost(_score, Limit));

    public void Propagated(object constraint, bool consistent)
    {
        // Explanations are made on demand, so at a conflict the older ones are asked for again.
        int first = consistent ? _deducers.Count : 0;
        _deducers.AddRange(Enumerable.Repeat(constraint.GetType(), _trail.Count - _deducers.Count));
        for (int position = first; position < _trail.Count; position++)
            AuditEntry(position);
        if (consistent)
            return;

        (Literal refused, Reason reason) = _trail.Conflict;
        AuditExplanation(constraint.GetType(), reason, new(refused.Variable, _trail.Upper(refused.Variable) + 1), _trail.Count);
    }

    public void Rewound() => _deducers.RemoveRange(_trail.Count, _deducers.Count - _trail.Count);

    public void Learned(ReadOnlySpan<Literal> clause)
    {
        Refute(new(WithinLimit), [.. clause.ToArray().Select(literal => !literal)], "a learned clause");
        ClausesAudited += WithinLimit.HasAnySet() ? 1 : 0;
    }

    /// <summary>Null for a schedule that is longer than the prover's horizon.</summary>
    private static int[]? ValuesOf(Formulation formulation, Timing timing)
    {
        Variables variables = formulation.Variables;
        int[] values = new int[variables.Count / 2];
        formulation.ValuesOf(timing, values);
        if (Enumerable.Range(0, timing.Modes.Length).Max(timing.EndOf) > timing.Instance.TimeWindows.Horizon)
            return null;

        // The start of a job that does not run may be anything in its domain, and a finish no sooner than its due date.
        for (int v = 0; v < variables.Count; v += 2)
            values[v / 2] = Math.Clamp(values[v / 2], variables.FirstLower(v), -variables.FirstLower(v + 1));
        return values;
    }

    private void AuditEntry(int position)
    {
        Entry entry = _trail[position];
        if (entry.Level == 0)
        {
            var bound = new Literal(entry.Variable, entry.Bound);
            Refute(new(WithinLimit), [!bound], $"a bound at the root from {_deducers[position].Name}");
        }

        if (entry.Reason.Explainer == Reason.None.Explainer)
            return;

        // Conflict analysis asks only for as much of a bound as it needs.
        foreach (int bound in new[] { entry.OldBound + 1, (entry.OldBound + 1 + entry.Bound) / 2, entry.Bound }.Distinct())
            AuditExplanation(_deducers[position], entry.Reason, new(entry.Variable, bound), position);
    }

    private void AuditExplanation(Type constraint, Reason reason, Literal literal, int position)
    {
        _causes.Count = 0;
        _trail.Explain(reason, literal, position, _causes);
        Literal[] causes = _causes.Span.ToArray();
        if (!causes.All(cause => _trail.WasTrue(cause, position)))
            throw new UnsoundException($"{constraint.Name} names a cause that did not hold before {literal}.");
        if (constraint == Forgetful)
            causes = [.. causes.Where(cause => cause != Literal.True).SkipLast(1)];

        // Clauses leave out what the root has settled, which includes the limit.
        BitArray schedules = constraint == typeof(ClauseStore) ? new(WithinLimit) : new(_values.Length, true);
        Refute(schedules, [.. causes, !literal], $"an explanation from {constraint.Name}");
        if (_values.Length > 0)
            Audited.Add(constraint);
    }

    private void Refute(BitArray schedules, Literal[] impossible, string source)
    {
        foreach (Literal literal in impossible)
            schedules.And(Meeting(literal));
        if (schedules.HasAnySet())
            throw new UnsoundException($"A valid schedule breaks {source}: it meets {string.Join(", ", impossible)}.");
    }

    private BitArray Meeting(Literal literal)
    {
        if (!_meeting.TryGetValue(literal, out BitArray? schedules))
        {
            int sign = (literal.Variable & 1) == 0 ? 1 : -1;
            schedules = new(Array.ConvertAll(_values, values => sign * values[literal.Variable >> 1] >= literal.Bound));
            _meeting[literal] = schedules;
        }

        return schedules;
    }
}
