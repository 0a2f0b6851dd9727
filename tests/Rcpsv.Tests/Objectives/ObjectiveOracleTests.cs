namespace Rcpsv.Tests.Objectives;

/// <summary>The tests' own brute force and checker are held to answers that were worked out elsewhere.</summary>
public class ObjectiveOracleTests
{
    [DataTheory]
    [InlineData("objectives.jsonl")]
    [InlineData("mixed.jsonl")]
    public void The_brute_force_and_the_checker_agree_with_every_shared_case(string file) => Assert.All(
        ObjectiveCase.Read(file),
        it =>
        {
            long[][] front = AllStartTimes.Front(it.Problem);

            Assert.Equal(it.Best, front.FirstOrDefault());
            Assert.Equal(it.Front ?? (it.Best is null ? [] : [it.Best]), front);
            Assert.True(it.Witness is null || Checker.Confirms(it.Problem, it.Witness, it.Best!));
            Assert.False(it.Witness is not null && Checker.Confirms(it.Problem, it.Witness, [it.Best![0] + 1, .. it.Best[1..]]));
        });

    [Fact]
    public void The_checker_finds_a_wait_that_gains_nothing()
    {
        var free = new Sketch(SketchKind.Activity) { Name = "Pour", Duration = 2 };
        Solution waiting = free.ToTerm().Solve(new() { Scenario = new() { Now = 1 } });

        Assert.Null(Checker.NeedlessWait(new(free, new() { Now = 1 }, SketchObjective.Makespan), waiting));
        Assert.Equal("Pour can start at 0 in Pour@1", Checker.NeedlessWait(new(free, new(), SketchObjective.Makespan), waiting));
    }

    [Fact]
    public void Random_problems_often_have_objectives_that_pull_apart()
    {
        List<int> points = [];
        RandomObjectives.Small(objectives: 2).Holds(200, problem => points.Add(AllStartTimes.Front(problem).Length));

        Assert.InRange(points.Count(count => count == 0), 1, 80);
        Assert.InRange(points.Count(count => count > 1), 15, 200);
    }
}
