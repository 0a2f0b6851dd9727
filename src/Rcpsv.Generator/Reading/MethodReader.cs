using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Evaluation;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>Reads the shape of a class from its [Project] method.</summary>
internal static class MethodReader
{
    public static void Read(ProjectReader reader, Declaration declaration, IMethodSymbol method)
    {
        DiagnosticList diagnostics = declaration.Diagnostics;
        if (method is not { MethodKind: MethodKind.Ordinary, Parameters.IsEmpty: true, IsGenericMethod: false }
            || !Builders.IsTerm(method.ReturnType))
        {
            diagnostics.IsBroken = true;
            if (method.ReturnType.TypeKind != TypeKind.Error)
            {
                diagnostics.Report(
                    Rules.WrongType,
                    Sites.Of(method),
                    $"The [Project] method '{method.Name}' must return a Term and take no parameters. Keep its numbers in "
                    + "properties of the class.");
            }

            return;
        }

        foreach (AttributeData mark in Marks.StatementsOn(declaration.Type))
        {
            diagnostics.Report(
                Rules.Misplaced,
                Sites.Of(mark),
                $"'{declaration.Type.Name}' is declared by its [Project] method, so {mark.Spelled()} would be left out. Call "
                + $"its builder in '{method.Name}'.");
        }

        // A template among the bases is another matter: a method that is left to run time may call its ToTerm().
        UnreadMarks.ReportInherited(declaration, Marks.UnmarkedBases(declaration.Type));
        declaration.Method = declaration.Names.Access(method, declaration.Type) + "()";
        var evaluator = new Evaluator(reader.Compilation, reader.Cancellation);
        object? result = Constants.CanBeOverridden(method) ? null : evaluator.Call(method);
        if (result is not Term term)
        {
            Location? spot = result is Unknown unknown ? Sites.OfCall(unknown.Syntax) : Sites.Of(method);
            string cause =
                result is null ? "can be overridden or has no body" : "depends on this, which is not known at compile time";
            diagnostics.Report(
                Rules.NotEvaluated,
                spot,
                $"The structure of '{method.Name}' {cause}, so '{declaration.Type.Name}' is checked when it is solved and has no "
                + "typed plan. Use only builders, constants, locals and helper methods for structure and names.");
        }
        else if (TermSize.Within(term, []) is not { Terms: <= Limits.Activities })
        {
            diagnostics.Report(Rules.PastLimit, Sites.Of(method), Rules.TooLarge(declaration.Type));
        }
        else
        {
            UnreadMarks.ReportInherited(declaration, Members.WithBases(Marks.ProjectClassOf(declaration.Type.BaseType)));
            var terms = new TermReader(evaluator.Builders, diagnostics, term);
            declaration.Shape = terms.Read();
            declaration.Reads.Add(new(
                terms.IsStaffed ? ReadKind.StaffedTerm : ReadKind.Term,
                declaration.Method,
                Check: (ulong)declaration.Shape.NumberCount,
                IsObsolete: Marks.IsObsolete(method)));
        }
    }
}
