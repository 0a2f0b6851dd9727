using System.Globalization;
using Rcpsv.Formats;

namespace Rcpsv.Tests.Calendar;

public class WorkCalendarTests
{
    private static readonly DateOnly Monday = new(2027, 3, 1);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1), Day = TimeSpan.FromDays(1);

    [Theory]
    [InlineData(1, 40)]
    [InlineData(8, 5)]
    [InlineData(24, 5)]
    [InlineData(120, 1)]
    public void Work_that_ends_on_Friday_evening_ends_on_Friday_and_its_successor_starts_on_Monday(int hours, int week)
    {
        var calendar = new WorkCalendar(Monday, TimeSpan.FromHours(hours));
        Schedule schedule = Seq(Activity("Build", week), Activity("Test", 1)).Solve().Schedule;

        Assert.Equal("2027-03-01 09:00 +00:00", Show(calendar.StartOf(schedule["Build"].Start)));
        Assert.Equal("2027-03-05 17:00 +00:00", Show(calendar.EndOf(schedule["Build"].End)));
        Assert.Equal("2027-03-08 09:00 +00:00", Show(calendar.StartOf(schedule["Test"].Start)));
    }

    [Fact]
    public void Holidays_breaks_and_a_start_on_a_day_off_are_passed_over()
    {
        var calendar =
            new WorkCalendar(Monday.AddDays(-2), Hour) { Holidays = [Monday], WorkingHours = [Shift(13, 17), Shift(8, 12)] };

        Assert.Equal("2027-03-02 08:00 +00:00", Show(calendar.EndOf(0)));
        Assert.Equal("2027-03-02 12:00 +00:00", Show(calendar.EndOf(4)));
        Assert.Equal("2027-03-02 13:00 +00:00", Show(calendar.StartOf(4)));
    }

    [Theory]
    [InlineData("2027-02-01T00:00Z", 0, 0)]
    [InlineData("2027-03-02T09:00Z", 1, 1)]
    [InlineData("2027-03-02T12:00Z", 1, 2)]
    [InlineData("2027-03-02T19:00+02:00", 2, 2)]
    [InlineData("2027-03-07T12:00Z", 5, 5)]
    [InlineData("9999-12-31T23:59Z", int.MaxValue, int.MaxValue)]
    public void A_moment_rounds_down_for_a_deadline_and_up_for_an_earliest_start(string text, int before, int after)
    {
        var calendar = new WorkCalendar(Monday, Day);
        var moment = DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);

        Assert.Equal((before, after), (calendar.TimeAtOrBefore(moment), calendar.TimeAtOrAfter(moment)));
    }

    [Theory]
    [InlineData("2027-03-28", 23, "2027-03-29 00:00 +02:00")]
    [InlineData("2027-10-31", 25, "2027-11-01 00:00 +01:00")]
    public void A_day_on_which_the_clocks_change_has_its_real_hours_and_is_still_one_day(string date, int hours, string midnight)
    {
        var start = DateOnly.Parse(date, CultureInfo.InvariantCulture);
        WorkCalendar byHour = Every(start, Hour, "Europe/Berlin", Shift(0, 0));
        WorkCalendar byDay = Every(start, Day, "Europe/Berlin", Shift(0, 0));

        Assert.Equal(midnight, Show(byHour.EndOf(hours)));
        Assert.Equal(midnight, Show(byDay.EndOf(1)));
        Assert.Equal(0, byDay.TimeAtOrBefore(byDay.EndOf(1).AddMinutes(-30)));
    }

    [Fact]
    public void Office_hours_follow_the_local_clock_across_the_change()
    {
        var calendar =
            new WorkCalendar(new(2027, 3, 12), Hour) { TimeZone = TimeZoneInfo.FindSystemTimeZoneById("America/New_York") };

        Assert.Equal("2027-03-12 17:00 -05:00", Show(calendar.EndOf(8)));
        Assert.Equal("2027-03-15 09:00 -04:00", Show(calendar.StartOf(8)));
    }

    // Clocks that change at 02:00, by half an hour, at midnight, and in a zone whose standard time is summer's.
    [Theory]
    [InlineData("Europe/Berlin", "2027-03-26")]
    [InlineData("Europe/Berlin", "2027-10-29")]
    [InlineData("Australia/Lord_Howe", "2023-09-29")]
    [InlineData("Australia/Lord_Howe", "2023-03-31")]
    [InlineData("America/Sao_Paulo", "2017-10-13")]
    [InlineData("America/Sao_Paulo", "2018-02-15")]
    [InlineData("Europe/Dublin", "2023-10-27")]
    public void Around_a_change_of_the_clocks_every_unit_matches_watching_the_clock(string zone, string date)
    {
        var start = DateOnly.Parse(date, CultureInfo.InvariantCulture);
        var quarter = TimeSpan.FromMinutes(15);
        (TimeOnly, TimeOnly)[] shifts = [Shift(0, 0), Shift(22, 6), Shift(2.25, 9), Shift(18, 2.5), Shift(1.5, 2.75)];
        foreach ((TimeOnly From, TimeOnly To) shift in shifts)
        {
            WorkCalendar calendar = Every(start, quarter, zone, shift);
            DateTime latestReading = default;
            int time = 0;
            DateTimeOffset eve = new(start.AddDays(-1), default, default);
            for (DateTimeOffset now = eve; now < eve.AddDays(6); now += quarter)
            {
                // A shift that is over does not begin again when the clock goes back.
                DateTime reading = TimeZoneInfo.ConvertTime(now, calendar.TimeZone).DateTime;
                latestReading = reading > latestReading ? reading : latestReading;
                Assert.Equal((time, time), (calendar.TimeAtOrBefore(now), calendar.TimeAtOrAfter(now)));
                if (latestReading >= start.ToDateTime(shift.From)
                    && (shift.From == shift.To || TimeOnly.FromDateTime(latestReading).IsBetween(shift.From, shift.To)))
                {
                    Assert.Equal((now, now + quarter), (calendar.StartOf(time), calendar.EndOf(++time)));
                }
            }
        }
    }

    [Fact]
    public void A_night_shift_belongs_to_the_day_on_which_it_begins()
    {
        var calendar = new WorkCalendar(Monday, Day) { WorkingHours = [Shift(22, 6)] };

        Assert.Equal("2027-03-06 06:00 +00:00", Show(calendar.EndOf(5)));
        Assert.Equal("2027-03-08 22:00 +00:00", Show(calendar.StartOf(5)));
    }

    [Fact]
    public void Settings_and_times_that_have_no_meaning_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new WorkCalendar(Monday, TimeSpan.Zero));
        Assert.Throws<ArgumentOutOfRangeException>(() => new WorkCalendar(Monday, TimeSpan.FromHours(40)));
        Assert.Throws<ArgumentOutOfRangeException>(() => new WorkCalendar(default, Day));
        Assert.Throws<ArgumentException>(() => new WorkCalendar(Monday, Day) { WorkingDays = [] });
        Assert.Throws<ArgumentException>(() => new WorkCalendar(Monday, Day) { WorkingHours = [] });
        Assert.Throws<ArgumentOutOfRangeException>(() => new WorkCalendar(Monday, Day).StartOf(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => new WorkCalendar(Monday, Day).EndOf(int.MaxValue));
        Assert.Throws<ArgumentOutOfRangeException>(() => new WorkCalendar(new(9998, 1, 1), Day).EndOf(300));
        Assert.Contains(
            "22:00 to 09:00 and 08:00 to 12:00 overlap",
            Assert.Throws<ArgumentException>(
                () => new WorkCalendar(Monday, Day) { WorkingHours = [Shift(8, 12), Shift(22, 9)] }).Message);
    }

    private static WorkCalendar Every(DateOnly start, TimeSpan unit, string zone, (TimeOnly, TimeOnly) shift) => new(start, unit)
    {
        WorkingDays = Enum.GetValues<DayOfWeek>(),
        WorkingHours = [shift],
        TimeZone = TimeZoneInfo.FindSystemTimeZoneById(zone),
    };

    private static (TimeOnly From, TimeOnly To) Shift(double from, double to) =>
        (TimeOnly.MinValue.AddHours(from), TimeOnly.MinValue.AddHours(to));

    private static string Show(DateTimeOffset moment) => moment.ToString("yyyy-MM-dd HH:mm zzz", CultureInfo.InvariantCulture);
}
