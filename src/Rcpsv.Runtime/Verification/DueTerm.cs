namespace Rcpsv.Verification;

/// <summary>A due date of a term that is carried out, and how a schedule meets it.</summary>
/// <param name="Due">The date, on its node.</param>
/// <param name="Finish">The end of the term's last activity or, where none runs, the point that the term is.</param>
/// <param name="Last">That activity, or <see cref="Moment.NoActivity"/>.</param>
internal readonly record struct DueTerm(DueDate Due, long Finish, int Last)
{
    public bool HasWork => Last != Moment.NoActivity;

    /// <summary>The time by which it misses its date, or 0.</summary>
    public long Late => Math.Max(0, Finish - Due.Time);
}
