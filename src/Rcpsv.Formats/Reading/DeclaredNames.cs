using System.Text;
using Rcpsv.Model;

namespace Rcpsv.Formats.Reading;

/// <summary>
/// A term's ids, resources and budgets. Unicode can write "ü" as one character or two, and a file may have been changed from
/// one form to the other. Nobody sees the difference, but the work would pass for work that the project has lost.
/// </summary>
internal sealed class DeclaredNames(Term term)
{
    private ILookup<string, string>? _byComposedForm;

    /// <summary>A name as the term writes it, or as it is given if the term has none like it.</summary>
    public string Respell(string name)
    {
        if (Ascii.IsValid(name))
            return name;

        _byComposedForm ??= NamesIn(ProjectData.Of(term).Outline).ToLookup(Composed, StringComparer.Ordinal);
        IEnumerable<string> alike = _byComposedForm[Composed(name)];
        return alike.Contains(name) ? name : alike.FirstOrDefault(name);
    }

    private static IEnumerable<string> NamesIn(Outline outline) =>
        outline.ActivityNodes().Select(outline.IdOf).Concat(outline.Resources).Concat(outline.Budgets);

    private static string Composed(string name)
    {
        try
        {
            return name.Normalize(NormalizationForm.FormC);
        }
        catch (ArgumentException)
        {
            // A name need not be valid Unicode, and then has no other form.
            return name;
        }
    }
}
