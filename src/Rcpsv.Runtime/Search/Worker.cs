using Rcpsv.Heuristics;

namespace Rcpsv.Search;

/// <summary>One thread's share of the search: divides each round's work between proving and improving, and among variants.</summary>
internal sealed class Worker(int index, int seed, Allowance allowance)
{
    private readonly Meter _meter = new(allowance);
    private readonly Dice _dice = new(seed, index + 1);
    private readonly Dictionary<Variant, Desk> _desks = [];
    private readonly List<Findings> _findings = [];
    private List<Variant> _open = [];
    private int _makespan;
    private long _quota;
    private double _provingShare;
    private long _provingTicks;
    private long _improvingTicks;

    /// <param name="open">The variants that could still hold a shorter schedule, most promising first.</param>
    /// <param name="incumbent">The best so far.</param>
    /// <param name="quota">The work for this round.</param>
    /// <param name="workers">How many work in it.</param>
    public void Assign(List<Variant> open, Incumbent incumbent, long quota, int workers)
    {
        (_open, _makespan, _quota) = (open, incumbent.Makespan, quota);
        _provingShare = Knobs.Only == 1 ? 0 : Knobs.Only == 2 ? 1 : workers == 1 ? 0.6 : index == 0 ? 1 : 0;
        foreach (Variant variant in _desks.Keys)
        {
            if (variant.Bound >= _makespan)
                _desks.Remove(variant);
        }
    }

    public void Run()
    {
        _findings.Clear();
        long began = _meter.Ticks, end = began + _quota;
        bool proves = _provingShare == 1 || (_provingShare > 0 && _provingTicks <= _provingShare * (_provingTicks + _improvingTicks));
        while (!_meter.Grant(end - _meter.Ticks).IsSpent && Choose(proves) is { } desk)
        {
            var findings = new Findings(desk.Variant);
            _findings.Add(findings);
            long before = _meter.Ticks;
            if (proves)
            {
                (desk.Proof ??= new(desk.Variant, _makespan - 1, _dice, _meter)).Run(findings, _makespan - 1);
                desk.ProvingTicks += _meter.Ticks - before;
            }
            else
            {
                (desk.Evolution ??= new(desk.Variant, _dice, _meter)).Run(findings);
                desk.ImprovingTicks += _meter.Ticks - before;
            }

            _makespan = (int)Math.Min(_makespan, findings.Score);
            desk.Bound = findings.Bound;
        }

        (proves ? ref _provingTicks : ref _improvingTicks) += _meter.Ticks - began;
    }

    public List<Findings> Report()
    {
        _meter.Settle();
        return _findings;
    }

    /// <summary>Every open variant gets its turn, but the promising ones far more often.</summary>
    private Desk? Choose(bool proves)
    {
        (Desk? chosen, double least) = (null, double.MaxValue);
        for (int rank = 0; rank < _open.Count; rank++)
        {
            double weight = (rank + 1.0) * (proves ? 1 : Math.Sqrt(rank + 1.0)), setUp = 2_000.0 * _open[rank].Instance.Size;
            if (weight * setUp > least)
                break;
            if (!_desks.TryGetValue(_open[rank], out Desk? desk))
                _desks[_open[rank]] = desk = new(_open[rank]);

            double claim = weight * (setUp + (proves ? desk.ProvingTicks : desk.ImprovingTicks));
            if (Math.Max(desk.Bound, desk.Variant.Bound) < _makespan && claim < least)
                (chosen, least) = (desk, claim);
        }

        return chosen;
    }

    /// <summary>This worker's searches on one variant.</summary>
    private sealed class Desk(Variant variant)
    {
        public Variant Variant => variant;

        public int Bound { get; set; }

        public Proof? Proof { get; set; }

        public Evolution? Evolution { get; set; }

        public long ProvingTicks { get; set; }

        public long ImprovingTicks { get; set; }
    }
}
