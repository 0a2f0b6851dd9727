using Rcpsv.Formats;
using static Rcpsv.Tests.Planners.PlanText;

namespace Rcpsv.Tests.Planners;

public class BadPlanTests : Levelling
{
    public static TheoryData<string, int, string> Files { get; } = new()
    {
        { Xml(Task(1, 8)).Replace("PT480M", "8 hours"), 6, "<Duration> must be a length" },
        { Xml(Task(1, 8)).Replace("PT480M", "P99999999Y"), 6, "<Duration> must be a length" },
        { Xml(Task(1, 8, "<Start>01/03/2027</Start>")), 6, "'01/03/2027'" },
        { Xml(Task(1, 8) + Task(1, 8)), 7, "Two tasks have the UID 1" },
        { Xml(Task(1, 8) + Task(2, 8, After(1, type: 4))), 7, "<Type> must be a number from 0 to 3" },
        { Xml(Task(1, 8), Ana((1, double.NaN))), 8, "<Units> must be a number" },
        { Xml(Task(1, 8))[..^20], 6, "cut off" },
        { Xml(Task(1, 8, "<Notes>A & B</Notes>")), 6, "not well-formed" },
        { Xml(Task(1, 8, "<Notes>&a;</Notes>")).Replace("?>", "?>\n<!DOCTYPE Project [<!ENTITY a \"b\">]>"), 2, "DOCTYPE" },
        { "<?xml version='1.0'?><APIBusinessObjects/>", 1, "Primavera's XML" },
        { "<Project Sdk='Microsoft.NET.Sdk'/>", 1, "not Microsoft Project XML" },
        { Xer("1,TT_Task,1,8")[..^4], 25, "cut off" },
        { Xer("1,TT_Task,1,eight"), 21, "remain_drtn_hr_cnt must be a number" },
        { Xer("1,TT_Task,1,8; 1,TT_Task,1,8"), 22, "Two rows of TASK" },
        { Xer("1,TT_Task,1,8,CS_SOON"), 21, "cstr_type must be a constraint" },
        { Xer("1,TT_Task,1,8").Replace("Work", "Work\there\t\t\t\t\t"), 21, "fields, but its table has 17" },
        { Xer("1,TT_Task,2,8").Replace("06:00", "6h"), 11, "'6h' for a time of day" },
    };

    [Theory]
    [MemberData(nameof(Files))]
    public void A_bad_file_is_refused_with_the_place_and_the_cause(string text, int line, string cause)
    {
        ProjectFileException error = Assert.Throws<ProjectFileException>(() => Open(text));

        Assert.Contains(cause, error.Message);
        Assert.Equal(("plan", line), (error.FileName, error.Line));
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_and_never_crashes()
    {
        var random = new Random(1);
        string[] words =
            ["", "0", "-1", "7", "2", "999999999", "1e30", "x", "0001-01-01T00:00:00", "2199-12-31 00:00", "PT0S", "P99Y"];
        for (int round = 0; round < 200; round++)
        {
            string text = round % 2 == 0 ? RandomPlanTests.DrawXml(random) : RandomPlanTests.DrawXer(random);
            int[] starts =
                [.. Enumerable.Range(1, text.Length - 1).Where(i => text[i - 1] is '>' or '\t' && char.IsLetterOrDigit(text[i]))];
            int from = starts[random.Next(starts.Length)];
            string damaged = text[..from] + words[random.Next(words.Length)] + text[text.IndexOfAny(['<', '\t', '\r'], from)..];

            Exception? error = Record.Exception(() =>
            {
                ProjectDocument document = Open(damaged);
                document.Save(
                    document.Solve(Quick with { WorkLimit = 0 }).Schedule, PathOf(round % 2 == 0 ? "out.xml" : "out.xer"));
            });

            Assert.True(error is null or ProjectFileException, $"{error}\n{damaged}");
        }
    }
}
