using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Emission;
using Rcpsv.Generator.Model;

namespace Rcpsv.Generator.Modelling;

/// <summary>
/// The constants for a class's ids, nested as its plan is. A term with parts is a class, which holds its own id as <c>Id</c>.
/// </summary>
internal static class IdTree
{
    // Every class in a chain of subprojects repeats all those below it, a level deeper each time.
    private const int DeepestClass = 32;

    public static IdModel Of(string name, Shape shape) => ClassOf(name, new(TermKind.Hnet) { Inner = shape }, "", 0);

    private static IdModel ClassOf(string name, Part part, string around, int depth)
    {
        // A method may give its term a name, which follows that of the member.
        string id = Join(around, part.Name);
        Part body = part.Inner?.Root ?? part;
        bool isLone = body.Kind is TermKind.Activity or TermKind.Dummy;
        string prefix = body == part || isLone ? id : Join(id, body.Name);

        var names = new NameScope("_");
        names.Reserve([name]);
        List<IdModel> members = [];
        HashSet<(string?, string)> constants = [];
        foreach (Part each in NamedParts(isLone ? [body] : body.Parts))
        {
            string identifier = each.Member ?? CSharpText.Identifier(each.Name!);
            if ((each.Inner is not null || each.Parts.Count > 0) && depth < DeepestClass)
                members.Add(ClassOf(names.Claim(identifier), each, prefix, depth + 1));
            else if (each.Name is not null && constants.Add((each.Member, each.Name)))
                members.Add(new(names.Claim(identifier), Join(prefix, each.Name)));
        }

        if (part.Name is not null || prefix != id)
            members.Insert(0, new(names.Claim("Id"), part.Name is null ? prefix : id));
        return new(name, null, new(members));
    }

    // An unnamed term lends its parts to the one around it.
    private static IEnumerable<Part> NamedParts(IEnumerable<Part> parts) =>
        parts.SelectMany(part => (part.Member ?? part.Name) is null ? NamedParts(part.Parts) : [part]);

    private static string Join(string around, string? name) => name is null ? around : around == "" ? name : $"{around}/{name}";
}
