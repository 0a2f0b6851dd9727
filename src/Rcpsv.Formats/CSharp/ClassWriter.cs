using static Rcpsv.Formats.CSharp.Syntax;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.CSharp;

/// <summary>
/// Writes a class for each distinct network or choice. Users' names reach the source only as identifiers made here or as
/// escaped literals, never in a comment. Capacities, budgets, resources' shifts and changeovers stand on the first class, as
/// they were settled.
/// </summary>
internal sealed class ClassWriter
{
    // A property is two methods, and the runtime loads no class with 65,536 of them.
    private const int MostMembers = 30_000;

    private static readonly string[] GeneratedOrInherited =
    [
        .. Generator.Emission.GeneratedNames.Members, Generator.Emission.GeneratedNames.Chosen,
        "Equals", "GetHashCode", "ToString", "GetType", "MemberwiseClone", "ReferenceEquals", "Finalize",
    ];

    private readonly ProjectData _project;
    private readonly IdentifierScope _classes = new(["Rcpsv", "System", "Microsoft", "Program"], "Plan", "Choice");
    private readonly string _rootClass;
    private readonly Dictionary<Term, string> _classOf = [];
    private readonly Queue<(Term Term, string Name)> _unwritten = [];

    public ClassWriter(ProjectData project, string className)
    {
        _project = project;
        _rootClass = _classes.Claim(className, "Project");
    }

    public string Write(Term term)
    {
        // The first class adds nothing to ids, so a term with a name of its own goes inside it.
        Term root = term.Name is null && term.Parts.Length > 0 ? term : Terms.Pll(term);
        List<string> blocks = ["using Rcpsv;", Class(root, _rootClass, isRoot: true)];
        while (_unwritten.TryDequeue(out (Term Term, string Name) next))
            blocks.Add(Class(next.Term, next.Name, isRoot: false));
        return string.Join("\n\n", blocks) + "\n";
    }

    private static string KindOf(Term term) => term.Kind switch
    {
        TermKind.Activity => "Activity",
        TermKind.Xor => "Choice",
        _ => term.Parts.Length == 0 ? "Dummy" : "Part",
    };

    private static string Property(IEnumerable<string> attributes, string type, string name, string value) =>
        $"    [{string.Join(", ", attributes)}]\n    public {type} {name} {{ get; init; }} = {value};";

    // The kind is always stated, since it is what tells a link from an edge.
    private static string?[] Settings(LinkRelation link, StaffingMembers staffing) =>
    [
        $"Kind = global::Rcpsv.LinkKind.{link.Kind}",
        link.Lag == 0 ? null : $"Lag = {(link.Lag == LinkRelation.NoLag ? "int.MinValue" : Number(link.Lag))}",
        link.MaxLag == LinkRelation.NoMaxLag ? null : $"MaxLag = {Number(link.MaxLag)}",
        link.CountedIn is null ? null : $"CountedIn = {staffing.NameOf(link.CountedIn)}",
    ];

    /// <summary>The attribute on a class for a relation by id; null for a link between its members.</summary>
    private static string? ById(Relation relation, StaffingMembers staffing) => relation switch
    {
        LinkRelation { Before.Id: { } before, After.Id: { } after } link =>
            Call("Link", [Literal(before), Literal(after), .. Settings(link, staffing)]),
        DependencyRelation dependency => Call($"{dependency.Kind}", dependency.Others.Prepend(dependency.Id).Select(Literal)),
        _ => null,
    };

    /// <summary>The properties that hold a term's tightest window and its due dates; for the class, with no member.</summary>
    private static IEnumerable<string> Window(Term term, string? member, IdentifierScope scope)
    {
        string? target = member is null ? null : $"nameof({member})";
        Quantity[] quantities = term.Quantities;
        foreach (IGrouping<QuantityKind, int> times in quantities
            .Where(stated => stated.Kind is QuantityKind.NotBefore or QuantityKind.FinishBy)
            .GroupBy(stated => stated.Kind, stated => stated.Value))
        {
            bool isRelease = times.Key == QuantityKind.NotBefore;
            string attribute = isRelease ? "NotBefore" : "FinishBy";
            string noun = isRelease ? "Release" : "Deadline";
            int time = isRelease ? times.Max() : times.Min();
            yield return Property([Call(attribute, [target])], "int", scope.Claim(member + noun, noun), Number(time));
        }

        foreach ((Quantity due, Quantity weight) in quantities.Zip(quantities.Skip(1)))
        {
            if (due.Kind != QuantityKind.DueBy)
                continue;

            string attribute = Call("DueBy", [target, weight.Value == 1 ? null : $"Weight = {Number(weight.Value)}"]);
            yield return Property([attribute], "int", scope.Claim(member + "Due", "Due"), Number(due.Value));
        }
    }

