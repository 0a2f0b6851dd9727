using Rcpsv.Formats;
using Rcpsv.Formats.Charts;

namespace Rcpsv.Tests.Charts;

public class LatenessBoundTests
{
    private static readonly ChartOptions HalfDays = new() { DurationUnit = new(0.5, " d") };

    private static readonly Schedule Late = Activity("Paint", 12).DueBy(4, weight: 2).Solve().Schedule;

    [Theory]
    [InlineData(16, "8 d weighted")]
    [InlineData(6, "3 d")]
    public void With_one_calendar_a_bound_is_in_days(long value, string shown) =>
        Assert.Equal(shown, new ChartUnits(Late, HalfDays).Score(Objective.Lateness, value));

    // The plan's own calendar works only the first 6 units of the axis.
    [Theory]
    [InlineData(16, "2 d weighted")]
    [InlineData(6, "37% of that")]
    public void With_several_calendars_a_bound_claims_no_days(long value, string shown)
    {
        var units = new ChartUnits(Late, HalfDays with { WorkBy = time => Math.Min(time, 6) });

        Assert.Equal(shown, units.Score(Objective.Lateness, value));
    }
}
