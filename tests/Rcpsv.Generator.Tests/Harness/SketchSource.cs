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

    private static string Spell(SketchShifts shifts) =>
        $"Shifts.Repeating({shifts.Period}{string.Concat(shifts.On.Select(on => $", {on}"))})"
        + string.Concat(shifts.Exceptions.Select(it => $".{(it.Works ? "Including" : "Except")}({it.From}, {it.To})"));

    private static string OfActivity(Sketch sketch) =>
        string.Concat(sketch.Pools.Select(pool => $".UsesAnyOf([\"{string.Join("\", \"", pool.Of)}\"], N({pool.Count}))"))
        + string.Concat(sketch.During.Select(shifts => $".During({Spell(shifts)})"))
        + (sketch.IsPausable ? ".Pausable()" : "")
        + (sketch.Family is null ? "" : $".InFamily(\"{sketch.Family}\")");

    private static string OfResources(Sketch sketch) =>
        string.Concat(sketch.Works.Select(it => $".WithShifts(\"{it.Key}\", {Spell(it.Value)})"))
        + string.Concat(sketch.Changeovers.Select(it =>
            $".WithChangeover(\"{it.Key.Resource}\", {(it.Key.From is { } from ? $"\"{from}\"" : "null")}, \"{it.Key.To}\", "
            + $"N({it.Value}))"));

    // Between two vertices of a network a link goes by term, which must come before any by id.
    private static string Relations(Sketch sketch, string[] parts)
    {
        IEnumerable<string> links = sketch.Links.Select(link =>
            (sketch.Kind, Vertex(link.Before), Vertex(link.After)) is (SketchKind.Hnet, { } before, { } after)
                ? $".Link({before}, {after}, {Rest(link)})"
                : $".Link({Ids([link.Before, link.After])}, {Rest(link)})");
        return string.Concat(links.OrderBy(call => call.Contains('"'))
            .Concat(sketch.Requires.Select(ids => $".Requires({Ids(ids)})"))
            .Concat(sketch.Excludes.Select(ids => $".Excludes({Ids(ids)})")));

        string? Vertex(string id) => parts.Where((_, i) => sketch.Parts[i].Name == id).FirstOrDefault();

        static string Ids(string[] ids) => $"\"{string.Join("\", \"", ids)}\"";

        static string Rest(SketchLink link) => $"LinkKind.{link.Kind}, {Lag(link.Lag)}, {Lag(link.MaxLag)}"
            + (link.CountedIn is null ? "" : $", {Spell(link.CountedIn)}");

        static string Lag(int? lag) => lag is null ? "null" : FormattableString.Invariant($"N({lag})");
    }

    private string Local(Sketch sketch)
    {
        string[] parts = Array.ConvertAll(sketch.Parts, Local);
        string term = sketch.Kind switch
        {
            SketchKind.Activity => $"Activity(\"{sketch.Name}\", N({sketch.Duration}))",
            SketchKind.Dummy => "Dummy",
            _ => $"{sketch.Kind}({string.Join(", ", parts)})",
        };
        term += Calls("Uses", sketch.Uses) + Calls("Consumes", sketch.Consumes) + OfActivity(sketch)
            + string.Concat(
                sketch.Edges.Select(e => $".Edge({parts[e.Before]}, {parts[e.After]}{(e.Lag > 0 ? $", N({e.Lag})" : "")})"))
            + Relations(sketch, parts) + OfResources(sketch)
            + (sketch.Name is null ? "" : $".Named(\"{sketch.Name}\")")
            + (sketch.NotBefore is { } release ? $".NotBefore(N({release}))" : "")
            + (sketch.FinishBy is { } deadline ? $".FinishBy(N({deadline}))" : "")
            + (sketch.DueBy is var (due, weight) ? $".DueBy(N({due}){(weight == 1 ? "" : $", N({weight})")})" : "")
            + Calls("WithCapacity", sketch.Capacities) + Calls("WithBudget", sketch.Budgets);
        _locals.Add($"var t{_locals.Count} = {term};");
        return $"t{_locals.Count - 1}";
    }
}
