using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Driver;

/// <summary>
/// Minimises sums in order of importance. Each has a search of its own, under ceilings at what the earlier ones have reached.
/// One that has no proof in time makes way for the later ones, and goes on where it stopped if they leave time over.
/// </summary>
/// <param name="whole">The instance with every choice open, whose scoring counts everything.</param>
/// <param name="sums">Weights by criterion, most important first.</param>
/// <param name="options">The seed and the threads.</param>
/// <param name="limits">For all the searches together.</param>
internal sealed class RankedSearch(Instance whole, long[][] sums, SolveOptions options, SolveLimits limits) : IDisposable
{
    private const double ShareBeforeLaterSums = 0.7;

    private readonly Stage?[] _stages = new Stage[sums.Length];

    /// <summary>A ceiling on every schedule that is of interest.</summary>
    public Ceiling? Given { get; init; }

    /// <summary>Told of each better schedule or bound, with the rank of the sum that is being worked on.</summary>
    public Action<RankedSearch, int>? Changed { get; init; }

    public Outcome? Best { get; private set; }

    /// <summary>By rank, for schedules as good as the best in each earlier sum. A caller may raise them first.</summary>
    public readonly long[] Bounds = new long[sums.Length];

    public bool IsInfeasible => Bounds[0] >= Score.Infeasible.Value;

    /// <summary>Whether the best schedule is optimal in every sum or, with none, there is none.</summary>
    public bool IsProved => IsInfeasible || Enumerable.Range(0, sums.Length).All(IsProvedAt);

    public void Offer(Outcome outcome)
    {
        bool isOfInterest = Given is null || outcome.ValueOf(Given.Weights) <= Given.Limit;
        if (isOfInterest && (Best is null || IsBetter(outcome, Best)))
            Best = outcome;
    }

    /// <summary>Searches for a share of what is left of the limits. It can be called again.</summary>
    /// <param name="share">From 0 to 1.</param>
    /// <param name="insists">Whether to go on past that for as long as there is no schedule at all.</param>
    public IEnumerable<Pause> Run(double share, bool insists)
    {
        Portion all = Portion.Of(limits).Part(share);
        do
        {
            for (int rank = 0; rank < sums.Length && (rank == 0 || (Best is not null && !limits.IsUsedUp)); rank++)
            {
                Portion own = all.Part(rank == sums.Length - 1 ? 1 : ShareBeforeLaterSums);
                while (!IsInfeasible && !IsProvedAt(rank) && Advance(rank))
                {
                    yield return default;
                    if (Best is null ? !insists && all.IsUsedUp : own.IsUsedUp)
                        break;
                }
            }
        }
        while (!IsProved && !all.IsUsedUp);
    }

    public void Dispose() => Array.ForEach(_stages, stage => stage?.Rounds.Dispose());

    private bool IsBetter(Outcome one, Outcome other) =>
        sums.Select(sum => one.ValueOf(sum) - other.ValueOf(sum)).FirstOrDefault(difference => difference != 0) < 0;

    private bool IsProvedAt(int rank) => Best?.ValueOf(sums[rank]) <= Bounds[rank];

    /// <summary>One round of a sum's search. Returns false if it has no more.</summary>
    private bool Advance(int rank)
    {
        Ceiling[] reached = [.. sums.Take(rank).Select(sum => new Ceiling(sum, Best!.ValueOf(sum)))];
        if (_stages[rank] is not { } stage || !stage.Reached.SequenceEqual(reached))
        {
            _stages[rank]?.Rounds.Dispose();
            stage = Begin(rank, reached);
            _stages[rank] = stage;
        }

        if (Best is not null && Best.ValueOf(sums[rank]) < stage.Incumbent.Score.Value)
            stage.Incumbent.Offer(Best.Timing.ScoredFor(stage.Instance));
        stage.Incumbent.Raise(new(Bounds[rank]));
        bool goesOn = stage.Rounds.MoveNext();
        Bounds[rank] = Math.Max(Bounds[rank], stage.Incumbent.Bound.Value);
        return goesOn;
    }

    private Stage Begin(int rank, Ceiling[] reached)
    {
        Instance instance = whole.For(new(sums[rank], Given is null ? reached : [.. reached, Given]));
        Timing? last = null;
        var incumbent = new Incumbent(now =>
        {
            if (now.Best is { } found && !ReferenceEquals(found, last))
                Offer(Outcome.Of(found, whole));
            last = now.Best;
            Bounds[rank] = Math.Max(Bounds[rank], now.Bound.Value);
            Changed?.Invoke(this, rank);
        });
        var portfolio = new Portfolio(whole.Problem, options, incumbent, limits) { Only = instance };
        return new(instance, reached, incumbent, portfolio.Run().GetEnumerator());
    }

    private sealed class Stage(Instance instance, Ceiling[] reached, Incumbent incumbent, IEnumerator<Pause> rounds)
    {
        public readonly Instance Instance = instance;
        public readonly Ceiling[] Reached = reached;
        public readonly Incumbent Incumbent = incumbent;
        public readonly IEnumerator<Pause> Rounds = rounds;
    }
}
