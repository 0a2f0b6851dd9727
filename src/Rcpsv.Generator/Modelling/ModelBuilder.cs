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
        TargetClass target = declaration.Names.Target(declaration.Type, taken.Concat(MembersThatGiveWay(declaration)));
        EquatableArray<PlanModel> plans = !declaration.HasPlan ? default
            : declaration.Shape!.HasMembers ? new([MemberPlan.Of(declaration, Reader)])
            : new(TermPlans.Of(target, declaration.Shape, declaration.Composition));
        IdModel? ids = declaration.HasPlan ? IdsOf(declaration) : null;
        bool isBroken = declaration.Diagnostics.IsBroken;
        var model = new ProjectModel(target, declaration.Names.Header(), declaration.Method, isBroken, plans, ids)
        {
            HasLists = declaration.Shape?.HasLists == true,
        };
        if (isBroken || declaration is not { Shape: { } shape, Composition: { } composition })
            return model;

        if ((shape.HasLists ? WithSampleElements(shape) : composition) is { } whole)
            new SupplyCheck(whole, declaration.Diagnostics).Run();
        bool listsRows = !shape.HasLists && ProjectCheck.ListsRows(composition.Outline, declaration);
        IEnumerable<int> sources = Enumerable.Range(0, composition.Outline.Slots.Length).Select(composition.SourceOf);
        return model with
        {
            Tables = TableModel.Of(composition.Outline, sources, composition.Lists(), listsRows, shape.Fingerprint) with
            {
                Staffing = new(composition.Staffing()),
                CountedLinks = new(composition.CountedLinks()),
            },
            Reads = new(declaration.Reads),
            Record = SymbolNames.IsExported(declaration.Type) || HasFriends() ? Convert.ToBase64String(shape.Encoded) : null,
        };
    }

    private string[] MembersThatGiveWay(Declaration declaration)
    {
        const string Name = GeneratedNames.TradeOffs;
        if (!_namesInUse.WouldMemberClash(Name, declaration.Type))
            return [];

        declaration.Diagnostics.Report(
            Rules.NameTaken,
            null,
            $"The name '{Name}' is already in use, so '{declaration.Type.Name}' gains no such method. Call it on ToTerm(), or "
            + "rename the other.");
        return [Name];
    }

    private IdModel? IdsOf(Declaration declaration)
    {
        string name = GeneratedNames.Ids(declaration.Type.Name);
        if (!_namesInUse.Contains(name, declaration.Type.ContainingType))
            return IdTree.Of(name, declaration.Shape!);

        declaration.Diagnostics.Report(
            Rules.NameTaken,
            null,
            $"The name '{name}' is already in use, so no constants are generated for the ids of '{declaration.Type.Name}'. To "
            + "get them, rename one of the two.");
        return null;
    }

    /// <summary>
    /// The project with each class of elements in it once, since elements both draw on capacities and state them. Null where one
    /// of those classes has errors.
    /// </summary>
    private Composition? WithSampleElements(Shape shape)
    {
        HashSet<Shape> seen = [shape];
        bool isSound = true;
        Composition? composition = Composition.Of(shape, [], list =>
        {
            Declaration? element = list.Class is null ? null : Reader.Read(list.Class.OriginalDefinition);
            isSound &= element is { Shape: not null, Diagnostics.IsBroken: false };
            return isSound && seen.Add(element!.Shape!) ? element.Shape : null;
        });
        return isSound ? composition : null;
    }

    private bool HasFriends() =>
        compilation.Assembly.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "InternalsVisibleToAttribute");
}
