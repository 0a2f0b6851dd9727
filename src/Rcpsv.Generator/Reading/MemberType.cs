using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>What a member must hold for an attribute to name it.</summary>
/// <param name="Name">The type as a message names it.</param>
/// <param name="Advice">What to name in place of a wrong member.</param>
/// <param name="Fits">Whether a member's type serves.</param>
internal sealed record MemberType(string Name, string Advice, Func<ITypeSymbol, bool> Fits)
{
    public static readonly MemberType Int =
        new("int", "an int property, field or constant", type => type.SpecialType == SpecialType.System_Int32);

    public static readonly MemberType Limit = Int with { Fits = type => Int.Fits(type) || Constants.IsNullableInt(type) };

    public static readonly MemberType Text =
        new("string", "a string property, field or constant", type => type.SpecialType == SpecialType.System_String);

    public static readonly MemberType Shifts = Of("Shifts", Marks.IsShifts);

    public static readonly MemberType Table =
        Of("int[,]", type => type is IArrayTypeSymbol { Rank: 2, ElementType.SpecialType: SpecialType.System_Int32 });

    public static readonly MemberType Families =
        Of("a collection of strings", type => Members.ElementsOf(type) is (var element, null) && Text.Fits(element));

    public static readonly MemberType Resources = Of(
        "a collection of strings or of an enum's members",
        type => Members.ElementsOf(type) is (var element, null) && (Text.Fits(element) || element.TypeKind == TypeKind.Enum));

    private static MemberType Of(string name, Func<ITypeSymbol, bool> fits) =>
        new(name, $"a property or field that holds {name}", fits);
}
