using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>Gathers one choice among what may be exponentially many terms, and refuses as soon as it passes a limit.</summary>
/// <param name="result">What a refusal calls the choice.</param>
/// <param name="advice">What to do instead.</param>
internal sealed class Expansion(string result, string advice)
{
    public const int MostAlternatives = 1_000_000;

    private long _alternatives;
    private long _activities;
    private long _terms;

    /// <summary>Refuses before any work is done, where this many alternatives are known to come.</summary>
    public void CheckCount(long alternatives)
    {
        if (alternatives > MostAlternatives)
            throw Refusal($"is past the limit of {Grouped(MostAlternatives)} alternatives.");
    }

    /// <summary>Counts one more alternative.</summary>
    public void Count(long activities, long terms)
    {
        _alternatives++;
        _activities += activities;
        _terms += terms;
        CheckCount(_alternatives);
        if (_activities > Limits.Activities || _terms > Limits.Terms)
        {
            throw Refusal(
                $"is too large: the limit is {Grouped(MostAlternatives)} alternatives, holding {Grouped(Limits.Activities)} "
                + $"activities and {Grouped(Limits.Terms)} terms between them.");
        }
    }

    public Term ChoiceOf(IEnumerable<Term> alternatives)
    {
        List<Term> gathered = [];
        foreach (Term alternative in alternatives)
        {
            TermSize size = TermSize.Within(alternative, []) ?? throw Refusal(TooDeep);
            Count(size.Activities, size.Terms);
            gathered.Add(alternative);
        }

        return new XorTerm(null, [.. gathered]);
    }

    /// <summary>The term, unless its depth or its total duration, which counts every alternative, is past a limit.</summary>
    public Term Checked(Term term)
    {
        if (term.Depth > Limits.Nesting)
            throw Refusal(TooDeep);
        if (TimeIn(term) > Limits.Time)
            throw Refusal($"has durations and lags that sum past the limit of {Grouped(Limits.Time)}.");
        return term;
    }

    private static string TooDeep => $"is nested past the limit of {Grouped(Limits.Nesting)} levels.";

    private static long TimeIn(Term term)
    {
        long time = term.Kind == TermKind.Activity ? term.Quantities[0].Value : 0;
        foreach (Edge edge in term.Edges)
            time += edge.Lag;
        foreach (Term part in term.Parts)
            time += TimeIn(part);
        return time;
    }

    private InvalidProjectException Refusal(string excess) => new($"{result} {excess} {advice}");
}
