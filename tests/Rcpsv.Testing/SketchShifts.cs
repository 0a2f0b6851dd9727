namespace Rcpsv.Testing;

/// <summary>Shifts as plain data, asked about one unit of time at a time. The last exception that applies wins.</summary>
public sealed record SketchShifts(int Period, (int From, int To)[] On)
{
    public (int From, int To, bool Works)[] Exceptions { get; init; } = [];

    public bool Works(int time)
    {
        int last = Array.FindLastIndex(Exceptions, it => it.From <= time && time < it.To);
        return last >= 0 ? Exceptions[last].Works : Array.Exists(On, on => on.From <= time % Period && time % Period < on.To);
    }

    /// <summary>The working time from one time to another; negative if the second comes first.</summary>
    public int Between(int from, int to) => to < from ? -Between(to, from) : Enumerable.Range(from, to - from).Count(Works);

    public Shifts ToShifts() => Exceptions.Aggregate(
        Shifts.Repeating(Period, On),
        (shifts, it) => it.Works ? shifts.Including(it.From, it.To) : shifts.Except(it.From, it.To));
}
