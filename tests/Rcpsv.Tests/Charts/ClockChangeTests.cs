using System.Globalization;
using System.Text.RegularExpressions;
using Rcpsv.Formats;

namespace Rcpsv.Tests.Charts;

public class ClockChangeTests
{
    private static readonly Solution AcrossTheChange = Seq(Activity("A", 5), Activity("B", 1), Activity("C", 4)).Solve();

    private static readonly ChartOptions Berlin =
        Plans.RoundTheClock("Europe/Berlin", new(2026, 10, 25), TimeSpan.FromMinutes(30));

    [Theory]
    [InlineData("America/Santiago", "2027-09-03", "Fri 3 Sep", "Sat 4 Sep")]
    [InlineData("America/Santiago", "2027-04-02", "Fri 2 Apr", "Sat 3 Apr")]
    [InlineData("America/Havana", "2027-03-12", "Fri 12 Mar", "Sat 13 Mar")]
    [InlineData("America/Havana", "2027-11-05", "Fri 5 Nov", "Sat 6 Nov")]
    [InlineData("Pacific/Apia", "2011-12-28", "Wed 28 Dec", "Thu 29 Dec")]
    public void Days_that_end_as_the_clocks_change_end_on_their_own_date(string zone, string start, string first, string last)
    {
        ChartOptions options =
            Plans.RoundTheClock(zone, DateOnly.Parse(start, CultureInfo.InvariantCulture), TimeSpan.FromDays(1));
        string chart = Activity("Pour", 2).Solve().Render(options: options);

        Assert.Matches($"Pour +{first} +{last}", chart);
        Assert.Contains($"to {last[4..]} {start[..4]})", chart);
    }

    [Fact]
    public void Times_in_the_repeated_hour_show_their_offsets()
    {
        string text = AcrossTheChange.Render(options: Berlin);

        Assert.Matches(@"B +Sun 25 Oct 02:30 \+02:00 +Sun 25 Oct 02:00 \+01:00", text);
        Assert.Matches(@"C +Sun 25 Oct 02:00 \+01:00 +Sun 25 Oct 04:00  ", text);
        Assert.Contains(",2026-10-25 00:00:00,2026-10-25 02:30:00+02:00\r\n", AcrossTheChange.Render(ScheduleFormat.Csv, Berlin));
        Assert.Contains("02:30:00+02:00,2026-10-25 02:00:00+01:00\r\n", AcrossTheChange.Render(ScheduleFormat.Csv, Berlin));
    }

    [Fact]
    public void Mermaid_fits_both_passes_into_the_repeated_hour() =>
        Assert.EndsWith(
            """
                A :crit, a1, 2026-10-25 00:00:00, 2026-10-25 02:15:00
                B :crit, a2, 2026-10-25 02:15:00, 2026-10-25 02:30:00
                C :crit, a3, 2026-10-25 02:30:00, 2026-10-25 04:00:00

            """,
            AcrossTheChange.Render(ScheduleFormat.Mermaid, Berlin));

    [Theory]
    [InlineData("Europe/Berlin", "2026-10-24", 12)]
    [InlineData("Europe/Dublin", "2026-10-24", 12)]
    [InlineData("America/Santiago", "2027-04-03", 12)]
    [InlineData("Australia/Lord_Howe", "2027-04-03", 6)]
    [InlineData("Europe/Berlin", "2027-03-27", 0)]
    public void No_work_ends_before_it_starts_in_any_zone(string zone, string start, int ambiguousStarts)
    {
        Solution solution = Seq(Enumerable.Range(1, 200).Select(number => Activity($"A{number}", 1))).Solve();
        ChartOptions options =
            Plans.RoundTheClock(zone, DateOnly.Parse(start, CultureInfo.InvariantCulture), TimeSpan.FromMinutes(10));
        MatchCollection bars = Regex.Matches(solution.Render(ScheduleFormat.Mermaid, options), @"a\d+, (.+), (.+)");

        Assert.Equal(200, bars.Count(bar => string.CompareOrdinal(bar.Groups[1].Value, bar.Groups[2].Value) < 0));
        Assert.Equal(ambiguousStarts, Regex.Count(solution.Render(ScheduleFormat.Csv, options), @"[+-]\d\d:\d\d,"));
    }
}
