using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>The members whose values a class supplies when it is solved. Each takes the next positions.</summary>
internal sealed class MemberValues(Declaration declaration, Compilation compilation, MarkArguments arguments)
{
    private readonly DiagnosticList _diagnostics = declaration.Diagnostics;

    /// <summary>The positions taken so far.</summary>
    public int Count { get; private set; }

    public void AddBase(INamedTypeSymbol type, Shape shape)
    {
        ulong fingerprint = declaration.InheritsErrors ? 0 : shape.Fingerprint;
        Add(new(ReadKind.Base, "this", declaration.Names.FullName(type), Check: fingerprint), shape.NumberCount);
    }

    /// <summary>Returns the position at which the subproject's numbers begin.</summary>
    public int AddSubproject(ISymbol member, INamedTypeSymbol type, Shape shape) =>
        Add(ReadOf(ReadKind.Subproject, member, type) with { Check = shape.Fingerprint }, shape.NumberCount);

    /// <summary>Returns the position of the list.</summary>
    public int AddList(ISymbol member, INamedTypeSymbol element, bool isKeyed) =>
        Add(ReadOf(isKeyed ? ReadKind.Dictionary : ReadKind.List, member, element), 1);

    /// <summary>The number that a marked member holds.</summary>
    public Number NumberOf(ISymbol member, AttributeData mark, QuantityKind kind, Subject? subject = null)
    {
        if (Members.TypeOf(member).SpecialType != SpecialType.System_Int32)
            ReportType(member, $"{mark.Spelled()} goes on an int, since time and amounts are counted in whole units.");
        return AddNumber(member, kind, subject);
    }

    /// <summary>The number in the member that an argument such as <c>UnitsFrom</c> names; null where it names no int.</summary>
    /// <param name="owner">The class in which the attribute stands.</param>
    /// <param name="mark">The attribute.</param>
    /// <param name="argument">The name of its argument.</param>
    /// <param name="kind">What the number stands for.</param>
    /// <param name="subject">Its resource or budget.</param>
    public Number? NumberFrom(INamedTypeSymbol owner, AttributeData mark, string argument, QuantityKind kind, Subject? subject)
    {
        string name = mark.Named(argument) as string ?? "";
        ISymbol? source = Members.WithBases(owner).SelectMany(type => type.GetMembers(name))
            .FirstOrDefault(member => compilation.IsSymbolAccessibleWithin(member, owner));
        if (source is not null && IsReadable(source, kind))
            return AddNumber(source, kind, subject);

        if (source is IPropertySymbol or IFieldSymbol && Members.TypeOf(source).TypeKind == TypeKind.Error)
        {
            _diagnostics.IsBroken = true;
            return null;
        }

        string problem = source switch
        {
            null => "is not a member of this class",
            not (IPropertySymbol or IFieldSymbol) => "is not a property, field or constant",
            _ when Members.TypeOf(source) is { SpecialType: not SpecialType.System_Int32 } type =>
                $"has the type '{type.ToDisplayString()}' and not int",
            _ => $"'{declaration.Type.Name}' cannot read",
        };
        IEnumerable<ISymbol> candidates =
            Members.WithBases(owner).SelectMany(type => type.GetMembers()).Where(member => IsReadable(member, kind));
        arguments.ReportName(
            source is null ? Rules.UnknownMember : Rules.WrongType,
            Sites.OfNamedArgument(mark, argument),
            $"{argument} names {UserText.Quote(name)}, which {problem}.",
            Spelling.Nearest(name, candidates.Select(member => member.Name)),
            "Name an int property, field or constant.");
        return null;
    }

    /// <summary>A constant that is read like a member, since the tables hold none that is negative.</summary>
    public Number AddConstant(QuantityKind kind, int value, Site site) =>
        new(kind, Add(new(ReadKind.Member, value == int.MaxValue ? "int.MaxValue" : UserText.Number(value)), 1), value, site);

    public void ReportType(ISymbol member, string advice)
    {
        _diagnostics.IsBroken = true;
        if (Members.TypeOf(member) is { TypeKind: not TypeKind.Error } type)
        {
            _diagnostics.Report(
                Rules.WrongType, Sites.Of(member), $"'{member.Name}' has the type '{type.ToDisplayString()}'. {advice}");
        }
    }

    private static bool IsNullable(ISymbol member) => Constants.IsNullableInt(Members.TypeOf(member));

    private bool IsReadable(ISymbol member, QuantityKind kind) =>
        member is IPropertySymbol { GetMethod: not null } or IFieldSymbol && member.CanBeReferencedByName
        && (Members.TypeOf(member).SpecialType == SpecialType.System_Int32
            || (kind is QuantityKind.LinkLag or QuantityKind.LinkMaxLag && IsNullable(member)))
        && compilation.IsSymbolAccessibleWithin((member as IPropertySymbol)?.GetMethod ?? member, declaration.Type);

    private Number AddNumber(ISymbol member, QuantityKind kind, Subject? subject)
    {
        string noLimit = !IsNullable(member) ? "" : kind == QuantityKind.LinkLag ? " ?? int.MinValue" : " ?? int.MaxValue";
        int position = Add(new(ReadKind.Member, Access(member) + noLimit, IsObsolete: Marks.IsObsolete(member)), 1);
        return new(kind, position, Constants.Of(member, compilation), () => Sites.Of(member), subject);
    }

    private NumberRead ReadOf(ReadKind kind, ISymbol member, INamedTypeSymbol type) => new(
        kind,
        Access(member),
        declaration.Names.FullName(type),
        $"{declaration.Type.Name}.{member.Name}",
        IsObsolete: Marks.IsObsolete(member) || SymbolNames.Outward(type).Any(Marks.IsObsolete));

    private int Add(NumberRead read, int positions)
    {
        int first = Count;
        declaration.Reads.Add(read);
        Count = (int)Math.Min((long)Count + positions, int.MaxValue / 2);
        return first;
    }

    private string Access(ISymbol member)
    {
        if (declaration.Names.Access(member, declaration.Type) is { } source)
            return source;

        _diagnostics.Report(
            Rules.Misplaced,
            Members.Hiding(member, declaration.Type, compilation).Select(Sites.Of).FirstOrDefault(),
            $"'{declaration.Type.Name}' cannot read '{member.ContainingType.Name}.{member.Name}', which another member of that "
            + $"name hides. Rename one, or mark '{member.ContainingType.Name}' [Hnet].");
        return "";
    }
}
