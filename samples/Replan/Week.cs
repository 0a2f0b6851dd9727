using Rcpsv;

namespace Workshop;

public enum Machine { Saw, Mill, Bench, Booth }

/// <summary>Any number of orders on shared machines. They go by name, so their ids last when others come and go.</summary>
[Hnet]
public partial class Week(IReadOnlyDictionary<string, Order> orders)
{
    [Subprojects]
    public IReadOnlyDictionary<string, Order> Orders => orders;
}

/// <summary>An order for a batch of brackets, in hours. Unless its due hour is firm, it may be late.</summary>
[Hnet]
public partial class Order(int batches, int due, bool isFirm)
{
    [Activity(Machine.Saw)]
    public int Cut => batches;

    [Subproject, After(nameof(Cut))]
    public Shape Shape { get; } = new(batches);

    [Activity(Machine.Booth), After(nameof(Shape))]
    public int Paint => 2;

    // Paint dries for three hours.
    [Activity(Machine.Bench), After(nameof(Paint), Lag = 3)]
    public int Pack => 1;

    [DueBy(nameof(Pack))]
    public int Due => due;

    [FinishBy(nameof(Pack))]
    public int Deadline => isFirm ? due : int.MaxValue;
}

[Xor]
public partial class Shape(int batches)
{
    [Activity(Machine.Mill)] public int Milled => 2 * batches;
    [Activity(Machine.Bench)] public int Filed => 7 * batches;
}
