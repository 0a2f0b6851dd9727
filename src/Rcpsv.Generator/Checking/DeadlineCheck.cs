using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Checking;

/// <summary>
/// Proves from constants alone that a project misses a deadline, by a forward pass that takes the quickest alternative of each
/// choice. Resources are left out and every other number counts as 0, so no schedule is sooner than this pass.
/// </summary>
internal sealed class DeadlineCheck
{
    private readonly Composition _composition;
    private readonly Outline _outline;
    private readonly int[] _numbers;
    private readonly Earliest[] _finishes;

    private DeadlineCheck(Composition composition)
    {
        _composition = composition;
        _outline = composition.Outline;
        _numbers = composition.LeastNumbers();
        _finishes = new Earliest[_outline.Count];
    }

    /// <summary>Returns whether it gave a warning.</summary>
    public static bool Run(Composition composition, DiagnosticList diagnostics)
    {
        if (!composition.Outline.Slots.Any(slot => slot.Kind == QuantityKind.FinishBy))
            return false;

        var check = new DeadlineCheck(composition);
        if (check.Pass(0, default) is not { } miss)
            return false;

        diagnostics.Report(Rules.PastDeadline, composition.SiteOfSlot(miss.Deadline), check.Describe(miss));
        return true;
    }

    private static Earliest Later(Earliest first, Earliest second) => second.Time > first.Time ? second : first;

    /// <summary>Finds a term's earliest finish, or else a deadline that it misses however its choices are made.</summary>
    private Miss? Pass(int node, Earliest start)
    {
        foreach (int slot in SlotsOf(node, QuantityKind.NotBefore))
            start = Later(start, After(default, slot));

        _finishes[node] = _outline.Kinds[node] == TermKind.Activity ? After(start, _outline.FirstSlot(node)) : start;
        if ((_outline.Kinds[node] == TermKind.Xor ? PassAlternatives(node, start) : PassParts(node, start)) is { } miss)
            return miss;

        return SlotsOf(node, QuantityKind.FinishBy)
            .Where(slot => _finishes[node].Time > _composition.NumberOf(slot).Constant)
            .Select(slot => new Miss(slot, _finishes[node]))
            .FirstOrDefault();
    }

    private Miss? PassParts(int node, Earliest start)
    {
        foreach (int part in _outline.PartsOf(node))
        {
            Earliest ready = _outline.Kinds[node] == TermKind.Seq ? _finishes[node] : start;
            for (int edge = _outline.FirstEdge(part); edge < _outline.FirstEdge(part + 1); edge++)
                ready = Later(ready, _finishes[_outline.Edges[edge].Before]);
            foreach (int lag in SlotsOf(part, QuantityKind.Lag))
                ready = Later(ready, After(_finishes[_outline.Edges[_outline.Slots[lag].Subject].Before], lag));

            if (Pass(part, ready) is { } miss)
                return miss;
            _finishes[node] = Later(_finishes[node], _finishes[part]);
        }

        return null;
    }

    // An alternative that misses a deadline of its own is merely ruled out.
    private Miss? PassAlternatives(int choice, Earliest start)
    {
        Miss? first = null;
        Earliest? soonest = null;
        foreach (int alternative in _outline.PartsOf(choice))
        {
            if (Pass(alternative, start) is { } miss)
                first ??= miss;
            else if (soonest is null || _finishes[alternative].Time < soonest.Value.Time)
                soonest = _finishes[alternative];
        }

        _finishes[choice] = soonest ?? start;
        return soonest is null ? first! with { Choice = choice } : null;
    }

    private Earliest After(Earliest start, int slot) => new(start.Time + _numbers[slot], new(start.Slots, slot));

    private IEnumerable<int> SlotsOf(int node, QuantityKind kind)
    {
        for (int slot = _outline.FirstSlot(node); slot < _outline.FirstSlot(node + 1); slot++)
        {
            if (_outline.Slots[slot].Kind == kind)
                yield return slot;
        }
    }

    private string Describe(Miss miss)
    {
        List<string> steps = [.. Chain<int>.ToArray(miss.Finish.Slots).Select(DescribeStep)];
        string term = _outline.Describe(_outline.Slots[miss.Deadline].Node);
        return $"The deadline of {term} is {Number(_numbers[miss.Deadline])}, but "
            + $"{(_outline.HasChoices ? "even the quickest way ends" : "it ends")} no sooner than {Number(miss.Finish.Time)}: "
            + $"{Rules.Abridged(steps, " → ")}. "
            + (miss.Choice is { } choice ? $"No other alternative of {_outline.Describe(choice)} is in time either. " : "")
            + "Move the deadline or shorten this chain.";
    }

    private string DescribeStep(int slot)
    {
        string amount = _composition.NumberOf(slot).Constant is { } constant ? Number(constant) : "0 or more";
        return _outline.Slots[slot].Kind switch
        {
            QuantityKind.NotBefore => $"not before {amount}",
            QuantityKind.Lag => $"lag {amount}",
            _ => $"{Printable(_outline.IdOf(_outline.Slots[slot].Node))} ({amount})",
        };
    }

    /// <summary>A time, with the slots whose numbers add up to it.</summary>
    private readonly record struct Earliest(long Time, Chain<int>? Slots);

    /// <summary>The slot of a deadline, the finish that passes it, and any choice that it leaves with no alternative.</summary>
    private sealed record Miss(int Deadline, Earliest Finish, int? Choice = null);
}
