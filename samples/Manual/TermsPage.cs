using Rcpsv;
using static Rcpsv.Terms;

namespace Manual;

internal static class TermsPage
{
    public static void Run()
    {
        // snippet: terms
        Term pour = Activity("Pour", 1).Uses("Labourer", 2);
        Term walls = Xor("Walls")
            .Or(Activity("Brick", 6, "Labourer").Consumes("Money", 4))
            .Or(Seq("Timber", Activity("Order", 2).Consumes("Money", 7), Activity("Raise", 1, "Labourer")));
        Term roof = Activity("Roof", 2, "Labourer").FinishBy(14);

        Term shed = Hnet().Edge(pour, walls, lag: 3).Edge(walls, roof).Add(Activity("Path", 2, "Labourer").NotBefore(5))
            .WithCapacity("Labourer", 2)
            .WithBudget("Money", 8);

        Console.WriteLine(shed.Solve().Schedule["Walls/Timber/Raise"].Start);   // 6
        // end-snippet
    }
}
