using System.Text.RegularExpressions;

namespace Rcpsv.Formats.Drawing;

/// <summary>Users' text in Mermaid, where no quoting holds everywhere but <c>#58;</c> stands for character 58.</summary>
internal static partial class MermaidText
{
    /// <summary>
    /// The longest diagram that Mermaid draws, less room for a notice. Comments do not count, and only the page around a diagram
    /// can raise the limit.
    /// </summary>
    public const int MostCharacters = 50_000 - 200;

    /// <summary>Statements as comments, which keeps them in the text but out of the picture.</summary>
    public static string Comment(string lines) => "%% " + lines[..^1].Replace("\n", "\n%% ") + "\n";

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
