#nullable enable
using Rcpsv;
using static Rcpsv.Terms;

namespace Release1;

// Every builder.
public partial class Launch
{
    public int ManualDays { get; init; } = 3;

    public int Money { get; init; } = 9;

    [Project]
    private Term Define()
    {
        var build = Activity("Build", 1, "Agent").NotBefore(1);
        var test = Xor("Test")
            .Or(Activity("Manual", ManualDays).Uses("Tester", 2))
            .Or(Seq("Automated", Activity("Script", 3, "Tester").Consumes(Purse.Money, 5), Activity("Run", 1, "Agent")));
        var ship = Pll("Ship", Activity("Upload", 2, "Agent"), Xor(Activity("Party", 3), Dummy).Named("After work"));

        return Hnet().Edge(build, test).Edge(test, ship, lag: 2).Add(Activity("Notes", 1))
            .WithCapacity("Tester", 2).WithBudget(Purse.Money, Money).FinishBy(30);
    }
}

// Factored, with one id in two alternatives.
public partial class Trip
{
    public int Walk { get; init; } = 4;

    [Project(MaxRows = 1)]
    private Term Define() => Xor(Seq(Activity("Walk", Walk), Activity("Rest", 2)), Seq(Activity("Ride", 6), Activity("Rest", 1)));
}

// A loop decides the structure, so it is solved at run time.
public partial class Painting
{
    public int Coats { get; init; } = 3;

#pragma warning disable RCPSV015
    [Project]
    private Term Define()
    {
        var coats = Hnet();
        for (int coat = 1; coat <= Coats; coat++)
            coats = coats.Add(Activity($"Coat{coat}", 2, "Painter").NotBefore(2 * coat));
        return coats;
    }
#pragma warning restore RCPSV015
}
