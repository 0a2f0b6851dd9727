using static Rcpsv.Terms;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>A list of orders as a template, and in <see cref="Build"/> as the same term built at run time.</summary>
[Hnet]
internal sealed partial class Workshop(ShopOrder[] orders)
{
    [Subprojects] public ShopOrder[] Orders => orders;

    [Capacity("Saw"), Capacity("Lathe"), Capacity("Bench"), Capacity("Booth")] public int Stations => 4;

    public Term Build() => Hnet(Pll("Orders", orders.Select((order, index) => order.Build().Named($"{index}"))))
        .WithCapacity("Saw", Stations).WithCapacity("Lathe", Stations)
        .WithCapacity("Bench", Stations).WithCapacity("Booth", Stations);
}

[Hnet]
internal sealed partial class ShopOrder(int size)
{
    [Activity] public int Pick => 1;
    [Activity("Saw"), After(nameof(Pick))] public int Cut => size;
    [Activity("Lathe"), After(nameof(Pick))] public int Turn => size + 1;
    [Activity("Bench"), After(nameof(Cut))] public int Drill => 2;
    [Activity("Bench"), After(nameof(Drill), nameof(Turn))] public int Glue => size;
    [Activity("Lathe"), After(nameof(Glue), Lag = 2)] public int Sand => 2;
    [Activity("Booth"), After(nameof(Sand))] public int Prime => size;
    [Activity("Booth"), After(nameof(Prime), Lag = 1)] public int Paint => size;
    [Activity("Bench"), After(nameof(Paint))] public int Pack => 1;
    [Activity, After(nameof(Pack))] public int Ship => 1;

    public Term Build()
    {
        Term pick = Activity("Pick", Pick);
        Term cut = Activity("Cut", Cut, "Saw");
        Term turn = Activity("Turn", Turn, "Lathe");
        Term drill = Activity("Drill", Drill, "Bench");
        Term glue = Activity("Glue", Glue, "Bench");
        Term sand = Activity("Sand", Sand, "Lathe");
        Term prime = Activity("Prime", Prime, "Booth");
        Term paint = Activity("Paint", Paint, "Booth");
        Term pack = Activity("Pack", Pack, "Bench");
        return Hnet().Edge(pick, cut).Edge(pick, turn).Edge(cut, drill).Edge(drill, glue).Edge(turn, glue).Edge(glue, sand, 2)
            .Edge(sand, prime).Edge(prime, paint, 1).Edge(paint, pack).Edge(pack, Activity("Ship", Ship));
    }
}
