using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// Local search for a project that is mostly rigid groups, as in a no-wait shop. A group that follows another on every resource
/// starts a fixed time after it, so a good order is a short tour. Annealing swaps neighbouring runs of the tour, each judged by
/// six distances and not by a pass.
/// </summary>
internal sealed class GroupSequencing : ILocalSearch
{
    private const int MostGroups = 400;
    private const int MovesPerPairOfGroups = 60;
    private const int MostMoves = 500_000;

    private readonly Instance _instance;
    private readonly CurrentSolution _current;
    private readonly SeededRandom _random;
    private readonly Meter _meter;
    private readonly int[] _leaders;

    // From one group to another. One past the groups stands for both ends of the project.
    private readonly long[,] _distances;
    private readonly int[] _tour;

    public GroupSequencing(Instance instance, CurrentSolution current, SeededRandom random, Meter meter)
    {
        _instance = instance;
        _current = current;
        _random = random;
        _meter = meter;
        _leaders = Leaders(instance);
        int ends = _leaders.Length;
        _distances = new long[ends + 1, ends + 1];
        _tour = new int[ends + 2];
        RigidGroups groups = instance.RigidGroups;
        for (int one = 0; one < ends && !meter.IsInterrupted; one++)
        {
            foreach (int job in groups.GroupOf(_leaders[one]))
            {
                long end = (long)groups.OffsetOf(job) + instance.TimeWindows.Shortest[job];
                _distances[ends, one] = Math.Max(_distances[ends, one], -groups.OffsetOf(job));
                _distances[one, ends] = Math.Max(_distances[one, ends], end);
                for (int other = 0; other < ends; other++)
                    _distances[one, other] = Math.Max(_distances[one, other], DistanceAfter(job, end, _leaders[other]));
                meter.Spend(WorkCost.FindClashes(1, instance.Jobs.Length));
            }
        }
    }

    public static bool Suits(Instance instance) =>
        instance.Lags is not null && instance.Jobs.Length <= Incompatibility.MostJobs * 4
        && Leaders(instance) is { Length: > 3 and <= MostGroups } leaders
        && 2 * leaders.Sum(leader => instance.RigidGroups.GroupOf(leader).Length) > instance.Jobs.Length;

    public void Step(SearchResult result)
    {
        int count = _leaders.Length;
        int[] starts = Array.ConvertAll(_leaders, leader => _current.Candidate.Starts[leader]);
        for (int place = 0; place < _tour.Length; place++)
            _tour[place] = place == 0 ? count : place - 1;
        starts.AsSpan().Sort(_tour.AsSpan(1, count));
        Anneal(Math.Min(MostMoves, MovesPerPairOfGroups * count * count));

        Candidate neighbour = _current.BeginNeighbour();
        long time = 0;
        for (int place = 1; place <= count; place++)
        {
            time += _distances[_tour[place - 1], _tour[place]];
            foreach (int job in _instance.RigidGroups.GroupOf(_leaders[_tour[place]]))
                neighbour.Starts[job] = (int)Math.Clamp(time + _instance.RigidGroups.OffsetOf(job), 0, Limits.Time);
        }

        _current.Offer(result, new() { KeepsStarts = true });
    }

    private static int[] Leaders(Instance instance) => [.. Enumerable.Range(0, instance.Jobs.Length).Where(job =>
        instance.RigidGroups.GroupOf(job) is [int leader, ..] && leader == job && instance.Jobs[job].Branch == 0)];

    private long DistanceAfter(int job, long end, int leader)
    {
        long distance = 0;
        foreach (int other in _instance.RigidGroups.GroupOf(leader))
        {
            if (_instance.Incompatibility.Clash(_instance.Jobs[job].FirstMode, _instance.Jobs[other].FirstMode))
                distance = Math.Max(distance, end - _instance.RigidGroups.OffsetOf(other));
        }

        return distance;
    }

    private void Anneal(int moves)
    {
        int[] tour = _tour;
        long[,] distances = _distances;
        int count = _leaders.Length;
        double heat = _random.Fraction() * _current.Candidate.Makespan / count;
        _meter.Spend(WorkCost.Anneal(moves));
        for (int left = moves; left > 0; left--)
        {
            // The runs [first, second) and [second, past) change places.
            int second = _random.Between(2, count);
            int first = _random.Between(1, second - 1);
            int past = _random.Between(second + 1, count + 1);
            long added = distances[tour[first - 1], tour[second]] + distances[tour[past - 1], tour[first]]
                + distances[tour[second - 1], tour[past]] - distances[tour[first - 1], tour[first]]
                - distances[tour[second - 1], tour[second]] - distances[tour[past - 1], tour[past]];
            if (added * (double)moves > heat * left / 2)
                continue;

            tour.AsSpan(first..second).Reverse();
            tour.AsSpan(second..past).Reverse();
            tour.AsSpan(first..past).Reverse();
        }
    }
}
