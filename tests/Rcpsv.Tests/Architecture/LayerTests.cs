using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Rcpsv.Tests.Architecture;

/// <summary>Holds the order that docs/architecture.md draws.</summary>
public class LayerTests
{
    // Lowest first.
    private static readonly string[] RuntimeLayers =
    [
        "Metering", "Model", "Model.Timelines", "Verification", "Enumeration", "Search.Bounds", "Search.Variants",
        "Search.Heuristics", "Search.Learning", "Search.Propagation", "Search.Proving", "Search.Improvement", "Search.Driver",
        "Search.Reasons", "Derived.Analysis", "Derived.Tracing", "Derived.Rsv", "CompilerServices",
    ];

    private static readonly IType[] Runtime = [.. new ArchLoader().LoadAssembly(typeof(Solver).Assembly).Build().Types];

    [Fact]
    public void Each_layer_of_the_runtime_uses_only_those_below_it()
    {
        string[] layers = Array.ConvertAll(RuntimeLayers, layer => $"Rcpsv.{layer}");

        Assert.Equal(layers.Order(), Runtime.Select(LayerOf).Where(IsLayer).Distinct().Order());
        Assert.Empty(Uses(Runtime, (user, used) => Array.IndexOf(layers, LayerOf(used)) > Array.IndexOf(layers, LayerOf(user))));
    }

    // The public types share one namespace. The layers may use those that only hold data.
    [Fact]
    public void Only_generated_code_calls_the_entry_points_from_a_layer()
    {
        string[] entryPoints = [nameof(Solver), nameof(Engine), nameof(SolveRun), nameof(StartsCheck)];

        Assert.Equal(
            ["Rcpsv.CompilerServices"],
            Uses(Runtime, (_, used) => entryPoints.Contains(used.Name)).Select(use => use.Layer).Distinct());
    }

    private static string LayerOf(IType type) => type.Namespace?.FullName ?? "";

    private static bool IsLayer(string name) => name.StartsWith("Rcpsv.", StringComparison.Ordinal);

    private static IEnumerable<(string Layer, string User, string Used)> Uses(IType[] types, Func<IType, IType, bool> matches) =>
        types.Where(user => IsLayer(LayerOf(user)))
            .SelectMany(user => user.Dependencies.Select(dependency => dependency.Target)
                .Where(used => !used.IsGenericParameter && matches(user, used))
                .Select(used => (LayerOf(user), user.Name, used.FullName)))
            .Distinct();
}
