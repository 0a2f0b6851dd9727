using Rcpsv.Resources;

namespace Rcpsv.Tests.Solving;

public class TimelineTests
{
    // Two lanes of three bits, each under its guard bit.
    private const ulong Guards = 0b1000_1000;
    private const int Capacity = 6;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_timeline_of_many_stretches_finds_the_same_fits_as_a_plain_array(int seed)
    {
        var random = new Random(seed);
        var timeline = new Timeline(Guards | Pack(Capacity, Capacity), Guards);
        (int Low, int High)[] used = new (int, int)[40_000];
        List<(int Start, int Duration, int Low, int High)> placed = [];
        while (placed.Count < 3_000)
        {
            (int from, int duration, int low, int high) =
                (random.Next(placed.Count + 1), random.Next(1, 12), random.Next(6), random.Next(6));
            int start = from;
            for (int time = start; time < start + duration; time++)
                start = used[time].Low + low > Capacity || used[time].High + high > Capacity ? time + 1 : start;

            Assert.Equal(start, timeline.EarliestFit(from, duration, Pack(low, high)));
            timeline.Take(start, start + duration, Pack(low, high));
            placed.Add((start, duration, low, high));
            Count(placed[^1], 1);
            if (random.Next(50) > 0)
                continue;

            (int Start, int Duration, int Low, int High) returned = placed[random.Next(placed.Count)];
            timeline.Return(returned.Start, returned.Start + returned.Duration, Pack(returned.Low, returned.High));
            placed.Remove(returned);
            Count(returned, -1);
        }

        void Count((int Start, int Duration, int Low, int High) work, int sign)
        {
            foreach (ref (int Low, int High) units in used.AsSpan(work.Start, work.Duration))
                units = (units.Low + (sign * work.Low), units.High + (sign * work.High));
        }
    }

    private static ulong Pack(int low, int high) => (ulong)(low + (high << 4));
}
