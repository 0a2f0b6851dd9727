using static Rcpsv.Formats.CSharp.Syntax;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.CSharp;

/// <summary>One class's attributes for people and machines, and the properties that hold their shifts and tables.</summary>
internal sealed class StaffingMembers(IdentifierScope scope)
{
    private const string ShiftsType = "global::Rcpsv.Shifts";
    private const int MostChangeoversListed = 6;

    // The compiler's stack limits the length of a chain of calls.
    private const int MostCallsChained = 20;

    private readonly Dictionary<Shifts, string> _names = [];

    /// <summary>Those that the attributes so far have named.</summary>
    public List<string> Properties { get; } = [];

    /// <summary>The argument that names the property with some shifts.</summary>
    public string NameOf(Shifts shifts)
    {
        if (!_names.TryGetValue(shifts, out string? name))
        {
            name = Add(ShiftsType, "Shifts", Spell(shifts));
            _names.Add(shifts, name);
        }

        return name;
    }

    public IEnumerable<string> OfActivity(Term activity)
    {
        Relation[] stated = activity.Relations;
        foreach (PoolRelation pool in stated.OfType<PoolRelation>())
        {
            string? count = pool.Count == 1 ? null : $"Count = {Number(pool.Count)}";
            yield return Call("UsesAnyOf", [.. pool.Resources.Select(Literal), count]);
        }

        foreach (DuringRelation during in stated.OfType<DuringRelation>())
            yield return Call("During", [NameOf(during.Shifts)]);
        if (stated.OfType<PausableRelation>().Any())
            yield return "Pausable";
        if (stated.OfType<FamilyRelation>().LastOrDefault() is { } last)
            yield return Call("InFamily", [Literal(last.Family)]);
    }

    /// <summary>The shifts and changeovers of all resources, as they were settled.</summary>
    public IEnumerable<string> OfProject(ProjectData project)
    {
        string[] resources = Array.ConvertAll(project.Outline.Resources, Literal);
        string[] families = Array.ConvertAll(project.Outline.Staffing.Families, Literal);
        for (int resource = 0; resource < project.Shifts.Length; resource++)
        {
            if (project.Shifts[resource] is { } shifts)
                yield return Call("Shifts", [resources[resource], NameOf(shifts)]);
        }

        foreach (var entries in project.Changeovers.GroupBy(entry => entry.Resource))
        {
            // A table pays where it is long and at least a quarter full. It has no row for time 0.
            (int Resource, int From, int To, int Time)[] pairs = [.. entries.Where(entry => entry.From >= 0)];
            int[] named = [.. pairs.SelectMany(entry => new[] { entry.From, entry.To }).Distinct().Order()];
            bool isTable = pairs.Length > MostChangeoversListed && (long)named.Length * named.Length <= 4L * pairs.Length;
            if (isTable)
                yield return Table(entries.Key, named);
            foreach ((int resource, int from, int to, int time) in entries.Where(entry => !isTable || entry.From < 0))
            {
                string before = from < 0 ? "null" : families[from];
                yield return Call("Changeover", [resources[resource], before, families[to], $"Time = {Number(time)}"]);
            }
        }

        string Table(int resource, int[] named)
        {
            string name = project.Outline.Resources[resource];
            IEnumerable<string> rows = named.Select(
                from => $"{{ {string.Join(", ", named.Select(to => Number(project.ChangeoverOf(resource, from, to))))} }}");
            string heads = Add("string[]", $"{name} Families", Block(named.Select(family => families[family])));
            return Call("Changeovers", [resources[resource], heads, Add("int[,]", $"{name} Changeovers", Block(rows))]);
        }
    }

    private static string Block(IEnumerable<string> items) =>
        $"\n    {{\n{string.Concat(items.Select(item => $"        {item},\n"))}    }}";

    private static string Spell(Shifts shifts)
    {
        IEnumerable<string> working = shifts.Working.Select(stretch => $"({Ends(stretch.From, stretch.To)})");
        string pattern = Call($"{ShiftsType}.Repeating", working.Prepend(Number(shifts.Period)));
        if (shifts.Overrides.Length <= MostCallsChained)
        {
            return $" {pattern}" + string.Concat(
                shifts.Overrides.Select(it => $"\n        .{(it.Works ? "Including" : "Except")}({Ends(it.From, it.To)})"));
        }

        string exceptions = Block(shifts.Overrides.Select(it => $"({Ends(it.From, it.To)}, {(it.Works ? "true" : "false")})"));
        return $" global::System.Linq.Enumerable.Aggregate(new (int From, int To, bool Works)[]{exceptions},\n    {pattern},\n"
            + "    (shifts, it) => it.Works ? shifts.Including(it.From, it.To) : shifts.Except(it.From, it.To))";

        static string Ends(int from, int to) => $"{Number(from)}, {(to == int.MaxValue ? "int.MaxValue" : Number(to))}";
    }

    /// <summary>Adds a property whose value begins with its own white space, and gives the argument that names it.</summary>
    private string Add(string type, string name, string value)
    {
        string member = scope.Claim(name, "Resource");
        Properties.Add($"    public {type} {member} {{ get; init; }} ={value};");
        return $"nameof({member})";
    }
}
