using System.Text.Json.Serialization;

namespace Rcpsv;

/// <summary>Units of a resource that are away over <c>[From, To)</c>.</summary>
/// <param name="Resource">The resource's name.</param>
/// <param name="From">The first time at which they are away.</param>
/// <param name="To">The time at which they are back, or <see cref="int.MaxValue"/> for never.</param>
/// <param name="Units">How many are away; null for all.</param>
[method: JsonConstructor]
public sealed record Downtime(string Resource, int From, int To, int? Units = null)
{
    /// <summary>Downtime of a resource that an enum member names.</summary>
    public Downtime(Enum Resource, int From, int To, int? Units = null)
        : this(Argument.NotNull(Resource).ToString(), From, To, Units)
    {
    }
}
