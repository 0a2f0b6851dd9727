using System.Text;
using static System.FormattableString;
using static Rcpsv.Tests.Planners.PlanText;

namespace Rcpsv.Tests.Planners;

/// <summary>Plans that contradict themselves in every way still get a schedule, which the checker accepts.</summary>
public class RandomPlanTests : Levelling
{
    private const int Rounds = 150;

    private static readonly double[] Units = [0.25, 0.5, 1, 1, 2];

    public static string DrawXml(Random random)
    {
        var tasks = new StringBuilder();
        List<int> leaves = [];
        for (int uid = 1, inside = 0, summary = 0; uid <= 8; uid++)
        {
            int level = inside-- > 0 ? 2 : 1;
            bool isSummary = level == 1 && uid < 7 && random.Next(4) == 0;
            inside = isSummary ? 2 : inside;
            summary = isSummary ? uid : level == 1 ? 0 : summary;
            string day = Invariant($"{random.Next(1, 13):00}");
            string fields = On("Start", day + "T08") + On("Finish", day + "T17") + (isSummary ? -1 : random.Next(12)) switch
            {
                0 => On("ActualStart", day + "T08") + On("ActualFinish", day + "T17"),
                1 => On("ActualStart", day + "T08") + "<PercentComplete>25</PercentComplete>",
                2 => "<Manual>1</Manual>",
                3 or 4 or 5 => Constraint(random.Next(1, 8), day + "T13"),
                6 => "<DurationFormat>8</DurationFormat>",
                7 => "<CalendarUID>2</CalendarUID><IgnoreResourceCalendar>1</IgnoreResourceCalendar>",
                _ => "",
            };
            foreach (int before in Enumerable.Range(1, uid - 1).Where(it => it != summary && random.Next(4) == 0))
            {
                int type = isSummary ? 1 + (2 * random.Next(2)) : random.Next(4);
                fields += After(before, type, 2400 * random.Next(-2, 4), random.Next(8) == 0 ? 8 : 7);
            }

            tasks.Append(Task(uid, 4 * random.Next(5), fields, level));
            if (!isSummary)
                leaves.Add(uid);
        }

        string other =
            $"<Calendars><Calendar><UID>2</UID>{Holiday("2027-03-03T00:00:00", "2027-03-04T23:59:00")}</Calendar></Calendars>";
        string status = random.Next(3) == 0 ? On("StatusDate", "03T17") : "";
        return Xml(tasks.ToString(), status + other + Ana([.. leaves.Select(uid => (uid, Units[random.Next(Units.Length)]))]));
    }

    public static string DrawXer(Random random)
    {
        string[] constraints = ["CS_MSO", "CS_MSOA", "CS_MSOB", "CS_MEO", "CS_MEOA", "CS_MEOB", "CS_ALAP", "CS_MANDFIN"];
        string[] types = ["TT_Task", "TT_Task", "TT_Task", "TT_Task", "TT_Mile", "TT_FinMile"];
        string[] kinds = ["PR_FS", "PR_FS", "PR_SS", "PR_FF", "PR_SF"];
        string[] options = ["rcal_Predecessor", "rcal_Successor", "rcal_24Hour"];
        int[] ids = [.. Enumerable.Range(1, 8)];
        IEnumerable<string> tasks =
            ids.Select(id => Invariant($"{id},{Any(types)},{random.Next(1, 4)},{4 * random.Next(1, 5)}") + random.Next(8) switch
            {
                0 => ",,,2027-02-24 08:00,2027-02-25 12:00",
                1 or 2 => Invariant($",{Any(constraints)},2027-03-{random.Next(1, 13):00} 10:00"),
                3 => ",,,2027-02-25 08:00",
                _ => "",
            });
        IEnumerable<string> links = ids.SelectMany(after => ids.Where(before => before < after && random.Next(4) == 0)
            .Select(
                before => Invariant($"{before},{after},{Any(kinds)},{4 * Math.Max(random.Next(-1, 1), random.Next(-4, 4))}")));
        IEnumerable<string> uses = ids.Select(id => Invariant($"{id},{Units[random.Next(Units.Length)]}"));
        return Xer(string.Join(';', tasks), string.Join(';', links), string.Join(';', uses), Any(options));

        string Any(string[] words) => words[random.Next(words.Length)];
    }

    [Theory]
    [InlineData("plan.xml")]
    [InlineData("plan.xer")]
    public void A_random_plan_is_levelled(string name) => Assert.All(
        Enumerable.Range(0, Rounds), seed => Level(Write(name, name == "plan.xml" ? DrawXml(new(seed)) : DrawXer(new(seed)))));
}
