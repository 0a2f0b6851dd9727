using System.Text.Json.Nodes;

namespace Rcpsv.Cli.Tests;

/// <summary>22 March 2027 is a Monday, and Berlin's clocks go forward on the Sunday after.</summary>
public class DateTests : ToolTest
{
    public DateTests()
    {
        File.WriteAllText(PathOf("job.rcpsv"), $"{Activity("Job", 3, "Crew")}");
        File.WriteAllText(
            PathOf("berlin.json"),
            """
            {
              "start": "2027-03-22", "unit": "1h", "timeZone": "Europe/Berlin",
              "workingHours": [{ "from": "08:00", "to": "12:00" }], "holidays": ["2027-03-26"]
            }
            """);
    }

    [LinuxTheory]
    [InlineData("--start 2027-03-25", "03-25T09:00:00+00:00", "03-29T17:00:00+00:00")]
    [InlineData("--start 2027-03-22 --unit 30m", "03-22T09:00:00+00:00", "03-22T10:30:00+00:00")]
    [InlineData("--start 2027-03-22 --now 2027-03-23", "03-23T09:00:00+00:00", "03-25T17:00:00+00:00")]
    [InlineData("--start 2027-03-22 --now 2027-03-22T09:01", "03-23T09:00:00+00:00", "03-25T17:00:00+00:00")]
    [InlineData("--start 2027-03-22 --down Crew=2027-03-23..2027-03-23", "03-24T09:00:00+00:00", "03-26T17:00:00+00:00")]
    [InlineData("--start 2027-03-22 --down Crew=2027-03-25..", "03-22T09:00:00+00:00", "03-24T17:00:00+00:00")]
    [InlineData("--start 2027-03-22 --down Crew=0..2027-03-22", "03-23T09:00:00+00:00", "03-25T17:00:00+00:00")]
    [InlineData("--calendar berlin.json", "03-22T08:00:00+01:00", "03-22T11:00:00+01:00")]
    [InlineData("--calendar berlin.json --start 2027-03-25 --unit 2h", "03-25T08:00:00+01:00", "03-29T10:00:00+02:00")]
    [InlineData("--calendar berlin.json --now 2027-03-29T09:00", "03-29T09:00:00+02:00", "03-29T12:00:00+02:00")]
    [InlineData("--calendar berlin.json --now 2027-03-29T07:00Z", "03-29T09:00:00+02:00", "03-29T12:00:00+02:00")]
    [InlineData("--calendar berlin.json --now 2027-03-29T08:00:00+01:00", "03-29T09:00:00+02:00", "03-29T12:00:00+02:00")]
    [InlineData(
        "--calendar berlin.json --down Crew=2027-03-22T10:30..2027-03-22T10:45", "03-22T11:00:00+01:00", "03-23T10:00:00+01:00")]
    public void Work_gets_its_dates(string options, string start, string end)
    {
        Outcome outcome = Run($"solve job.rcpsv --format json {options}");

        Assert.Equal("", outcome.Error);
        JsonNode job = JsonNode.Parse(outcome.Output)!["activities"]![0]!;
        Assert.Equal(($"2027-{start}", $"2027-{end}"), ((string)job["startDate"]!, (string)job["endDate"]!));
    }

    [LinuxTheory]
    [InlineData("--start 03/04/2027", "--start cannot be '03/04/2027'")]
    [InlineData("--start 2027-02-29", "--start cannot be '2027-02-29'")]
    [InlineData("--start 0001-01-01", "--start cannot be '0001-01-01'")]
    [InlineData("--start 2027-03-22 --unit 24h", "--unit cannot be '24h'")]
    [InlineData("--unit 1h", "Give --start or --calendar.")]
    [InlineData("--start 9998-12-01 --unit 100d", "past the year 9998")]
    [InlineData("--start 2027-03-22 --now 2027-03-22T25:00", "is not a time")]
    [InlineData("--start 2027-03-22 --down Crew=2027-03-24..2027-03-23", "does not end after it starts")]
    [InlineData("--calendar .", "Name a calendar file.")]
    [InlineData("--calendar job.rcpsv", "job.rcpsv, line 1")]
    [InlineData("--calendar berlin.json --output berlin.json", "would replace the calendar")]
    public void A_faulty_date_or_calendar_is_refused(string options, string expected) =>
        AssertRefused(Run($"solve job.rcpsv {options}"), expected);
}
