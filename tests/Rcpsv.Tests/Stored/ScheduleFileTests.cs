using System.Text;
using Rcpsv.Formats;
using Rcpsv.Tests.Analysis;
using Rcpsv.Tests.Charts;

namespace Rcpsv.Tests.Stored;

public class ScheduleFileTests
{
    // Schedule JSON 1. Users keep files like this one, so it must read in every release.
    private const string Version1 = """
        {
          "status": "Optimal", "makespan": 6, "lowerBound": 6, "reason": null,
          "choices": [{ "id": "Fit", "chosen": "Bespoke", "alternatives": ["Flat", "Bespoke"] }],
          "activities": [
            { "id": "Strip", "start": 0, "end": 3, "duration": 3, "slack": 0, "uses": { "Crew": 1 }, "consumes": {} },
            { "id": "Fit/Bespoke", "start": 3, "end": 5, "duration": 2, "slack": 0,
              "uses": { "Crew": 2 }, "consumes": { "Money": 70 } },
            { "id": "Tür", "start": 5, "end": 6, "duration": 1, "slack": 0, "uses": {}, "consumes": {} }
          ],
          "criticalChain": ["Strip", "Fit/Bespoke", "Tür"],
          "resources": [{ "name": "Crew", "capacity": 2, "load": [
            { "start": 0, "end": 3, "used": 1, "available": 2 },
            { "start": 3, "end": 5, "used": 2, "available": 2 },
            { "start": 5, "end": 6, "used": 0, "available": 2 }] }]
        }
        """;

    private static readonly Term Strip = Activity("Strip", 3, "Crew");
    private static readonly Term Door = Activity("Tür", 1);

    private static readonly Term Fit =
        Xor("Fit", Activity("Flat", 6, "Crew"), Activity("Bespoke", 2).Uses("Crew", 2).Consumes("Money", 70));

    private static readonly Term Kitchen = InTurn(Strip, Fit, Door);
    private static readonly Schedule Planned = Kitchen.Solve().Schedule;

    [Fact]
    public void Version_1_reads_as_the_schedule_that_was_stored()
    {
        Schedule read = ScheduleFile.Parse(Version1, Kitchen);

        Assert.Equal(Planned, read);
        Assert.Equal("Bespoke", Assert.Single(read.Choices).Chosen);
        Assert.Equal(Planned.Render(ScheduleFormat.Json), read.Render(ScheduleFormat.Json));
    }

