using Rcpsv.Generator.Checking;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Evaluation;
using Rcpsv.Generator.Model;

namespace Rcpsv.Generator.Reading;

/// <summary>Reads the shape of a class from its [Project] method.</summary>
internal static class MethodReader
{
    public static void Read(ProjectReader reader, Declaration declaration, IMethodSymbol method)
    {
        Findings findings = declaration.Findings;
        if (method is not { MethodKind: MethodKind.Ordinary, Parameters.IsEmpty: true, IsGenericMethod: false }
            || !Builders.IsTerm(method.ReturnType))
        {
            findings.IsBroken = true;
            if (method.ReturnType.TypeKind != TypeKind.Error)
            {
                findings.Report(
                    Rules.WrongType,
                    Sites.Of(method),
                    $"The [Project] method '{method.Name}' must return a Term and take no parameters. Keep its numbers in "
                    + "properties of the class.");
            }

            return;
        }

        declaration.Method = Hosts.Access(method) + "()";
        var evaluator = new Evaluator(reader.Compilation, reader.Cancellation);
        object? result = Evaluator.CanBeOverridden(method) ? null : evaluator.Call(method);
        if (result is not Term term)
        {
            Location? spot = result is Unknown unknown ? Sites.OfCall(unknown.Syntax) : Sites.Of(method);
            string cause =
                result is null ? "can be overridden or has no body" : "depends on this, which is not known at compile time";
            findings.Report(
                Rules.NotEvaluated,
                spot,
                $"The structure of '{method.Name}' {cause}, so '{declaration.Type.Name}' is checked when it is solved and has no "
                + "typed plan. Use only builders, constants, locals and helper methods for structure and names.");
        }
        else if (TermSize.Within(term, []) is not { Terms: <= Limits.Activities })
        {
            findings.Report(Rules.PastLimit, Sites.Of(method), ProjectCheck.TooLarge(declaration.Type));
        }
        else
        {
            declaration.Shape = new TermReader(evaluator.Builders, findings).Read(term);
            declaration.Reads.Add(new(
                ReadKind.Term,
                declaration.Method,
                Check: (ulong)declaration.Shape.NumberCount,
                IsObsolete: Marks.IsObsolete(method)));
        }
    }
}
