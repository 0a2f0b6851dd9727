using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>Reads the members that hold other templates.</summary>
internal sealed class SubprojectReader(
    ProjectReader reader, Declaration declaration, MemberValues values, MarkArguments arguments)
{
    private const string Template = "a class marked [Hnet] or [Xor], or one with a [Project] method";
    private const string NoStructure =
        "Its structure is not known at compile time. Mend that, or join the terms with ToTerm() at run time.";

    /// <summary>The part for a member marked [Subproject].</summary>
    public Part One(ISymbol member)
    {
        ITypeSymbol type = Members.TypeOf(member);
        var part = new Part(TermKind.Hnet) { Class = Marks.ProjectClassOf(type) };
        if (part.Class is null)
        {
            bool holdsMany = Marks.ProjectClassOf(Members.ElementsOf(type)?.Element) is not null;
            values.ReportType(member, holdsMany ? "Mark a collection [Subprojects]." : $"A subproject's type is {Template}.");
            return part;
        }

        if (reader.Use(part.Class, declaration, () => Sites.Of(member)) is not { Diagnostics.IsBroken: false } used)
            return part;
        if (used.Shape is not { } shape)
        {
            part.Class = null;
            values.ReportType(member, NoStructure);
            return part;
        }

        part.Inner = shape;
        part.InnerPosition = values.AddSubproject(member, part.Class, shape);
        return part;
    }

    /// <summary>The part for a member marked [Subprojects]. It is an empty group until it is solved.</summary>
    public Part Many(ISymbol member, AttributeData mark)
    {
        ITypeSymbol type = Members.TypeOf(member);
        (ITypeSymbol? held, ITypeSymbol? key) = Members.ElementsOf(type) ?? default;
        var part = new Part(TermKind.Pll);
        if (held?.TypeKind == TypeKind.Error || key?.TypeKind == TypeKind.Error)
        {
            declaration.Diagnostics.IsBroken = true;
        }
        else if (Marks.ProjectClassOf(held) is not { } element)
        {
            values.ReportType(member, Marks.ProjectClassOf(type) is not null
                ? "Mark a single one [Subproject]."
                : $"[Subprojects] goes on a list, array or dictionary whose elements are {Template}.");
        }
        else if (key is { SpecialType: not SpecialType.System_String })
        {
            values.ReportType(member, "The keys become part of ids, so make them strings.");
        }
        else if (!reader.UseAsElement(element, declaration))
        {
            values.ReportType(member, NoStructure);
        }
        else
        {
            part.Class = element;
            part.List = new(KindOf(mark), key is not null, values.AddList(member, element, key is not null));
        }

        return part;
    }

    private TermKind KindOf(AttributeData mark)
    {
        const string As = nameof(SubprojectsAttribute.As);
        var combine = (Combine)(arguments.AreSound(mark) && mark.Named(As) is int value ? value : 0);
        if (combine is not (Combine.Pll or Combine.Seq or Combine.Xor))
        {
            declaration.Diagnostics.Report(
                Rules.Misplaced, Sites.OfNamedArgument(mark, As), "As is one of Combine.Pll, Combine.Seq and Combine.Xor.");
        }

        return combine switch
        {
            Combine.Seq => TermKind.Seq,
            Combine.Xor => TermKind.Xor,
            _ => TermKind.Pll,
        };
    }
}
