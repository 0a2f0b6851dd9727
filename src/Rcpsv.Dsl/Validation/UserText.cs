// The tool links this file too, but sees the internals of Rcpsv.Dsl and must not get a second copy.
#if RCPSV_DSL
using System.Globalization;
using System.Text;

namespace Rcpsv;

/// <summary>Users' names and numbers as they appear in messages and plain-text tables.</summary>
internal static class UserText
{
    public static string Quote(string name) => $"'{Printable(name)}'";

    /// <summary>The text with anything that would steer a terminal or break a line spelled as <c>\uXXXX</c>.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(Steers))
            return text;

        var printable = new StringBuilder();
        foreach (char c in text)
        {
            if (Steers(c))
                printable.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            else
                printable.Append(c);
        }

        return printable.ToString();
    }

    /// <summary>Digits and an ASCII minus sign, whatever the culture.</summary>
    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A large number with its thousands set apart.</summary>
    public static string Grouped(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    // Control characters, line and paragraph separators, and the overrides of writing direction.
    private static bool Steers(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
#endif
