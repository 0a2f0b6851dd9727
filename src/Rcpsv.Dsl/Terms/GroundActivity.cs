namespace Rcpsv;

/// <summary>One piece of work, which runs unbroken for its duration.</summary>
public sealed class GroundActivity : Term
{
    internal GroundActivity(string name, int duration)
        : base(TermKind.Activity, name) => State(new(QuantityKind.Duration, null, duration));

    /// <summary>Holds units of a resource while the activity runs. Repeated uses of one resource add up.</summary>
    public GroundActivity Uses(string resource, int units = 1) =>
        (GroundActivity)With(new(QuantityKind.Uses, Argument.NotNull(resource), units));

    /// <inheritdoc cref="Uses(string, int)"/>
    public GroundActivity Uses(Enum resource, int units = 1) => Uses(Argument.NotNull(resource).ToString(), units);

    /// <summary>Uses up part of a budget if the activity runs. Repeated amounts of one budget add up.</summary>
    public GroundActivity Consumes(string budget, int amount) =>
        (GroundActivity)With(new(QuantityKind.Consumes, Argument.NotNull(budget), amount));

    /// <inheritdoc cref="Consumes(string, int)"/>
    public GroundActivity Consumes(Enum budget, int amount) => Consumes(Argument.NotNull(budget).ToString(), amount);
}
