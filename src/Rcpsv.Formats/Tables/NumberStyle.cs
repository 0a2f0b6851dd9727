using System.Globalization;
using System.Text.RegularExpressions;

namespace Rcpsv.Formats.Tables;

/// <summary>
/// How the numbers in some cells are typed: with a decimal point or a decimal comma, as the cells themselves show.
/// </summary>
internal sealed partial class NumberStyle
{
    /// <summary>Digits with any marks between them, and no sign.</summary>
    public const string Pattern = @"(?:[0-9]+(?:[.,][0-9]+|[ '’][0-9]{3}(?![0-9]))*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?";

    private readonly char? _decimalMark;
    private readonly bool _expectsThousands;

    /// <param name="cells">All that are typed alike.</param>
    /// <param name="expectsThousands">Whether 1,234 is a whole number where no other cell decides it.</param>
    public NumberStyle(IEnumerable<Cell> cells, bool expectsThousands = false)
    {
        char[] marks =
        [
            .. cells.Where(cell => !cell.IsNumber).SelectMany(cell => AnyNumber().Matches(Words.Narrow(cell.Text)))
                .Select(number => DecimalMarkOf(number.Value)).OfType<char>().Distinct(),
        ];
        _decimalMark = marks is [char only] ? only : null;
        _expectsThousands = expectsThousands;
    }

    /// <summary>The first number that could be read in two ways, and how it was read.</summary>
    public string? Guess { get; private set; }

    /// <summary>A cell's one number, and the text around it; null if it has none, or several.</summary>
    public (double Value, string Before, string After)? Split(Cell cell)
    {
        string text = Words.Narrow(cell.Text);
        return AnyNumber().Matches(text) is [Match number] && Read(number.Value, cell.IsNumber) is double value
            ? (value, text[..number.Index].Trim(), text[(number.Index + number.Length)..].Trim())
            : null;
    }

    /// <summary>The value of text that matches <see cref="Pattern"/>; null if its marks make no sense.</summary>
    public double? Read(string number, bool isStored = false)
    {
        bool isGuess = !isStored && _decimalMark is null && EitherWay().IsMatch(number);
        char mark = isStored ? '.'
            : isGuess ? (number.Contains(',') == _expectsThousands ? '.' : ',')
            : DecimalMarkOf(number) ?? _decimalMark ?? '.';
        string[] parts = number.Split(mark);
        if (parts.Length > 2 || !WholePart().IsMatch(parts[0]))
            return null;

        parts[0] = string.Concat(parts[0].Where(letter => !".,'’ ".Contains(letter)));
        if (!double.TryParse(string.Join('.', parts), NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            return null;
        if (isGuess)
            Guess ??= string.Create(CultureInfo.InvariantCulture, $"'{number}' as {value}");
        return double.IsFinite(value) ? value : null;
    }

    private static char? DecimalMarkOf(string number)
    {
        int last = number.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || EitherWay().IsMatch(number))
            return null;

        bool repeats = number.IndexOf(number[last]) < last;
        return (number[last] == '.') != repeats ? '.' : ',';
    }

    [GeneratedRegex(Pattern)]
    private static partial Regex AnyNumber();

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex EitherWay();

    // Indian numbers have groups of two before the last.
    [GeneratedRegex("^([0-9]*([eE][-+]?[0-9]+)?|[0-9]{1,3}([.,'’ ][0-9]{2,3})*[.,'’ ][0-9]{3})$")]
    private static partial Regex WholePart();
}
