namespace Rcpsv.Verification;

/// <summary>A due date of a term that is carried out, and how a schedule meets it.</summary>
internal readonly struct DueTerm(DueDate due, long finish, int last)
{
    /// <summary>The date, on its node.</summary>
    public readonly DueDate Due = due;

    /// <summary>The end of the term's last activity or, where none runs, the point that the term is.</summary>
    public readonly long Finish = finish;

    /// <summary>That activity, or <see cref="Moment.NoActivity"/>.</summary>
    public readonly int Last = last;

    public bool HasWork => Last != Moment.NoActivity;

    /// <summary>The time by which it misses its date, or 0.</summary>
    public long Late => Math.Max(0, Finish - Due.Time);
}
