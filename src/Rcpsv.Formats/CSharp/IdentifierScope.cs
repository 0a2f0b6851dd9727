using System.Text;

namespace Rcpsv.Formats.CSharp;

/// <summary>Hands out identifiers that resemble users' names and clash with nothing in one scope.</summary>
/// <param name="reserved">What is taken from the start.</param>
/// <param name="companions">Endings with which the generator derives further names from each one.</param>
internal sealed class IdentifierScope(IEnumerable<string> reserved, params string[] companions)
{
    private const int Longest = 60;

    // Names that differ only in case would be legal, but no reader or other .NET language could tell them apart.
    private readonly HashSet<string> _taken = new(reserved, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _attempts = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="text">Any text.</param>
    /// <param name="kind">What goes first where the text does not begin with a letter.</param>
    public string Claim(string text, string kind)
    {
        string stem = PascalCase(text);
        stem = stem is [char first, ..] && char.IsLetter(first) ? stem : kind + stem;
        while (true)
        {
            int attempt = _attempts.GetValueOrDefault(stem) + 1;
            _attempts[stem] = attempt;
            string name = attempt == 1 ? stem : $"{stem}_{UserText.Number(attempt)}";
            string[] family = [name, .. companions.Select(ending => name + ending)];

            // A class called 'AfterAttribute' would hide the real one.
            if (!family.Any(_taken.Contains) && !name.EndsWith(nameof(Attribute), StringComparison.Ordinal))
            {
                _taken.UnionWith(family);
                return name;
            }
        }
    }

    /// <summary>
    /// Letters, digits and underscores only. Every keyword begins with a small letter or an underscore, so none results.
    /// </summary>
    private static string PascalCase(string text)
    {
        var identifier = new StringBuilder();
        bool opensWord = true;
        foreach (char c in text.TakeWhile(_ => identifier.Length < Longest))
        {
            bool kept = char.IsLetterOrDigit(c) || c == '_';
            if (kept)
                identifier.Append(opensWord ? char.ToUpperInvariant(c) : c);
            opensWord = !kept;
        }

        return identifier.ToString();
    }
}
