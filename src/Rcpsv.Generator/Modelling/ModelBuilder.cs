using Rcpsv.Generator.Checking;
using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Emission;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Reading;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Modelling;

/// <summary>Reduces the checked declarations of one compilation to values. No symbol goes past this point.</summary>
internal sealed class ModelBuilder(Compilation compilation)
{
    private readonly NamesInUse _namesInUse = new(compilation);

    public ProjectReader Reader { get; } = new(compilation, ProjectCheck.Run);

    public ProjectResult Build(Declaration declaration)
    {
        DiagnosticList diagnostics = declaration.Diagnostics;
        ProjectModel? model = declaration.TakenMembers is { } taken ? ModelOf(declaration, taken) : null;
        string name = SymbolNames.MetadataName(declaration.Type);
        return new(model, new(name, new(declaration.Uses), new(diagnostics.Always.Distinct()), new(diagnostics.IfOutermost)));
    }

    private ProjectModel ModelOf(Declaration declaration, List<string> taken)
    {
        TargetClass target = declaration.Names.Target(declaration.Type, taken);
        EquatableArray<PlanModel> plans = !declaration.HasPlan ? default
            : declaration.Shape!.HasMembers ? new([MemberPlan.Of(declaration, compilation)])
            : new(TermPlans.Of(target, declaration.Shape, declaration.Composition));
        IdModel? ids = declaration.HasPlan ? IdsOf(declaration) : null;
        bool isBroken = declaration.Diagnostics.IsBroken;
        var model = new ProjectModel(target, declaration.Names.Header(), declaration.Method, isBroken, plans, ids);
        if (isBroken || declaration is not { Shape: { } shape, Composition: { } composition })
            return model;

        new SupplyCheck(composition, declaration.Diagnostics).Run();
        return model with
        {
            Tables = TablesOf(shape, composition, ProjectCheck.ListsRows(composition.Outline, declaration)),
            Reads = new(declaration.Reads),
            Record = SymbolNames.IsExported(declaration.Type) || HasFriends() ? Convert.ToBase64String(shape.Encoded) : null,
        };
    }

    private IdModel? IdsOf(Declaration declaration)
    {
        string name = GeneratedNames.Ids(declaration.Type.Name);
        if (!_namesInUse.Contains(name, declaration.Type.ContainingType))
            return IdTree.Of(name, declaration.Shape!);

        declaration.Diagnostics.Report(
            Rules.IdsLeftOut,
            null,
            $"The name '{name}' is already in use, so no constants are generated for the ids of '{declaration.Type.Name}'. To "
            + "get them, rename one of the two.");
        return null;
    }

    private static TableModel TablesOf(Shape shape, Composition composition, bool listsRows) => TableModel.Of(
        composition.Outline,
        Enumerable.Range(0, composition.Outline.Slots.Length).Select(composition.SourceOf),
        listsRows,
        shape.Fingerprint);

    private bool HasFriends() =>
        compilation.Assembly.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "InternalsVisibleToAttribute");
}
