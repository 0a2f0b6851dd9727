using System.Text;

namespace Rcpsv.Formats;

/// <summary>Users' text in Mermaid, which has no quoting that holds everywhere but reads <c>#58;</c> as a character's number.</summary>
internal static class MermaidText
{
    // A line of a Gantt diagram that begins with one of these is a statement, even with no space after it.
    private static readonly string[] Keywords =
    [
        "acc", "axisFormat", "call", "click", "dateFormat", "excludes", "gantt", "href", "includes", "inclusiveEndDates",
        "section", "tickInterval", "title", "todayMarker", "topAxis", "weekday", "weekend",
    ];

    public static string Escape(string text) => Escape(text, first: false);

    /// <summary>Text that begins a line of a Gantt diagram, where it could pass for a keyword or a date.</summary>
    public static string EscapeTask(string text) => Escape(
        text,
        first: text.StartsWith(' ') || Keywords.Any(keyword => text.StartsWith(keyword, StringComparison.OrdinalIgnoreCase))
            || (text.Length > 4 && char.IsAsciiDigit(text[0]) && text[4] == '-'));

    private static string Escape(string text, bool first)
    {
        var escaped = new StringBuilder();
        foreach (Rune rune in UserText.Printable(text).EnumerateRunes())
        {
            bool plain = Rune.IsLetterOrDigit(rune) || rune.Value is ' ' or '/' or ',' or '.' or '-' or '(' or ')' or '·';
            escaped.Append(plain && !first ? rune.ToString() : $"#{UserText.Number(rune.Value)};");
            first = false;
        }

        return escaped.ToString();
    }
}
