using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>Reads the shape of a class from its marked members and those it inherits.</summary>
internal sealed class MemberReader
{
    private readonly ProjectReader _reader;
    private readonly Declaration _declaration;
    private readonly DiagnosticList _diagnostics;
    private readonly MarkArguments _arguments;
    private readonly MemberValues _values;
    private readonly SubprojectReader _subprojects;
    private readonly Part _root;
    private readonly Dictionary<string, int> _positions = [];

    public MemberReader(ProjectReader reader, Declaration declaration, TermKind kind)
    {
        _reader = reader;
        _declaration = declaration;
        _diagnostics = declaration.Diagnostics;
        _arguments = new(reader.Compilation, _diagnostics);
        _values = new(declaration, reader.Compilation, _arguments);
        _subprojects = new(reader, declaration, _values, _arguments);
        _root = new(kind) { Site = () => Sites.Of(declaration.Type) };
    }

    public void Read()
    {
        INamedTypeSymbol type = _declaration.Type;
        INamedTypeSymbol? projectBase = Marks.ProjectClassOf(type.BaseType);
        if (projectBase is not null)
            Inherit(projectBase);

        List<(ISymbol Member, AttributeData[] Marks)> members = [];
        INamedTypeSymbol[] classes = [.. Marks.UnmarkedBases(type).Reverse(), type];
        foreach (INamedTypeSymbol each in classes)
        {
            _diagnostics.IsBroken |= each.TypeKind == TypeKind.Error;
            members.AddRange(MarkedMembers(each));
        }

        foreach ((ISymbol member, AttributeData[] marks) in members)
            AddPart(member, [.. marks.Where(IsRole)]);

        // An attribute may name a member that is declared further down.
        var relations = new RelationReader(_root, _values, _arguments, _diagnostics);
        var staffing = new StaffingReader(_values, _arguments, _diagnostics);
        var statements = new StatementReader(_root, _positions, _values, _arguments, relations, staffing, _diagnostics);
        foreach ((ISymbol member, AttributeData[] marks) in members)
        {
            foreach (AttributeData mark in marks.Where(mark => !IsRole(mark)))
                statements.Read(member, mark);
        }

        foreach (INamedTypeSymbol each in classes)
        {
            relations.ReadClass(each);
            staffing.ReadClass(each, _root);
        }

        _declaration.Shape = new(_root, _values.Count, hasMembers: true);
    }

    private static bool IsRole(AttributeData mark) => mark.Name()
        is nameof(ActivityAttribute) or nameof(SubprojectAttribute) or nameof(SubprojectsAttribute) or nameof(DummyAttribute);

    // What a derived class cannot read in an unmarked base is reported where that base is declared.
    private IEnumerable<(ISymbol, AttributeData[])> MarkedMembers(INamedTypeSymbol type) => type.GetMembers()
        .Where(member => member is IPropertySymbol or IFieldSymbol)
        .Select(member => (Member: member, Marks: Marks.On(member).ToArray()))
        .Where(found => found.Marks.Length > 0 && CanRead(found.Member, type));

    private bool CanRead(ISymbol member, INamedTypeSymbol owner)
    {
        if (!member.CanBeReferencedByName || member is IPropertySymbol { GetMethod: null })
        {
            _diagnostics.Report(
                Rules.WrongType,
                Sites.Of(member),
                member is IFieldSymbol { AssociatedSymbol: { } property }
                    ? $"The field behind '{property.Name}' cannot be read by name. Mark the property itself."
                    : $"'{member.Name}' cannot be read by name. Mark a field or a property with a getter.");
            return false;
        }

        bool visible = ReferenceEquals(owner, _declaration.Type) || Marks.IsInherited(member);
        _diagnostics.IsBroken |= !visible;
        return visible;
    }

