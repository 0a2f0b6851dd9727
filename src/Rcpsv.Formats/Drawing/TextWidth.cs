using System.Globalization;
using System.Text;

namespace Rcpsv.Formats.Drawing;

/// <summary>The room that printable text takes, in a terminal or in a picture whose font is not known.</summary>
internal static class TextWidth
{
    private const char EmojiSelector = '\uFE0F';

    public static int Columns(string text)
    {
        if (Ascii.IsValid(text))
            return text.Length;

        int columns = 0;
        for (ReadOnlySpan<char> rest = text; !rest.IsEmpty;)
        {
            int length = StringInfo.GetNextTextElementLength(rest);
            columns += ColumnsOfLetter(rest[..length]);
            rest = rest[length..];
        }

        return columns;
    }

    /// <summary>An estimate for 12-pixel type that errs wide, so that it holds for the common sans-serif fonts.</summary>
    public static double Pixels(string text) => text.EnumerateRunes().Sum(rune => rune.Value switch
    {
        ' ' or ',' or '.' or ':' or '/' or 'i' or 'j' or 'l' or 'I' => 4.2,
        'f' or 'r' or 't' => 5.2,
        'm' or 'w' or 'M' or 'W' or '%' or '@' or '…' => 12,
        < 128 => Rune.IsLower(rune) || Rune.IsDigit(rune) ? 7.7 : 9.5,
        _ => Columns(rune.ToString()) switch { 0 => 0, 1 => 10, _ => 15 },
    });

    /// <summary>The text, less its middle if it is too wide: names tend to differ at their ends.</summary>
    public static string Fit(string text, double room, Func<string, double> widthOf)
    {
        if (widthOf(text) <= room)
            return text;

        int[] letters = [.. StringInfo.ParseCombiningCharacters(text), text.Length];
        string fitting = "…";
        for (int kept = 1; kept < letters.Length - 1; kept++)
        {
            string longer = $"{text[..letters[(kept + 1) / 2]]}…{text[letters[^(1 + (kept / 2))]..]}";
            if (widthOf(longer) > room)
                break;
            fitting = longer;
        }

        return fitting;
    }

    // What is joined to a character, such as an accent or the rest of an emoji, shares its columns. A spacing mark does not.
    private static int ColumnsOfLetter(ReadOnlySpan<char> letter)
    {
        int columns = 0;
        foreach (Rune rune in letter.EnumerateRunes())
        {
            columns = Rune.GetUnicodeCategory(rune) switch
            {
                _ when rune.Value == EmojiSelector => 2 * Math.Sign(columns),
                UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format => columns,
                UnicodeCategory.SpacingCombiningMark => columns + 1,
                _ => Math.Max(columns, WideCharacters.Contains(rune) ? 2 : 1),
            };
        }

        return columns;
    }
}
