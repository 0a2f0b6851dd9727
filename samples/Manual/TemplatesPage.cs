using Rcpsv;
using Rcpsv.Formats;
using static Rcpsv.Terms;

namespace Manual;

internal static class TemplatesPage
{
    public static void Run()
    {
        // snippet: templates-solve
        Solution<KitchenPlan> solution = new Kitchen { Rooms = 2 }.Solve();
        Console.WriteLine($"{solution.Status}: {solution.Makespan} days");   // Optimal: 8 days
        if (solution.Plan.Cabinets.Chosen == CabinetsChoice.Bespoke)
            Console.WriteLine(solution.Plan.Cabinets.Bespoke!.Fit.End);      // 8
        // end-snippet
        Console.WriteLine(solution.Schedule.Render());

        // snippet: templates-method-plan
        ReleasePlan plan = new Release { ManualTestDays = 5 }.Solve().Plan;
        Console.WriteLine($"{plan.Test.Chosen}, shipping on day {plan.Ship.Start}");   // Automated, shipping on day 5
        // end-snippet

        // snippet: templates-list-plan
        WeekPlan week = new Week { Orders = [new(2), new(1)] }.Solve().Plan;
        Console.WriteLine(week.Orders[1].Cut);   // Orders/1/Cut [3, 4)
        // end-snippet

        // snippet: templates-ids
        var scenario = new Scenario { Forbidden = [KitchenIds.Cabinets.Bespoke.Id] };   // "Cabinets/Bespoke"
        Console.WriteLine(new Kitchen().Solve(new() { Scenario = scenario }).Schedule[KitchenIds.Cabinets.FlatPack].End);   // 9
        // end-snippet
    }
}

// snippet: templates-class
public enum Crew { Carpenter, Electrician }

[Hnet]
public partial class Kitchen
{
    public int Rooms { get; init; } = 1;

    [Activity(Crew.Carpenter)] public int StripOut => 3;
    [Activity(Crew.Electrician), After(nameof(StripOut))] public int Wiring => 2 * Rooms;
    [Subproject, After(nameof(StripOut))] public Cabinets Cabinets { get; init; } = new();
}

[Xor]
public partial class Cabinets
{
    [Activity(Crew.Carpenter)] public int FlatPack => 6;
    [Subproject] public Bespoke Bespoke { get; init; } = new();
}

[Hnet]
public partial class Bespoke
{
    [Activity] public int Order => 3;
    [Activity(Crew.Carpenter), After(nameof(Order))] public int Fit => 2;
}
// end-snippet

// snippet: templates-list
[Hnet]
public partial class Week
{
    [Activity] public int Open => 1;
    [Subprojects, After(nameof(Open))] public IReadOnlyList<Order> Orders { get; init; } = [];
}

[Hnet]
public partial class Order(int size)
{
    [Activity("Saw")] public int Cut => size;
    [Activity, After(nameof(Cut), LagFrom = nameof(Cut))] public int Pack => 1;
}
// end-snippet

// snippet: templates-links
[Hnet]
[Link("Fitting/Cabinets", "Paint", Kind = LinkKind.FinishToFinish, Lag = 1)]
[Requires("Fitting/Cabinets/Bespoke", "Delivery/Van")]
public partial class Flat
{
    public int? LongestWait { get; init; } = 2;

    [Activity] public int Plaster => 4;
    [Activity, After(nameof(Plaster), Kind = LinkKind.StartToStart, Lag = 1)] public int Paint => 3;
    [Subproject, After(nameof(Plaster), MaxLagFrom = nameof(LongestWait))] public Kitchen Fitting { get; } = new();
    [Subproject] public Delivery Delivery { get; } = new();
}

[Xor]
public partial class Delivery
{
    [Activity] public int Van => 2;
    [Dummy] public const int None = 0;
}
// end-snippet

// snippet: templates-staffing
[Hnet, Shifts("Reviewer A", nameof(Weekdays)), Changeovers("Press", nameof(Colours), nameof(Washes))]
public partial class PrintShop
{
    public Shifts Weekdays { get; init; } = Shifts.Repeating(7, (0, 5));
    public string[] Colours { get; init; } = ["Red", "Blue"];
    public int[,] Washes { get; init; } = { { 0, 1 }, { 3, 0 } };

    [Subprojects] public IReadOnlyList<PrintRun> Runs { get; init; } = [];
}

[Hnet]
public partial class PrintRun(string colour)
{
    public string Colour => colour;

    [Activity, UsesAnyOf("Reviewer A", "Reviewer B"), Pausable] public int Review => 8;
    [Activity("Press"), InFamily(FamilyFrom = nameof(Colour)), After(nameof(Review))] public int Print => 2;
}
// end-snippet

// snippet: templates-method
public partial class Release
{
    public int ManualTestDays { get; init; } = 3;

    [Project]
    private Term Define()
    {
        var build = Activity("Build", 1, "Agent");
        var test = Xor("Test")
            .Or(Activity("Manual", ManualTestDays).Uses("Tester", 2))
            .Or(Seq("Automated", Activity("Script", 3, "Tester"), Activity("Run", 1, "Agent")));

        return Hnet().Edge(build, test).Edge(test, Activity("Ship", 1)).WithCapacity("Tester", 2);
    }
}
// end-snippet
