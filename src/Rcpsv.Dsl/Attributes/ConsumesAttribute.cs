namespace Rcpsv;

/// <summary>Makes an activity use up part of a budget if it runs. Repeated amounts of one budget add up.</summary>
/// <param name="budget">An enum member or a string.</param>
/// <param name="amount">How much it uses up.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class ConsumesAttribute(object budget, int amount) : Attribute
{
    /// <summary>Uses up the amount that <see cref="AmountFrom"/> names.</summary>
    /// <param name="budget">An enum member or a string.</param>
    public ConsumesAttribute(object budget)
        : this(budget, 0)
    {
    }

    /// <summary>The budget, which is known by its name.</summary>
    public object Budget { get; } = budget;

    /// <summary>How much the activity uses up.</summary>
    public int Amount { get; } = amount;

    /// <summary>The <see cref="int"/> member that holds the amount, best written with <c>nameof</c>.</summary>
    public string? AmountFrom { get; set; }
}
