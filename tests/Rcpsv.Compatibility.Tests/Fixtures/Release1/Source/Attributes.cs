#nullable enable
using Rcpsv;

namespace Release1;

public enum Crew { Carpenter, Electrician }

public enum Purse { Money }

[Hnet]
public partial class Kitchen
{
    public int Rooms { get; init; } = 1;

    [Activity(Crew.Carpenter)] public virtual int StripOut => 3;
    [Activity(Crew.Electrician), After(nameof(StripOut))] public virtual int Wiring => 2 * Rooms;
    [Subproject, After(nameof(StripOut))] public Cabinets Cabinets { get; init; } = new();
}

[Xor]
public partial class Cabinets
{
    [Activity(Crew.Carpenter)] public int FlatPack { get; init; } = 6;
    [Subproject] public Bespoke Bespoke { get; init; } = new();
}

[Hnet]
public partial class Bespoke
{
    [Activity] public int Order => 3;
    [Activity(Crew.Carpenter), After(nameof(Order))] public int Fit => 2;
}

// Every attribute, on properties, fields and constants.
[Hnet]
public partial class Shed
{
    [Capacity("Labourer")] private const int Labourers = 2;
    [NotBefore(nameof(Path))] private readonly int _thaw = 5;

    [Budget(Purse.Money)] public int Money { get; init; } = 8;
    [NotBefore] public int Permit { get; init; }
    [FinishBy] public int Deadline { get; init; } = 20;
    [FinishBy(nameof(Roof))] public int Rain { get; init; } = 14;

    [Activity, Uses("Labourer", 2)] public int Pour => 1;
    [Subproject, After(nameof(Pour), Lag = 3)] public Walls Walls { get; init; } = new();
    [Dummy, After(nameof(Walls))] public const int Standing = 0;
    [Activity("Labourer", Name = "Roof & \"gutter\""), After(nameof(Standing))] public int Roof => 2;
    [Activity("Labourer")] private int Path => 2;
    [Subproject(Name = ""), After(nameof(Roof), nameof(Path))] public Extra Extra { get; init; } = new();
}

[Xor]
public partial class Walls
{
    [Activity("Labourer"), Consumes(Purse.Money, 4)] public int Brick => 6;
    [Activity("Labourer"), Consumes(Purse.Money, 7)] public int Timber => 3;
}

[Xor]
public partial class Extra
{
    [Activity] public int Porch => 1;
    [Dummy(Name = "No porch")] public bool Nothing => true;
}

// More reduced terms than MaxRows, so the choices stay factored.
[Hnet(MaxRows = 2)]
public partial class Terrace
{
    [Subproject] public Cabinets North { get; init; } = new();
    [Subproject, After(nameof(North))] public Cabinets South { get; init; } = new() { FlatPack = 4 };
}

[Xor(MaxRows = 1)]
public partial class Supplier
{
    [Subproject] public Cabinets Local { get; init; } = new();
    [Activity] public int Import => 7;
}
