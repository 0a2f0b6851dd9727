using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Emission;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>
/// Reads attributes' arguments. One that does not compile breaks the project quietly, as the compiler reports it.
/// </summary>
internal sealed class MarkArguments(Compilation compilation, DiagnosticList diagnostics)
{
    public static bool NamesNothing(AttributeData mark) =>
        mark.ConstructorArguments is [{ Kind: TypedConstantKind.Array, IsNull: false, Values.IsEmpty: true }];

    /// <summary>How many arguments the source gives the constructor. Metadata cannot tell a default from one written.</summary>
    public static int CountWritten(AttributeData mark) =>
        (mark.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments
            .Count(argument => argument.NameEquals is null) ?? 0;

    /// <summary>The strings that the constructor is given, one by one.</summary>
    public static IEnumerable<string?> Texts(AttributeData mark) => mark.ConstructorArguments.SelectMany(NamesIn);

    // Where an argument does not compile, the oldest compiler served gives a lone value in place of the array.
    public static IEnumerable<TypedConstant> ItemsIn(TypedConstant argument) =>
        argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values.SelectMany(ItemsIn) : [argument];

    public Site SiteOf(AttributeData mark, object? value) => () => Sites.OfArgument(mark, value, compilation);

    public bool AreSound(AttributeData mark)
    {
        bool sound = mark.AttributeConstructor?.Parameters.Length == mark.ConstructorArguments.Length
            && mark.ConstructorArguments.All(IsSound) && mark.NamedArguments.All(argument => IsSound(argument.Value));
        diagnostics.IsBroken |= !sound;
        if (!sound)
            ReportGeneratedIds(mark);
        return sound;
    }

    public string? Name(AttributeData mark) => AreSound(mark) ? mark.Named(nameof(ActivityAttribute.Name)) as string : null;

    /// <summary>The resource or budget that the first argument names.</summary>
    public Subject? Subject(AttributeData mark) => AreSound(mark) ? Subject(mark, mark.ConstructorArguments[0]) : null;

    /// <summary>The resource or budget that an argument of a sound attribute names, or an item in one.</summary>
    public Subject? Subject(AttributeData mark, TypedConstant argument)
    {
        object? value = Marks.ValueOf(argument);
        if (Constants.SubjectOf(argument.Type, value) is { Name.Length: > 0 } subject)
            return subject;

        diagnostics.Report(
            Rules.InvalidName,
            SiteOf(mark, value)(),
            $"{mark.Spelled()} names a resource or budget. Give it one member of an enum, or a string that is not empty.");
        return null;
    }

    /// <summary>The members that an attribute names, with their positions.</summary>
    public List<(string Name, int Position)> Parts(AttributeData mark, Dictionary<string, int> positions, string? except = null)
    {
        List<(string, int)> members = [];
        if (!AreSound(mark))
            return members;

        foreach (string? name in NamesIn(mark.ConstructorArguments[0]))
        {
            if (name is not null && positions.TryGetValue(name, out int position))
                members.Add((name, position));
            else
                ReportUnknown(mark, name, Spelling.Nearest(name ?? "", positions.Keys.Where(other => other != except)));
        }

        return members;
    }

    /// <summary>Reports a wrong name, with the nearest right one for the code fix, or else with advice.</summary>
    public void ReportName(DiagnosticDescriptor rule, Location? site, string problem, string? nearest, string advice) =>
        diagnostics.Report(rule, site, $"{problem} {(nearest is null ? advice : $"Did you mean '{nearest}'?")}", nearest);

    /// <summary>Whether an argument such as <c>LagFrom</c> is given. The number itself may not be given as well.</summary>
    public bool TakesFromMember(AttributeData mark, string from, bool hasNumber)
    {
        if (mark.Has(from) && hasNumber)
        {
            diagnostics.Report(
                Rules.Misplaced, Sites.Of(mark), $"{mark.Spelled()} has both a number and {from}. Keep one of the two.");
        }

        return mark.Has(from);
    }

    private static IEnumerable<string?> NamesIn(TypedConstant argument) =>
        ItemsIn(argument).Select(item => Marks.ValueOf(item) as string);

    private static bool IsSound(TypedConstant argument) => argument.Kind != TypedConstantKind.Error
        && (argument.Kind != TypedConstantKind.Array || argument.IsNull || argument.Values.All(IsSound));

    private void ReportUnknown(AttributeData mark, string? name, string? nearest) => ReportName(
        Rules.UnknownMember,
        SiteOf(mark, name)(),
        $"{mark.Spelled()} names {UserText.Quote(name ?? "null")}, which is not an activity or subproject of this class.",
        nearest,
        "Remove it.");

    // Such an argument compiles once the constants are generated, so the compiler would report nothing.
    private void ReportGeneratedIds(AttributeData mark)
    {
        string suffix = GeneratedNames.Ids("");
        IEnumerable<SyntaxToken> tokens = mark.ApplicationSyntaxReference?.GetSyntax().DescendantTokens() ?? [];
        foreach (SyntaxToken token in tokens.Where(token => token.ValueText.EndsWith(suffix, StringComparison.Ordinal)))
        {
            string name = token.ValueText;
            if (compilation.ContainsSymbolsWithName(name.Substring(0, name.Length - suffix.Length), SymbolFilter.Type)
                && !compilation.ContainsSymbolsWithName(name))
            {
                diagnostics.Report(
                    Rules.Misplaced,
                    token.GetLocation(),
                    $"'{name}' is generated, and the generator cannot read its own output. Use nameof or a string here.");
            }
        }
    }
}
