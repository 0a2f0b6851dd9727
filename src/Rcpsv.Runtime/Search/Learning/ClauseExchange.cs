namespace Rcpsv.Search.Learning;

/// <summary>One prover's learned clauses for others, and theirs for it. Each ends with <see cref="Literal.False"/>.</summary>
internal sealed class ClauseExchange
{
    private const int MostGlue = 8;
    private const int MostLiterals = 50_000;

    private readonly Buffer<Literal> _outbox = new();
    private readonly Buffer<Literal> _inbox = new();

    /// <summary>Keeps a clause to be sent, if it spans few decision levels and there is room.</summary>
    public void Offer(ReadOnlySpan<Literal> clause, int glue)
    {
        if (glue > MostGlue || _outbox.Count >= MostLiterals)
            return;

        _outbox.Add(clause);
        _outbox.Add(Literal.False);
    }

    public void Send(IEnumerable<ClauseExchange> others)
    {
        foreach (ClauseExchange other in others.Where(other => other._inbox.Count < MostLiterals))
            other._inbox.Add(_outbox.Span);
        _outbox.Count = 0;
    }

    /// <summary>What has come since the last call. Read it before any more is sent.</summary>
    public ReadOnlySpan<Literal> Receive()
    {
        ReadOnlySpan<Literal> clauses = _inbox.Span;
        _inbox.Count = 0;
        return clauses;
    }
}
