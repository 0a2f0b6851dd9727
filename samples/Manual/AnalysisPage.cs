using Rcpsv;
using static Rcpsv.Terms;

namespace Manual;

internal static class AnalysisPage
{
    public static void Run()
    {
        // snippet: analysis
        Term shelf = Pll(Activity("Cut", 3, "Saw"), Seq(Activity("Mark", 2), Activity("Trim", 4, "Saw")));
        Schedule schedule = shelf.Solve().Schedule;

        Console.WriteLine(string.Join(" → ", schedule.CriticalChain));    // Cut [0, 3) → Trim [3, 7)
        Console.WriteLine(schedule.SlackOf("Mark"));                       // 1
        foreach (LoadPeriod period in schedule.Loads["Saw"])
            Console.WriteLine($"{period.From} to {period.To}: {period.Used} of {period.Available}");   // 0 to 7: 1 of 1
        // end-snippet
    }
}
