using Rcpsv.Formats;

namespace Rcpsv.Tests.Calendar;

public sealed class CalendarFileTests : IDisposable
{
    // Users keep files like this one, so it must read in every release.
    private const string Version1 = """
        {
          "version": 1,
          "start": "2027-03-22",
          "unit": "1h",
          "workingDays": ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"],
          "workingHours": [{ "from": "08:00", "to": "12:00" }, { "from": "13:00", "to": "17:00" }],
          "holidays": ["2027-03-26", "2027-03-29"],
          "timeZone": "Europe/Berlin"
        }
        """;

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Fact]
    public void Version_1_gives_every_setting()
    {
        WorkCalendar calendar = Read(Version1);

        Assert.Equal(new DateTimeOffset(2027, 3, 22, 13, 0, 0, TimeSpan.FromHours(1)), calendar.StartOf(4));
        Assert.Equal(new DateTimeOffset(2027, 3, 30, 8, 0, 0, TimeSpan.FromHours(2)), calendar.StartOf(32));
    }

    [Fact]
    public void The_file_may_be_typed_loosely_and_leave_out_what_has_a_default()
    {
        WorkCalendar calendar = Read("""
            { // weekends only
              "start": "2027-3-1", "unit": "30 M", "workingDays": ["sat", "SUNDAY",],
              "workingHours": [{ "from": "8:00", "to": "24:00" }] }
            """);

        Assert.Equal(new DateTimeOffset(2027, 3, 7, 8, 30, 0, TimeSpan.Zero), calendar.StartOf(33));
    }

    [Fact]
    public void A_start_and_a_unit_that_are_passed_come_before_the_files()
    {
        foreach (string text in new[] { "{}", Version1 })
        {
            File.WriteAllText(_path, text);
            WorkCalendar calendar = CalendarFile.Read(_path, new(2028, 1, 3), TimeSpan.FromDays(5));

            Assert.Equal((new DateOnly(2028, 1, 3), TimeSpan.FromDays(5)), (calendar.Start, calendar.Unit));
        }
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2, \"people\": []", "line 2, column 14: This release reads calendars of")]
    [InlineData("\"start\": \"2027-03-22\",", "", "line 1, column 1: The file has no field 'start'")]
    [InlineData("2027-03-22", "03/04/2027", "line 3, column 12: 'start' must be a date such as")]
    [InlineData("2027-03-22", "9999-03-22", "in the years 2 to 9998, but is \"9999-03-22\".")]
    [InlineData("\"1h\"", "\"24h\"", "line 4, column 11: 'unit' must be whole days")]
    [InlineData("\"1h\"", "\"0d\"", "'unit' must be")]
    [InlineData("\"1h\"", "60", "'unit' must be")]
    [InlineData("\"Tuesday\"", "\"T\"", "line 5, column 29: 'workingDays[1]' must be a day")]
    [InlineData("13:00", "11:00", "line 6, column 19: The shifts 08:00 to 12:00 and 11:00 to 17:00 overlap")]
    [InlineData("13:00", "24:00", "'workingHours[1].from' must be a time of day")]
    [InlineData(", \"to\": \"17:00\"", "", "'workingHours[1]' has no field 'to'")]
    [InlineData("holidays", "holiday", "no field 'holiday' here. Did you mean 'holidays'?")]
    [InlineData("timeZone", "holidays", "line 8, column 15: 'holidays' is given twice")]
    [InlineData("Europe/Berlin", "Europe/Bonn", "'timeZone' must be a time zone")]
    [InlineData("Europe/Berlin", "\\uD800", "'timeZone' holds an escape for half of a character")]
    [InlineData("\"1h\",", "'1h',", "line 4, column 11: This is not valid JSON at ''1h','")]
    [InlineData("\n}", "", "The file may be cut off")]
    [InlineData("\n}", "\n} {}", "line 9, column 3: This is not valid JSON")]
    public void A_fault_is_reported_with_its_place_and_cause(string good, string bad, string message) =>
        Assert.Contains(message, Assert.Throws<ProjectFileException>(() => Read(Version1.Replace(good, bad))).Message);

    private WorkCalendar Read(string text)
    {
        File.WriteAllText(_path, text);
        return CalendarFile.Read(_path);
    }
}
