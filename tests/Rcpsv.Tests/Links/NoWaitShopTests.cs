namespace Rcpsv.Tests.Links;

public class NoWaitShopTests
{
    private const int Machines = 6;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_flow_shop_comes_close_to_its_shortest_tour_with_little_work(int seed)
    {
        var random = new Random(seed);
        int[][] jobs = [.. Enumerable.Range(0, 16).Select(_ => random.GetItems<int>([.. Enumerable.Range(1, 99)], Machines))];
        int best = ShortestTour(jobs);

        Solution solution = Pll(jobs.Select(Job))
            .Solve(new() { Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan, WorkLimit = 20_000 });

        Assert.InRange(solution.Makespan, best, best + (best / 200));
        Assert.InRange(solution.LowerBound, 0, best);
    }

    private static Term Job(int[] durations, int number) => Enumerable.Range(1, Machines - 1).Aggregate(
        (Term)Seq(durations.Select((duration, machine) => Activity($"On{machine}", duration, $"M{machine}"))),
        (job, machine) => job.Link($"On{machine - 1}", $"On{machine}", maxLag: 0)).Named($"J{number}");

    /// <summary>Exact, by the set of jobs so far and the last of them.</summary>
    private static int ShortestTour(int[][] jobs)
    {
        int[][] delays = Array.ConvertAll(jobs, one => Array.ConvertAll(jobs, next => Delay(one, next)));
        int[,] starts = new int[1 << jobs.Length, jobs.Length];
        for (int set = 1; set < 1 << jobs.Length; set++)
        {
            for (int last = 0; last < jobs.Length; last++)
            {
                int before = set & ~(1 << last);
                starts[set, last] = before == 0 ? 0 : int.MaxValue;
                for (int from = 0; from < jobs.Length && before != set; from++)
                {
                    if ((before & (1 << from)) != 0)
                        starts[set, last] = Math.Min(starts[set, last], starts[before, from] + delays[from][last]);
                }
            }
        }

        return jobs.Select((job, last) => starts[(1 << jobs.Length) - 1, last] + job.Sum()).Min();
    }

    private static int Delay(int[] one, int[] next) =>
        Enumerable.Range(0, Machines).Max(machine => one.Take(machine + 1).Sum() - next.Take(machine).Sum());
}
