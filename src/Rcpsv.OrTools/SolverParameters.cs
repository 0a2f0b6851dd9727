using System.Text.RegularExpressions;
using Google.OrTools.Sat;
using Google.Protobuf.Reflection;
using static Rcpsv.UserText;
using LinearSolver = Google.OrTools.LinearSolver.Solver;

namespace Rcpsv.OrTools;

/// <summary>Makes CP-SAT's parameter text safe for the process that hosts it.</summary>
internal static partial class SolverParameters
{
    private const string CatchInterrupt = "catch_sigint_signal";

    /// <summary>The same parameters, which leave Ctrl+C to the application unless they say otherwise.</summary>
    /// <exception cref="InvalidOperationException">CP-SAT could not parse the text, and would abort the process.</exception>
    public static string Prepare(string? text)
    {
        text ??= "";
        HashSet<string> names = NamesSetIn(text);
        if (!Parses(text))
            throw Rejection($"{Quote(text)} is not a list of 'name:value' with a fitting value for each name.");

        // CP-SAT's own handler aborts on the third signal, and does not put back the one that it displaced.
        return names.Contains(CatchInterrupt) ? text : $"{CatchInterrupt}:false {text}";
    }

    // The linear solver's interface to CP-SAT has the one parser of this text that reports failure. It lets a name come twice.
    private static bool Parses(string text)
    {
        using LinearSolver parser = LinearSolver.CreateSolver("CP_SAT");
        return parser.SetSolverSpecificParametersAsString(text);
    }

    /// <summary>The outermost names. An unknown or repeated name is refused at any depth.</summary>
    private static HashSet<string> NamesSetIn(string text)
    {
        HashSet<string> names = [];
        Stack<HashSet<string>> enclosing = [];
        foreach (Match token in Tokens().Matches(text))
        {
            if (token.Groups["name"].Success)
            {
                if (!FieldOf(token.Value).IsRepeated && !names.Add(token.Value))
                    throw Rejection($"{Quote(token.Value)} is given twice.");
            }
            else if (token.Value is "{" or "<")
            {
                enclosing.Push(names);
                names = [];
            }
            else if (token.Value is "}" or ">" && enclosing.Count > 0)
            {
                names = enclosing.Pop();
            }
        }

        return names;
    }

    private static FieldDescriptor FieldOf(string name)
    {
        MessageDescriptor parameters = SatParameters.Descriptor;
        if (parameters.FindFieldByName(name) is { } field)
            return field;

        string nearest = Spelling.Nearest(name, parameters.Fields.InDeclarationOrder().Select(known => known.Name))!;
        throw Rejection($"There is no parameter {Quote(name)}. Did you mean {Quote(nearest)}?");
    }

    private static InvalidOperationException Rejection(string cause) => new($"CP-SAT rejects its parameters. {cause}");

    // Protobuf's text format. Strings and comments are matched so that nothing in them counts.
    [GeneratedRegex("""
        "(\\.|[^"\\])*" | '(\\.|[^'\\])*' | \#.* | [{}<>] | (?<name>\b\w+)(?=(\s|\#.*\n)*[:{<])
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Tokens();
}
