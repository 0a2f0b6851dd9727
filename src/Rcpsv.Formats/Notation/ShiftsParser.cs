using static Rcpsv.UserText;

namespace Rcpsv.Formats.Notation;

/// <summary>Reads shifts: a pattern with its exceptions, or the label that the top of the file gives to one.</summary>
internal sealed class ShiftsParser(NotationScanner tokens)
{
    private readonly Dictionary<string, Shifts> _labelled = new(StringComparer.Ordinal);

    /// <summary>What follows a <c>let</c> before the term.</summary>
    public void ReadDefinition()
    {
        NotationToken label = tokens.ReadName("a label for shifts");
        if (label.Is(Vocabulary.Every))
            throw tokens.Error(label, "a label for shifts", "Write 'let name = every ...'.");
        if (_labelled.ContainsKey(label.Text))
            throw tokens.Error(label, "a new label", "Other shifts have that one.");

        tokens.Expect('=');
        tokens.Expect(Vocabulary.Every);
        _labelled.Add(label.Text, ReadPattern(termMayFollow: true));
    }

    public Shifts Read()
    {
        const string Expected = "'every' or the label of shifts";
        if (tokens.TryTake(Vocabulary.Every))
            return ReadPattern(termMayFollow: false);

        NotationToken label = tokens.ReadName(Expected);
        return _labelled.GetValueOrDefault(label.Text) ?? throw tokens.Error(
            label, Expected, label.Suggest(_labelled.Keys) ?? "A label is given before the term: 'let name = every 7 (0, 5)'.");
    }

    private Shifts ReadPattern(bool termMayFollow)
    {
        NotationToken word = tokens.Next;
        int period = tokens.ReadNumber("a period");
        if (period is < 1 or > Limits.Time)
            throw tokens.Error(word, $"a period from 1 to {Grouped(Limits.Time)}");

        List<(int From, int To)> working = [];
        while (OpensStretch(termMayFollow))
            working.Add(ReadStretch(period));

        Shifts shifts = Shifts.Repeating(period, [.. working]);
        while (OpensExceptions())
        {
            bool works = tokens.Take().Is(Vocabulary.Including);
            do
            {
                (int from, int to) = ReadStretch(period: null);
                shifts = works ? shifts.Including(from, to) : shifts.Except(from, to);
            }
            while (OpensStretch(termMayFollow));
        }

        return shifts;
    }

    // An activity can open as a stretch does, but has a third field.
    private bool OpensStretch(bool termMayFollow) => tokens.Next.Is('(')
        && (!termMayFollow || (tokens.Peek(2).Is(',') && !tokens.Peek(3).Is('(') && tokens.Peek(4).Is(')')));

    // Neither word is reserved, so the term may have it for a name.
    private bool OpensExceptions() =>
        (tokens.Next.Is(Vocabulary.Except) || tokens.Next.Is(Vocabulary.Including)) && !tokens.Peek(1).Is(':');

    private (int From, int To) ReadStretch(int? period)
    {
        tokens.Expect('(', "a stretch such as (0, 5)");
        NotationToken first = tokens.Next;
        int from = tokens.ReadNumber("the time at which a stretch begins");
        if (from < 0)
            throw tokens.Error(first, "a time from 0");

        tokens.Expect(',');
        NotationToken last = tokens.Next;
        int to = tokens.TryTake(Vocabulary.NoLimit) ? int.MaxValue : tokens.ReadNumber("the time at which the stretch ends");
        if (to < from)
            throw tokens.Error(last, $"an end no earlier than {Number(from)}", "A stretch is written (from, to).");
        if (to > period)
        {
            throw tokens.Error(
                last,
                $"an end within the period of {Number(period.Value)}",
                "Give the part that runs into the next period as a stretch from 0.");
        }

        tokens.Expect(')');
        return (from, to);
    }
}
