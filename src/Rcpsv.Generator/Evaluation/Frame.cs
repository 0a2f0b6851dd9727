using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Evaluation;

/// <summary>One run of one body: the values of its variables and expressions.</summary>
/// <param name="evaluator">Runs the methods it calls.</param>
/// <param name="body">The code.</param>
/// <param name="outer">For a local function, the frame that called it.</param>
internal sealed class Frame(Evaluator evaluator, Body body, Frame? outer)
{
    private const int LongestList = 1_000_000;
    private const int LongestName = 10_000;

    private readonly Dictionary<ISymbol, object> _variables = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<IOperation, object> _values = [];

    public void Assign(ISymbol variable, object value) => _variables[variable] = value;

    /// <summary>The value returned, or null where there is none.</summary>
    public object? Run()
    {
        foreach (IOperation operation in body.Operations)
        {
            if (operation is IVariableDeclaratorOperation declarator && declarator.GetVariableInitializer() is { } initializer)
                Assign(declarator.Symbol, ValueOf(initializer.Value));
            else if (operation is ISimpleAssignmentOperation { Target: ILocalReferenceOperation target } assignment)
                Assign(target.Local, ValueOf(assignment.Value));
            else if (Compute(operation) is { } value)
                _values[operation] = value;
        }

        return body.Returns switch
        {
            [] => null,
            [{ Kind: OperationKind.Return, ReturnedValue: { } only }] => ValueOf(only),
            var several => new Unknown(
                (several[0].Outward().LastOrDefault(it => it is IConditionalOperation or ILoopOperation) ?? several[0]).Syntax),
        };
    }

    // A set would drop repeats, and a user's collection could do anything.
    private static bool IsList(ITypeSymbol? type) => type is IArrayTypeSymbol { Rank: 1 }
        || (type is { Name: "List" or "IEnumerable" or "IList" or "IReadOnlyList" or "IReadOnlyCollection" or "ImmutableArray" }
            && type.ContainingNamespace.ToDisplayString().StartsWith("System.Collections.", StringComparison.Ordinal));

    private static bool IsNull(IOperation operation) => operation is IDefaultValueOperation
        or { ConstantValue: { HasValue: true, Value: null } }
        or IConversionOperation { OperatorMethod: null, Operand.ConstantValue: { HasValue: true, Value: null } };

    // Numbers are left to run time, so a helper that computes one is never entered.
    private static bool IsWorthCalling(ITypeSymbol type) =>
        Builders.IsTerm(type) || type.SpecialType == SpecialType.System_String || type.TypeKind == TypeKind.Enum || IsList(type);

    private object ValueOf(IOperation operation) =>
        _values.TryGetValue(operation, out object? value) ? value : new Unknown(operation.Syntax);

    private object? Compute(IOperation operation)
    {
        if (Constants.IsNullableInt(operation.Type) && Lag(operation) is { } lag)
            return lag;
        if ((operation.Type?.SpecialType == SpecialType.System_String || Marks.IsShifts(operation.Type)) && IsNull(operation))
            return Builders.Null;

        if (operation.ConstantValue is { HasValue: true, Value: var constant })
        {
            return operation.Type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_String ? constant
                : operation.Type?.TypeKind == TypeKind.Enum ? Constants.SubjectOf(operation.Type, constant)
                : null;
        }

