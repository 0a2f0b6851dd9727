using Rcpsv;
using static Rcpsv.Terms;

namespace Manual;

internal static class LinksPage
{
    public static void Run()
    {
        // snippet: links
        Term pour = Activity("Pour", 2);
        Term trowel = Activity("Trowel", 1, "Finisher").NotBefore(6);
        Term cure = Activity("Cure", 5);

        Term slab = Hnet()
            .Link(pour, trowel, lag: 1, maxLag: 3)                 // 1 to 3 after the pour ends
            .Link(trowel, cure, LinkKind.StartToStart, lag: -1);   // from 1 before trowelling starts

        Console.WriteLine(slab.Solve().Schedule["Pour"].Start);    // 1
        // end-snippet

        // snippet: links-ids
        Term site = Pll(slab.Named("North"), slab.Named("South"))
            .Link("North/Pour", "South", LinkKind.StartToStart, lag: 4);

        Console.WriteLine(site.Solve().Schedule["South/Pour"].Start);   // 5
        // end-snippet

        // snippet: links-dependencies
        Term house = Seq(
                Xor("Crane", Activity("Hired", 1), Activity("Own", 2), Dummy),
                Xor("Walls", Activity("Brick", 8), Activity("Timber", 3)),
                Xor("Roof", Activity("Slate", 2), Activity("Shingle", 3)))
            .Requires("Walls/Timber", "Crane/Hired", "Crane/Own")
            .Excludes("Roof/Slate", "Walls/Timber");

        Console.WriteLine(house.Solve().Makespan);   // 7
        // end-snippet
    }
}
