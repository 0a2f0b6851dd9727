using Rcpsv.Model;

namespace Rcpsv.Search.Driver;

/// <summary>The best schedule and the best bound of a search so far. It changes only between rounds.</summary>
/// <param name="changed">Told of each change.</param>
/// <param name="anyWillDo">Whether the search is only after feasibility, and ends at the first schedule.</param>
internal sealed class Incumbent(Action<Incumbent>? changed, bool anyWillDo = false)
{
    private Timing? _found;
    private Timing? _reserve;

    public bool AnyWillDo => anyWillDo;

    public Timing? Best => _reserve?.Score < Score ? _reserve : _found;

    /// <summary>The score that the search has to beat.</summary>
    public Score Score => _found?.Score ?? Score.Infeasible;

    /// <summary>No schedule scores better than this.</summary>
    public Score Bound { get; private set; }

    /// <summary>Activities whose links left some variant no schedule, as nodes. A reason may well be found among them.</summary>
    public HashSet<int>? Suspects;

    /// <summary>Whether the search is over.</summary>
    public bool IsSettled => Bound >= Score || (anyWillDo && Best is not null);

    /// <summary>Whether the best schedule is optimal or, with none, the problem infeasible.</summary>
    public bool IsProved => Bound >= (Best?.Score ?? Score.Infeasible);

    public void Offer(Timing? timing)
    {
        if (timing is null || timing.Score >= Score)
            return;

        _found = timing;
        if (!(_reserve?.Score <= Score))
            Report();
    }

    /// <summary>Keeps a schedule that is the result unless the search finds one as good, but does not steer the search.</summary>
    public void HoldInReserve(Timing timing)
    {
        bool improves = Best is null || timing.Score < Best.Score;
        _reserve = timing;
        if (improves)
            Report();
    }

    /// <summary>Records that no schedule betters both this bound and the best one.</summary>
    public void Raise(Score bound)
    {
        bound = Score.Min(bound, Score);
        if (bound <= Bound)
            return;

        Bound = bound;
        if (bound.IsFeasible)
            Report();
    }

    private void Report() => changed?.Invoke(this);
}
