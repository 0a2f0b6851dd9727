using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>Reads the shape of a class from its marked members and those it inherits.</summary>
internal sealed class MemberReader(ProjectReader reader, Declaration declaration)
{
    private readonly DiagnosticList _diagnostics = declaration.Diagnostics;
    private readonly MarkArguments _arguments = new(reader.Compilation, declaration.Diagnostics);
    private readonly Dictionary<string, int> _positions = [];
    private Part _root = null!;
    private int _numbers;

    public void Read(TermKind kind)
    {
        INamedTypeSymbol type = declaration.Type;
        _root = new(kind) { Site = () => Sites.Of(type) };
        INamedTypeSymbol? projectBase = Marks.ProjectClassOf(type.BaseType);
        if (projectBase is not null)
            Inherit(projectBase);

        List<(ISymbol Member, AttributeData[] Marks)> members = [];
        foreach (INamedTypeSymbol each in Marks.UnmarkedBases(type).Reverse().Append(type))
        {
            _diagnostics.IsBroken |= each.TypeKind == TypeKind.Error;
            members.AddRange(MarkedMembers(each));
        }

        foreach ((ISymbol member, AttributeData[] marks) in members)
            AddPart(member, [.. marks.Where(IsRole)]);

        // An attribute may name a member that is declared further down.
        foreach ((ISymbol member, AttributeData[] marks) in members)
        {
            foreach (AttributeData mark in marks.Where(mark => !IsRole(mark)))
                Apply(member, mark);
        }

        declaration.Shape = new(_root, _numbers, hasMembers: true);
    }

    private static bool IsRole(AttributeData mark) =>
        mark.Name() is nameof(ActivityAttribute) or nameof(SubprojectAttribute) or nameof(DummyAttribute);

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

