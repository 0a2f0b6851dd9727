namespace Rcpsv;

/// <summary>Lets an activity pause over breaks. It holds all its resources from its start to its end.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class PausableAttribute : Attribute;