        return operation switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation => Read(operation.Variable()!),
            IConversionOperation { OperatorMethod: null, IsTryCast: false } conversion
                when conversion.Conversion.IsIdentity || conversion.Type?.IsReferenceType == true
                    || conversion.Syntax is CollectionExpressionSyntax => ValueOf(conversion.Operand),
            IInvocationOperation call => Invoke(call),
            IInvalidOperation { Syntax: InvocationExpressionSyntax call } => Recover(operation, call),
            IPropertyReferenceOperation { Property: var property } => Get(property),
            IArrayCreationOperation { Initializer: { } items } => items.ElementValues.Select(ValueOf).ToArray(),
            IArrayElementReferenceOperation { Indices: [var index] } item =>
                ValueOf(item.ArrayReference) is object[] items && ValueOf(index) is int at ? items.ElementAtOrDefault(at) : null,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, OperatorMethod: null } sum
                when sum.Type?.SpecialType == SpecialType.System_String => Join([sum.LeftOperand, sum.RightOperand]),
            IInterpolatedStringOperation text => Join(text.Parts),
            IInterpolatedStringTextOperation text => ValueOf(text.Text),
            IInterpolationOperation { Alignment: null, FormatString: null } hole => ValueOf(hole.Expression),
            { Syntax: CollectionExpressionSyntax list } when IsList(operation.Type) => Collect(operation, list),
            _ => null,
        };
    }

    private object? Lag(IOperation operation) => operation switch
    {
        IDefaultValueOperation or IConversionOperation { Operand.ConstantValue: { HasValue: true, Value: null } } =>
            Builders.NoLimit,
        { ConstantValue: { HasValue: true, Value: var constant } } => constant ?? Builders.NoLimit,
        IConversionOperation { OperatorMethod: null, Operand: { Type.SpecialType: SpecialType.System_Int32 } number } =>
            ValueOf(number),
        _ => null,
    };

    private object? Read(ISymbol variable) =>
        body.Lost(variable) ?? (_variables.TryGetValue(variable, out object? value) ? value : outer?.Read(variable));

    private object? Get(IPropertySymbol property) =>
        property is { Name: nameof(Terms.Dummy), IsStatic: true } && Marks.IsFromLibrary(property.ContainingType) ? Terms.Dummy
        : property is { IsIndexer: false, GetMethod: { } getter } && IsWorthCalling(property.Type)
            ? evaluator.Call(getter, [], this)
        : null;

    private object? Invoke(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        if (!IsWorthCalling(method.ReturnType) || call.Arguments.Any(argument => argument.Parameter is null))
            return null;

        IOperation[] arguments = [.. call.Arguments.OrderBy(argument => argument.Parameter!.Ordinal).Select(it => it.Value)];
        return Builders.Includes(method)
            ? Build(method, call.Instance, arguments, call.Syntax)
            : evaluator.Call(method, Array.ConvertAll(arguments, ValueOf), this);
    }

    // A number that does not compile, half typed or yet to be generated, leaves the structure as plain as ever.
    private object? Recover(IOperation operation, InvocationExpressionSyntax call)
    {
        SymbolInfo info = operation.SemanticModel!.GetSymbolInfo(call);
        SeparatedSyntaxList<ArgumentSyntax> written = call.ArgumentList.Arguments;
        IOperation[] children = [.. operation.ChildOperations];
        int first = children.Length - written.Count;
        return (info.Symbol ?? info.CandidateSymbols.FirstOrDefault()) is IMethodSymbol method && Builders.Includes(method)
            && first >= (method.IsStatic ? 0 : 1) && written.All(argument => argument.NameColon is null)
            ? Build(method, method.IsStatic ? null : children[0], [.. children.Skip(first)], call)
            : null;
    }

    private object Build(IMethodSymbol method, IOperation? receiver, IOperation[] arguments, SyntaxNode call) =>
        evaluator.Builders.Apply(
            method.Name,
            receiver is null ? null : ValueOf(receiver),
            Array.ConvertAll(arguments, argument => new Operand(ValueOf(argument), argument.Syntax)),
            call);

    private object? Join(IEnumerable<IOperation> pieces)
    {
        string joined = "";
        foreach (object piece in pieces.Select(ValueOf))
        {
            // How a negative number is written depends on the culture.
            if ((piece is int number and >= 0 ? UserText.Number(number) : (piece as Subject)?.Name ?? piece as string)
                is not { } text)
                return piece as Unknown;
            joined += text;
        }

        return joined.Length <= LongestName ? joined : null;
    }

    // The oldest compiler served has no operation type for collection expressions, so they are known by their syntax.
    private object? Collect(IOperation list, CollectionExpressionSyntax syntax)
    {
        List<object> items = [];
        foreach (IOperation element in list.ChildOperations)
        {
            if (element.Syntax is not SpreadElementSyntax)
                items.Add(ValueOf(element));
            else if (element.ChildOperations.Select(ValueOf).FirstOrDefault() is object[] spread && items.Count < LongestList)
                items.AddRange(spread);
            else
                return new Unknown(element.Syntax);
        }

        return list.ChildOperations.Count == syntax.Elements.Count ? items.ToArray() : null;
    }
}
