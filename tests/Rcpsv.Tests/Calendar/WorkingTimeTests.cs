using CsCheck;

namespace Rcpsv.Tests.Calendar;

public class WorkingTimeTests
{
    private const int Days = 400;

    [Fact]
    public void Every_function_of_two_calendars_together_agrees_with_counting_days() => Gen.Int.Uniform.Holds(300, seed =>
    {
        var random = new Random(seed);
        (WorkingTime one, bool[] first) = Draw(random);
        (WorkingTime other, bool[] second) = Draw(random);
        WorkingTime both = one.Intersect(other);
        bool[] works = [.. first.Zip(second, (a, b) => a && b)];
        int length = random.Next(1, 7);
        int[] stretches = [.. Enumerable.Range(-length, Days).Where(from => Enumerable.Range(from, length).All(Works))];

        for (int time = 0; time < 70; time++)
        {
            int[] days = [.. Enumerable.Range(time, Days - time).Where(Works)];
            Assert.Equal(works[..time].Count(day => day), both.WorkBy(time));
            Assert.Equal(days.Length < length ? Days + 1 : days[length - 1] + 1, Math.Min(both.After(time, length), Days + 1));
            Assert.Equal(Enumerable.Range(-length, time + length).Where(Works).ElementAt(^length), both.Before(time, length));
            Assert.Equal(stretches.FirstOrDefault(from => from >= time, Days), Math.Min(both.FirstUnbroken(time, length), Days));
            Assert.Equal(stretches.Last(from => from + length <= time), both.LastUnbroken(time, length));
        }

        bool Works(int day) => day < 0 || works[day];
    });

    [Fact]
    public void A_stretch_that_comes_only_after_a_hundred_million_weeks_is_found_at_once()
    {
        WorkingTime weekdays = WorkingTime.Of(7, [(0, 5)], [(700_000_005, 700_000_007, true)]);

        Assert.Equal(700_000_000, weekdays.FirstUnbroken(0, 12));
        Assert.Equal(700_000_000, weekdays.LastUnbroken(int.MaxValue, 12));
        Assert.Equal(WorkingTime.Never, weekdays.FirstUnbroken(0, 13));
    }

    private static (WorkingTime, bool[]) Draw(Random random)
    {
        int period = random.Next(1, 9);
        bool[] usual = [.. Enumerable.Range(0, period).Select(_ => random.Next(4) > 0)];
        int[] cuts = [.. Enumerable.Range(0, 2 * random.Next(3)).Select(_ => random.Next(50)).Order()];
        (int From, int To, bool Works)[] overrides = [.. cuts.Chunk(2).Select(cut => (cut[0], cut[1], random.Next(2) == 0))];
        bool[] works = [.. Enumerable.Range(0, Days).Select(day => usual[day % period])];
        foreach ((int from, int to, bool isWorking) in overrides)
            works.AsSpan(from..to).Fill(isWorking);

        IEnumerable<(int, int)> working = Enumerable.Range(0, period).Where(day => usual[day]).Select(day => (day, day + 1));
        return (WorkingTime.Of(period, working, overrides), works);
    }
}
