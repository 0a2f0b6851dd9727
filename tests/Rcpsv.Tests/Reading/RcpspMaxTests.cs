using System.Text;
using Rcpsv.Formats;
using static Rcpsv.LinkKind;

namespace Rcpsv.Tests.Reading;

public class RcpspMaxTests
{
    [Fact]
    public void Arcs_back_become_maximum_lags_and_the_source_starts_at_0()
    {
        Term[] jobs =
        [
            Activity("0", 0).FinishBy(0), Activity("1", 3).Uses("R1", 2), Activity("2", 2).Uses("R1", 2).Uses("R2"),
            Activity("3", 4).Uses("R1").Uses("R2"), Activity("4", 0),
        ];
        (int Before, int After, int Lag, int? MaxLag)[] links =
            [(0, 1, 0, null), (0, 3, 0, 1), (1, 2, 2, 4), (1, 4, 3, null), (2, 4, 2, null), (3, 2, 1, null), (3, 4, 4, null)];
        Term expected = links
            .Aggregate(Hnet(jobs), (net, it) => net.Link(jobs[it.Before], jobs[it.After], StartToStart, it.Lag, it.MaxLag))
            .WithCapacity("R1", 3).WithCapacity("R2", 1);

        Assert.Equal(expected, SampleFiles.Read(SampleFiles.RcpspMax));
        Assert.Equal(expected, SampleFiles.Read(SampleFiles.RcpspMax.Replace("[2] [3]", "[ 2 ][+3]")));
    }

    [Fact]
    public void Any_network_of_arcs_keeps_its_meaning()
    {
        const int Count = 5;
        int accepted = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            // Cycles of every sign, and repeated arcs.
            var random = new Random(seed);
            (int From, int To, int Lag)[] arcs = [.. Enumerable.Range(0, 7)
                .Select(_ => (From: random.Next(Count), To: random.Next(Count), random.Next(-5, 2)))
                .Where(arc => arc.From != arc.To)];
            var text = new StringBuilder($"{Count - 2} 0 0 0\n");
            foreach (int job in Enumerable.Range(0, Count))
            {
                var own = Array.FindAll(arcs, arc => arc.From == job);
                string[] words = [$"{job} 1 {own.Length}", .. own.Select(it => $"{it.To}"), .. own.Select(it => $"[{it.Lag}]")];
                text.AppendJoin(' ', words).Append('\n');
            }

            text.AppendJoin("", Enumerable.Range(0, Count).Select(job => $"{job} 1 1\n"));
            Term term = SampleFiles.Read(text.ToString(), "plan.sch");
            for (int trial = 0; trial < 10; trial++)
            {
                int[] starts = [random.Next(8) / 7, .. Enumerable.Range(1, Count - 1).Select(_ => random.Next(5))];
                bool holds = starts[0] == 0 && arcs.All(arc => starts[arc.To] - starts[arc.From] >= arc.Lag);
                accepted += holds ? 1 : 0;
                Assert.Equal(holds, term.Check(starts.Index().ToDictionary(at => $"{at.Index}", at => at.Item)) is []);
            }
        }

        Assert.InRange(accepted, 200, 2_000);
    }

    [Theory]
    [InlineData("3 2 0 0", "3 2 1 0", 1, "resources that are not renewable")]
    [InlineData("3 2 0 0", "3 2 0 0 19", 1, "resource investment problem")]
    [InlineData("3 2 0 0", "4 2 0 0", 7, "Found '0' as the number of activity 5. It must be 5.")]
    [InlineData("1 1 2 2 4", "1 2 2 2 4", 3, "Activity 1 has several modes.")]
    [InlineData("1 1 2 2 4", "1 1 2 1 4", 3, "Activity 1 succeeds itself.")]
    [InlineData("1 1 2 2 4", "1 1 2 5 4", 3, "Found '5' as a successor of activity 1.")]
    [InlineData("[2] [3]", "[2]", 3, "The line ends before a lag of activity 1.")]
    [InlineData("[2] [3]", "[2] [3] [4]", 3, "'[4]' is one item too many")]
    [InlineData("[2] [3]", "[2 1] [3]", 3, "It must be one whole number in brackets")]
    [InlineData("[2] [3]", "[2] [3", 3, "Found '[3' as a lag of activity 1.")]
    [InlineData("[-4]", "[-2147483648]", 4, "at most 1,000,000,000 either way")]
    public void A_fault_is_reported_on_its_line(string good, string bad, int line, string cause)
    {
        ProjectFileException error = SampleFiles.Refusal(SampleFiles.RcpspMax.Replace(good, bad));

        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Message);
    }
}
