namespace Rcpsv.Generator.Model;

/// <summary>A constant for one id, or a class of such constants.</summary>
/// <param name="Name">Its identifier.</param>
/// <param name="Id">The constant's value; null for a class.</param>
/// <param name="Members">What the class holds.</param>
internal sealed record IdModel(string Name, string? Id, EquatableArray<IdModel> Members = default);
