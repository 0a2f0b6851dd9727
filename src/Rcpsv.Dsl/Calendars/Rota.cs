namespace Rcpsv;

/// <summary>Working stretches that repeat from time 0 on, with the work done by each time as a function both ways.</summary>
internal sealed class Rota
{
    // Periods with no common factor repeat together only after their product.
    private const int MostStretches = 1_000_000;

    private readonly int[] _starts;
    private readonly int[] _ends;

    // The work before each stretch, and last that of the whole period.
    private readonly int[] _before;

    /// <param name="period">Positive.</param>
    /// <param name="stretches">In order, within the period. Those that touch are joined.</param>
    public Rota(int period, IEnumerable<(int From, int To)> stretches)
    {
        List<int> starts = [];
        List<int> ends = [];
        foreach ((int from, int to) in stretches.Where(stretch => stretch.From < stretch.To))
        {
            if (ends.Count > 0 && ends[ends.Count - 1] == from)
                ends.RemoveAt(ends.Count - 1);
            else
                starts.Add(from);
            ends.Add(to);
        }

        Period = period;
        _starts = [.. starts];
        _ends = [.. ends];
        _before = new int[starts.Count + 1];
        for (int i = 0; i < starts.Count; i++)
        {
            _before[i + 1] = _before[i] + ends[i] - starts[i];
            Longest = Math.Max(Longest, ends[i] - starts[i]);
        }

        if (WorkPerPeriod == period)
            Longest = int.MaxValue;
        else if (starts.Count > 1 && starts[0] == 0 && ends[ends.Count - 1] == period)
            Longest = Math.Max(Longest, ends[0] + (period - starts[starts.Count - 1]));
    }

    public static readonly Rota Always = new(1, new[] { (0, 1) });

    public static readonly Rota Never = new(1, []);

    public readonly int Period;

    public int WorkPerPeriod => _before[_starts.Length];

    /// <summary>The longest unbroken stretch; <see cref="int.MaxValue"/> if it never breaks.</summary>
    public readonly int Longest;

    /// <summary>The least common multiple of two periods, or the length of the time axis if that is less.</summary>
    public static int CommonPeriod(int one, int other)
    {
        int divisor = one;
        for (int rest = other; rest > 0;)
            (divisor, rest) = (rest, divisor % rest);
        return (int)Math.Min((long)one / divisor * other, int.MaxValue);
    }

    public long WorkBy(long time)
    {
        long laps = time / Period;
        int within = (int)(time - (laps * Period));
        int stretch = LastBelow(_starts, within);
        int work = stretch < 0 ? 0 : _before[stretch] + (Math.Min(within, _ends[stretch]) - _starts[stretch]);
        return (laps * WorkPerPeriod) + work;
    }

    /// <summary>The first time by which a positive amount of work is done. The rota must have some.</summary>
    public long TimeFor(long work)
    {
        long laps = (work - 1) / WorkPerPeriod;
        int rest = (int)(work - (laps * WorkPerPeriod));
        int stretch = LastBelow(_before, rest);
        return (laps * Period) + _starts[stretch] + (rest - _before[stretch]);
    }

    public Rota Complement() => new(Period, _ends.Prepend(0).Zip(_starts.Append(Period), (from, to) => (from, to)));

    /// <exception cref="InvalidProjectException">The two repeat together only after too many stretches.</exception>
    public Rota Intersect(Rota other)
    {
        if (other == this || other.Longest == int.MaxValue || Longest == 0)
            return this;
        if (Longest == int.MaxValue || other.Longest == 0)
            return other;

        int period = CommonPeriod(Period, other.Period);
        List<(int, int)> common = [];
        int steps = 0;
        for (long time = 0; time < period; steps++)
        {
            if (steps > MostStretches)
            {
                throw new InvalidProjectException([
                    $"Shifts with periods of {UserText.Number(Period)} and {UserText.Number(other.Period)} bind one activity, "
                    + $"and repeat together only after more than {UserText.Grouped(MostStretches)} stretches. Give them "
                    + "periods with a larger common factor."]);
            }

            (long from, long to) = StretchFrom(time);
            (long otherFrom, long otherTo) = other.StretchFrom(time);
            from = Math.Max(from, otherFrom);
            to = Math.Min(Math.Min(to, otherTo), period);
            if (from < to)
                common.Add(((int)from, (int)to));
            time = Math.Max(from, to);
        }

        return new(period, common);
    }

    /// <summary>The last index whose value is below a bound, or -1.</summary>
    private static int LastBelow(int[] ascending, int bound)
    {
        int below = -1;
        for (int past = ascending.Length; past - below > 1;)
        {
            int middle = (below + past) / 2;
            if (ascending[middle] < bound)
                below = middle;
            else
                past = middle;
        }

        return below;
    }

    /// <summary>What is left of the stretch that holds a time, or else the next one.</summary>
    private (long From, long To) StretchFrom(long time)
    {
        long from = TimeFor(WorkBy(time) + 1) - 1;
        int within = (int)(from % Period);
        return (from, from - within + _ends[LastBelow(_starts, within + 1)]);
    }
}
