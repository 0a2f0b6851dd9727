namespace Rcpsv.Testing;

/// <summary>A small term with its least makespan and a schedule that has it; both null where it has no schedule.</summary>
public sealed record ScoredCase(string Name, Sketch Sketch, int? Best, Dictionary<string, Booking>? Bookings)
{
    /// <summary>The start times of that schedule.</summary>
    public Dictionary<string, int>? Witness { get; } = Bookings?.ToDictionary(at => at.Key, at => at.Value.Start);

    /// <summary>Reads those cases of a file in which the makespan comes first, without their due dates.</summary>
    public static ScoredCase[] Read(string file) =>
    [
        .. from it in ObjectiveCase.Read(file)
           where it.Problem.Objectives[0].Summands is [{ Criterion: Criterion.Makespan, Weight: 1 }]
           select new ScoredCase(it.Name, it.Problem.Sketch.WithoutDueDates(), (int?)it.Best?[0], it.Witness),
    ];
}
