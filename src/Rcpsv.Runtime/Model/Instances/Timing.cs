namespace Rcpsv.Model;

/// <summary>A feasible schedule as the search holds it. Its arrays are its own and never change.</summary>
/// <param name="Instance">What it schedules.</param>
/// <param name="Modes">By job: the mode used, or <see cref="Absent"/>.</param>
/// <param name="Starts">By job.</param>
/// <param name="Makespan">The end of the last activity.</param>
internal sealed record Timing(Instance Instance, int[] Modes, int[] Starts, int Makespan)
{
    /// <summary>In place of the mode of a job that does not run.</summary>
    public const int Absent = -1;

    /// <summary>Where the instance has a scoring, whoever makes a timing sets this.</summary>
    public Score Score { get; init; } = new(Makespan);

    /// <summary>The same schedule, scored for an instance with the same jobs and modes and perhaps another goal.</summary>
    public Timing ScoredFor(Instance other)
    {
        var timing = new Timing(other, Modes, Starts, Makespan);
        return other.Scoring is null ? timing : timing with { Score = Scorecard.Of(timing).Score };
    }

    /// <summary>A job that does not run takes no time.</summary>
    public int EndOf(int job) => Instance.EndOf(job, Modes, Starts[job]);

    /// <summary>By branch: whether it is taken.</summary>
    public bool[] TakenBranches()
    {
        bool[] taken = new bool[Instance.Branches.Length];
        for (int job = 0; job < Modes.Length; job++)
        {
            if (Modes[job] == Absent)
                continue;

            taken[Instance.Jobs[job].Branch] = true;
            taken[Instance.Modes[Modes[job]].Branch] = true;
        }

        return taken;
    }

    public Schedule ToSchedule() => ToSchedule(Instance.Problem.Project, Instance.Problem.Facts.Source, (start, _) => start);

    /// <summary>For a project that keeps another time, given what an activity's start and duration make of its start.</summary>
    public Schedule ToSchedule(ProjectData project, Scenario? scenario, Func<int, int, int> realStart)
    {
        Problem problem = Instance.Problem;
        int[] starts = new int[problem.Outline.Count];
        Array.Fill(starts, Schedule.Absent);
        for (int job = 0; job < Modes.Length; job++)
        {
            if (Modes[job] != Absent && Instance.Modes[Modes[job]].Node is >= 0 and int node)
                starts[node] = realStart(Starts[job], Instance.Modes[Modes[job]].Duration);
        }

        int[] row = Instance.Choices.Length == 0 ? Instance.Decided : Row();
        int[]?[]? picks = problem.Workforce is { } workforce ? AlikePeople.Name(this, workforce) : null;
        return new(project, scenario, row, starts, picks);
    }

    private int[] Row()
    {
        bool[] taken = TakenBranches();
        List<int> row = [];
        for (int branch = 1; branch < taken.Length; branch++)
        {
            if (taken[branch])
                row.Add(Instance.Branches[branch].Node);
        }

        // A choice with one open alternative counts as made even where it lies in a branch that is not taken.
        Outline outline = Instance.Problem.Outline;
        HashSet<int> alternatives = [.. row, .. Instance.Decided];
        return NormalForm.Rows(outline, alternatives.Contains).First();
    }
}
