using Rcpsv;
using Rcpsv.Formats;

namespace Manual.Readme;

// snippet: readme-declare
[Hnet]
public partial class Kitchen
{
    public int Rooms { get; init; } = 1;

    [Activity("Carpenter")] public int StripOut => 3;
    [Activity("Electrician"), After(nameof(StripOut))] public int Wiring => 2 * Rooms;
    [Subproject, After(nameof(StripOut))] public Cabinets Cabinets { get; init; } = new();
    [Activity("Carpenter"), After(nameof(Wiring))] public int Worktop => 2;
}

[Xor]
public partial class Cabinets
{
    [Activity("Carpenter")] public int FlatPack => 6;
    [Activity] public int Bespoke => 7;
}
// end-snippet

internal static class ReadmePage
{
    public static void Run()
    {
        // snippet: readme-solve
        Solution<KitchenPlan> solution = new Kitchen { Rooms = 2 }.Solve();
        Console.WriteLine(solution.Plan.Cabinets.Chosen);   // Bespoke: it leaves the carpenter free
        Console.WriteLine(solution.Render());               // from Rcpsv.Formats
        // end-snippet
    }
}
