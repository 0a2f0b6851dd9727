using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Reading;

namespace Rcpsv.Generator.Checking;

/// <summary>Checks a declaration and reduces it to values. No symbol goes past this point.</summary>
internal static class Modelling
{
    public static ProjectResult Finish(Declaration declaration, Compilation compilation)
    {
        ProjectModel? model = ModelOf(declaration, compilation);
        Findings findings = declaration.Findings;
        string name = Hosts.MetadataName(declaration.Type);
        return new(model, new(name, new(declaration.Uses), new(findings.Always.Distinct()), new(findings.IfOutermost)));
    }

    private static ProjectModel? ModelOf(Declaration declaration, Compilation compilation)
    {
        (INamedTypeSymbol type, Findings findings, Shape? shape) = (declaration.Type, declaration.Findings, declaration.Shape);
        Composition? composition = ProjectCheck.Run(declaration);
        var check = new HostCheck(type, findings);
        if (!check.CanBeExtended())
            return null;

        Host host = Hosts.Of(type, check.TakenMembers());
        EquatableArray<PlanModel> plans = shape is null || !check.HasRoomBeside(shape.Root.Kind == TermKind.Xor) ? default
            : shape.HasMembers ? new([MemberPlan.Of(declaration, composition, check, compilation)])
            : new(TermPlans.Of(host, shape, composition));
        if (findings.IsBroken || shape is null || composition is null)
            return new(host, declaration.Method, findings.IsBroken, null, default, plans, null);

        Outline outline = composition.Outline;
        var tables = TableModel.Of(
            outline,
            Enumerable.Range(0, outline.Slots.Length).Select(composition.SourceOf),
            ProjectCheck.ListsRows(outline, declaration),
            shape.Fingerprint);
        string? record = Hosts.IsExported(type) || HasFriends(compilation) ? Convert.ToBase64String(shape.Encoded) : null;
        return new(host, declaration.Method, false, tables, new(declaration.Reads), plans, record);
    }

    private static bool HasFriends(Compilation compilation) =>
        compilation.Assembly.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "InternalsVisibleToAttribute");
}
