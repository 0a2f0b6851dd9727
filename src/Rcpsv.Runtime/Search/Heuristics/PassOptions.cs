namespace Rcpsv.Search.Heuristics;

/// <summary>How far a pass may depart from its candidate. By default it keeps every mode and every duration.</summary>
/// <param name="Reconsidered">The share of jobs whose mode it may change.</param>
/// <param name="PriceWeight">What a mode's price weighs then.</param>
/// <param name="Squeezes">
/// Whether it cuts a job short to fit a gap that is all but long enough. With a fine time unit many gaps are, and a pass that
/// leaves them empty for the sake of a few seconds loses days.
/// </param>
internal readonly record struct PassOptions(double Reconsidered, double PriceWeight, bool Squeezes = false)
{
    // A job loses at most a 128th of its duration, so a shorter one is never cut.
    private const int SqueezeBits = 7;

    /// <summary>
    /// Whether the candidate's starts are a proposal that the pass must not spoil. A list says enough for that, except under
    /// lags, where each job then waits for its start.
    /// </summary>
    public bool KeepsStarts { get; init; }

    /// <summary>The shortest gap that work is put into.</summary>
    public int GapFor(int duration) => Squeezes ? duration - (duration >> SqueezeBits) : duration;
}
