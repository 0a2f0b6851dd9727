#nullable enable
using Rcpsv;

[Hnet]
public partial class Global
{
    [Activity] public int @event => 2;
    [Activity("Säge"), After(nameof(@event))] public int Größe => 3;
}

namespace Release1
{
    public static partial class Outer
    {
        public partial interface IMiddle
        {
            [Hnet]
            public partial record Nested(int Days)
            {
                [Activity] public int Work => Days;
            }
        }
    }

    [Hnet]
    public readonly partial struct Chore(int days)
    {
        [Activity] public int Work => days;
    }

    [Hnet]
    public partial class Batch<T>
    {
        public IReadOnlyList<T> Items { get; init; } = [];

        [Activity] public int Mix => Items.Count;
        [Activity, After(nameof(Mix))] public int Bake => 2;
    }

    public partial class Depot<T>
    {
        [Xor]
        public partial class Delivery
        {
            [Activity] public int Van => 2;
            [Subproject] public Batch<T> Own { get; init; } = new();
            [Activity] public int Bike => 1;
        }
    }

    [Hnet]
    public partial class LargeKitchen : Kitchen
    {
        public override int StripOut => 4;

        [Activity(Crew.Electrician), After(nameof(Wiring), nameof(Cabinets))] public int Lights => 1;
    }

    public abstract class Inspected
    {
        [Activity] protected int Inspect => 2;
    }

    [Hnet]
    public partial class Boiler : Inspected
    {
        [Activity, After(nameof(Inspect))] public int Service => 3;
    }

    [Hnet]
    internal partial class Secret
    {
        [Activity] public int Work => 4;
    }

    // A part whose type its users cannot name, and an obsolete member.
    [Hnet]
    public partial class Vault
    {
        [Subproject] internal Secret Secret { get; } = new();
        [Activity, After(nameof(Secret)), Obsolete("Seals itself.")] public int Seal => 1;
    }
}
