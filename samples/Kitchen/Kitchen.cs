using Rcpsv;

namespace Renovation;

public enum Crew { Carpenter, Electrician, Plumber, Decorator }

/// <summary>A kitchen renovation, in working days. Money is in hundreds.</summary>
[Hnet]
public partial class Kitchen
{
    public int Sockets { get; init; } = 12;

    [Capacity(Crew.Electrician)]
    public int Electricians { get; init; } = 2;

    [Budget("Money")]
    public int Money { get; init; } = 130;

    [Activity]
    public int Measure => 1;

    [Activity(Crew.Carpenter), Consumes("Money", 4), After(nameof(Measure))]
    public int StripOut => 2;

    [Activity, Uses(Crew.Electrician, 2), Consumes("Money", AmountFrom = nameof(Sockets)), After(nameof(StripOut))]
    public int Wiring => (Sockets + 3) / 4;

    [Activity(Crew.Plumber), Consumes("Money", 6), After(nameof(StripOut))]
    public int Pipework => 2;

    [Activity(Crew.Decorator), Consumes("Money", 7), After(nameof(Wiring), nameof(Pipework))]
    public int Plaster => 2;

    [Subproject, After(nameof(Plaster))]
    public Floor Floor { get; init; } = new();

    // Plaster needs two days to dry.
    [Activity(Crew.Decorator), Consumes("Money", 5), After(nameof(Plaster), Lag = 2)]
    public int Paint => 2;

    [Subproject, After(nameof(Measure))]
    public Cabinets Cabinets { get; init; } = new();

    [Activity(Crew.Carpenter), Consumes("Money", 6), After(nameof(Cabinets), nameof(Floor), nameof(Paint))]
    public int FitUnits => 2;

    [Subproject, After(nameof(FitUnits))]
    public Worktop Worktop { get; init; } = new();

    [Activity(Crew.Electrician), After(nameof(Paint))]
    public int Lights => 1;

    [Activity(Crew.Plumber), After(nameof(Worktop))]
    public int Sink => 1;

    [Activity(Crew.Electrician), Uses(Crew.Plumber), After(nameof(Worktop))]
    public int Appliances => 1;

    [Activity, After(nameof(Sink), nameof(Appliances), nameof(Lights))]
    public int Handover => 1;
}
