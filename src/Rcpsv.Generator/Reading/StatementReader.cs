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
                AddTime(mark, values.NumberOf(member, mark, QuantityKind.NotBefore));
                break;
            case nameof(FinishByAttribute):
                AddTime(mark, values.NumberOf(member, mark, QuantityKind.FinishBy));
                break;
            case nameof(DueByAttribute):
                AddDueDate(member, mark);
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

    private void AddDueDate(ISymbol member, AttributeData mark)
    {
        // A deadline that is stated twice is still one deadline, but a due date would be paid for twice.
        if (Members.WithGettersAndOverridden(member).Skip(1).SelectMany(Marks.On).Any(IsSameDate))
        {
            Misplaced(mark, $"The member that '{member.Name}' overrides is already this due date. Remove [DueBy] here.");
            return;
        }

        Number time = values.NumberOf(member, mark, QuantityKind.DueBy);
        if (WeightOf(member, mark) is { } weight)
            AddTime(mark, time, weight);

        bool IsSameDate(AttributeData other) => other.Name() == mark.Name()
            && MarkArguments.Texts(other).DefaultIfEmpty().Intersect(MarkArguments.Texts(mark).DefaultIfEmpty()).Any();
    }

    private Number? WeightOf(ISymbol member, AttributeData mark)
    {
        const string Weight = nameof(DueByAttribute.Weight);
        const string WeightFrom = nameof(DueByAttribute.WeightFrom);
        if (!arguments.AreSound(mark))
            return null;
        if (arguments.TakesFromMember(mark, WeightFrom, mark.Has(Weight)))
            return values.NumberFrom(member.ContainingType, mark, WeightFrom, QuantityKind.DueWeight, null);

        int weight = mark.Named(Weight) as int? ?? 1;
        return new(QuantityKind.DueWeight, Number.InTable, weight, arguments.SiteOf(mark, weight));
    }

    private void AddTime(AttributeData mark, params Number[] numbers)
    {
        if (MarkArguments.NamesNothing(mark))
            root.Numbers.AddRange(numbers);
        foreach ((_, int position) in arguments.Parts(mark, positions))
            root.Parts[position].Numbers.AddRange(numbers);
    }

    private void Misplaced(AttributeData mark, string message) => diagnostics.Report(Rules.Misplaced, Sites.Of(mark), message);
}
