namespace Rcpsv;

/// <summary>
/// When work can be done, as functions between times and amounts of work. The axis is cut into a few spells, each with a
/// <see cref="Rota"/>, so no cost depends on the horizon or on the size of the time unit. All time before 0 counts as working,
/// which lets a search that runs backward spill over it.
/// </summary>
internal sealed class WorkingTime
{
    /// <summary>In place of a time that never comes. It leaves room to add to.</summary>
    public const long Never = long.MaxValue / 4;

    // By spell: where it begins, its rota, the work done before it, and how much of that the rota does not account for.
    private readonly int[] _starts;
    private readonly Rota[] _rotas;
    private readonly long[] _before;
    private readonly long[] _offsets;
    private WorkingTime? _idle;

    private WorkingTime(IEnumerable<(int From, Rota Rota)> spells)
    {
        List<(int From, Rota Rota)> kept = [];
        foreach ((int From, Rota Rota) spell in spells.Where(spell => spell.From < int.MaxValue))
        {
            if (kept.Count > 0 && kept[kept.Count - 1].From == spell.From)
                kept.RemoveAt(kept.Count - 1);
            if (kept.Count == 0 || kept[kept.Count - 1].Rota != spell.Rota)
                kept.Add(spell);
        }

        _starts = [.. kept.Select(spell => spell.From)];
        _rotas = [.. kept.Select(spell => spell.Rota)];
        _before = new long[kept.Count];
        _offsets = new long[kept.Count];
        for (int spell = 1; spell < kept.Count; spell++)
        {
            _before[spell] = _offsets[spell - 1] + _rotas[spell - 1].WorkBy(_starts[spell]);
            _offsets[spell] = _before[spell] - _rotas[spell].WorkBy(_starts[spell]);
        }
    }

    public static readonly WorkingTime Always = new(new[] { (0, Rota.Always) });

    /// <summary>From this time on it repeats with the <see cref="Period"/>.</summary>
    public int RegularFrom => _starts[_starts.Length - 1];

    public int Period => _rotas[_rotas.Length - 1].Period;

    /// <summary>The breaks, as the working time of their own.</summary>
    private WorkingTime Idle => _idle ??= WithRotas(rota => rota.Complement());

    /// <param name="period">Positive.</param>
    /// <param name="working">Sorted and disjoint, within the period.</param>
    /// <param name="overrides">Sorted and disjoint. One that ends at <see cref="int.MaxValue"/> lasts for good.</param>
    public static WorkingTime Of(
        int period, IEnumerable<(int From, int To)> working, IEnumerable<(int From, int To, bool Works)> overrides)
    {
        var usual = new Rota(period, working);
        List<(int, Rota)> spells = [(0, usual)];
        foreach ((int from, int to, bool works) in overrides)
        {
            spells.Add((from, works ? Rota.Always : Rota.Never));
            spells.Add((to, usual));
        }

        return new(spells);
    }

    /// <summary>The same without some intervals, which are sorted and disjoint.</summary>
    public WorkingTime Without(IEnumerable<(int From, int To)> away) =>
        Intersect(Of(1, new[] { (0, 1) }, away.Select(interval => (interval.From, interval.To, false))));

    /// <exception cref="InvalidProjectException">The two repeat together only after too many stretches.</exception>
    public WorkingTime Intersect(WorkingTime other)
    {
        if (other == this || other == Always || this == Always)
            return this == Always ? other : this;

        Dictionary<(Rota, Rota), Rota> common = [];
        List<(int, Rota)> spells = [];
        foreach (int from in _starts.Union(other._starts).OrderBy(time => time))
        {
            (Rota Mine, Rota Theirs) pair = (_rotas[SpellAt(from)], other._rotas[other.SpellAt(from)]);
            if (!common.ContainsKey(pair))
                common[pair] = pair.Mine.Intersect(pair.Theirs);
            spells.Add((from, common[pair]));
        }

        return new(spells);
    }

    /// <summary>The working time from 0 up to a time.</summary>
    public long WorkBy(long time)
    {
        if (time <= 0)
            return time;

        int spell = SpellAt(time);
        return _offsets[spell] + _rotas[spell].WorkBy(time);
    }

    /// <summary>The first time by which an amount of work is done, or <see cref="Never"/>.</summary>
    public long TimeFor(long work)
    {
        if (work <= 0)
            return work;

        int spell = 0;
        for (int past = _before.Length; past - spell > 1;)
        {
            int middle = (spell + past) / 2;
            if (_before[middle] < work)
                spell = middle;
            else
                past = middle;
        }

        return _rotas[spell].WorkPerPeriod == 0 || work > int.MaxValue ? Never : _rotas[spell].TimeFor(work - _offsets[spell]);
    }

    /// <summary>The first time that lies at least an amount of work after a time. For none, it may lie before it.</summary>
    public long After(long time, long work) => TimeFor(WorkBy(time) + work);

    /// <summary>The last time that lies at least an amount of work before a time.</summary>
    public long Before(long time, long work) => TimeFor(WorkBy(time) - work + 1) - 1;

    /// <summary>The first working moment from a time on; past every time if there is none.</summary>
    public long NextWorking(long time) => Before(time, 0);

    /// <summary>The first moment from a time on that is no working one; past every time if there is none.</summary>
    public long NextBreak(long time) => Idle.NextWorking(Math.Max(0, time));

    /// <summary>The first start, from a time on, of an unbroken stretch of a positive length; or <see cref="Never"/>.</summary>
    public long FirstUnbroken(long time, int length)
    {
        for (long start = NextWorking(time); start <= int.MaxValue; start = NextWorking(time))
        {
            time = NextBreak(start);
            if (time - start >= length)
                return start;

            // In a spell of short stretches, only one that runs on into the next spell can serve.
            int spell = SpellAt(time);
            if (_rotas[spell].Longest < length)
                time = spell + 1 == _starts.Length ? Never : Math.Max(time, (long)_starts[spell + 1] - length);
        }

        return Never;
    }

    /// <summary>The last start of an unbroken stretch of a positive length that is over by a time. It may be negative.</summary>
    public long LastUnbroken(long time, int length)
    {
        while (true)
        {
            long end = After(time, 0);
            long idle = end <= 0 ? 0 : Idle.WorkBy(end);
            time = Idle.TimeFor(idle);
            if (idle == 0 || end - time >= length)
                return end - length;

            int spell = SpellAt(time - 1);
            if (_rotas[spell].Longest < length)
                time = Math.Min(time, (long)_starts[spell] + length);
        }
    }

    private int SpellAt(long time)
    {
        int spell = 0;
        for (int past = _starts.Length; past - spell > 1;)
        {
            int middle = (spell + past) / 2;
            if (_starts[middle] <= time)
                spell = middle;
            else
                past = middle;
        }

        return spell;
    }

    private WorkingTime WithRotas(Func<Rota, Rota> change)
    {
        Dictionary<Rota, Rota> changed = _rotas.Distinct().ToDictionary(rota => rota, change);
        return new(_starts.Zip(_rotas, (from, rota) => (from, changed[rota])));
    }
}
