using CsCheck;

namespace Rcpsv.Tests.PeopleAndMachines;

public class ShiftsTests
{
    private static readonly Shifts Weekdays = Shifts.Repeating(7, (0, 5));

    [Fact]
    public void The_last_word_on_each_time_wins() => Gen.Int.Uniform.Holds(300, seed =>
    {
        var random = new Random(seed);
        SketchShifts stated = RandomStaffing.DrawShifts(random, 12) with
        {
            Exceptions = [.. Enumerable.Range(0, 3).SelectMany(_ => RandomStaffing.DrawShifts(random, 12).Exceptions)],
        };
        Shifts shifts = stated.ToShifts();
        var kept = new SketchShifts(shifts.Period, shifts.Working) { Exceptions = shifts.Overrides };

        Assert.Equal(Enumerable.Range(0, 40).Select(stated.Works), Enumerable.Range(0, 40).Select(kept.Works));
        Assert.All(shifts.Overrides.Zip(shifts.Overrides.Skip(1)), pair => Assert.True(pair.First.To <= pair.Second.From));
        Assert.Equal(shifts, kept.ToShifts());
    });

    [Fact]
    public void Shifts_are_equal_however_their_stretches_were_cut()
    {
        Shifts pieced = Shifts.Repeating(7, (3, 5), (6, 6), (0, 4)).Except(16, 21).Except(14, 16);

        Assert.Equal(Weekdays.Except(14, 21), pieced);
        Assert.Equal(Weekdays.Except(14, 21).GetHashCode(), pieced.GetHashCode());
        Assert.NotEqual(Weekdays, pieced);
        Assert.NotEqual(Weekdays.Including(14, 21), pieced);
        Assert.Equal("every 7 (0, 5) except (14, 21)", pieced.ToString());
    }

    [Fact]
    public void A_hundred_thousand_exceptions_are_kept() => Assert.Equal(
        100_000, Enumerable.Range(0, 100_000).Aggregate(Weekdays, (it, i) => it.Except(2 * i, (2 * i) + 1)).Overrides.Length);

    [Fact]
    public void A_stretch_out_of_range_is_refused_with_its_times()
    {
        (Func<Shifts> Make, string Message)[] mistakes =
        [
            (() => Shifts.Repeating(0), "The period is 0."),
            (() => Shifts.Repeating(24, (22, 30)), "The stretch from 22 to 30 ends after the period of 24."),
            (() => Shifts.Repeating(24, (22, 6)), "The stretch from 22 to 6 ends before it starts."),
            (() => Weekdays.Except(-1, 3), "The stretch from -1 to 3 starts before time 0."),
            (() => Weekdays.Including(5, 3), "The stretch from 5 to 3 ends before it starts."),
        ];

        Assert.All(mistakes, it => Assert.StartsWith(it.Message, Assert.Throws<ArgumentOutOfRangeException>(it.Make).Message));
    }
}
