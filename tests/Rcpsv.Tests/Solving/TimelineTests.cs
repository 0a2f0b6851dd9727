using Rcpsv.Model.Timelines;

namespace Rcpsv.Tests.Solving;

public class TimelineTests
{
    // Two lanes of three bits, each under its guard bit.
    private const ulong Guards = 0b1000_1000;
    private const int Capacity = 6;

    [Theory]
    [InlineData(3_000, 50, 0, 5, 2)]
    [InlineData(3_000, 2_000, 0, 5, 9)]
    [InlineData(4_000, 2_000, 6, 6, 1)]
    [InlineData(24_000, 20_000, 0, 5, 65)]
    public void A_long_timeline_finds_the_same_fits_as_a_plain_array(
        int activities, int oneReturnIn, int least, int most, int leastStretches)
    {
        var timeline = new Timeline(Guards | Pack(Capacity, Capacity), Guards);
        Fill(timeline, new(activities), activities, oneReturnIn, least, most);
        Assert.InRange(timeline.StretchCount, leastStretches, int.MaxValue);

        // Stretches and refusals are used again, and must bring nothing of the first filling with them.
        timeline.Clear();
        Fill(timeline, new(oneReturnIn), 3_000, oneReturnIn, least, most);
    }

    [Theory]
    [InlineData(50, 1)]
    [InlineData(2_000, 1)]
    [InlineData(2_000, Capacity)]
    public void The_timeline_of_a_lone_resource_finds_the_same_fits_as_a_plain_array(int oneReturnIn, int least)
    {
        const ulong Guard = 0b1000;
        Fill(new(Guard | Capacity, Guard), new(least), 3_000, oneReturnIn, least, Capacity, lone: true);
    }

    [Fact]
    public void Work_that_runs_back_to_back_on_a_machine_leaves_few_steps()
    {
        var timeline = new Timeline(0b11, 0b10);
        for (int time = 0; time < 400; time++)
            timeline.Take(time, time + 1, 1);

        Assert.Equal(400, timeline.EarliestFit(0, 1, 1));
        Assert.InRange(timeline[0].Count, 2, 40);
    }

    [Fact]
    public void The_only_gap_is_still_found_after_earlier_stretches_are_halved()
    {
        const int End = 60_000;
        ulong all = Pack(Capacity, Capacity);
        for (int gap = 2_000; gap < End; gap += 1_010)
        {
            var timeline = new Timeline(Guards | all, Guards);
            for (int time = 0; time < End; time += 10)
                timeline.Take(time, time == gap ? time : time + 10, Pack(1 + (time / 10 % 2), 0));
            Assert.Equal(End, timeline.EarliestFit(gap + 10, 10, all));

            for (int time = 0; time < 2_000; time += 2)
                timeline.Take(time, time + 1, Pack(0, 1));

            Assert.Equal(gap, timeline.EarliestFit(0, 10, all));
        }
    }

    private static void Fill(
        Timeline timeline, Random random, int activities, int oneReturnIn, int least, int most, bool lone = false)
    {
        (int Low, int High)[] used = new (int, int)[(20 * activities) + 1_000];
        List<(int Start, int Duration, int Low, int High)> placed = [];
        for (int end = 0; placed.Count < activities;)
        {
            // Most work lands near the end and leaves gaps, which the rest finds from far back.
            int from = random.Next(8) == 0 ? random.Next(Math.Max(1, end / 2)) : Math.Max(0, end - 60 + random.Next(70));
            int duration = random.Next(1, 12);
            int low = random.Next(least, most + 1);
            int high = lone ? 0 : random.Next(least, most + 1);
            int start = from;
            for (int time = start; time < start + duration; time++)
                start = used[time].Low + low > Capacity || used[time].High + high > Capacity ? time + 1 : start;

            Assert.Equal(start, timeline.EarliestFit(from, duration, Pack(low, high)));
            timeline.Take(start, start + duration, Pack(low, high));
            placed.Add((start, duration, low, high));
            Count(placed[^1], 1);
            end = Math.Max(end, start + duration);
            if (random.Next(oneReturnIn) > 0)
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
