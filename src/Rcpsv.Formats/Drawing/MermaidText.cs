using System.Text.RegularExpressions;

namespace Rcpsv.Formats.Drawing;

/// <summary>Users' text in Mermaid, where no quoting holds everywhere but <c>#58;</c> stands for character 58.</summary>
internal static partial class MermaidText
{
    public static string Escape(string text) =>
        Meaningful().Replace(
            UserText.Printable(text),
            match => string.Concat(match.Value.EnumerateRunes().Select(rune => $"#{UserText.Number(rune.Value)};")));

    // Anything but letters, digits and mild punctuation; the first character of what would pass for a statement, a date or a
    // Markdown list; and the space that would complete a flowchart's 'direction'.
    [GeneratedRegex(
        """
        [^\p{L}\p{M}\p{N} /,.()-]+
        | ^(?= [ -] | \d+[.)-] | accDescr | accTitle | axisFormat | call | click | dateFormat | excludes | gantt | href | includes
            | inclusiveEndDates | section | tickInterval | title | todayMarker | topAxis | weekday | weekend) .
        | (?<=direction)[ ]
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Meaningful();
}
