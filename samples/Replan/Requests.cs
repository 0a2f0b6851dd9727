namespace Workshop;

/// <summary>A field of a request, as a JSON path, and what is wrong with it.</summary>
internal sealed record FieldFault(string Field, string Message);

/// <summary>A body that can check itself. A number that is left out fails its check as 0 or -1.</summary>
internal interface IRequest
{
    IEnumerable<FieldFault> Faults();
}

internal sealed record OrderBook(IReadOnlyList<OrderLine> Orders) : IRequest
{
    /// <summary>The last hour that a request can name.</summary>
    public const int LastHour = 100_000;

    private const int MostOrders = 1_000;
    private const int MostBatches = 1_000;
    private const int LongestName = 60;

    public IEnumerable<FieldFault> Faults()
    {
        if (Orders is not { Count: > 0 and <= MostOrders })
        {
            yield return new("orders", $"Give from 1 to {MostOrders} orders.");
            yield break;
        }

        HashSet<string> names = [];
        foreach ((int index, OrderLine? order) in Orders.Index())
        {
            string field = $"orders[{index}]";
            if (order is null)
            {
                yield return new(field, "Give an order with a name, batches and a due hour.");
                continue;
            }

            // The name becomes part of each activity's id, in which '/' sets the parts apart.
            if (string.IsNullOrWhiteSpace(order.Name) || order.Name.Length > LongestName || order.Name.Contains('/'))
                yield return new($"{field}.name", $"Give a name of 1 to {LongestName} characters, without '/'.");
            else if (!names.Add(order.Name))
                yield return new($"{field}.name", "An earlier order has this name.");
            if (order.Batches is < 1 or > MostBatches)
                yield return new($"{field}.batches", $"Give a whole number from 1 to {MostBatches}.");
            if (order.Due is < 1 or > LastHour)
                yield return new($"{field}.due", $"Give an hour from 1 to {LastHour}.");
        }
    }
}

internal sealed record OrderLine(string Name, int Batches, int Due);

/// <summary>A machine stops at the hour <paramref name="From"/>, which is now, and is back at <paramref name="To"/>.</summary>
internal sealed record Breakdown(string Machine, int From = -1, int To = 0) : IRequest
{
    public IEnumerable<FieldFault> Faults()
    {
        string[] machines = Enum.GetNames<Machine>();
        if (!machines.Contains(Machine))
            yield return new("machine", $"Give one of: {string.Join(", ", machines)}.");
        if (From is < 0 or >= OrderBook.LastHour)
            yield return new("from", $"Give an hour from 0 to {OrderBook.LastHour - 1}.");
        if (To <= Math.Max(From, 0) || To > OrderBook.LastHour)
            yield return new("to", $"Give an hour after 'from', up to {OrderBook.LastHour}.");
    }
}
