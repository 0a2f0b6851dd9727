using System.Text.Json;
using Rcpsv.Formats;

namespace Rcpsv.Compatibility.Tests;

/// <summary>Schedule JSON 1 opens whole, and serves to plan again.</summary>
public class StoredScheduleTests
{
    [Theory]
    [InlineData("kitchen", "optimal", 9)]
    [InlineData("kitchen", "bare", 9)]
    [InlineData("kitchen", "days", 9)]
    [InlineData("kitchen", "hours", 9)]
    [InlineData("kitchen", "scenario", 12)]
    [InlineData("names", "optimal", 8)]
    public void A_stored_schedule_reads_back_with_its_activities_and_choices(string project, string kind, int makespan)
    {
        JsonElement stored = JsonElement.Parse(File.ReadAllText(PathOf(project, kind)));

        Schedule schedule = Read(project, kind);

        Assert.Equal(makespan, schedule.Makespan);
        Assert.Equal(stored.GetProperty("activities").GetArrayLength(), schedule.Activities.Count);
        Assert.All(stored.GetProperty("activities").EnumerateArray(), activity =>
        {
            ScheduledActivity read = schedule[activity.GetProperty("id").GetString()!];
            Assert.Equal(activity.GetProperty("start").GetInt32(), read.Start);
            Assert.Equal(activity.GetProperty("end").GetInt32(), read.End);
            Assert.Equal(activity.GetProperty("uses").Deserialize<Dictionary<string, int>>(), read.Uses.ToDictionary());
            Assert.Equal(activity.GetProperty("consumes").Deserialize<Dictionary<string, int>>(), read.Consumes.ToDictionary());
        });
        Assert.Equal(
            stored.GetProperty("choices").EnumerateArray().Select(choice => choice.GetProperty("chosen").GetString()),
            schedule.Choices.Select(choice => choice.Chosen));
    }

    [Fact]
    public void A_stored_schedule_equals_the_one_solved_now() =>
        Assert.Equal(Project("kitchen").Solve().Schedule, Read("kitchen", "days"));

    [Fact]
    public void Work_that_had_begun_in_a_stored_schedule_stays()
    {
        // The flat pack began at 3, and is slower than the bespoke cabinets that a fresh plan takes.
        Schedule stored = Read("kitchen", "scenario");

        Solution again = Project("kitchen").Solve(new() { Scenario = Scenario.AsOf(stored, 4), Hint = stored });

        Assert.Equal((SolveStatus.Optimal, 12), (again.Status, again.Makespan));
    }

    [Theory]
    [InlineData("infeasible")]
    [InlineData("infeasible-days")]
    public void A_result_without_a_schedule_says_so(string kind) =>
        Assert.Contains("no schedule", Assert.Throws<ProjectFileException>(() => Read("kitchen", kind)).Message);

    private static Term Project(string name) => ProjectFile.Read(Fixtures.PathOf("Release1", "Notation", name + ".rcpsv"));

    private static string PathOf(string project, string kind) => Fixtures.PathOf("Release1", "Output", $"{project}.{kind}.json");

    private static Schedule Read(string project, string kind) => ScheduleFile.Read(PathOf(project, kind), Project(project));
}
