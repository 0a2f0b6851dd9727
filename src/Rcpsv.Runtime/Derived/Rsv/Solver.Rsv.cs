using Rcpsv.Derived.Rsv;

namespace Rcpsv;

// Section 5 of the paper: RSV, the language of seq, pll and xor, says all that networks can.
public static partial class Solver
{
    /// <summary>
    /// The term of Lemma 2, made of seq and pll alone, whose one active schedule is this one. Its activities are named by their
    /// ids and keep their resources and budgets.
    /// </summary>
    /// <exception cref="NotSupportedException">
    /// An activity starts after time 0 when no other ends, as after a lag; or the project has a link, a dependency or a due date.
    /// </exception>
    /// <exception cref="InvalidProjectException">The term would be nested past the limit.</exception>
    public static Term ToRsv(this Schedule schedule)
    {
        Argument.NotNull(schedule).Project.Outline.Refuse(nameof(ToRsv));
        schedule.Project.Outline.RefuseDueDates(nameof(ToRsv));
        return new RsvConstruction(schedule.Project).Of(schedule);
    }

    /// <summary>The term of Theorem 3: a choice with an alternative for each active schedule, and no network.</summary>
    /// <exception cref="NotSupportedException">
    /// The term has a lag, an earliest start, a link, a dependency or a due date, or has no schedule.
    /// </exception>
    /// <exception cref="InvalidProjectException">
    /// The term is malformed, or the result would have over 1,000,000 alternatives or be past another limit on a term.
    /// </exception>
    public static Term ToRsv(this Term term)
    {
        var project = ProjectData.Of(term);
        project.Outline.Refuse(nameof(ToRsv));
        project.Outline.RefuseDueDates(nameof(ToRsv));
        return new RsvConstruction(project).OfAll(Engine.ActiveSchedules(project));
    }

    /// <summary>
    /// Whether two terms mean the same: they have the same active schedules. It lists them, and there may be exponentially many.
    /// </summary>
    /// <exception cref="InvalidProjectException">A term is malformed.</exception>
    /// <exception cref="NotSupportedException">A term has a link, a dependency or a due date.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled. It is looked at after each schedule.</exception>
    public static bool IsEquivalentTo(this Term term, Term other, CancellationToken cancellationToken = default)
    {
        using IEnumerator<Schedule> left = term.ActiveSchedules().GetEnumerator();
        using IEnumerator<Schedule> right = Argument.NotNull(other).ActiveSchedules().GetEnumerator();
        if (term.Equals(other))
            return true;

        // Due dates change no schedule, but they do change what a project means.
        Relations.Refuse(nameof(IsEquivalentTo), term.HasDueDates || other.HasDueDates ? nameof(Term.DueBy) : null);

        // Each side lists a schedule once, so one that comes up twice is in both. In step, the shorter list ends the work.
        HashSet<Schedule> unmatched = [];
        while (left.MoveNext())
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!right.MoveNext())
                return false;

            Match(left.Current);
            Match(right.Current);
        }

        return unmatched.Count == 0 && !right.MoveNext();

        void Match(Schedule schedule)
        {
            if (!unmatched.Remove(schedule))
                unmatched.Add(schedule);
        }
    }
}