        bool visible = ReferenceEquals(owner, declaration.Type) || Marks.IsInherited(member);
        _diagnostics.IsBroken |= !visible;
        return visible;
    }

    private void Inherit(INamedTypeSymbol type)
    {
        Declaration? used = reader.Use(type, declaration, _root.Site!);
        declaration.InheritsErrors = used?.Diagnostics.IsBroken != false;
        if (used?.Shape is not { HasMembers: true } shape)
        {
            if (!declaration.InheritsErrors)
            {
                _diagnostics.Report(
                    Rules.Misplaced,
                    _root.Site!(),
                    $"'{declaration.Type.Name}' cannot add members to '{type.Name}', which has a [Project] method or was not "
                    + "compiled with this generator. Use it as a subproject, or rebuild it.");
            }

            return;
        }

        if (_root.Kind == TermKind.Xor && shape.Root.Edges.Count > 0)
            _diagnostics.Report(
                Rules.Misplaced, _root.Site!(), $"A choice cannot inherit the edges of '{type.Name}'. Make it [Hnet].");
        else
            _root.Edges.AddRange(shape.Root.Edges);
        _root.Numbers.AddRange(shape.Root.Numbers);
        foreach (Part part in shape.Root.Parts)
        {
            var copy = new Part(part.Kind)
            {
                Name = part.Name,
                Member = part.Member,
                Site = part.Site,
                Class = InheritedClass(part, type),
                Inner = part.Inner,
                InnerPosition = part.InnerPosition,
            };
            copy.Numbers.AddRange(part.Numbers);
            _positions[part.Member!] = _root.Parts.Count;
            _root.Parts.Add(copy);
        }

        _numbers = shape.NumberCount;
        ulong fingerprint = declaration.InheritsErrors ? 0 : shape.Fingerprint;
        declaration.Reads.Add(new(ReadKind.Base, "this", declaration.Names.FullName(type), Check: fingerprint));
    }

    // A class nested in a generic type goes by other type arguments here than in the base.
    private static INamedTypeSymbol? InheritedClass(Part part, INamedTypeSymbol? type)
    {
        if (part.Class is { ContainingType: not { IsGenericType: true } } || part.Kind != TermKind.Hnet)
            return part.Class;

        for (; type is not null; type = type.BaseType)
        {
            if (type.GetMembers(part.Member!).FirstOrDefault(member => member is IPropertySymbol or IFieldSymbol) is { } found)
                return Marks.ProjectClassOf(Members.TypeOf(found));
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
            nameof(SubprojectAttribute) => SubprojectOf(member),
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
            part.Numbers.AddRange(
                _root.Parts[position].Numbers.Where(it => it.Kind is QuantityKind.NotBefore or QuantityKind.FinishBy));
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
        var activity = new Part(TermKind.Activity) { Numbers = { NumberOf(member, role, QuantityKind.Duration) } };
        if (_arguments.AreSound(role) && role.ConstructorArguments.Length == 1 && _arguments.Subject(role) is { } resource)
            activity.Numbers.Add(new(QuantityKind.Uses, Number.InTable, 1, () => Sites.Of(role), resource));
        return activity;
    }

    private Part SubprojectOf(ISymbol member)
    {
        ITypeSymbol type = Members.TypeOf(member);
        var part = new Part(TermKind.Hnet) { Class = Marks.ProjectClassOf(type), InnerPosition = _numbers };
        if (part.Class is null)
        {
            ReportType(member, "A subproject's type is a class marked [Hnet] or [Xor], or one with a [Project] method.");
            return part;
        }

        if (reader.Use(part.Class, declaration, () => Sites.Of(member)) is not { Diagnostics.IsBroken: false } used)
            return part;
        if (used.Shape is not { } shape)
        {
            part.Class = null;
            ReportType(
                member, "Its structure is not known at compile time. Mend that, or join the terms with ToTerm() at run time.");
            return part;
        }

        part.Inner = shape;
        _numbers = (int)Math.Min((long)_numbers + shape.NumberCount, int.MaxValue / 2);
        declaration.Reads.Add(new(
            ReadKind.Subproject,
            Access(member),
            declaration.Names.FullName(part.Class),
            $"{declaration.Type.Name}.{member.Name}",
            shape.Fingerprint,
            Marks.IsObsolete(member) || Marks.IsObsolete(part.Class)));
        return part;
    }

    private Number NumberOf(ISymbol member, AttributeData mark, QuantityKind kind, Subject? subject = null)
    {
        if (Members.TypeOf(member).SpecialType != SpecialType.System_Int32)
            ReportType(member, $"{mark.Spelled()} goes on an int, since time and amounts are counted in whole units.");
        declaration.Reads.Add(new(ReadKind.Member, Access(member), IsObsolete: Marks.IsObsolete(member)));
        return new(kind, _numbers++, Constants.Of(member, reader.Compilation), () => Sites.Of(member), subject);
    }

    private string Access(ISymbol member)
    {
        if (declaration.Names.Access(member, declaration.Type) is { } source)
            return source;

        _diagnostics.Report(
            Rules.Misplaced,
            Members.Hiding(member, declaration.Type, reader.Compilation).Select(Sites.Of).FirstOrDefault(),
            $"'{declaration.Type.Name}' cannot read '{member.ContainingType.Name}.{member.Name}', which another member of that "
            + $"name hides. Rename one, or mark '{member.ContainingType.Name}' [Hnet].");
        return "";
    }

    private void ReportType(ISymbol member, string advice)
    {
        _diagnostics.IsBroken = true;
        if (Members.TypeOf(member) is { TypeKind: not TypeKind.Error } type)
            _diagnostics.Report(
                Rules.WrongType, Sites.Of(member), $"'{member.Name}' has the type '{type.ToDisplayString()}'. {advice}");
    }

    private void Apply(ISymbol member, AttributeData mark)
    {
        switch (mark.Name())
        {
            case nameof(AfterAttribute):
                AddEdges(member, mark);
                break;
            case nameof(UsesAttribute):
                AddDemand(member, mark, QuantityKind.Uses);
                break;
            case nameof(ConsumesAttribute):
                AddDemand(member, mark, QuantityKind.Consumes);
                break;
            case nameof(CapacityAttribute) when _arguments.Subject(mark) is { } resource:
                _root.Numbers.Add(NumberOf(member, mark, QuantityKind.Capacity, resource));
                break;
            case nameof(BudgetAttribute) when _arguments.Subject(mark) is { } budget:
                _root.Numbers.Add(NumberOf(member, mark, QuantityKind.Budget, budget));
                break;
            case nameof(NotBeforeAttribute):
                AddTime(NumberOf(member, mark, QuantityKind.NotBefore), mark);
                break;
            case nameof(FinishByAttribute):
                AddTime(NumberOf(member, mark, QuantityKind.FinishBy), mark);
                break;
        }
    }

    private void AddEdges(ISymbol member, AttributeData mark)
    {
        if (!_positions.TryGetValue(member.Name, out int after))
        {
            _diagnostics.Report(
                Rules.Misplaced,
                Sites.Of(mark),
                $"'{member.Name}' is no part of the project. Mark it [Activity] or [Subproject].");
            return;
        }

        if (_root.Kind == TermKind.Xor)
        {
            _diagnostics.Report(
                Rules.Misplaced, Sites.Of(mark), "Alternatives exclude each other, so none comes after another. Remove [After].");
            return;
        }

        if (MarkArguments.NamesNothing(mark))
        {
            _diagnostics.Report(
                Rules.NoEffect, Sites.Of(mark), $"[After] names no member, so '{member.Name}' waits for nothing. Name one.");
        }

        Number? lag = mark.Named(nameof(AfterAttribute.Lag)) is int value and not 0
            ? new(QuantityKind.Lag, Number.InTable, value, _arguments.SiteOf(mark, value))
            : null;
        foreach ((string name, int before) in _arguments.Parts(mark, _positions, except: member.Name))
            _root.Edges.Add(new(before, after, lag, () => Sites.Of(mark), _arguments.SiteOf(mark, name)));
    }

    private void AddDemand(ISymbol member, AttributeData mark, QuantityKind kind)
    {
        if (!_positions.TryGetValue(member.Name, out int position) || _root.Parts[position].Kind != TermKind.Activity)
        {
            _diagnostics.Report(
                Rules.Misplaced,
                Sites.Of(mark),
                $"{mark.Spelled()} goes on an activity, and '{member.Name}' is not marked [Activity].");
        }
        else if (_arguments.Subject(mark) is { } subject && Marks.ValueOf(mark.ConstructorArguments[1]) is int amount)
        {
            _root.Parts[position].Numbers.Add(new(kind, Number.InTable, amount, () => Sites.Of(mark), subject));
        }
    }

    private void AddTime(Number time, AttributeData mark)
    {
        if (MarkArguments.NamesNothing(mark))
            _root.Numbers.Add(time);
        foreach ((_, int position) in _arguments.Parts(mark, _positions))
            _root.Parts[position].Numbers.Add(time);
    }
}
