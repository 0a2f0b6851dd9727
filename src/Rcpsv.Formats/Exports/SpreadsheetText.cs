using System.Text.RegularExpressions;

namespace Rcpsv.Formats.Exports;

/// <summary>Users' names in the cells of a spreadsheet, which guesses what each cell is whether it is quoted or not.</summary>
internal static partial class SpreadsheetText
{
    // Excel's limit on a string within a formula.
    private const int LongestConstant = 255;

    /// <summary>The text, behind an apostrophe if it would be run.</summary>
    public static string WithoutFormula(string text) => text is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;

    /// <summary>
    /// The same, and as the constant <c>="2/1"</c> if it would be taken for a value. CSV has no other way to say that a cell
    /// is text: an apostrophe would be shown.
    /// </summary>
    public static string KeptAsText(string text)
    {
        if (ShownUnchanged().IsMatch(text) || !LooksLikeAValue().IsMatch(text))
            return WithoutFormula(text);
        return text.Length <= LongestConstant ? $"=\"{text}\"" : $"'{text}";
    }

    // Longer whole numbers are shown with an exponent.
    [GeneratedRegex("^(0|[1-9][0-9]{0,10})$")]
    private static partial Regex ShownUnchanged();

    // A truth value, an error value, or digits among nothing but punctuation, the letters of exponents and clocks, and words
    // that begin as a month does in a Western European language. Quotes, semicolons and equals signs are part of no value, so
    // nothing that matches can end the constant or begin a formula.
    [GeneratedRegex(
        """
        ^[ ]* (true | false | wahr | falsch | vrai | faux | verdadero | vero | falso | waar | onwaar | \#[\p{L}/0]+[!?]?) [ ]*$
        | ^(?=.*\d) (?>
            [^\p{L}\p{M}";=] | [年月日時分秒년월일]
            | (?<=\d[ .]?) ([ap]m? | [etz]) (?!\p{L})
            | (jan | jän | ene | gen | f[eé][bv] | m[aä]r | mrz | mrt | maa | a[pbv]r | ma[iyjg] | mei | ju[nli] | giu | lug | aug
                | ago | aoû | se[pt] | o[ckut]t | nov | d[eéi][cz]) \p{L}{0,7} (?!\p{L})
            )+$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
            | RegexOptions.ExplicitCapture)]
    private static partial Regex LooksLikeAValue();
}
