using Rcpsv.Model;
using Rcpsv.Search.Heuristics;

namespace Rcpsv.Search.Improvement;

/// <summary>Keeps each job of a part a changeover away from the nearest work outside it, on its present machines.</summary>
internal sealed class PartChangeovers(Instance whole, Frame frame, Neighborhood part)
{
    private Candidate Early => frame.Early;

    /// <param name="work">Of the whole.</param>
    /// <param name="narrow">Told of a job with a release time and a deadline for it.</param>
    public void LeaveRoom(WorkRules work, Action<int, long, long> narrow)
    {
        Dictionary<int, int> before = NearestOnMachines(part.First - 1, step: -1);
        Dictionary<int, int> after = NearestOnMachines(part.End, step: 1);
        foreach (int job in part.Jobs)
        {
            int family = work.Families[Early.Modes[job]];
            foreach ((int machine, _) in whole.Demands[Early.Modes[job]])
            {
                if (work.Changeovers[machine] is not { } table)
                    continue;

                WorkingTime calendar = work.Calendars[machine] ?? WorkingTime.Always;
                if (before.TryGetValue(machine, out int last))
                    narrow(job, calendar.After(Early.EndOf(last), table.Between(FamilyOf(last), family)), int.MaxValue);
                if (after.TryGetValue(machine, out int next))
                    narrow(job, 0, calendar.Before(frame.LateStart(next), table.Between(family, FamilyOf(next))));
            }
        }

        int FamilyOf(int job) => work.Families[Early.Modes[job]];
    }

    // Work that is further off than the part is long seldom matters.
    private Dictionary<int, int> NearestOnMachines(int place, int step)
    {
        Dictionary<int, int> nearest = [];
        for (int left = part.Jobs.Count + 10; left > 0 && place >= 0 && place < frame.ByEnd.Length; left--, place += step)
        {
            int job = frame.ByEnd[place];
            bool isOutside = frame.PlaceOf(job) < part.First || frame.PlaceOf(job) >= part.End;
            foreach (Demand demand in isOutside && Early.Modes[job] != Timing.Absent ? whole.Demands[Early.Modes[job]] : [])
                nearest.TryAdd(demand.Resource, job);
        }

        return nearest;
    }
}
