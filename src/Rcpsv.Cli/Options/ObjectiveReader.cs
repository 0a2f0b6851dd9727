using System.Globalization;
using System.Text;
using static Rcpsv.UserText;

namespace Rcpsv.Cli;

/// <summary>
/// Reads sums of weighted measures, set apart by commas: <c>lateness, spent:Money + 50*makespan</c>. It also reads all that
/// <see cref="Objective.ToString"/> writes, where a name stands in brackets and perhaps in quotes.
/// </summary>
internal sealed class ObjectiveReader(string option, string text, Schedule? hint)
{
    public const string Form =
        "makespan, lateness, spent:BUDGET, peak:RESOURCE or changes, or a sum such as 'spent:Money + 50*makespan'";

    private static readonly string[] Measures = ["makespan", "lateness", "spent", "peak", "changes"];

    private int _at;

    public List<Objective> ReadList()
    {
        try
        {
            List<Objective> objectives = [ReadSum()];
            while (TryTake(','))
                objectives.Add(ReadSum());
            return _at == text.Length ? objectives : throw Malformed();
        }
        catch (ArgumentOutOfRangeException)
        {
            throw BadWeight();
        }
    }

    private Objective ReadSum()
    {
        Objective sum = ReadProduct();
        while (TryTake('+'))
            sum += ReadProduct();
        return sum;
    }

    private Objective ReadProduct()
    {
        if (TryReadWeight() is { } weight)
        {
            TryTake('*');
            return weight * ReadMeasure();
        }

        Objective measure = ReadMeasure();
        return TryTake('*') ? (TryReadWeight() ?? throw Malformed()) * measure : measure;
    }

    private long? TryReadWeight()
    {
        SkipSpaces();
        string digits = TakeWhile(letter => char.IsAsciiDigit(letter) || letter is '.' or '-');
        return digits.Length == 0 ? null
            : long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long weight) ? weight
            : throw BadWeight();
    }

    private Objective ReadMeasure()
    {
        SkipSpaces();
        string word = TakeWhile(char.IsLetter);
        return word.ToLowerInvariant() switch
        {
            "makespan" => Objective.Makespan,
            "lateness" => Objective.Lateness,
            "spent" => Objective.Spent(ReadName()),
            "peak" => Objective.Peak(ReadName()),
            "changes" => Objective.Changes(
                hint ?? throw new UsageException($"{option} changes needs the old plan. Give its JSON with --hint.")),
            "" => throw Malformed(),
            _ => throw new UsageException(
                $"{option} knows no {Quote(word)}. Did you mean '{Spelling.Nearest(word, Measures)}'? Give {Form}."),
        };
    }

    private string ReadName()
    {
        bool isBracketed = TryTake('(');
        if (!isBracketed && !TryTake(':') && !TryTake('='))
            throw Malformed();

        string name = TryTake('"') ? ReadQuoted()
            : TakeWhile(letter => isBracketed ? letter != ')' : letter is not ('+' or '*' or ',')).TrimEnd();
        return name.Length > 0 && (!isBracketed || TryTake(')')) ? name : throw Malformed();
    }

    private string ReadQuoted()
    {
        var name = new StringBuilder();
        while (true)
        {
            name.Append(TakeWhile(letter => letter is not ('"' or '\\')));
            switch (text.AsSpan(_at))
            {
                case ['"', ..]:
                    _at++;
                    return name.ToString();
                case ['\\', '"' or '\\', ..]:
                    name.Append(text[_at + 1]);
                    _at += 2;
                    break;
                case ['\\', 'u', _, _, _, _, ..] escape
                    when ushort.TryParse(escape[2..6], NumberStyles.AllowHexSpecifier, null, out ushort code):
                    name.Append((char)code);
                    _at += 6;
                    break;
                default:
                    throw Malformed();
            }
        }
    }

    private bool TryTake(char mark)
    {
        SkipSpaces();
        if (_at == text.Length || text[_at] != mark)
            return false;

        _at++;
        return true;
    }

    private void SkipSpaces() => TakeWhile(char.IsWhiteSpace);

    private string TakeWhile(Func<char, bool> belongs)
    {
        int first = _at;
        while (_at < text.Length && belongs(text[_at]))
            _at++;
        return text[first.._at];
    }

    private UsageException Malformed() => UsageException.BadValue(option, text, Form);

    private UsageException BadWeight() => UsageException.BadValue(option, text, "weights that are whole numbers from 1 to 2^61");
}
