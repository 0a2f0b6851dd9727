namespace Rcpsv.Generator.Symbols;

/// <summary>The members of a class along its chain of bases.</summary>
internal static class Members
{
    /// <summary>A type and its bases, nearest first.</summary>
    public static IEnumerable<INamedTypeSymbol> WithBases(INamedTypeSymbol? type)
    {
        for (; type is { SpecialType: SpecialType.None }; type = type.BaseType)
            yield return type;
    }

    /// <summary>The type of a property or field.</summary>
    public static ITypeSymbol TypeOf(ISymbol member) => (member as IPropertySymbol)?.Type ?? ((IFieldSymbol)member).Type;

    /// <summary>The type of a collection's elements, or of a dictionary's values with that of its keys; else null.</summary>
    public static (ITypeSymbol Element, ITypeSymbol? Key)? ElementsOf(ITypeSymbol type)
    {
        ITypeSymbol[] items =
        [
            .. type.AllInterfaces.Prepend(type as INamedTypeSymbol)
                .Where(each => each?.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
                .Select(each => each!.TypeArguments[0]),
        ];
        return items switch
        {
            [INamedTypeSymbol { MetadataName: "KeyValuePair`2", TypeArguments: [var key, var value] }] => (value, key),
            [var element] => (element, null),
            _ => null,
        };
    }

    /// <summary>All whose attributes the compiler may look at when a member is read.</summary>
    public static IEnumerable<ISymbol> WithGettersAndOverridden(ISymbol member)
    {
        for (ISymbol? each = member; each is not null; each = (each as IPropertySymbol)?.OverriddenProperty)
        {
            yield return each;
            if (each is IPropertySymbol { GetMethod: { } getter })
                yield return getter;
        }
    }

    /// <summary>The members that a derived class finds under an inherited member's name before it comes to that one.</summary>
    public static IEnumerable<ISymbol> Hiding(ISymbol member, INamedTypeSymbol from, Compilation compilation) => WithBases(from)
        .TakeWhile(type => !SymbolEqualityComparer.Default.Equals(type, member.ContainingType))
        .SelectMany(type => type.GetMembers(member.Name))
        .Where(other => !other.IsOverride && compilation.IsSymbolAccessibleWithin(other, from));
}
