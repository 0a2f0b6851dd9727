using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.OrTools.Tests;

/// <summary>A plan is read whole or not at all.</summary>
public sealed class PlanReaderTests : IDisposable
{
    private const string Job = """{"activity": "a", "duration": 1}""";

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Theory]
    [InlineData($$"""{{Job}}, "owner": {}, "notes": []""", "does not know 'owner', 'notes'")]
    [InlineData($$"""{{Job}}, "objectives": [{"makespan": 1}, {"lateness": 1}]""", "exactly one sum")]
    [InlineData($$"""{{Job}}, "objectives": [{"idle": 1}]""", "does not know the objective 'idle'")]
    [InlineData($$"""{{Job}}, "objectives": [{"lateness": 0}]""", "below 1")]
    [InlineData($$"""{{Job}}, "objectives": [{"spent:oil": 1}]""", "'oil' is in the objective")]
    [InlineData($$"""{{Job}}, "baseline": {"b": 0}""", "'b' is in the baseline")]
    [InlineData($$"""{{Job}}, "links": [{"before": "b", "after": "c", "kind": "FS"}]""", "'b' is not the id of exactly one")]
    [InlineData($$"""{{Job}}, "links": [{"before": "a", "after": "a", "kind": "fs"}]""", "A link's kind is")]
    [InlineData($$"""{"pll": [{{Job}}]}, "links": [{"before": "a", "after": "a", "kind": "FS", "counted": "x"}]""", "'x' is")]
    [InlineData($$"""{{Job}}, "excludes": [["a"]]""", "Each of 'excludes' is two ids")]
    [InlineData("""{"activity": "a", "duration": 1, "anyOf": [{"of": ["p"], "count": -1}]}""", "A pool takes")]
    [InlineData("""{"activity": "a", "duration": 1, "pausable": true}, "downtimes": [["p", 0, 1, 1]]""", "with pauses")]
    [InlineData($$"""{{Job}}, "changeovers": [["p", null, "x", 1], ["p", null, "x", 2]]""", "is given twice")]
    [InlineData($$"""{{Job}}, "changeovers": [["p", "x", 1]]""", "A changeover is")]
    [InlineData($$"""{{Job}}, "shifts": {"x": {"period": 7, "on": [[5, 8]]} }""", "A stretch is")]
    [InlineData($$"""{{Job}}, "shifts": {"x": {"period": 0, "on": []} }""", "A period is")]
    [InlineData($$"""{{Job}}, "shifts": {"x": {"period": 7, "on": []} }, "works": {"p": "x"}""", "needs a 'horizon'")]
    [InlineData($$"""{"seq": [{{Job}}], "dueBy": [1]}""", "is [time, weight]")]
    [InlineData($$"""{"pll": [{{Job}}], "edges": []}""", "does not know 'edges'")]
    [InlineData($$"""{"pll": [{{Job}}], "seq": []}""", "exactly one of")]
    [InlineData("""{"pll": []}""", "an empty 'pll'")]
    [InlineData("""{"activity": "a"}""", "'duration' is missing")]
    [InlineData("""{"activity": "a", "duration": 1.5}""", "'duration' has a value of the wrong kind")]
    [InlineData("""{"activity": "a", "duration": 1, "consumes": {"money": 1}}""", "'money' is consumed")]
    [InlineData($$"""{"xor": [{{Job}}, {{Job}}]}""", "'a' is repeated")]
    [InlineData($$"""{"hnet": [{{Job}}], "edges": [[0, 1, 0]]}""", "An edge is")]
    [InlineData($$"""{{Job}}, "pinned": {"b": 0}""", "'b' is pinned")]
    [InlineData($$"""{{Job}}, "downtimes": [["saw", 1]]""", "A downtime is")]
    [InlineData($$"""{{Job}}, "known": [1]""", "is [lower, upper]")]
    public void A_plan_that_cannot_be_read_whole_is_refused_by_name(string rest, string reason)
    {
        File.WriteAllLines(_path, [$$"""{"name": "plain", "term": {{Job}}}""", "", $$"""{"name": "odd", "term": {{rest}}}"""]);

        string message = Assert.Throws<InvalidDataException>(() => PlanReader.Read(_path, _ => true)).Message;

        Assert.StartsWith($"{_path}(3): 'odd' is refused.", message);
        Assert.Contains(reason, message);
        Assert.Equal("plain", Assert.Single(PlanReader.Read(_path, name => name != "odd")).Name);
    }

    [Fact]
    public void Text_in_a_legacy_code_page_is_refused()
    {
        File.WriteAllText(_path, $$"""{"name": "Säge", "term": {{Job}}}""", System.Text.Encoding.Latin1);

        Assert.Contains("not UTF-8", Assert.Throws<InvalidDataException>(() => PlanReader.Read(_path, _ => true)).Message);
    }

    [Theory]
    [InlineData("\"known\": [3, 5]", 3, 5)]
    [InlineData("\"known\": \"infeasible\"", null, null)]
    [InlineData("\"optimum\": 4", 4, 4)]
    [InlineData("\"best\": [4]", 4, 4)]
    [InlineData("\"best\": null", null, null)]
    public void Each_form_of_answer_gives_bounds(string answer, int? lower, int? upper) =>
        Assert.Equal(new BestKnown(lower, upper), PlanReader.Parse($$"""{"name": "p", "term": {{Job}}, {{answer}}}""").Known);
}
