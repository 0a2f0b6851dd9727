namespace Rcpsv;

/// <summary>One piece of work, which runs unbroken for its duration unless it is <see cref="Pausable"/>.</summary>
public sealed class GroundActivity : Term
{
    internal GroundActivity(string name, int duration)
        : base(TermKind.Activity, name) => State(new(QuantityKind.Duration, null, duration));

    /// <summary>Holds units of a resource while the activity runs. Repeated uses of one resource add up.</summary>
    public GroundActivity Uses(string resource, int units = 1) =>
        (GroundActivity)With(new(QuantityKind.Uses, Argument.NotNull(resource), units));

    /// <inheritdoc cref="Uses(string, int)"/>
    public GroundActivity Uses(Enum resource, int units = 1) => Uses(Argument.NotNull(resource).ToString(), units);

    /// <summary>
    /// Holds one unit each of some resources, which the solver picks. No resource fills two of the activity's places, or is
    /// picked if the activity uses it anyway. If that leaves too few, the activity cannot run.
    /// </summary>
    /// <param name="resources">Those that are qualified.</param>
    /// <param name="count">How many of them it takes.</param>
    public GroundActivity UsesAnyOf(IEnumerable<string> resources, int count = 1) =>
        Staffed(new PoolRelation(Argument.Copy(resources, "Resource"), count));

    /// <inheritdoc cref="UsesAnyOf(IEnumerable{string}, int)"/>
    public GroundActivity UsesAnyOf<TResource>(IEnumerable<TResource> resources, int count = 1)
        where TResource : Enum =>
        UsesAnyOf(Argument.NotNull(resources).Select(resource => resource?.ToString()!), count);

    /// <summary>Lets the activity be worked on only in these shifts, besides any others that it must keep.</summary>
    public GroundActivity During(Shifts shifts) => Staffed(new DuringRelation(Argument.NotNull(shifts)));

    /// <summary>
    /// Lets the activity pause over breaks. It starts at a working moment, ends once its duration is worked, and holds all its
    /// resources in between.
    /// </summary>
    public GroundActivity Pausable() => Staffed(PausableRelation.Instance);

    /// <summary>Says which changeovers the activity needs. Of several calls, the last counts.</summary>
    public GroundActivity InFamily(string family) => Staffed(new FamilyRelation(Argument.NotNull(family)));

    /// <summary>Uses up part of a budget if the activity runs. Repeated amounts of one budget add up.</summary>
    public GroundActivity Consumes(string budget, int amount) =>
        (GroundActivity)With(new(QuantityKind.Consumes, Argument.NotNull(budget), amount));

    /// <inheritdoc cref="Consumes(string, int)"/>
    public GroundActivity Consumes(Enum budget, int amount) => Consumes(Argument.NotNull(budget).ToString(), amount);

    private GroundActivity Staffed(StaffingRelation relation) => (GroundActivity)WithRelation(relation);
}
