namespace Rcpsv.Formats.Notation;

/// <summary>Reads what version 2 of the notation adds: links and dependencies.</summary>
internal sealed class RelationParser(NotationScanner tokens, int version)
{
    private static readonly string[] ClauseWords = [Vocabulary.Link, Vocabulary.Requires, Vocabulary.Excludes];

    /// <summary>For a word that stands where a clause could.</summary>
    public static string Advice =>
        $"A term's clauses are {string.Join(", ", Vocabulary.Clauses.Select(clause => clause.Word).Concat(ClauseWords))}; an "
        + "edge's is lag; a link has FS, SS, FF or SF, then lag, then maxLag.";

    public bool AreAllowed => version >= Vocabulary.RelationsVersion;

    /// <summary>A link or dependency by id, after a term.</summary>
    public Relation? TryReadClause()
    {
        if (Array.Find(ClauseWords, word => tokens.Next.Is(word)) is not { } clause)
            return null;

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

    /// <summary>The kind and the lags after two ends; null where no kind follows.</summary>
    public LinkRelation? TryReadLink(LinkEnd before, LinkEnd after)
    {
        if (Array.Find(Vocabulary.LinkKinds, entry => tokens.Next.Is(entry.Word)) is not (not null, var kind))
            return null;

        TakeKeyword();
        int? lag = tokens.TryTake(Vocabulary.Lag) ? ReadLimit() : 0;
        int? maxLag = tokens.TryTake(Vocabulary.MaxLag) ? ReadLimit() : null;
        return LinkRelation.Of(before, after, kind, lag, maxLag);
    }

    private void TakeKeyword()
    {
        if (!AreAllowed)
        {
            string header = $"{Vocabulary.Header} {UserText.Number(Vocabulary.RelationsVersion)}";
            throw tokens.Error(tokens.Next, "no link or dependency in version 1", $"Begin the file with '{header}'.");
        }

        tokens.Take();
    }

    private string ReadId() => tokens.ReadName("an id").Text;

    private int? ReadLimit() => tokens.TryTake(Vocabulary.NoLimit) ? null : tokens.ReadNumber("a lag or 'none'");
}