    [Fact]
    public void A_file_or_a_stream_reads_the_same_however_it_was_saved()
    {
        string path = Path.GetTempFileName();
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.Latin1 })
        {
            File.WriteAllText(path, Version1.ReplaceLineEndings("\r\n"), encoding);
            using FileStream stream = File.OpenRead(path);

            Assert.Equal(Planned, ScheduleFile.Read(path, Kitchen));
            Assert.Equal(Planned, ScheduleFile.Read(stream, Kitchen));
        }

        File.Delete(path);
    }

    [Theory]
    [InlineData("T\u00FCr", "Tu\u0308r")]
    [InlineData("Tu\u0308r", "T\u00FCr")]
    public void A_name_in_another_Unicode_form_is_the_same_name(string declared, string stored)
    {
        Term term = Seq(Activity(declared, 2, declared), Activity("\uFFFE", 1));
        string json = Activity(stored, 2, stored).Solve().Render(ScheduleFormat.Json);
        Schedule read = ScheduleFile.Parse(json, term);

        Assert.Equal([declared], Scenario.AsOf(read, now: 1).Pinned.Keys);
        Assert.Equal([declared], read[declared].Uses.Keys);
    }

    [Fact]
    public void Dates_and_the_fields_of_later_releases_are_passed_over()
    {
        Assert.Equal(Planned, ScheduleFile.Parse(Planned.Render(ScheduleFormat.Json, new() { Calendar = Plans.Days }), Kitchen));
        Assert.Equal(Planned, ScheduleFile.Parse(Version1.Replace("\"slack\"", "\"new\": [{}], \"slack\""), Kitchen));
    }

    [Fact]
    public void Hostile_names_and_a_plan_with_no_work_come_back_exactly()
    {
        foreach (Term term in new[] { Seq(Plans.HostileNames.Select(name => Activity(name, 1, name))), Dummy })
        {
            Solution solution = term.Solve();

            Assert.Equal(solution.Schedule, ScheduleFile.Parse(solution.Render(ScheduleFormat.Json), term));
        }
    }

    [Fact]
    public void Random_schedules_come_back_whole_for_their_own_project_and_for_any_other() =>
        Solved.Samples(Features.All).Holds(200, sample =>
        {
            string json = sample.Schedule.Render(ScheduleFormat.Json);

            Assert.Equal(sample.Schedule, ScheduleFile.Parse(json, sample.Sketch.ToTerm()));
            Assert.Equal(sample.Schedule, ScheduleFile.Parse(json, Kitchen));
        });

    [Theory]
    [InlineData("gained", 3, 8)]
    [InlineData("lost", 3, 6)]
    [InlineData("shorter", 3, 6)]
    [InlineData("longer", 3, 9)]
    public void After_the_project_has_changed_the_plan_is_whole_and_serves_again(string change, int fitStart, int makespan)
    {
        Term changed = change switch
        {
            "gained" => InTurn(Strip, Fit, Activity("Paint", 2), Door),
            "lost" => InTurn(Fit, Door),
            "shorter" => InTurn(Activity("Strip", 1, "Crew"), Fit, Door),
            _ => InTurn(Strip, Fit, Activity("Tür", 4)),
        };
        Schedule stored = ScheduleFile.Parse(Version1, changed);
        Schedule next = changed.Solve(new() { Hint = stored, Scenario = Scenario.AsOf(stored, now: 4) }).Schedule;

        Assert.Equal(Planned, stored);
        Assert.Equal((fitStart, makespan), (next["Fit/Bespoke"].Start, next.Makespan));
    }

    [Fact]
    public void A_stored_hint_steers_the_search_in_a_project_that_has_grown()
    {
        // Either order is optimal, so only the hint can decide between them.
        Term grown = Pll(Activity("A", 2, "Saw"), Activity("B", 2, "Saw"), Activity("New", 1));
        foreach ((string first, string second) in new[] { ("A", "B"), ("B", "A") })
        {
            string json = Seq(Activity(first, 2, "Saw"), Activity(second, 2, "Saw")).Solve().Render(ScheduleFormat.Json);

            Assert.Equal(0, grown.Solve(new() { Hint = ScheduleFile.Parse(json, grown) }).Schedule[first].Start);
        }
    }

    [Theory]
    [InlineData("\"activities\"", "\"tasks\"", "line 1, column 1: The file has no field 'activities'")]
    [InlineData("\"Optimal\"", "\"Good\"", "line 2, column 13: 'status' must be \"Optimal\"")]
    [InlineData("\"Optimal\"", "\"Unknown\"", "line 2, column 13: The file holds no schedule: its status is 'Unknown'.")]
    [InlineData("\"id\": \"Tür\"", "\"id\": \"Strip\"", "line 8, column 5: The activity 'Strip' is listed twice")]
    [InlineData("\"id\": \"Tür\"", "\"id\": \"\"", "line 8, column 13: 'activities[2].id' must be an activity's id")]
    [InlineData("\"Tür\", \"start\": 5", "\"Tür\", \"start\": -5", "line 8, column 29: 'activities[2].start' must be a whole")]
    [InlineData("\"Tür\", \"start\": 5", "\"Tür\", \"start\": 4.5", "but is 4.5.")]
    [InlineData("\"Tür\", \"start\": 5", "\"Tür\", \"start\": 1e99", "but is 1e99.")]
    [InlineData("\"Tür\", \"start\": 5", "\"Tür\", \"Start\": 5", "line 8, column 5: 'activities[2]' has no field 'start'")]
    [InlineData("\"Tür\", \"start\": 5", "\"Tür\", \"start\": 7", "'activities[2].end' must be a whole number from 7")]
    [InlineData("\"duration\": 1", "\"duration\": 2", "'activities[2].duration' must be 1, as 'Tür' runs from 5 to 6, but is 2.")]
    [InlineData("\"Money\": 70", "\"Money\": \"70\"", "line 7, column 53: 'activities[1].consumes.Money' must be a whole")]
    [InlineData("\"Money\": 70", "\"Money\": 70, \"Money\": 1", "'activities[1].consumes.Money' is given twice")]
    [InlineData("\"Money\": 70", "\"\\u001b\": []", "'activities[1].consumes.\\u001B' must be")]
    [InlineData("6, \"duration\": 1", "2147483647", "The activities cannot be a schedule")]
    public void A_fault_is_reported_with_its_file_place_and_cause(string good, string bad, string message)
    {
        string refusal = Refusal(Version1.Replace(good, bad));

        Assert.StartsWith("plan.json", refusal);
        Assert.Contains(message, refusal);
    }

    [Fact]
    public void The_result_of_a_failed_solve_is_refused_with_its_reason()
    {
        Solution failed = Kitchen.FinishBy(2).Solve();
        string refusal = Refusal(failed.Render(ScheduleFormat.Json));

        Assert.Contains("its status is 'Infeasible'.", refusal);
        Assert.All(failed.Reason!.Split('\n'), line => Assert.Contains(line.Trim(), refusal));
    }

    [Fact]
    public void A_file_cut_off_anywhere_is_refused()
    {
        for (int length = 1; length < Version1.Length; length++)
            Assert.Contains("may be cut off", Refusal(Version1[..length]));
    }

    [Fact]
    public void A_malformed_term_is_not_blamed_on_the_file() =>
        Assert.Throws<InvalidProjectException>(() => ScheduleFile.Parse(Version1, Activity("Strip", -1)));

    private static Term InTurn(params Term[] terms) => Seq(terms).WithCapacity("Crew", 2).WithBudget("Money", 80);

    private static string Refusal(string json) =>
        Assert.Throws<ProjectFileException>(() => ScheduleFile.Parse(json, Kitchen, "plan.json")).Message;
}
