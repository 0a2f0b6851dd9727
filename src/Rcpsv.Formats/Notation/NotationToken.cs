namespace Rcpsv.Formats.Notation;

internal enum NotationTokenKind
{
    /// <summary>A keyword, a number or a bare name; which one depends on where it stands.</summary>
    Word,
    Quoted,

    /// <summary>Any other character.</summary>
    Mark,
    End,
}

/// <summary>A piece of the notation and where it starts. The text of a quoted name has its escapes resolved.</summary>
internal readonly record struct NotationToken(NotationTokenKind Kind, string Text, int Line, int Column)
{
    public const int LongestShown = 60;

    public bool IsName => Kind == NotationTokenKind.Quoted || (Kind == NotationTokenKind.Word && !Vocabulary.IsReserved(Text));

    public bool Is(char mark) => Kind == NotationTokenKind.Mark && Text[0] == mark;

    public bool Is(string keyword) => Kind == NotationTokenKind.Word && Text.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    /// <summary>Advice that names the nearest of some labels, or null if none is near.</summary>
    /// <remarks>Comparing spellings takes the product of their lengths, so a very long label gets no suggestion.</remarks>
    public string? Suggest(IEnumerable<string> labels) =>
        Text.Length <= LongestShown && Spelling.Nearest(Text, labels.Where(known => known.Length <= LongestShown)) is { } nearest
            ? $"Did you mean {UserText.Quote(nearest)}?"
            : null;

    /// <summary>The token as an error shows it.</summary>
    public override string ToString()
    {
        string shown = Text.Length > LongestShown ? Text[..LongestShown] + "…" : Text;
        return Kind switch
        {
            NotationTokenKind.End => "the end of the file",
            NotationTokenKind.Quoted => Vocabulary.Quoted(shown),
            NotationTokenKind.Mark when Text[0] is '\n' or '\r' => "the end of the line",
            NotationTokenKind.Mark when Text[0] > '~' => $"{UserText.Quote(shown)} (U+{Codepoint:X4})",
            _ => UserText.Quote(shown),
        };
    }

    private int Codepoint => Text.EnumerateRunes().First().Value;
}
