using Rcpsv.Generator.Checking;
using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Modelling;

/// <summary>Checks a declaration and reduces it to values. No symbol goes past this point.</summary>
internal static class ModelBuilder
{
    public static void Finish(Declaration declaration, Compilation compilation)
    {
        ProjectModel? model = ModelOf(declaration, compilation);
        DiagnosticList diagnostics = declaration.Diagnostics;
        string name = SymbolNames.MetadataName(declaration.Type);
        declaration.Result =
            new(model, new(name, new(declaration.Uses), new(diagnostics.Always.Distinct()), new(diagnostics.IfOutermost)));
    }

    private static ProjectModel? ModelOf(Declaration declaration, Compilation compilation)
    {
        INamedTypeSymbol type = declaration.Type;
        DiagnosticList diagnostics = declaration.Diagnostics;
        Shape? shape = declaration.Shape;
        Composition? composition = ProjectCheck.Run(declaration);
        var check = new TargetCheck(type, diagnostics);
        if (!check.CanBeExtended() || !check.HasLanguageVersion(compilation, declaration.Mark!))
            return null;

        TargetClass target = declaration.Names.Target(type, check.TakenMembers());
        EquatableArray<PlanModel> plans = shape is null || !check.HasRoomBeside(shape.Root.Kind == TermKind.Xor) ? default
            : shape.HasMembers ? new([MemberPlan.Of(declaration, composition, check, compilation)])
            : new(TermPlans.Of(target, shape, composition));
        if (diagnostics.IsBroken || shape is null || composition is null)
            return new(target, declaration.Names.Header(), declaration.Method, diagnostics.IsBroken, null, default, plans, null);

        Outline outline = composition.Outline;
        var tables = TableModel.Of(
            outline,
            Enumerable.Range(0, outline.Slots.Length).Select(composition.SourceOf),
            ProjectCheck.ListsRows(outline, declaration),
            shape.Fingerprint);
        string? record = SymbolNames.IsExported(type) || HasFriends(compilation) ? Convert.ToBase64String(shape.Encoded) : null;
        return new(target, declaration.Names.Header(), declaration.Method, false, tables, new(declaration.Reads), plans, record);
    }

    private static bool HasFriends(Compilation compilation) =>
        compilation.Assembly.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "InternalsVisibleToAttribute");
}
