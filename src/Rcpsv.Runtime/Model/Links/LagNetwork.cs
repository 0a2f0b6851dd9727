namespace Rcpsv.Model;

/// <summary>An instance's time lags, by job, on an axis that runs forward or backward.</summary>
internal sealed class LagNetwork
{
    private readonly int _jobs;
    private LagNetwork? _mirrored;

    public LagNetwork(int jobs, TimeLag[] lags)
    {
        _jobs = jobs;
        var entries = new (int, TimeLag)[lags.Length];
        for (int i = 0; i < lags.Length; i++)
            entries[i] = (lags[i].From.Job, lags[i]);
        From = Table<TimeLag>.Of(jobs, entries);
        for (int i = 0; i < lags.Length; i++)
            entries[i] = (lags[i].To.Job, lags[i]);
        Into = Table<TimeLag>.Of(jobs, entries);
    }

    public TimeLag[] All => From.Items;

    public readonly Table<TimeLag> From;

    public readonly Table<TimeLag> Into;

    public WitnessedPoint[] Points { get; init; } = [];

    /// <summary>What makes the modes of the <see cref="Points"/> true to the activities that run.</summary>
    public Rule[] WitnessRules { get; init; } = [];

    public LagNetwork Mirrored => _mirrored ??= new(_jobs, Array.ConvertAll(All, lag => lag.Mirrored()));
}
