using Rcpsv.Model;

namespace Rcpsv.Search.Heuristics;

/// <summary>Says which activity is the first or the last of a linked term, so that no search has to guess it.</summary>
internal static class Witnesses
{
    /// <param name="instance">Whose terms they are.</param>
    /// <param name="candidate">Its junctions get their modes.</param>
    /// <param name="ranks">By job: its place in the list, or null to go by the candidate's times.</param>
    /// <param name="isMirrored">Whether the ranks fall with time.</param>
    /// <param name="takesTurns">Whether to free a witness where another is late enough for the junction too.</param>
    public static void Choose(
        Instance instance, Candidate candidate, int[]? ranks, bool isMirrored = false, bool takesTurns = false)
    {
        if (instance.Lags is not { } lags)
            return;

        int direction = isMirrored ? -1 : 1;
        foreach (WitnessedPoint point in lags.Points)
        {
            int job = point.Job;
            bool isFirst = point.LinksLeadOut;
            if (candidate.Modes[job] == Timing.Absent)
                continue;

            // Where a term can be empty, the last mode says that it is.
            int chosen = instance.Jobs[job].EndMode - 1;
            long least = long.MaxValue;
            foreach (TimeLag lag in isFirst ? lags.Into[job] : lags.From[job])
            {
                (TimePoint member, int mode) = isFirst ? (lag.From, lag.To.Mode) : (lag.To, lag.From.Mode);
                if (instance.Jobs[member.Job].Kind != JobKind.Work || !member.ExistsIn(candidate.Modes))
                    continue;

                // The least time wins, so for the last activity the times are negated.
                long time = ranks is null ? candidate.TimeOf(member) : direction * ranks[member.Job];
                if (!isFirst)
                    time = -(takesTurns ? Math.Min(time, candidate.Starts[job]) : time);
                if (time < least || (time == least && takesTurns && chosen == candidate.Modes[job]))
                {
                    least = time;
                    chosen = mode == TimePoint.AnyMode ? instance.Jobs[job].FirstMode : mode;
                }
            }

            candidate.SetMode(job, chosen);
        }
    }
}
