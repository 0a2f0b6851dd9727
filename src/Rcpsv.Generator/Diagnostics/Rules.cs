namespace Rcpsv.Generator.Diagnostics;

/// <summary>
/// Every diagnostic. A message is worded where the fault is found, often by the library's own validation, so that a fault
/// reads the same at compile time and at run time. Errors cannot be silenced: there would be no sound tables to generate.
/// </summary>
internal static class Rules
{
    private const string Category = "Rcpsv";
    private const string Message = "{0}";
    private const int StepsAtEachEnd = 8;
    private const string Fixed = WellKnownDiagnosticTags.NotConfigurable;
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;
    private const DiagnosticSeverity Warning = DiagnosticSeverity.Warning;

    public static readonly DiagnosticDescriptor Cycle =
        new("RCPSV001", "Edges form a cycle", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor SelfEdge =
        new("RCPSV002", "An edge leads from a term to itself", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor UnknownMember =
        new("RCPSV003", "An attribute names an unknown member", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor ContainsItself =
        new("RCPSV004", "A project contains itself", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor EmptyChoice =
        new("RCPSV005", "A choice has no alternative", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor RepeatedId =
        new("RCPSV006", "An id is repeated", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor NegativeConstant =
        new("RCPSV007", "A constant is negative", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor NeverFits =
        new("RCPSV008", "A demand can never fit", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor BudgetWithoutAmount =
        new("RCPSV009", "A budget has no amount", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor WrongType =
        new("RCPSV010", "A member has the wrong type", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor NotPartial =
        new("RCPSV011", "A project class is not partial", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor Collision =
        new("RCPSV012", "A name collides with a generated one", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor TwoEnums =
        new("RCPSV013", "Two enums give one name", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor TooLargeToList =
        new("RCPSV014", "The normal form is too large to list", Message, Category, DiagnosticSeverity.Info, true);

    public static readonly DiagnosticDescriptor NotEvaluated =
        new("RCPSV015", "The structure is not known at compile time", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor Discarded =
        new("RCPSV016", "The result of a builder is thrown away", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor Misplaced =
        new("RCPSV017", "An attribute cannot apply here", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor InvalidName =
        new("RCPSV018", "A name is not valid", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor PastLimit =
        new("RCPSV019", "A project is past a limit", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor Disagreement =
        new("RCPSV020", "Two capacities or budgets disagree", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor NearMiss =
        new("RCPSV021", "An unused name is much like a used one", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor NoEffect =
        new("RCPSV022", "An attribute names no member", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor OldLanguage =
        new("RCPSV023", "The language version is too old", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor GeneratorFailed =
        new("RCPSV024", "The generator failed on a class", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor PastDeadline =
        new("RCPSV025", "A deadline can never be met", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor OverBudget =
        new("RCPSV026", "A budget can never suffice", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor NameTaken =
        new("RCPSV027", "The name for generated code is taken", Message, Category, DiagnosticSeverity.Info, true);

    public static readonly DiagnosticDescriptor UnknownId =
        new("RCPSV028", "A link or dependency names no term", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor Contradiction =
        new("RCPSV029", "Links or dependencies contradict each other", Message, Category, Error, true, customTags: Fixed);

    public static readonly DiagnosticDescriptor NeverTaken =
        new("RCPSV030", "An alternative can never be taken", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor PoolTooSmall =
        new("RCPSV031", "A pool has too few members", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor ChangeoverCapacity =
        new("RCPSV032", "Changeovers need a capacity of 1", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor InvalidShifts =
        new("RCPSV033", "Shifts are not valid", Message, Category, Warning, true);

    public static readonly DiagnosticDescriptor InvalidWeight =
        new("RCPSV034", "The weight of an objective is not valid", Message, Category, Error, true);

    /// <summary>The steps of a chain for a message, without the middle of a long one.</summary>
    public static string Abridged(List<string> steps, string separator) => string.Join(
        separator,
        steps.Count <= (2 * StepsAtEachEnd) + 1 ? steps :
        [
            .. steps.Take(StepsAtEachEnd),
            $"{UserText.Grouped(steps.Count - (2 * StepsAtEachEnd))} more",
            .. steps.Skip(steps.Count - StepsAtEachEnd),
        ]);

    /// <summary>The message of <see cref="PastLimit"/> for a class that is too large or too deep.</summary>
    public static string TooLarge(INamedTypeSymbol type) =>
        $"'{type.Name}' is past the limit of {UserText.Grouped(Limits.Activities)} terms or {UserText.Grouped(Limits.Nesting)} "
        + "levels of nesting. Make it smaller or flatter.";

    public static DiagnosticDescriptor For(FaultKind kind) => kind switch
    {
        FaultKind.Cycle or FaultKind.LinkCycle => Cycle,
        FaultKind.LinkId or FaultKind.DependencyId => UnknownId,
        FaultKind.Contradiction => Contradiction,
        FaultKind.SelfEdge => SelfEdge,
        FaultKind.EmptyChoice => EmptyChoice,
        FaultKind.EmptyName => InvalidName,
        FaultKind.NameClash or FaultKind.RepeatedId => RepeatedId,
        FaultKind.NegativeNumber => NegativeConstant,
        FaultKind.Disagreement => Disagreement,
        FaultKind.BudgetWithoutAmount => BudgetWithoutAmount,
        FaultKind.NearMiss => NearMiss,
        FaultKind.ChangeoverCapacity => ChangeoverCapacity,
        _ => PastLimit,
    };
}
