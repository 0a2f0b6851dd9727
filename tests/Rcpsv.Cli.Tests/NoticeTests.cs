using System.Text.Json.Nodes;

namespace Rcpsv.Cli.Tests;

public class NoticeTests
{
    [Fact]
    public void The_notices_name_every_library_that_the_tool_bundles()
    {
        JsonNode dependencies = JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Rcpsv.Cli.deps.json")))!;
        string[] bundled =
        [
            .. dependencies["libraries"]!.AsObject()
                .Where(library => (string)library.Value!["type"]! == "package").Select(library => library.Key.Split('/')[0]),
        ];
        string[] notices = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "THIRD-PARTY-NOTICES.txt"));

        Assert.NotEmpty(bundled);
        Assert.Empty(bundled.Except(notices));
    }
}
