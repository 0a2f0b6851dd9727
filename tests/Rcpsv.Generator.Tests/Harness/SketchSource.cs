namespace Rcpsv.Generator.Tests;

/// <summary>Writes a sketch as a [Project] method, with its numbers hidden from the generator or shown to it.</summary>
internal sealed class SketchSource
{
    private readonly List<string> _locals = [];

    public static string AsMethod(Sketch sketch, string name, bool showsNumbers = false)
    {
        var source = new SketchSource();
        string root = source.Local(sketch);
        string locals = string.Join('\n', source._locals);
        return $$"""
            partial class {{name}}
            {
                static int N(int value) => value;
                [Project] Term Define() { {{(showsNumbers ? locals.Replace("N(", "(") : locals)}} return {{root}}; }
            }
            """;
    }

    private static string Calls(string method, Dictionary<string, int> numbers) =>
        string.Concat(numbers.Select(number => $".{method}(\"{number.Key}\", N({number.Value}))"));

    private string Local(Sketch sketch)
    {
        string[] parts = Array.ConvertAll(sketch.Parts, Local);
        string term = sketch.Kind switch
        {
            SketchKind.Activity => $"Activity(\"{sketch.Name}\", N({sketch.Duration}))",
            SketchKind.Dummy => "Dummy",
            _ => $"{sketch.Kind}({string.Join(", ", parts)})",
        };
        term += Calls("Uses", sketch.Uses) + Calls("Consumes", sketch.Consumes)
            + string.Concat(
                sketch.Edges.Select(e => $".Edge({parts[e.Before]}, {parts[e.After]}{(e.Lag > 0 ? $", N({e.Lag})" : "")})"))
            + (sketch.Name is null ? "" : $".Named(\"{sketch.Name}\")")
            + (sketch.NotBefore is { } release ? $".NotBefore(N({release}))" : "")
            + (sketch.FinishBy is { } deadline ? $".FinishBy(N({deadline}))" : "")
            + Calls("WithCapacity", sketch.Capacities) + Calls("WithBudget", sketch.Budgets);
        _locals.Add($"var t{_locals.Count} = {term};");
        return $"t{_locals.Count - 1}";
    }
}
