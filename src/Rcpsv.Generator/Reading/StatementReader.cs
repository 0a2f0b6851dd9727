using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>Reads the marks that say something about a class's parts: edges, demands, capacities, budgets and times.</summary>
/// <param name="root">The class's term, with all its parts.</param>
/// <param name="positions">Where each member stands among those parts.</param>
/// <param name="values">Takes the members that hold numbers.</param>
/// <param name="arguments">Reads the marks' arguments.</param>
/// <param name="relations">Reads the marks that state links.</param>
/// <param name="staffing">Reads the marks about people and machines.</param>
/// <param name="diagnostics">Takes the faults.</param>
internal sealed class StatementReader(
    Part root,
    Dictionary<string, int> positions,
    MemberValues values,
    MarkArguments arguments,
    RelationReader relations,
    StaffingReader staffing,
    DiagnosticList diagnostics)
{
    public void Read(ISymbol member, AttributeData mark)
    {
        switch (mark.Name())
        {
            case nameof(AfterAttribute):
                AddEdges(member, mark);
                break;
            case nameof(UsesAttribute):
                AddDemand(member, mark, QuantityKind.Uses, nameof(UsesAttribute.UnitsFrom));
                break;
            case nameof(ConsumesAttribute):
                AddDemand(member, mark, QuantityKind.Consumes, nameof(ConsumesAttribute.AmountFrom));
                break;
            case nameof(UsesAnyOfAttribute) or nameof(PausableAttribute) or nameof(DuringAttribute) or nameof(InFamilyAttribute):
                if (ActivityOf(member, mark) is { } activity)
                    staffing.ReadActivity(member.ContainingType, mark, activity);
                break;
            case nameof(CapacityAttribute) when arguments.Subject(mark) is { } resource:
                root.Numbers.Add(values.NumberOf(member, mark, QuantityKind.Capacity, resource));
                break;
            case nameof(BudgetAttribute) when arguments.Subject(mark) is { } budget:
                root.Numbers.Add(values.NumberOf(member, mark, QuantityKind.Budget, budget));
                break;
            case nameof(NotBeforeAttribute):
                AddTime(values.NumberOf(member, mark, QuantityKind.NotBefore), mark);
                break;
            case nameof(FinishByAttribute):
                AddTime(values.NumberOf(member, mark, QuantityKind.FinishBy), mark);
                break;
        }
    }

    private void AddEdges(ISymbol member, AttributeData mark)
    {
        if (!positions.TryGetValue(member.Name, out int after))
        {
            Misplaced(mark, $"'{member.Name}' is no part of the project. Mark it [Activity] or [Subproject].");
            return;
        }

        if (root.Kind == TermKind.Xor)
        {
            Misplaced(mark, "Alternatives exclude each other, so none comes after another. Remove [After].");
            return;
        }

        if (MarkArguments.NamesNothing(mark) && arguments.AreSound(mark))
        {
            diagnostics.Report(
                Rules.NoEffect, Sites.Of(mark), $"[After] names no member, so '{member.Name}' waits for nothing. Name one.");
        }

        List<(string Name, int Position)> befores = arguments.Parts(mark, positions, except: member.Name);
        if (RelationReader.IsLink(mark))
        {
            relations.ReadAfter(member, mark, befores, after);
            return;
        }

        Number? lag = LagOf(member, mark);
        foreach ((string name, int before) in befores)
            root.Edges.Add(new(before, after, lag, () => Sites.Of(mark), arguments.SiteOf(mark, name)));
    }

    private Number? LagOf(ISymbol member, AttributeData mark)
    {
        const string Lag = nameof(AfterAttribute.Lag);
        const string LagFrom = nameof(AfterAttribute.LagFrom);
        if (!arguments.TakesFromMember(mark, LagFrom, mark.Has(Lag)))
        {
            return mark.Named(Lag) is int lag and not 0
                ? new(QuantityKind.Lag, Number.InTable, lag, arguments.SiteOf(mark, lag))
                : null;
        }

        return arguments.AreSound(mark) ? values.NumberFrom(member.ContainingType, mark, LagFrom, QuantityKind.Lag, null) : null;
    }

    private void AddDemand(ISymbol member, AttributeData mark, QuantityKind kind, string from)
    {
        if (ActivityOf(member, mark) is { } activity && arguments.Subject(mark) is { } subject
            && AmountOf(member, mark, kind, from, subject) is { } amount)
        {
            activity.Numbers.Add(amount);
        }
    }

    private Part? ActivityOf(ISymbol member, AttributeData mark)
    {
        if (positions.TryGetValue(member.Name, out int position) && root.Parts[position].Kind == TermKind.Activity)
            return root.Parts[position];

        Misplaced(mark, $"{mark.Spelled()} goes on an activity, and '{member.Name}' is not marked [Activity].");
        return null;
    }

    private Number? AmountOf(ISymbol member, AttributeData mark, QuantityKind kind, string from, Subject subject)
    {
        if (arguments.TakesFromMember(mark, from, MarkArguments.CountWritten(mark) > 1))
            return values.NumberFrom(member.ContainingType, mark, from, kind, subject);

        if (mark.ConstructorArguments is [_, { Kind: TypedConstantKind.Primitive, Value: int amount }])
            return new(kind, Number.InTable, amount, () => Sites.Of(mark), subject);

        Misplaced(mark, $"{mark.Spelled()} does not say how much. Give it an amount, or name a member with {from}.");
        return null;
    }

    private void AddTime(Number time, AttributeData mark)
    {
        if (MarkArguments.NamesNothing(mark))
            root.Numbers.Add(time);
        foreach ((_, int position) in arguments.Parts(mark, positions))
            root.Parts[position].Numbers.Add(time);
    }

    private void Misplaced(AttributeData mark, string message) => diagnostics.Report(Rules.Misplaced, Sites.Of(mark), message);
}
