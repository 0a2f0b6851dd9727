using System.Text.Json.Nodes;
using Rcpsv.Formats;

namespace Rcpsv.Tests.Charts;

public class ExportTests
{
    // Users store this format. A field may be added; none of these may change.
    [Fact]
    public void Json_keeps_its_documented_fields()
    {
        Term project = Xor("Dig", Activity("Machine", 2).Uses("Crew", 2).Consumes("Fuel", 5), Activity("Spade", 9))
            .WithCapacity("Crew", 3).WithBudget("Fuel", 5);
        const string Expected = """
            {
              "status": "Optimal", "makespan": 2, "lowerBound": 2, "reason": null,
              "choices": [{ "id": "Dig", "chosen": "Machine", "alternatives": ["Machine", "Spade"] }],
              "activities": [
                { "id": "Dig/Machine", "start": 0, "end": 2, "duration": 2, "slack": 0,
                  "uses": { "Crew": 2 }, "consumes": { "Fuel": 5 } }
              ],
              "criticalChain": ["Dig/Machine"],
              "resources": [{ "name": "Crew", "capacity": 3, "load": [{ "start": 0, "end": 2, "used": 2, "available": 3 }] }]
            }
            """;

        string json = project.Solve().Render(ScheduleFormat.Json);
        Assert.Equal(JsonNode.Parse(Expected)!.ToJsonString(), JsonNode.Parse(json)!.ToJsonString());
    }

    [Fact]
    public void Json_with_no_schedule_has_the_reason_and_empty_lists()
    {
        Solution solution = Activity("Late", 5).FinishBy(3).Solve();
        JsonNode json = JsonNode.Parse(solution.Render(ScheduleFormat.Json))!;

        Assert.Equal(("Infeasible", solution.Reason), ((string?)json["status"], (string?)json["reason"]));
        Assert.Null(json["makespan"]);
        Assert.Empty(json["activities"]!.AsArray());
    }

    [Fact]
    public void Csv_has_a_row_for_each_activity_by_start() =>
        Assert.Equal(
            """
            id,start,end,duration,slack,critical,uses,consumes
            StripOut,0,3,3,0,true,Carpenter,
            Wiring,3,7,4,1,false,2 Electrician,
            Cabinets/Bespoke/Order,3,6,3,0,true,,
            Cabinets/Bespoke/Fit,6,8,2,0,true,Carpenter,

            """.ReplaceLineEndings("\r\n"),
            Plans.Kitchen.Solve().Render(ScheduleFormat.Csv));

    // Whatever the package references, an application must take in that version or a later one.
    [Fact]
    public void The_package_needs_no_third_party_library() =>
        Assert.All(
            typeof(Renderer).Assembly.GetReferencedAssemblies(), library => Assert.Matches(@"^(System|Rcpsv)\.", library.Name));
}
