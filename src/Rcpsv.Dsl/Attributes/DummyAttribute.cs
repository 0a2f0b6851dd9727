namespace Rcpsv;

/// <summary>
/// Makes a property, field or constant stand for <see cref="Terms.Dummy"/>: in a choice, the alternative of doing nothing; in a
/// network, a vertex that only passes precedence on. Its type and value play no part, so
/// <c>[Dummy] public const int Skip = 0;</c> will do.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class DummyAttribute : Attribute
{
    /// <summary>
    /// Stands in place of the member's name in a schedule's choices and in a scenario. The empty string leaves it unnamed.
    /// </summary>
    public string? Name { get; set; }
}
