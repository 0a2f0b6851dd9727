using Rcpsv;

namespace Renovation;

[Xor]
public partial class Floor
{
    [Activity(Crew.Decorator), Consumes("Money", 12)] public int Tiles => 4;
    [Activity(Crew.Carpenter), Consumes("Money", 20)] public int Oak => 3;
}

[Xor]
public partial class Cabinets
{
    [Activity(Crew.Carpenter), Consumes("Money", 25)] public int FlatPack => 11;
    [Subproject] public Bespoke Bespoke { get; init; } = new();
}

[Hnet]
public partial class Bespoke
{
    [Activity] public int Draw => 2;
    [Activity, Consumes("Money", 45), After(nameof(Draw))] public int Build => 6;
    [Subproject, After(nameof(Build))] public Finish Finish { get; init; } = new();
}

[Xor]
public partial class Finish
{
    [Activity(Crew.Decorator), Consumes("Money", 3)] public int Brushed => 3;
    [Activity, Consumes("Money", 9)] public int Sprayed => 2;
}

[Xor]
public partial class Worktop
{
    [Activity(Crew.Carpenter), Consumes("Money", 10)] public int Timber => 3;
    [Activity, Consumes("Money", 15)] public int Steel => 2;
    [Activity, Consumes("Money", 30)] public int Quartz => 1;
}
