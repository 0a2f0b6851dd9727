using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace Rcpsv.Generator.Emission;

/// <summary>Users' names as they stand in generated source, where they must stay text.</summary>
internal static class CSharpText
{
    private const int LongestIdentifier = 200;
    private const int LongestComment = 160;

    public static string Escape(string identifier) =>
        SyntaxFacts.GetKeywordKind(identifier) == SyntaxKind.None ? identifier : "@" + identifier;

    /// <summary>Words such as <c>record</c> and <c>file</c> may name a member, but not a type.</summary>
    public static string EscapeType(string name) =>
        SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None ? Escape(name) : "@" + name;

    public static string Literal(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(ulong fingerprint) => "0x" + fingerprint.ToString("X16", CultureInfo.InvariantCulture);

    /// <summary>The identifier for any name: "Strip out" gives <c>StripOut</c>, and "7" gives <c>_7</c>.</summary>
    public static string Identifier(string name)
    {
        var identifier = new StringBuilder();
        bool startsWord = false;
        foreach (char letter in name.Take(LongestIdentifier))
        {
            // The compiler ignores formatting characters when it compares names.
            bool fits =
                SyntaxFacts.IsIdentifierPartCharacter(letter) && char.GetUnicodeCategory(letter) != UnicodeCategory.Format;
            if (fits)
                identifier.Append(startsWord ? char.ToUpperInvariant(letter) : letter);
            startsWord = !fits && identifier.Length > 0;
        }

        return (identifier.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(identifier[0]) ? "" : "_") + identifier;
    }

    /// <summary>Text for a <c>//</c> comment: one line, and not a long one.</summary>
    public static string Comment(string text)
    {
        char[] letters =
            UserText.Printable(text.Length > LongestComment ? text.Substring(0, LongestComment) + "..." : text).ToCharArray();
        for (int i = 0; i < letters.Length; i++)
        {
            // Half a surrogate pair is neither valid XML nor valid UTF-8.
            if (i + 1 < letters.Length && char.IsSurrogatePair(letters[i], letters[i + 1]))
                i++;
            else if (char.IsSurrogate(letters[i]) || letters[i] >= '\uFFFE')
                letters[i] = '\uFFFD';
        }

        return new(letters);
    }

    /// <summary>Text for a doc comment.</summary>
    public static string Xml(string text) => Comment(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