    private void Inherit(INamedTypeSymbol type)
    {
        Declaration? used = _reader.Use(type, _declaration, _root.Site!);
        _declaration.InheritsErrors = used?.Diagnostics.IsBroken != false;
        if (used?.Shape is not { HasMembers: true } shape)
        {
            if (!_declaration.InheritsErrors)
            {
                _diagnostics.Report(
                    Rules.Misplaced,
                    _root.Site!(),
                    $"'{_declaration.Type.Name}' cannot add members to '{type.Name}', which has a [Project] method or was not "
                    + "compiled with this generator. Use it as a subproject, or rebuild it.");
            }

            return;
        }

        if (_root.Kind == TermKind.Xor && (shape.Root.Edges.Count > 0 || shape.Root.Links.Any(link => link.Before.Id is null)))
        {
            _diagnostics.Report(
                Rules.Misplaced, _root.Site!(), $"A choice cannot inherit the edges of '{type.Name}'. Make it [Hnet].");
        }
        else
        {
            _root.Edges.AddRange(shape.Root.Edges);
            _root.Links.AddRange(shape.Root.Links);
        }

        _root.Dependencies.AddRange(shape.Root.Dependencies);
        _root.Staffing.AddRange(shape.Root.Staffing);
        _root.Numbers.AddRange(shape.Root.Numbers);
        foreach (Part part in shape.Root.Parts)
        {
            var copy = new Part(part.Kind)
            {
                Name = part.Name,
                Member = part.Member,
                Site = part.Site,
                Class = InheritedClass(part, type),
                List = part.List,
                Inner = part.Inner,
                InnerPosition = part.InnerPosition,
            };
            copy.Numbers.AddRange(part.Numbers);
            copy.Staffing.AddRange(part.Staffing);
            _positions[part.Member!] = _root.Parts.Count;
            _root.Parts.Add(copy);
        }

        _values.AddBase(type, shape);
    }

    // A class nested in a generic type goes by other type arguments here than in the base.
    private static INamedTypeSymbol? InheritedClass(Part part, INamedTypeSymbol? type)
    {
        if (part.Class is { ContainingType: not { IsGenericType: true } } || part.Kind is TermKind.Activity or TermKind.Dummy)
            return part.Class;

        for (; type is not null; type = type.BaseType)
        {
            if (type.GetMembers(part.Member!).FirstOrDefault(member => member is IPropertySymbol or IFieldSymbol) is { } found)
            {
                ITypeSymbol held = Members.TypeOf(found);
                return Marks.ProjectClassOf(part.List is null ? held : Members.ElementsOf(held)?.Element);
            }
        }

        return null;
    }

    private void AddPart(ISymbol member, AttributeData[] roles)
    {
        if (roles.Length == 0)
            return;

        AttributeData role = roles[0];
        if (roles.Length > 1)
        {
            _diagnostics.Report(
                Rules.Misplaced, Sites.Of(roles[1]), $"'{member.Name}' is already marked {role.Spelled()}. Keep one of the two.");
        }

        Part part = role.Name() switch
        {
            nameof(ActivityAttribute) => ActivityOf(member, role),
            nameof(SubprojectAttribute) => _subprojects.One(member),
            nameof(SubprojectsAttribute) => _subprojects.Many(member, role),
            _ => new(TermKind.Dummy),
        };
        string name = _arguments.Name(role) ?? member.Name;
        part.Member = member.Name;
        part.Site = () => Sites.Of(member);
        part.Name = name.Length > 0 || part.Kind == TermKind.Activity ? name : null;
        if (!_positions.TryGetValue(member.Name, out int position))
        {
            _positions[member.Name] = _root.Parts.Count;
            _root.Parts.Add(part);
        }
        else if (member.IsOverride)
        {
            // The override says anew what the work is. Its place among the others stays.
            part.Numbers.AddRange(_root.Parts[position].Numbers.Where(it =>
                it.Kind is QuantityKind.NotBefore or QuantityKind.FinishBy or QuantityKind.DueBy or QuantityKind.DueWeight));
            _root.Parts[position] = part;
        }
        else
        {
            _diagnostics.Report(
                Rules.RepeatedId,
                Sites.Of(member),
                $"A base class already has a part '{member.Name}'. Override it, or rename one.");
        }
    }

    private Part ActivityOf(ISymbol member, AttributeData role)
    {
        var activity = new Part(TermKind.Activity) { Numbers = { _values.NumberOf(member, role, QuantityKind.Duration) } };
        if (_arguments.AreSound(role) && role.ConstructorArguments.Length == 1 && _arguments.Subject(role) is { } resource)
            activity.Numbers.Add(new(QuantityKind.Uses, Number.InTable, 1, () => Sites.Of(role), resource));
        return activity;
    }
}
