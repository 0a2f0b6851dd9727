using System.Runtime.InteropServices;

namespace Rcpsv.Model;

/// <summary>Jobs whose lags leave no play between them, so that they can only be moved as one.</summary>
internal sealed class RigidGroups
{
    private const int None = -1;

    private readonly int[] _leaders;
    private readonly int[] _offsets;
    private readonly Table<int> _members;

    public RigidGroups(Instance instance)
    {
        int count = instance.Jobs.Length;
        _leaders = new int[count];
        _offsets = new int[count];
        Array.Fill(_leaders, None);
        Table<(int Job, int Gap)> ties = Table<(int, int)>.Of(count, CollectionsMarshal.AsSpan(FindTies(instance)));
        List<(int Leader, int Job)> members = [];
        for (int leader = 0; leader < count; leader++)
        {
            if (_leaders[leader] != None || ties[leader].IsEmpty)
                continue;

            _leaders[leader] = leader;
            members.Add((leader, leader));
            for (int next = members.Count - 1; next < members.Count; next++)
            {
                foreach ((int other, int gap) in ties[members[next].Job])
                {
                    if (_leaders[other] != None)
                        continue;

                    _leaders[other] = leader;
                    _offsets[other] = _offsets[members[next].Job] + gap;
                    members.Add((leader, other));
                }
            }
        }

        _members = Table<int>.Of(count, CollectionsMarshal.AsSpan(members));
    }

    /// <summary>The job that stands for its group in a list: itself, if it is in none.</summary>
    public int LeaderOf(int job) => _leaders[job] == None ? job : _leaders[job];

    /// <summary>Empty for a job that is in no group.</summary>
    public ReadOnlySpan<int> GroupOf(int job) => _members[LeaderOf(job)];

    /// <summary>How long after its leader a job starts.</summary>
    public int OffsetOf(int job) => _offsets[job];

    /// <summary>Both ways round: the pairs whose least distance between starts is also their most.</summary>
    private static List<(int Job, (int Other, int Gap))> FindTies(Instance instance)
    {
        int[] durations = instance.TimeWindows.Shortest;
        HashSet<(int From, int To, long Gap)> distances = [];
        List<(int, (int, int))> ties = [];
        foreach ((TimePoint from, TimePoint to, int gap, WorkingTime? countedIn) in instance.Lags?.All ?? [])
        {
            if (countedIn is not null || !IsPlain(from.Job) || !IsPlain(to.Job)
                || instance.BranchOf(from) != instance.BranchOf(to))
                continue;

            long distance = (long)gap + (from.IsEnd ? durations[from.Job] : 0) - (to.IsEnd ? durations[to.Job] : 0);
            distances.Add((from.Job, to.Job, distance));
            if (distances.Contains((to.Job, from.Job, -distance)) || HasArc(to.Job, from.Job, -distance))
            {
                ties.Add((from.Job, (to.Job, (int)distance)));
                ties.Add((to.Job, (from.Job, (int)-distance)));
            }
        }

        return ties;

        bool IsPlain(int job) => instance.Jobs[job] is { ModeCount: 1, IsPinned: false, Kind: JobKind.Work }
            && !instance.KeepsShifts(job) && instance.CrewEndOf(job) == job + 1;

        bool HasArc(int before, int after, long distance) => distance - durations[before] is >= 0 and <= Limits.Time and long lag
            && instance.Predecessors[after].Contains(new(before, (int)lag));
    }
}
