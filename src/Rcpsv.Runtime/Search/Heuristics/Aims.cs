using Rcpsv.Model;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// What a pass keeps to, so that packing the jobs either way does not spoil the criteria that a list cannot express. Each forward
/// pass leaves here what it has reached.
/// </summary>
internal sealed class Aims
{
    /// <summary>In place of a start to wait for.</summary>
    public const int Any = -1;

    private readonly Instance _instance;
    private readonly Scoring _scoring;

    public Aims(Instance instance)
    {
        _instance = instance;
        _scoring = instance.Scoring!;
        Finishes = new int[_scoring.Dues.Length];
        Levels = new int[_scoring.Peaks.Length];
        Starts = _scoring.OldPlaces.Length == 0 ? null : new int[instance.Jobs.Length];
        Relax();
    }

    /// <summary>By due date: a backward pass has its term over by this time.</summary>
    public readonly int[] Finishes;

    /// <summary>By peak: the most units that a pass hands out.</summary>
    public readonly int[] Levels;

    /// <summary>By job: the old start that it waits for. Null where there are no old places.</summary>
    public readonly int[]? Starts;

    /// <summary>Holds a pass only to the ceilings.</summary>
    public void Relax()
    {
        Array.Fill(Finishes, int.MaxValue);
        Starts?.AsSpan().Fill(Any);
        for (int peak = 0; peak < Levels.Length; peak++)
            Levels[peak] = MostLevel(_scoring.Peaks[peak]);
    }

    public void KeepTo(Scorecard card)
    {
        for (int due = 0; due < Finishes.Length; due++)
            Finishes[due] = Math.Max(card.Finishes[due], _scoring.Dues[due].Time);
        for (int peak = 0; peak < Levels.Length; peak++)
            Levels[peak] = (int)Math.Min(card.Values[_scoring.Peaks[peak]], MostLevel(_scoring.Peaks[peak]));
        Starts?.AsSpan().Fill(Any);
        for (int place = 0; place < card.Keepers.Length; place++)
        {
            if (card.Keepers[place] != Scorecard.None)
                Starts![card.Keepers[place]] = _scoring.OldPlaces[place].Start;
        }
    }

    /// <summary>After some jobs were given new starts: each waits for its old start if that is the one it got.</summary>
    public void WaitWhereKept(int[] starts, List<int> jobs)
    {
        if (Starts is null)
            return;

        foreach (int job in jobs)
            Starts[job] = _instance.OldStarts[job].Contains(starts[job]) ? starts[job] : Any;
    }

    public void CopyFrom(Aims other)
    {
        other.Finishes.CopyTo(Finishes, 0);
        other.Levels.CopyTo(Levels, 0);
        other.Starts?.CopyTo(Starts!, 0);
    }

    /// <summary>Lowers the jobs' latest ends to those at which a backward pass keeps the aims.</summary>
    public void Narrow(int[] latestEnds, int[] modes)
    {
        for (int due = 0; due < Finishes.Length; due++)
        {
            foreach (int job in _scoring.Dues[due].Jobs)
                latestEnds[job] = Math.Min(latestEnds[job], Finishes[due]);
        }

        for (int job = 0; job < Starts?.Length; job++)
        {
            if (Starts[job] != Any)
                latestEnds[job] = Math.Min(latestEnds[job], _instance.EndOf(job, modes, Starts[job]));
        }
    }

    private int MostLevel(int criterion) =>
        (int)Math.Min(_instance.Capacities[_scoring.Criteria[criterion].Subject], _scoring.Goal.MostOf(criterion));
}
