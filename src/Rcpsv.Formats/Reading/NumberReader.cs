using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Reading;

/// <summary>
/// Reads the whole numbers of a benchmark file. A record begins on a line of its own, so a missing or extra number is caught
/// near its place and does not shift the rest. Counts in a file are never trusted with an allocation.
/// </summary>
internal sealed partial class NumberReader(SourceText source)
{
    private const int MostShown = 24;

    private static readonly SearchValues<char> RuleCharacters = SearchValues.Create("+*-= \t");
    private static readonly SearchValues<char> DecimalCharacters = SearchValues.Create("0123456789.,");

    private readonly string _text = source.Text;
    private int _position;
    private (string Kind, int Number)? _record;

    public SourceText Source => source;

    public bool HasReadARecord { get; private set; }

    public bool IsPastLastRecord { get; private set; }

    public int Line { get; private set; } = 1;

    /// <summary>Whether nothing follows what was last read, not even a line ending.</summary>
    public bool TouchesEnd => _position == _text.Length;

    /// <summary>What is left of the line.</summary>
    public ReadOnlySpan<char> RestOfLine
    {
        get
        {
            ReadOnlySpan<char> rest = _text.AsSpan(_position);
            return rest.IndexOf('\n') is >= 0 and int end ? rest[..end].Trim() : rest.Trim();
        }
    }

    public bool AtLineEnd
    {
        get
        {
            while (!TouchesEnd && _text[_position] != '\n' && char.IsWhiteSpace(_text[_position]))
                _position++;
            return TouchesEnd || _text[_position] is '\n' or '#';
        }
    }

    private string Owner => _record is var (kind, number) ? $" of {kind} {Number(number)}" : "";

    public ProjectFileException Error(string cause) => source.Error(Line, cause);

    public void SkipLine()
    {
        int end = _text.IndexOf('\n', _position);
        _position = end < 0 ? _text.Length : end + 1;
        Line += end < 0 ? 0 : 1;
    }

    /// <summary>
    /// Passes over blank lines and comments. At the end of the file it stays on the last line read and returns false.
    /// </summary>
    public bool SkipBlank()
    {
        int position = _position;
        int line = Line;
        while (AtLineEnd && !TouchesEnd)
            SkipLine();
        if (!TouchesEnd)
            return true;

        _position = position;
        Line = line;
        return false;
    }

    /// <summary>Passes over titles, column headings and rules, and returns whether a line of numbers follows.</summary>
    public bool SkipTitle()
    {
        while (SkipBlank())
        {
            if (RestOfLine is [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..])
                return true;
            SkipLine();
        }

        return false;
    }

    /// <summary>
    /// Passes over what stands above a file's numbers, and returns whether any follow. A remark may begin with a digit, as
    /// "10x10 instance" and "20 jobs" do, but not with two numbers.
    /// </summary>
    public bool SkipRemarks()
    {
        while (SkipBlank())
        {
            if (LineOfNumbers().IsMatch(RestOfLine))
                return true;
            SkipLine();
        }

        return false;
    }

    /// <summary>Whether a heading has the next line to itself. If so, moves past it.</summary>
    public bool SkipHeading(string heading)
    {
        bool found = SkipBlank() && RestOfLine.TrimEnd(": \t").Equals(heading, StringComparison.OrdinalIgnoreCase);
        if (found)
            SkipLine();
        return found;
    }

    /// <summary>Whether a word comes next on this line. If so, moves past it.</summary>
    public bool Skip(string word)
    {
        int position = _position;
        if (!AtLineEnd && NextWord().SequenceEqual(word))
            return true;

        _position = position;
        return false;
    }

    /// <summary>Moves to the line on which a record, such as activity 7, begins.</summary>
    public void Begin(string kind, int number, int count)
    {
        if (!SkipBlank())
            throw Error($"The file ends short of {kind} {Number(number)} of {Number(count)}. It may be cut off.");
        _record = (kind, number);
    }

