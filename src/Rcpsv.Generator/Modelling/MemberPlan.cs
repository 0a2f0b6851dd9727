using Rcpsv.Generator.Checking;
using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Emission;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Reading;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Modelling;

/// <summary>The plan of an attributed class: a property for each activity and subproject, under the member's name.</summary>
internal static class MemberPlan
{
    public static PlanModel Of(Declaration declaration, ProjectReader reader)
    {
        Compilation compilation = reader.Compilation;
        INamedTypeSymbol type = declaration.Type;
        Part root = declaration.Shape!.Root;
        bool isChoice = root.Kind == TermKind.Xor;
        Part[] parts = [.. root.Parts.Where(part => TargetCheck.FitsInPlan(part, declaration))];
        List<PlanProperty> properties = [];
        foreach (Part part in parts)
        {
            int node = declaration.Composition?.NodeOf(part) ?? 0;
            var property = new PlanProperty(part.Member!, part.Member!, null, new([node]), isChoice);
            if (part.Kind == TermKind.Activity)
            {
                properties.Add(property);
            }
            else if (part.Class is { } inner && CanName(inner, type, compilation)
                && (part.List is null || HasPlan(reader.Read(inner.OriginalDefinition))))
            {
                properties.Add(property with
                {
                    Plan = declaration.Names.Beside(inner) + GeneratedNames.Plan(inner.Name),
                    IsPublic = !SymbolNames.IsExported(type)
                        || (SymbolNames.HasPublicPlan(inner) && SymbolNames.Outward(inner.ContainingType).All(IsPublic)),
                    Collection = part.List is { } list ? new(list.IsKeyed, list.Kind == TermKind.Xor) : null,
                });
            }
        }

        return new(
            GeneratedNames.Plan(type.Name),
            type.Name,
            new(properties),
            isChoice ? GeneratedNames.Choice(type.Name) : null,
            isChoice ? new(parts.Select(part => part.Member!)) : default);
    }

    // Errors in the class of its elements do not break a list, so the plan of such a class may be missing.
    private static bool HasPlan(Declaration element) => element.HasPlan || element.Mark is null;

    private static bool IsPublic(INamedTypeSymbol type) => type.DeclaredAccessibility == Accessibility.Public;

    // The plan stands outside its class, so it may not see all that the class does.
    private static bool CanName(INamedTypeSymbol inner, INamedTypeSymbol type, Compilation compilation) =>
        (SymbolNames.HasPublicPlan(inner) || inner.ContainingAssembly.GivesAccessTo(compilation.Assembly))
        && !SymbolNames.Outward(inner.ContainingType).Any(Marks.IsWithdrawn)
        && (inner.ContainingType is not { } around
            || compilation.IsSymbolAccessibleWithin(around, (ISymbol?)type.ContainingType ?? compilation.Assembly))
        && (!SymbolEqualityComparer.Default.Equals(inner.ContainingAssembly, compilation.Assembly) || IsGenerated(inner))
        && !(type.Arity > 0 && SymbolNames.Outward(inner.ContainingType).Any(it => it.TypeArguments.Any(IsOpenIn(type))));

    private static bool IsGenerated(INamedTypeSymbol type) => new TargetCheck(type, new(type)).CanBeExtended();

    private static Func<ITypeSymbol, bool> IsOpenIn(INamedTypeSymbol type) => argument => argument switch
    {
        IArrayTypeSymbol array => IsOpenIn(type)(array.ElementType),
        INamedTypeSymbol named => named.TypeArguments.Any(IsOpenIn(type)),
        _ => SymbolEqualityComparer.Default.Equals(argument.ContainingSymbol, type),
    };
}
