using System.Globalization;
using System.Text;

namespace Rcpsv.Formats.Notation;

/// <summary>Cuts the notation into tokens, one ahead of the reader, passing over white space and comments.</summary>
internal sealed class NotationScanner
{
    private readonly string _text;
    private readonly string _fileName;
    private int _position;
    private int _line = 1;
    private int _lineStart;

    public NotationScanner(string text, string fileName)
    {
        _text = text;
        _fileName = fileName;
        _lineStart = text.StartsWith('\uFEFF') ? 1 : 0;
        _position = _lineStart;
        Next = Scan();
    }

    public NotationToken Next { get; private set; }

    private int Column => _position - _lineStart + 1;

    private bool AtEndOfLine => _position == _text.Length || _text[_position] is '\n' or '\r';

    public NotationToken Take()
    {
        NotationToken taken = Next;
        Next = Scan();
        return taken;
    }

    /// <summary>The token that stands some way past the next, for the few places where one is not enough.</summary>
    public NotationToken Peek(int distance)
    {
        var ahead = (NotationScanner)MemberwiseClone();
        for (int i = 0; i < distance; i++)
            ahead.Take();
        return ahead.Next;
    }

    public bool TryTake(char mark) => TakeIf(Next.Is(mark));

    public bool TryTake(string keyword) => TakeIf(Next.Is(keyword));

    public void Expect(char mark, string? expected = null)
    {
        if (!TryTake(mark))
            throw Error(Next, expected ?? $"'{mark}'");
    }

    public void Expect(string keyword, string? expected = null)
    {
        if (!TryTake(keyword))
            throw Error(Next, expected ?? $"'{keyword}'");
    }

    /// <summary>Takes the comma before a list's next item, or else its closing bracket.</summary>
    public bool Continues(int itemsSoFar, char closing, Func<string>? advice = null)
    {
        if (TryTake(closing))
            return false;
        if (itemsSoFar > 0 && !TryTake(','))
            throw Error(Next, $"',' or '{closing}'", advice?.Invoke() ?? "");
        return true;
    }

    /// <summary>The name of a resource or budget.</summary>
    public string ReadSubject(string expected) => Next.Kind != NotationTokenKind.Word || Vocabulary.CanOpenSubject(Next.Text[0])
        ? ReadName(expected).Text
        : throw Error(Next, expected, "One that does not start with a letter goes in double quotes.");

    public NotationToken ReadName(string expected) =>
        Next.IsName ? Take()
        : throw Error(
            Next, expected, Next.Kind == NotationTokenKind.Word ? "To be a name, a keyword needs quotes." : "");

    public int ReadNumber(string expected)
    {
        NotationToken word = Next;
        if (word.Kind != NotationTokenKind.Word)
            throw Error(word, expected);
        if (!int.TryParse(word.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number))
            throw Error(word, expected, $"It must be a whole number, at most {UserText.Grouped(int.MaxValue)}.");

        Take();
        return number;
    }

    public ProjectFileException Error(NotationToken found, string expected, string advice = "") =>
        ErrorAt(found, $"Expected {expected} but found {found}. {advice}".TrimEnd());

    public ProjectFileException ErrorAt(NotationToken token, string cause) => new(_fileName, token.Line, token.Column, cause);

    private bool TakeIf(bool matches)
    {
        if (matches)
            Take();
        return matches;
    }

    private NotationToken Scan()
    {
        SkipBlanks();
        int start = _position;
        int column = Column;
        while (_position < _text.Length && Vocabulary.IsWordCharacter(_text[_position]))
            _position++;
        if (_position > start)
            return new(NotationTokenKind.Word, _text[start.._position], _line, column);

        NotationToken mark = ScanMark();
        return mark.Is('"') ? new(NotationTokenKind.Quoted, ScanQuoted(), _line, column) : mark;
    }

    private NotationToken ScanMark()
    {
        if (_position == _text.Length)
            return new(NotationTokenKind.End, "", _line, Column);

        string mark = _text.Substring(_position, char.IsSurrogatePair(_text, _position) ? 2 : 1);
        var token = new NotationToken(NotationTokenKind.Mark, mark, _line, Column);
        _position += mark.Length;
        return token;
    }

    private void SkipBlanks()
    {
        for (bool inComment = false; _position < _text.Length; _position++)
        {
            char c = _text[_position];
            if (c == '\n' || (c == '\r' && !_text.AsSpan(_position).StartsWith("\r\n")))
            {
                inComment = false;
                _line++;
                _lineStart = _position + 1;
            }
            else if (c == '#')
                inComment = true;
            else if (!inComment && !char.IsWhiteSpace(c))
                return;
        }
    }

    private string ScanQuoted()
    {
        var name = new StringBuilder();
        while (!AtEndOfLine)
        {
            char c = _text[_position++];
            if (c == '"')
                return name.ToString();
            name.Append(c == '\\' ? ScanEscape() : c);
        }

        throw Error(ScanMark(), "'\"' to close the name");
    }

    private char ScanEscape()
    {
        NotationToken mark = ScanMark();
        if (mark.Is('"') || mark.Is('\\'))
            return mark.Text[0];
        if (!mark.Is('u'))
            throw Error(mark, @"'""', '\' or 'u' after a backslash", @"A backslash itself is written \\.");

        for (int digit = 0; digit < 4; digit++)
        {
            mark = ScanMark();
            if (mark.Kind == NotationTokenKind.End || !char.IsAsciiHexDigit(mark.Text[0]))
                throw Error(mark, @"four hexadecimal digits after \u");
        }

        return (char)ushort.Parse(_text.AsSpan(_position - 4, 4), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }
}
