using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Emission;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Checking;

/// <summary>Checks that a class has room for the generated code.</summary>
internal sealed class TargetCheck(INamedTypeSymbol type, DiagnosticList diagnostics)
{
    public static void Run(Declaration declaration, Compilation compilation)
    {
        var check = new TargetCheck(declaration.Type, declaration.Diagnostics);
        if (!check.CanBeExtended() || !check.HasLanguageVersion(compilation, declaration.Mark!))
            return;

        declaration.TakenMembers = check.TakenMembers();
        if (declaration.Shape is not { } shape || !check.HasRoomBeside(shape.Root.Kind == TermKind.Xor))
            return;

        declaration.HasPlan = true;
        foreach (Part part in shape.Root.Parts.Where(part => !FitsInPlan(part, declaration)))
        {
            declaration.Diagnostics.Report(
                Rules.Collision,
                part.Site?.Invoke(),
                $"'{part.Member}' is a name that the plan of '{declaration.Type.Name}' needs itself. Rename it.");
        }
    }

    /// <summary>Whether a member can have its name in the plan.</summary>
    public static bool FitsInPlan(Part part, Declaration declaration) => part.Member != GeneratedNames.Plan(declaration.Type.Name)
        && !(declaration.Shape!.Root.Kind == TermKind.Xor && part.Member is GeneratedNames.Chosen or "value__");

    public bool CanBeExtended()
    {
        if (type.IsStatic || type.IsRefLikeType || type.TypeKind is not (TypeKind.Class or TypeKind.Struct)
            || SymbolNames.Outward(type).Any(each => each.IsFileLocal))
        {
            diagnostics.Report(
                Rules.Misplaced,
                null,
                $"'{type.Name}' cannot be a project. Use a class, record or struct that is not static, ref or local to a file.");
            return false;
        }

        // The compiler reports two types of one name, and two generated files of one name would stop the whole generator.
        if (SymbolNames.Outward(type).Any(IsDeclaredTwice))
        {
            diagnostics.IsBroken = true;
            return false;
        }

        bool allPartial = true;
        foreach (INamedTypeSymbol each in SymbolNames.Outward(type))
        {
            TypeDeclarationSyntax? whole = each.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax())
                .OfType<TypeDeclarationSyntax>().FirstOrDefault(syntax => !syntax.Modifiers.Any(SyntaxKind.PartialKeyword));
            if (whole is null)
                continue;

            allPartial = false;
            diagnostics.Report(
                Rules.NotPartial,
                whole.Identifier.GetLocation(),
                $"'{each.Name}' is not partial, so Solve() cannot be added to '{type.Name}'. Add 'partial'.");
        }

        return allPartial;
    }

    private bool HasLanguageVersion(Compilation compilation, AttributeData mark)
    {
        LanguageVersion version = ((CSharpCompilation)compilation).LanguageVersion;
        if (version >= LanguageVersion.CSharp8)
            return true;

        diagnostics.Report(
            Rules.OldLanguage,
            Sites.Of(mark),
            $"The code generated for '{type.Name}' needs C# 8 or later, but this project is compiled as C# "
            + $"{version.ToDisplayString()}. Raise LangVersion.");
        return false;
    }

    /// <summary>
    /// The generated members whose names the class uses itself. A method with parameters of its own is an overload.
    /// </summary>
    private List<string> TakenMembers() =>
    [
        .. GeneratedNames.Members.Where(name => Collides(
            name,
            $"a member that '{type.Name}' gains",
            type.GetMembers(name).Where(member => !IsOverload(member)).Concat(SelfAndParameters(type, name)))),
    ];

    /// <summary>Whether the types beside the class can have their names.</summary>
    private bool HasRoomBeside(bool isChoice)
    {
        var container = (INamespaceOrTypeSymbol)type.ContainingSymbol;
        string plan = GeneratedNames.Plan(type.Name);
        string choice = GeneratedNames.Choice(type.Name);
        IEnumerable<ISymbol> namesakes = container.GetTypeMembers(type.Name)
            .Where(other => other.Arity < type.Arity && Marks.Of(other).Count > 0).Select(_ => type);
        return !(Collides(plan, $"the plan of another '{type.Name}'", namesakes)
            | Collides(plan, $"the plan of '{type.Name}'", Beside(plan))
            | (isChoice && Collides(choice, $"the alternatives of '{type.Name}'", Beside(choice))));

        IEnumerable<ISymbol> Beside(string name) => container.GetMembers(name)
            .Where(other => other is not INamedTypeSymbol { Arity: > 0 }).Concat(SelfAndParameters(type.ContainingType, name));
    }

    private static bool IsDeclaredTwice(INamedTypeSymbol type) =>
        ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(type.Name, type.Arity).Count(it => !it.IsFileLocal) > 1;

    private static bool IsOverload(ISymbol member) =>
        member is IMethodSymbol { Parameters: [{ IsOptional: false, Type.Name: not "SolveOptions" }, ..] }
        && member.Name is not (GeneratedNames.ReducedTerms or GeneratedNames.Tables);

    private static IEnumerable<ISymbol> SelfAndParameters(INamedTypeSymbol? owner, string name) =>
        owner is null ? [] : owner.TypeParameters.Prepend<ISymbol>(owner).Where(symbol => symbol.Name == name);

    private bool Collides(string name, string purpose, IEnumerable<ISymbol> rivals)
    {
        if (rivals.FirstOrDefault() is not { } rival)
            return false;

        diagnostics.Report(
            Rules.Collision, Sites.Of(rival), $"'{name}' is the name generated for {purpose}. Rename '{rival.Name}'.");
        return true;
    }
}
