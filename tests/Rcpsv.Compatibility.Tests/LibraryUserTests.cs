using Release1;

namespace Rcpsv.Compatibility.Tests;

/// <summary>Today's generator builds on templates whose structure it knows only from shape encoding 1.</summary>
public partial class LibraryUserTests
{
    [Fact]
    public void Templates_with_attributes_serve_as_subprojects()
    {
        Solution<EstatePlan> solution = new Estate { Shed = new() { Money = 6 } }.Solve();

        // The shed takes 12 in brick, the kitchen 8, the terrace 9 and the supplier 5.
        Assert.Equal((SolveStatus.Optimal, 34), (solution.Status, solution.Makespan));
        Assert.Equal(4 * 2 * 4 * 3, Estate.ReducedTerms);
        Assert.Equal(WallsChoice.Brick, solution.Plan.Shed.Walls.Chosen);
        Assert.Equal(10, solution.Schedule["Shed/Roof & \"gutter\""].Start);
        Assert.Equal(20, solution.Plan.Kitchen.Cabinets.Bespoke!.Fit.End);
        Assert.Equal(25, solution.Plan.Terrace.South.FlatPack!.Start);
        Assert.Null(solution.Plan.Supplier.Import);
        Assert.Equal(SolveStatus.Infeasible, new Estate { Shed = new() { Money = 6, Rain = 11 } }.Solve().Status);
    }

    [Fact]
    public void Templates_with_methods_serve_as_subprojects()
    {
        Solution<TourPlan> solution = new Tour { Launch = new() { ManualDays = 6 } }.Solve();

        Assert.Equal((SolveStatus.Optimal, 10 + 1 + 7), (solution.Status, solution.Makespan));
        Assert.Equal(LaunchPlan.TestChoice.Automated, solution.Plan.Launch.Test.Chosen);
        Assert.Equal(17, solution.Plan.Trip.Rest!.Start);
    }

    [Fact]
    public void Every_kind_of_class_serves_as_a_subproject()
    {
        Solution<SundriesPlan> solution = new Sundries().Solve();

        SundriesPlan plan = solution.Plan;
        Assert.Equal(
            [5, 4, 3, 4, 1, 10, 5],
            [
                plan.Global.Größe.End, plan.Nested.Work.End, plan.Chore.Work.End, plan.Batch.Bake.End, plan.Delivery.Bike!.End,
                plan.Large.Lights.End, plan.Boiler.Service.End,
            ]);
        Assert.Equal(4, solution.Schedule["Vault/Seal"].Start);
    }

    [Fact]
    public void A_subproject_is_the_same_term_as_it_is_alone()
    {
        var estate = new Estate();
        Term shed = estate.Shed.ToTerm().Named("Shed");
        Term kitchen = estate.Kitchen.ToTerm().Named("Kitchen");
        Term terrace = estate.Terrace.ToTerm().Named("Terrace");
        Term supplier = estate.Supplier.ToTerm().Named("Supplier");

        Assert.Equal(Hnet().Edge(shed, kitchen).Edge(kitchen, terrace).Edge(terrace, supplier), estate.ToTerm());
    }

    [Fact]
    public void Templates_serve_as_elements_of_lists()
    {
        var street = new Street { Kitchens = [new(), new()], Launches = { ["beta"] = new() { ManualDays = 6 } } };

        StreetPlan plan = street.Solve().Plan;

        Assert.Equal("Kitchens/1/Cabinets/Bespoke/Fit [14, 16)", $"{plan.Kitchens[1].Cabinets.Bespoke!.Fit}");
        Assert.Equal(LaunchPlan.TestChoice.Automated, plan.Launches["beta"].Test.Chosen);
        Assert.Throws<InvalidProjectException>(() => new Street { Kitchens = [new LargeKitchen()] }.Solve());
    }

    [Fact]
    public void Templates_serve_as_bases_with_their_private_members()
    {
        Solution<PaintedShedPlan> shed = new PaintedShed().Solve();

        Assert.Equal((9, 12), (shed.Plan.Paint.Start, shed.Makespan));
        Assert.Equal(5, shed.Schedule["Path"].Start);
        Assert.Equal(15, new PaintedShed { Money = 6 }.Solve().Makespan);
        Assert.Equal(SolveStatus.Infeasible, new PaintedShed { Deadline = 11 }.Solve().Status);
    }

    [Fact]
    public void Derived_generic_and_choice_templates_serve_as_bases()
    {
        Assert.Equal(4 + 9 + 1 + 2, new SmartKitchen().Solve().Plan.Test.End);
        Assert.Equal(1 + 2 + 4, new Cakes { Items = ["sponge"] }.Solve().Plan.Ice.End);
        Assert.Equal(MoreCabinetsChoice.Used, new MoreCabinets().Solve().Plan.Chosen);
        Assert.Equal(MoreCabinetsChoice.FlatPack, new MoreCabinets { FlatPack = 1 }.Solve().Plan.Chosen);
    }

    [Hnet]
    public partial class Estate
    {
        [Subproject] public Shed Shed { get; init; } = new();
        [Subproject, After(nameof(Shed))] public Kitchen Kitchen { get; } = new();
        [Subproject, After(nameof(Kitchen))] public Terrace Terrace { get; } = new();
        [Subproject, After(nameof(Terrace))] public Supplier Supplier { get; } = new();
    }

    [Hnet]
    public partial class Street
    {
        [Subprojects(As = Combine.Seq)] public IReadOnlyList<Kitchen> Kitchens { get; init; } = [];
        [Subprojects, After(nameof(Kitchens))] public Dictionary<string, Launch> Launches { get; } = [];
    }

    [Hnet]
    public partial class Tour
    {
        [Subproject] public Launch Launch { get; init; } = new();
        [Subproject, After(nameof(Launch), Lag = 1)] public Trip Trip { get; } = new() { Walk = 9 };
    }

    [Hnet]
    public partial class Sundries
    {
        [Subproject] public Global Global { get; } = new();
        [Subproject] public Outer.IMiddle.Nested Nested { get; } = new(4);
        [Subproject] public Chore Chore { get; } = new(3);
        [Subproject] public Batch<int> Batch { get; } = new() { Items = [1, 2] };
        [Subproject] public Depot<string>.Delivery Delivery { get; } = new();
        [Subproject] public LargeKitchen Large { get; } = new();
        [Subproject] public Boiler Boiler { get; } = new();
        [Subproject] public Vault Vault { get; } = new();

        // Leaves one way to deliver.
        [FinishBy(nameof(Delivery))] public int Tomorrow => 1;
    }

    [Hnet]
    public partial class PaintedShed : Shed
    {
        [Activity, After(nameof(Roof))] public int Paint => 3;
    }

    [Hnet]
    public partial class SmartKitchen : LargeKitchen
    {
        public override int Wiring => 9;

        [Activity, After(nameof(Lights))] public int Test => 2;
    }

    [Hnet]
    public partial class Cakes : Batch<string>
    {
        [Activity, After(nameof(Bake))] public int Ice => 4;
    }

    [Xor]
    public partial class MoreCabinets : Cabinets
    {
        [Activity] public int Used => 2;
    }
}
