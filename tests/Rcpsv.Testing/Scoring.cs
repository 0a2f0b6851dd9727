namespace Rcpsv.Testing;

/// <summary>The scores of bookings in one way to choose. Booking a further leaf never lowers any.</summary>
internal sealed class Scoring(ReducedTerm term, SketchObjective[] objectives)
{
    /// <summary>Whether the first scores are nowhere above the second.</summary>
    public static bool IsNoWorse(long[] scores, long[] others)
    {
        for (int i = 0; i < scores.Length; i++)
        {
            if (scores[i] > others[i])
                return false;
        }

        return true;
    }

    public long[] Of(Booking?[] bookings)
    {
        long[] scores = new long[objectives.Length];
        for (int i = 0; i < scores.Length; i++)
        {
            foreach (Summand summand in objectives[i].Summands)
                scores[i] += (long)summand.Weight * ValueOf(summand, bookings);
        }

        return scores;
    }

    private static int LastEnd(int[] leaves, Booking?[] bookings)
    {
        int last = 0;
        foreach (int leaf in leaves)
            last = Math.Max(last, bookings[leaf]?.End ?? 0);
        return last;
    }

    private int ValueOf(Summand summand, Booking?[] bookings) => summand.Criterion switch
    {
        Criterion.Makespan => LastEnd(term.Activities, bookings),
        Criterion.Lateness => term.DueDates.Sum(due => due.Weight * Math.Max(0, LastEnd(due.Leaves, bookings) - due.Time)),
        Criterion.Spent => term.Leaves.Sum(step => step.Term.Consumes.GetValueOrDefault(summand.Subject!)),
        Criterion.Peak => bookings.Max(it => it is null ? 0 : term.Workplace.HeldAt(it.Start, summand.Subject!, bookings)),
        _ => summand.OldStarts.Count(old => IsChanged(old.Key, old.Value, summand.OldPlan, bookings)),
    };

    private bool IsChanged(string id, int start, Schedule? plan, Booking?[] bookings)
    {
        int leaf = Array.FindIndex(term.Leaves, step => step.IsActivity && step.Id == id);
        return leaf < 0 || (bookings[leaf] is { } booking && (booking.Start != start
            || (plan is not null && !plan[id].Uses.Keys.ToHashSet().SetEquals(term.Workplace.HeldBy(leaf, booking.Picks)))));
    }
}