    /// <summary>Checks that the line holds no more.</summary>
    public void End()
    {
        if (!AtLineEnd)
            throw Error($"{Show(NextWord())} is one item too many on the line{Owner}. Check the counts before it.");
        HasReadARecord |= _record is not null;
        _record = null;
    }

    /// <summary>
    /// Checks that only rules and comments are left. Other words may say more of the project, such as its due dates, so they
    /// pass as remarks only after a rule of plus signs, with which the OR-Library closes an instance.
    /// </summary>
    public void EndFile(string last)
    {
        IsPastLastRecord = true;
        bool closed = false;
        for (; SkipBlank(); SkipLine())
        {
            closed |= RestOfLine.StartsWith("+++");
            if (closed && LineOfNumbers().IsMatch(RestOfLine))
                throw Error("Another project seems to begin here. Save the one that you want in a file of its own.");
            if (!closed && RestOfLine.ContainsAnyExcept(RuleCharacters))
            {
                throw Error(
                    $"{Show(NextWord())} follows the last {last}. Check the counts at the top; a file holds one project.");
            }
        }
    }

    /// <summary>The next number on this line.</summary>
    public int Next(string what, int least = 0, int most = int.MaxValue)
    {
        ExpectMore(what);
        ReadOnlySpan<char> word = NextWord();
        if (int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most)
            return value;

        string range = least == most ? Number(least) : $"a whole number from {Number(least)} to {Grouped(most)}";
        throw Error($"Found {Show(word)} as {what}{Owner}. It must be {range}.");
    }

    /// <summary>The next number on this line, which may be negative and is written as <c>[-3]</c>.</summary>
    public int NextInBrackets(string what, int most)
    {
        ExpectMore(what);
        ReadOnlySpan<char> rest = _text.AsSpan(_position);
        int end = rest.IndexOfAny(']', '\n');
        if (end > 0 && rest[..(end + 1)] is ['[', .. var digits, ']']
            && int.TryParse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value)
            && Math.Abs((long)value) <= most)
        {
            _position += end + 1;
            return value;
        }

        throw Error(
            $"Found {Show(NextWord())} as {what}{Owner}. It must be one whole number in brackets, at most {Grouped(most)} "
            + "either way.");
    }

    /// <summary>The next number, on this line or a later one.</summary>
    public int NextWrapped(string what, int least = 0, int most = int.MaxValue)
    {
        SkipBlank();
        return Next(what, least, most);
    }

    /// <summary>Passes over a figure that plays no part, such as an average, if the line has one.</summary>
    public void SkipDecimal()
    {
        if (!AtLineEnd && NextWord() is var word && word.ContainsAnyExcept(DecimalCharacters))
            throw Error($"{Show(word)} is not a number.");
    }

    /// <summary>Moves past the colon of a line such as <c>horizon : 164</c>.</summary>
    public void SkipLabel()
    {
        if (!RestOfLine.Contains(':'))
            throw Error("A colon and a number should follow the label.");
        _position = _text.IndexOf(':', _position) + 1;
    }

    [GeneratedRegex(@"^-?[0-9]+([.,][0-9]+)?(\s*$|\s*#|\s+-?[0-9])")]
    private static partial Regex LineOfNumbers();

    private static string Show(ReadOnlySpan<char> word) => Quote(word.Length > MostShown ? $"{word[..MostShown]}…" : $"{word}");

    private void ExpectMore(string what)
    {
        if (AtLineEnd)
        {
            int line = Line;
            throw source.Error(line, SkipBlank()
                ? $"The line ends before {what}{Owner}."
                : $"The file ends before {what}{Owner}. It may be cut off.");
        }
    }

    private ReadOnlySpan<char> NextWord()
    {
        int start = _position;
        while (!TouchesEnd && !char.IsWhiteSpace(_text[_position]))
            _position++;
        return _text.AsSpan(start, _position - start);
    }
}
