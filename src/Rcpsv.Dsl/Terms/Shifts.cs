using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>
/// Working time on the project's own axis: a pattern that repeats from time 0, with exceptions. Shifts are immutable, and equal
/// when they have the same pattern and the same exceptions. Each stretch includes its first time and not its last.
/// </summary>
public sealed class Shifts : IEquatable<Shifts>
{
    private readonly Chain<(int From, int To, bool Works)>? _exceptions;
    private (int From, int To, bool Works)[]? _overrides;
    private int _hash;

    private Shifts(int period, (int From, int To)[] working, Chain<(int From, int To, bool Works)>? exceptions)
    {
        Period = period;
        Working = working;
        _exceptions = exceptions;
    }

    internal int Period { get; }

    /// <summary>The working stretches of one period: sorted, none empty, and no two touching.</summary>
    internal (int From, int To)[] Working { get; }

    /// <summary>Where the pattern does not hold: sorted and disjoint. One that ends at the largest int lasts for ever.</summary>
    internal (int From, int To, bool Works)[] Overrides =>
        _overrides ??= Flatten(Chain<(int From, int To, bool Works)>.ToArray(_exceptions));

    /// <summary>The same working stretches in every period: <c>Repeating(7, (0, 5))</c> is five days of each week.</summary>
    /// <param name="period">The length of the pattern.</param>
    /// <param name="working">Stretches between 0 and the period, in any order. With none, there is no working time.</param>
    /// <exception cref="ArgumentOutOfRangeException">The period is not positive, or a stretch does not lie in it.</exception>
    public static Shifts Repeating(int period, params (int From, int To)[] working)
    {
        if (period is < 1 or > Limits.Time)
        {
            throw new ArgumentOutOfRangeException(
                nameof(period), $"The period is {Number(period)}. It must be from 1 to {Grouped(Limits.Time)}.");
        }

        foreach ((int from, int to) in Argument.NotNull(working))
        {
            CheckStretch(from, to, nameof(working));
            if (to > period)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(working),
                    $"The stretch from {Number(from)} to {Number(to)} ends after the period of {Number(period)}. "
                    + "Give the part that runs into the next period as a stretch from 0.");
            }
        }

        (int From, int To, bool Works)[] merged = Flatten(Array.ConvertAll(working, stretch => (stretch.From, stretch.To, true)));
        return new(period, Array.ConvertAll(merged, stretch => (stretch.From, stretch.To)), null);
    }

    /// <summary>These shifts with no work in a stretch, whatever was said of it before.</summary>
    /// <param name="from">The first time off.</param>
    /// <param name="to">The first time after it, or <see cref="int.MaxValue"/> for never.</param>
    /// <exception cref="ArgumentOutOfRangeException">The stretch starts before 0, or ends before it starts.</exception>
    public Shifts Except(int from, int to) => With(from, to, works: false);

    /// <summary>These shifts with work throughout a stretch, whatever was said of it before.</summary>
    /// <param name="from">The first working time.</param>
    /// <param name="to">The first time after it, or <see cref="int.MaxValue"/> for never.</param>
    /// <exception cref="ArgumentOutOfRangeException">The stretch starts before 0, or ends before it starts.</exception>
    public Shifts Including(int from, int to) => With(from, to, works: true);

    /// <inheritdoc/>
    public bool Equals(Shifts? other) => ReferenceEquals(this, other)
        || (other is not null && GetHashCode() == other.GetHashCode() && Period == other.Period
            && Working.SequenceEqual(other.Working) && Overrides.SequenceEqual(other.Overrides));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Shifts);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        if (_hash == 0)
            _hash = TermEquality.Mix(TermEquality.Mix(Period, Working), Overrides) | 1;
        return _hash;
    }

    /// <summary>These shifts as the notation has them: <c>every 7 (0, 5) except (14, 21)</c>.</summary>
    public override string ToString() => StaffingWriter.Spell(this);

    private static void CheckStretch(int from, int to, string parameter)
    {
        if (from < 0 || to < from)
        {
            string fault = from < 0 ? "starts before time 0" : "ends before it starts";
            throw new ArgumentOutOfRangeException(parameter, $"The stretch from {Number(from)} to {Number(to)} {fault}.");
        }
    }

    /// <summary>Sorted, disjoint stretches from any. Where several overlap the last wins, and like neighbours join.</summary>
    private static (int From, int To, bool Works)[] Flatten((int From, int To, bool Works)[] stated)
    {
        (int Time, int Stretch)[] bounds = [.. stated.SelectMany((it, index) => new[] { (it.From, index), (it.To, index) })];
        Array.Sort(bounds);
        List<(int From, int To, bool Works)> flat = [];
        SortedSet<int> open = [];
        int since = 0;
        foreach ((int time, int stretch) in bounds)
        {
            if (time > since && open.Count > 0)
            {
                bool works = stated[open.Max].Works;
                int last = flat.Count - 1;
                if (last >= 0 && flat[last].To == since && flat[last].Works == works)
                    flat[last] = (flat[last].From, time, works);
                else
                    flat.Add((since, time, works));
            }

            since = time;
            if (!open.Add(stretch))
                open.Remove(stretch);
        }

        return [.. flat];
    }

    private Shifts With(int from, int to, bool works)
    {
        CheckStretch(from, to, from < 0 ? nameof(from) : nameof(to));
        return new(Period, Working, new(_exceptions, (from, to, works)));
    }
}
