using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;
using static Rcpsv.Generator.Emission.CSharpText;

namespace Rcpsv.Generator.Reading;

/// <summary>Reads the marks about people and machines. Each becomes one call on the list of numbers.</summary>
internal sealed class StaffingReader(MemberValues values, MarkArguments arguments, DiagnosticList diagnostics)
{
    /// <summary>Reads a mark on an activity.</summary>
    public void ReadActivity(INamedTypeSymbol owner, AttributeData mark, Part activity)
    {
        DeclaredStaffing? staffing = !arguments.AreSound(mark) ? null : mark.Name() switch
        {
            nameof(UsesAnyOfAttribute) => PoolOf(owner, mark),
            nameof(InFamilyAttribute) => FamilyOf(owner, mark),
            nameof(PausableAttribute) => Declare(StaffingKind.Pausable, mark, "AddPausable"),
            _ => values.Find(owner, mark, 0, MemberType.Shifts) is { } shifts
                ? Declare(StaffingKind.During, mark, "AddDuring", shifts, values.Label(shifts))
                : null,
        };
        if (staffing is not null)
            activity.Staffing.Add(staffing);
    }

    /// <summary>Reads the marks on a class itself. A later statement wins, so tables come first.</summary>
    public void ReadClass(INamedTypeSymbol type, Part root)
    {
        HashSet<(StaffingKind, string, string?, string?)> stated = [];
        foreach (AttributeData mark in Marks.StatementsOn(type).OrderBy(mark => mark.Name() != nameof(ChangeoversAttribute)))
        {
            Func<INamedTypeSymbol, AttributeData, string, DeclaredStaffing?>? read = mark.Name() switch
            {
                nameof(ShiftsAttribute) => ShiftsOf,
                nameof(ChangeoverAttribute) => ChangeoverOf,
                nameof(ChangeoversAttribute) => TableOf,
                _ => null,
            };
            if (read is null || arguments.Subject(mark) is not { } resource)
                continue;
            if (read(type, mark, resource.Name) is not { } staffing)
                continue;

            root.Staffing.Add(staffing with { Resources = [resource] });
            string?[] pair = staffing.Families;
            if (!staffing.IsOpen && !stated.Add((staffing.Kind, resource.Name, pair.FirstOrDefault(), pair.LastOrDefault())))
                Misplaced(mark, $"is stated twice for {UserText.Quote(resource.Name)}, so one has no effect. Remove it.");
        }
    }

    private static DeclaredStaffing Open(DeclaredStaffing staffing) => staffing with { IsOpen = true };

    private DeclaredStaffing? PoolOf(INamedTypeSymbol owner, AttributeData mark)
    {
        const string From = nameof(UsesAnyOfAttribute.ResourcesFrom);
        Subject?[] listed = [.. MarkArguments.ItemsIn(mark.ConstructorArguments[0]).Select(it => arguments.Subject(mark, it))];
        if (!HasOneSource(mark, listed.Length > 0, From, "its resources")
            || NumberOf(owner, mark, QuantityKind.PoolCount, nameof(UsesAnyOfAttribute.Count), 1) is not var (number, count)
            || listed.Contains(null))
        {
            return null;
        }

        if (listed.Length > 0)
        {
            Subject[] members = [.. listed.OfType<Subject>()];
            string list = $"new[] {{ {string.Join(", ", members.Select(member => Literal(member.Name)))} }}";
            return Declare(StaffingKind.UsesAnyOf, mark, "AddPool", list, count, Literal(mark.Spelled())) with
            {
                Resources = members,
                Number = number,
            };
        }

        return values.Find(owner, mark, From, MemberType.Resources) is { } pool
            ? Open(Declare(StaffingKind.UsesAnyOf, mark, "AddPool", pool, count, values.Label(pool)) with { Number = number })
            : null;
    }

    private DeclaredStaffing? FamilyOf(INamedTypeSymbol owner, AttributeData mark)
    {
        const string From = nameof(InFamilyAttribute.FamilyFrom);
        if (!HasOneSource(mark, mark.ConstructorArguments.Length > 0, From, "a family"))
            return null;

        if (mark.Has(From))
        {
            return values.Find(owner, mark, From, MemberType.Text) is { } member
                ? Open(Declare(StaffingKind.InFamily, mark, "AddFamily", member, values.Label(member)))
                : null;
        }

        string family = MarkArguments.Texts(mark).First() ?? "";
        return Declare(StaffingKind.InFamily, mark, "AddFamily", Literal(family), Literal(mark.Spelled())) with
        {
            Families = [family],
        };
    }

    private DeclaredStaffing? ShiftsOf(INamedTypeSymbol owner, AttributeData mark, string resource) =>
        values.Find(owner, mark, 1, MemberType.Shifts) is { } shifts
            ? Declare(StaffingKind.WithShifts, mark, "AddShifts", Literal(resource), shifts, values.Label(shifts))
            : null;

    private DeclaredStaffing? ChangeoverOf(INamedTypeSymbol owner, AttributeData mark, string resource)
    {
        const string Time = nameof(ChangeoverAttribute.Time);
        if (!HasOneSource(mark, mark.Has(Time), nameof(ChangeoverAttribute.TimeFrom), "a Time")
            || NumberOf(owner, mark, QuantityKind.Changeover, Time, 0) is not var (number, time))
        {
            return null;
        }

        string?[] pair = [.. MarkArguments.Texts(mark).Skip(1)];
        object[] call = [Literal(resource), Literal(pair[0]), Literal(pair[1]), time];
        return Declare(StaffingKind.WithChangeover, mark, "AddChangeover", call) with { Families = pair, Number = number };
    }

    private DeclaredStaffing? TableOf(INamedTypeSymbol owner, AttributeData mark, string resource)
    {
        ISymbol? families = values.Find(owner, mark, 1, MemberType.Families);
        ISymbol? times = values.Find(owner, mark, 2, MemberType.Table);
        if (families is null || times is null)
            return null;

        object[] call = [Literal(resource), families, values.Label(families), times, values.Label(times)];
        return Open(Declare(StaffingKind.WithChangeovers, mark, "AddChangeovers", call));
    }

    /// <summary>The number that an argument such as <c>Count</c> or <c>CountFrom</c> gives, and its member or its text.</summary>
    private (Number Number, object Source)? NumberOf(
        INamedTypeSymbol owner, AttributeData mark, QuantityKind kind, string name, int otherwise)
    {
        string from = name + "From";
        if (!arguments.TakesFromMember(mark, from, mark.Has(name)))
        {
            int value = mark.Named(name) as int? ?? otherwise;
            return (new(kind, 0, value, () => Sites.OfNamedArgument(mark, name)), UserText.Number(value));
        }

        return values.Find(owner, mark, from, MemberType.Int) is { } member
            ? (new(kind, 0, values.ConstantOf(member), () => Sites.Of(member)), member)
            : null;
    }

    private bool HasOneSource(AttributeData mark, bool isGiven, string from, string what)
    {
        if (isGiven == mark.Has(from))
            Misplaced(mark, isGiven ? $"has both {what} and {from}. Keep one of the two." : $"needs {what}, or else {from}.");
        return isGiven != mark.Has(from);
    }

    private DeclaredStaffing Declare(StaffingKind kind, AttributeData mark, string method, params object[] call) =>
        new(kind, () => Sites.Of(mark)) { Position = values.AddCall(method, call) };

    private void Misplaced(AttributeData mark, string problem) =>
        diagnostics.Report(Rules.Misplaced, Sites.Of(mark), $"{mark.Spelled()} {problem}");
}