    private string Class(Term term, string name, bool isRoot)
    {
        var scope = new IdentifierScope([name, name + "Plan", name + "Choice", .. GeneratedOrInherited]);
        string[] names = Array.ConvertAll(term.Parts, part => scope.Claim(part.Name ?? "", KindOf(part)));
        IEnumerable<Edge> edges = term.Kind == TermKind.Seq ? names.Skip(1).Select((_, i) => new Edge(i, i + 1)) : term.Edges;
        ILookup<int, Edge> into = edges.ToLookup(edge => edge.After);
        Relation[] relations = term.Relations;
        ILookup<int, LinkRelation> linksInto = relations.OfType<LinkRelation>().ToLookup(link => link.After.Vertex);

        var staffing = new StaffingMembers(scope);
        string[] marks =
        [
            term.Kind == TermKind.Xor ? "Xor" : "Hnet",
            .. relations.Select(relation => ById(relation, staffing)).OfType<string>(),
            .. isRoot ? staffing.OfProject(_project) : [],
        ];
        List<string> members = isRoot ? [.. Amounts(scope), .. Window(term, null, scope)] : [];
        for (int i = 0; i < names.Length; i++)
        {
            IEnumerable<string> waits = into[i].OrderByDescending(edge => edge.Lag).DistinctBy(edge => edge.Before)
                .GroupBy(edge => edge.Lag, edge => $"nameof({names[edge.Before]})")
                .Select(before => Call("After", before.Append(before.Key > 0 ? $"Lag = {Number(before.Key)}" : null)))
                .Concat(linksInto[i].Select(
                    link => Call("After", [$"nameof({names[link.Before.Vertex]})", .. Settings(link, staffing)])));
            members.Add(Member(term.Parts[i], names[i], staffing.OfActivity(term.Parts[i]).Concat(waits)));
            members.AddRange(Window(term.Parts[i], names[i], scope));
        }

        members.AddRange(staffing.Properties);
        if (members.Count > MostMembers)
        {
            string owner = term.Name is not null ? Quote(term.Name) : isRoot ? "the project" : $"the part with {Quote(names[0])}";
            throw new InvalidProjectException(
                $"The class for {owner} would have {Grouped(members.Count)} members, past the limit of {Grouped(MostMembers)}. "
                + "Group its parts into smaller terms, or read it from a file at run time.");
        }

        string heading = string.Concat(marks.Select(mark => $"[{mark}]\n"));
        return $"{heading}public partial class {name}\n{{\n{string.Join("\n\n", members)}\n}}";
    }

    private IEnumerable<string> Amounts(IdentifierScope scope)
    {
        return _project.Outline.Resources.Zip(_project.Capacities, (resource, units) => Amount("Capacity", resource, units))
            .Concat(_project.Outline.Budgets.Zip(_project.Amounts, (budget, amount) => Amount("Budget", budget, amount)));

        string Amount(string attribute, string subject, int value) =>
            Property([Call(attribute, [Literal(subject)])], "int",
                scope.Claim($"{attribute} {subject}", attribute), Number(value));
    }

    private string Member(Term part, string name, IEnumerable<string> marks)
    {
        string? id = part.Name == name ? null : $"Name = {Literal(part.Name ?? "")}";
        if (part.Kind == TermKind.Activity)
        {
            Quantity[] stated = part.Quantities;
            Quantity[] needs = Array.FindAll(stated, quantity => quantity.Kind is QuantityKind.Uses or QuantityKind.Consumes);
            string? only = needs is [{ Kind: QuantityKind.Uses, Value: 1 } one] ? Literal(one.Subject!) : null;
            IEnumerable<string> uses = needs.Skip(only is null ? 0 : 1).Select(
                need => Call(need.Kind == QuantityKind.Uses ? "Uses" : "Consumes", [Literal(need.Subject!), Number(need.Value)]));
            return Property([Call("Activity", [only, id]), .. uses, .. marks], "int", name, Number(stated[0].Value));
        }

        // A network with nothing in it only passes precedence on, as Dummy does.
        if (part.Parts.Length == 0)
            return $"    [{string.Join(", ", marks.Prepend(Call("Dummy", [id])))}]\n    public const int {name} = 0;";

        if (!_classOf.TryGetValue(part, out string? type))
        {
            type = _classes.Claim(_rootClass + name, "Project");
            _classOf[part] = type;
            _unwritten.Enqueue((part, type));
        }

        return Property([Call("Subproject", [id]), .. marks], type, name, "new()");
    }
}
