namespace Rcpsv.Formats.Calendar;

/// <summary>The working hours of one date, in minutes from its midnight: in order, and no two touching.</summary>
internal sealed class DayHours : IEquatable<DayHours>
{
    public const int MinutesInDay = 24 * 60;

    private DayHours((int From, int To)[] stretches)
    {
        Stretches = stretches;
        Minutes = stretches.Sum(stretch => stretch.To - stretch.From);
        Ticks = Array.ConvertAll(stretches, it => (it.From * TimeSpan.TicksPerMinute, it.To * TimeSpan.TicksPerMinute));
    }

    public static DayHours None { get; } = new([]);

    public static DayHours All { get; } = new([(0, MinutesInDay)]);

    public (int From, int To)[] Stretches { get; }

    /// <summary>The same stretches in ticks.</summary>
    public (long Begin, long End)[] Ticks { get; }

    public int Minutes { get; }

    /// <summary>The hours that any of some stretches covers. They may be empty, overlap or come in any order.</summary>
    public static DayHours Of(IEnumerable<(int From, int To)> stretches)
    {
        List<(int From, int To)> joined = [];
        foreach ((int from, int to) in stretches.Where(stretch => stretch.From < stretch.To).Order())
        {
            if (joined.Count > 0 && joined[^1].To >= from)
                joined[^1] = (joined[^1].From, Math.Max(joined[^1].To, to));
            else
                joined.Add((from, to));
        }

        return new([.. joined]);
    }

    /// <summary>
    /// From one reading of the clock to the next time that it shows another: up to midnight, and any rest after it.
    /// </summary>
    public static (int From, int To)[] Between(int from, int to) => from < to ? [(from, to)] : [(from, MinutesInDay), (0, to)];

    public DayHours Union(DayHours other) => Equals(other) ? this : Of([.. Stretches, .. other.Stretches]);

    public DayHours Intersect(DayHours other) => Equals(other) ? this : Of(
        Stretches.SelectMany(_ => other.Stretches, (one, two) => (Math.Max(one.From, two.From), Math.Min(one.To, two.To))));

    public bool Equals(DayHours? other) => other is not null && Stretches.AsSpan().SequenceEqual(other.Stretches);

    public override bool Equals(object? obj) => Equals(obj as DayHours);

    public override int GetHashCode() => HashCode.Combine(Minutes, Stretches.FirstOrDefault());
}
