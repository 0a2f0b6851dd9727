namespace Rcpsv.Formats.Notation;

/// <summary>Reads what version 2 of the notation adds: links, dependencies, due dates, and people and machines.</summary>
internal sealed class RelationParser(NotationScanner tokens, int version)
{
    private static readonly string[] ClauseWords =
        [Vocabulary.Link, Vocabulary.Requires, Vocabulary.Excludes, .. StaffingParser.Words];

    private readonly ShiftsParser _shifts = new(tokens);

    /// <summary>For a word that stands where a clause could.</summary>
    public static string Advice =>
        $"A term's clauses are {string.Join(", ", Vocabulary.Clauses.Select(clause => clause.Word).Concat(ClauseWords))}, "
        + "dueBy, which weight may follow; an edge's is lag; a link has FS, SS, FF or SF, then lag, then maxLag, then "
        + "countedIn.";

    public bool AreAllowed => version >= Vocabulary.RelationsVersion;

    /// <summary>The labelled shifts that stand before the term.</summary>
    public void ReadDefinitions()
    {
        while (tokens.Next.Is(Vocabulary.Let))
        {
            TakeKeyword("shifts");
            _shifts.ReadDefinition();
        }
    }

    /// <summary>What is said after a term and is more than a number.</summary>
    public Relation? TryReadClause(Term term)
    {
        if (Array.Find(ClauseWords, word => tokens.Next.Is(word)) is not { } clause)
            return null;

        if (StaffingParser.Words.Contains(clause))
        {
            NotationToken word = TakeKeyword("pools, shifts or changeovers");
            return term.Kind != TermKind.Activity && StaffingParser.ActivityWords.Contains(clause)
                ? throw tokens.Error(word, "a clause that suits any term", "Only an activity has that.")
                : new StaffingParser(tokens, _shifts).Read(clause);
        }

        TakeKeyword();
        tokens.Expect('(');
        string first = ReadId();
        List<string> others = [];
        while (clause == Vocabulary.Requires && tokens.TryTake(','))
            others.Add(ReadId());
        if (clause != Vocabulary.Requires)
        {
            tokens.Expect(',');
            others.Add(ReadId());
        }

        tokens.Expect(')');
        return clause switch
        {
            Vocabulary.Requires => new DependencyRelation(DependencyKind.Requires, first, [.. others]),
            Vocabulary.Excludes => new DependencyRelation(DependencyKind.Excludes, first, [.. others]),
            _ => TryReadLink(new(first), new(others[0])) ?? throw tokens.Error(tokens.Next, "the link's kind: FS, SS, FF or SF"),
        };
    }

    /// <summary>The term with the due date that is said after it.</summary>
    public Term ReadDueDate(Term term)
    {
        TakeKeyword("due date");
        int time = tokens.ReadNumber("a time");
        return term.DueBy(time, tokens.TryTake(Vocabulary.Weight) ? tokens.ReadNumber("a weight") : 1);
    }

    /// <summary>The kind and the lags after two ends; null where no kind follows.</summary>
    public LinkRelation? TryReadLink(LinkEnd before, LinkEnd after)
    {
        if (Array.Find(Vocabulary.LinkKinds, entry => tokens.Next.Is(entry.Word)) is not (not null, var kind))
            return null;

        TakeKeyword();
        int? lag = tokens.TryTake(Vocabulary.Lag) ? ReadLimit() : 0;
        int? maxLag = tokens.TryTake(Vocabulary.MaxLag) ? ReadLimit() : null;
        return LinkRelation.Of(before, after, kind, lag, maxLag, tokens.TryTake(Vocabulary.CountedIn) ? _shifts.Read() : null);
    }

    private NotationToken TakeKeyword(string addition = "link or dependency")
    {
        if (!AreAllowed)
        {
            string header = $"{Vocabulary.Header} {UserText.Number(Vocabulary.RelationsVersion)}";
            throw tokens.Error(tokens.Next, $"no {addition} in version 1", $"Begin the file with '{header}'.");
        }

        return tokens.Take();
    }

    private string ReadId() => tokens.ReadName("an id").Text;

    private int? ReadLimit() => tokens.TryTake(Vocabulary.NoLimit) ? null : tokens.ReadNumber("a lag or 'none'");
}
