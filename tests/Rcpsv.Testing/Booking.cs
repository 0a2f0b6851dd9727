namespace Rcpsv.Testing;

/// <summary>When an activity or a dummy takes place, and who is picked for it.</summary>
public sealed record Booking(int Start, int End, string[] Picks)
{
    public (int From, int To)[] Pauses { get; init; } = [];
}
