using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Rcpsv.Tests.Architecture;

/// <summary>Holds the order that docs/architecture.md draws.</summary>
public class LayerTests
{
    // Lowest first.
    [Theory]
    [InlineData(
        "Rcpsv.Runtime", "Rcpsv.",
        "Metering Model Model.Timelines Verification Enumeration Search.Bounds Search.Variants Search.Heuristics Search.Learning "
        + "Search.Propagation Search.Proving Search.Improvement Search.Driver Search.Reasons Derived.Analysis Derived.Tracing "
        + "Derived.Rsv CompilerServices")]
    [InlineData(
        "Rcpsv.Generator", "Rcpsv.Generator.",
        "Model Diagnostics Emission Symbols Declarations Evaluation Reading Checking Modelling Analyzers")]
    [InlineData(
        "Rcpsv.Formats", "Rcpsv.Formats.",
        "Sources Drawing Calendar Plans Notation CSharp Networks Charts Exports Diagrams Curves Tables Mspdi Xer TaskLists "
        + "Reading")]
    public void Each_layer_uses_only_those_below_it(string assembly, string prefix, string order)
    {
        Dictionary<string, int> ranks = order.Split(' ').Select((name, rank) => (prefix + name, rank)).ToDictionary();
        IType[] types = Array.FindAll(TypesOf(assembly), type => LayerOf(type).StartsWith(prefix, StringComparison.Ordinal));

        Assert.Equal(ranks.Keys.Order(), types.Select(LayerOf).Distinct().Order());
        Assert.Empty(Uses(types, (user, used) => ranks.GetValueOrDefault(LayerOf(used)) > ranks[LayerOf(user)]));
    }

    // The public types share one namespace. The layers may use those that only hold data.
    [Fact]
    public void Only_generated_code_calls_the_entry_points_from_a_layer()
    {
        string[] entryPoints = [nameof(Solver), nameof(Engine), nameof(SolveRun), nameof(StartsCheck)];

        Assert.Equal(
            ["Rcpsv.CompilerServices"],
            Uses(TypesOf("Rcpsv.Runtime"), (_, used) => entryPoints.Contains(used.Name)).Select(use => use.Layer).Distinct());
    }

    private static IType[] TypesOf(string assembly) =>
        [.. new ArchLoader().LoadFilteredDirectory(AppContext.BaseDirectory, $"{assembly}.dll").Build().Types];

    private static string LayerOf(IType type) => type.Namespace?.FullName ?? "";

    private static bool IsLayer(string name) => name.StartsWith("Rcpsv.", StringComparison.Ordinal);

    private static IEnumerable<(string Layer, string User, string Used)> Uses(IType[] types, Func<IType, IType, bool> matches) =>
        types.Where(user => IsLayer(LayerOf(user)))
            .SelectMany(user => user.Dependencies.Select(dependency => dependency.Target)
                .Where(used => !used.IsGenericParameter && matches(user, used))
                .Select(used => (LayerOf(user), user.Name, used.FullName)))
            .Distinct();
}
