using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Emission;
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
        MemberType type = kind is QuantityKind.LinkLag or QuantityKind.LinkMaxLag ? MemberType.Limit : MemberType.Int;
        return Find(owner, mark, argument, type) is { } source ? AddNumber(source, kind, subject) : null;
    }

    /// <summary>The member that a named argument names; null, with a diagnostic, where there is none of the type.</summary>
    public ISymbol? Find(INamedTypeSymbol owner, AttributeData mark, string argument, MemberType type) =>
        Find(owner, mark.Named(argument) as string ?? "", type, argument, () => Sites.OfNamedArgument(mark, argument));

    /// <summary>The same for an argument of the constructor.</summary>
    public ISymbol? Find(INamedTypeSymbol owner, AttributeData mark, int parameter, MemberType type) => Find(
        owner,
        Marks.ValueOf(mark.ConstructorArguments[parameter]) as string ?? "",
        type,
        mark.Spelled(),
        () => Sites.OfParameter(mark, parameter));

    /// <summary>The value of an int member, where no instance can have another.</summary>
    public int? ConstantOf(ISymbol member) => Constants.Of(member, compilation);

    /// <summary>Adds a call on the list of numbers, and returns the one position that it takes.</summary>
    /// <param name="method">The method of the runtime's <c>NumberList</c>.</param>
    /// <param name="values">Each is a member to read, or else source text.</param>
    public int AddCall(string method, params object[] values)
    {
        IEnumerable<object> texts = values.Select(value => value is ISymbol member ? Access(member) : value);
        bool isObsolete = values.OfType<ISymbol>().Any(Marks.IsObsolete);
        return Add(new(ReadKind.Call, $"{method}({string.Join(", ", texts)})", IsObsolete: isObsolete), 1);
    }

    /// <summary>The literal by which a message at run time names a member.</summary>
    public string Label(ISymbol member) => CSharpText.Literal($"{declaration.Type.Name}.{member.Name}");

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

    private ISymbol? Find(INamedTypeSymbol owner, string name, MemberType wanted, string namer, Site site)
    {
        ISymbol? source = Members.WithBases(owner).SelectMany(type => type.GetMembers(name))
            .FirstOrDefault(member => compilation.IsSymbolAccessibleWithin(member, owner));
        if (source is not null && IsReadable(source, wanted))
            return source;

        if (source is IPropertySymbol or IFieldSymbol && Members.TypeOf(source).TypeKind == TypeKind.Error)
        {
            _diagnostics.IsBroken = true;
            return null;
        }

        string problem = source switch
        {
            null => "is not a member of this class",
            not (IPropertySymbol or IFieldSymbol) => "is not a property, field or constant",
            _ when Members.TypeOf(source) is var type && !wanted.Fits(type) =>
                $"has the type '{type.ToDisplayString()}' and not {wanted.Name}",
            _ => $"'{declaration.Type.Name}' cannot read",
        };
        IEnumerable<ISymbol> candidates =
            Members.WithBases(owner).SelectMany(type => type.GetMembers()).Where(member => IsReadable(member, wanted));
        arguments.ReportName(
            source is null ? Rules.UnknownMember : Rules.WrongType,
            site(),
            $"{namer} names {UserText.Quote(name)}, which {problem}.",
            Spelling.Nearest(name, candidates.Select(member => member.Name)),
            $"Name {wanted.Advice}.");
        return null;
    }

    private bool IsReadable(ISymbol member, MemberType wanted) =>
        member is IPropertySymbol { GetMethod: not null } or IFieldSymbol && member.CanBeReferencedByName
        && wanted.Fits(Members.TypeOf(member))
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
