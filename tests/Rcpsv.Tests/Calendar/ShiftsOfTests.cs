using System.Globalization;
using Rcpsv.Formats;
using static System.DayOfWeek;

namespace Rcpsv.Tests.Calendar;

public class ShiftsOfTests
{
    private static readonly DateOnly March = new(2027, 3, 1);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1), Day = TimeSpan.FromDays(1);

    [Theory]
    [InlineData(1, "Europe/Berlin 00:00-00:00 7", "Europe/Berlin 22:00-02:30,04:00-06:00 7")]
    [InlineData(1, "Europe/Berlin 08:00-12:00,13:00-17:00 5", "America/New_York 09:00-17:00 4")]
    [InlineData(60, "Europe/London 00:00-00:00 7", "Asia/Kathmandu 09:00-17:00 6")]
    [InlineData(30, "America/Santiago 20:00-04:00 6", "Australia/Lord_Howe 01:45-12:00 7")]
    [InlineData(7, "Pacific/Kiritimati 06:00-12:00,12:30-22:00 5", "Pacific/Pago_Pago 05:00-12:00,12:00-20:00 5")]
    [InlineData(90, "America/New_York 01:30-02:30,09:00-17:00 7", "Africa/Casablanca 00:00-00:00 5")]
    public void A_unit_is_working_if_the_person_works_in_each_of_its_minutes(int minutes, string axis, string person) =>
        AssertAgrees(Parse(axis, minutes, 25, 26, 200), Parse(person, 1440, 3, 100), days: 400, step: 1);

    [Fact]
    public void Clock_changes_are_followed_for_ten_years() => AssertAgrees(
        Parse("Europe/Berlin 00:00-00:00 7", 60), Parse("America/New_York 09:00-17:00 5", 60), days: 3653, step: 60);

    [Fact]
    public void They_are_followed_for_a_year_after_a_later_holiday() => AssertAgrees(
        Parse("Europe/Berlin 08:00-18:00 5", 60), Parse("Asia/Tokyo 09:00-20:00 4", 60, 5000), days: 5364, step: 60);

    [Fact]
    public void Where_no_clock_change_matters_the_pattern_holds_for_good() => AssertAgrees(
        Parse("Europe/Berlin 08:00-18:00 5", 60, 30), Parse("Europe/Paris 09:00-13:00 3", 60, 8), days: 8000, step: 60);

    [Fact]
    public void Only_what_differs_from_the_usual_week_is_an_exception()
    {
        var person = new WorkCalendar(March.AddDays(1), Day)
        {
            WorkingDays = [Monday, Tuesday],
            WorkingHours = [(new(7, 0), new(13, 30))],
            Holidays = [March.AddDays(8)],
        };

        Assert.Equal("every 40 (0, 4) (8, 12) except (0, 4) (48, 52)", $"{new WorkCalendar(March, Hour).ShiftsOf(person)}");
        Assert.Equal("every 5 (0, 2) except (0, 1) (6, 7)", $"{new WorkCalendar(March, Day).ShiftsOf(person)}");
    }

    [Fact]
    public void A_unit_of_several_days_needs_them_all_and_hours_that_never_meet_give_no_work()
    {
        var away = new WorkCalendar(March, Day) { Holidays = [March.AddDays(9)] };
        var nights = new WorkCalendar(March, Hour) { WorkingHours = [(new(22, 0), new(6, 0))] };

        Assert.Equal("every 1 (0, 1) except (1, 2)", $"{new WorkCalendar(March, 5 * Day).ShiftsOf(away)}");
        Assert.Equal(Shifts.Repeating(40), new WorkCalendar(March, Hour).ShiftsOf(nights));
    }

    [Fact]
    public void A_unit_that_repeats_with_no_year_of_weeks_is_refused() => Assert.Contains(
        "goes evenly into at most 52 working weeks",
        Assert.Throws<InvalidOperationException>(
            () => new WorkCalendar(March, TimeSpan.FromMinutes(59)).ShiftsOf(new(March, Hour))).Message);

    /// <summary>A zone, hours and the number of working days from Monday; and days off, counted from the start.</summary>
    private static WorkCalendar Parse(string text, int minutes, params int[] daysOff) => new(March, TimeSpan.FromMinutes(minutes))
    {
        TimeZone = TimeZoneInfo.FindSystemTimeZoneById(text.Split(' ')[0]),
        WorkingHours = [.. text.Split(' ')[1].Split(',').Select(hours => (Clock(hours[..5]), Clock(hours[6..])))],
        WorkingDays = [.. Enumerable.Range(1, text[^1] - '0').Select(day => (DayOfWeek)(day % 7))],
        Holidays = [.. daysOff.Select(March.AddDays)],
    };

    private static TimeOnly Clock(string text) => TimeOnly.Parse(text, CultureInfo.InvariantCulture);

    private static void AssertAgrees(WorkCalendar axis, WorkCalendar person, int days, int step)
    {
        bool[] expected =
        [
            .. Walk(axis, days, step).Zip(Walk(person, days, step)).Where(both => both.First).Select(both => both.Second)
                .Chunk((int)axis.Unit.TotalMinutes / step).SkipLast(1).Select(unit => unit.All(works => works)),
        ];
        Shifts shifts = axis.ShiftsOf(person);
        var time = WorkingTime.Of(shifts.Period, shifts.Working, shifts.Overrides);

        Assert.Equal(2, expected.Distinct().Count());
        Assert.Empty(
            Enumerable.Range(0, expected.Length).Where(unit => expected[unit] != (time.NextWorking(unit) == unit)).Take(5));
    }

    /// <summary>Whether a calendar works at each step of real time. A clock set back waits at its latest reading.</summary>
    private static IEnumerable<bool> Walk(WorkCalendar calendar, int days, int step)
    {
        DateTime begin = March.AddDays(-2).ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);
        DateTime latest = DateTime.MinValue;
        for (DateTime now = begin; now < begin.AddDays(days + 2); now = now.AddMinutes(step))
        {
            DateTime reading = TimeZoneInfo.ConvertTimeFromUtc(now, calendar.TimeZone);
            latest = reading > latest ? reading : latest;
            var day = DateOnly.FromDateTime(latest);
            var clock = TimeOnly.FromDateTime(latest);
            yield return calendar.WorkingHours.Any(shift => (shift.From == shift.To || clock.IsBetween(shift.From, shift.To))
                && Opens(clock < shift.From ? day.AddDays(-1) : day));
        }

        bool Opens(DateOnly day) =>
            day >= calendar.Start && calendar.WorkingDays.Contains(day.DayOfWeek) && !calendar.Holidays.Contains(day);
    }
}
