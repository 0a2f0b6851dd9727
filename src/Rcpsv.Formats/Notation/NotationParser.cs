using static Rcpsv.UserText;

namespace Rcpsv.Formats.Notation;

/// <summary>Recursive descent over the grammar in docs/notation.md, never deeper than the limit.</summary>
internal sealed class NotationParser(NotationScanner tokens)
{
    private RelationParser _relations = new(tokens, version: 1);

    public Term ReadFile()
    {
        if (tokens.TryTake(Vocabulary.Header))
            _relations = new(tokens, ReadVersion());

        _relations.ReadDefinitions();
        Term term = ReadTerm(0);
        return tokens.Next.Kind == NotationTokenKind.End ? term
            : throw tokens.Error(tokens.Next, "a clause or the end of the file", ClauseAdvice());
    }

    private int ReadVersion()
    {
        for (int version = 1; version <= Vocabulary.Version; version++)
        {
            if (tokens.TryTake(Number(version)))
                return version;
        }

        // Nothing past the number is scanned, since a later version may spell it differently.
        bool isLater = tokens.Next.Kind == NotationTokenKind.Word && tokens.Next.Text[0] is >= '1' and <= '9';
        string expected = $"version 1 or {Number(Vocabulary.Version)} of the notation";
        throw tokens.Error(tokens.Next, expected, isLater ? "Update Rcpsv to read this file." : "");
    }

    private Term ReadTerm(int depth)
    {
        NotationToken first = tokens.Next;
        if (depth > Limits.Nesting)
            throw tokens.Error(first, $"no term past the limit of {Grouped(Limits.Nesting)} levels of nesting");
        if (!first.IsName)
            return ReadClauses(ReadBody(depth));

        tokens.Take();
        if (!tokens.TryTake(':'))
            throw tokens.Error(first, "a term", "An activity is written (name, resource, duration), and a name ends in ':'.");

        Term body = ReadBody(depth);
        return body.Kind != TermKind.Activity ? ReadClauses(body.Named(first.Text))
            : throw tokens.Error(first, "no name before an activity", "Its name is the first of its three fields.");
    }

    private Term ReadBody(int depth)
    {
        if (tokens.TryTake(Vocabulary.Hnet))
            return ReadNetwork(depth);

        tokens.Expect('(', "a term");
        if (tokens.TryTake(Vocabulary.Hnet))
        {
            Term network = ReadNetwork(depth);
            tokens.Expect(')');
            return network;
        }

        foreach ((string word, TermKind kind) in Vocabulary.Operators)
        {
            if (tokens.TryTake(word))
                return ReadList(kind, depth);
        }

        return ReadActivity();
    }

    private Term ReadList(TermKind kind, int depth)
    {
        List<Term> parts = [];
        while (Continues(parts.Count, ')'))
            parts.Add(ReadTerm(depth + 1));
        return kind == TermKind.Xor ? new XorTerm(null, [.. parts]) : new ListTerm(kind, null, [.. parts]);
    }

    private Term ReadActivity()
    {
        NotationToken name = tokens.ReadName("'xor', 'seq', 'pll', 'hnet' or the name of an activity");
        tokens.Expect(',', $"',' after the activity's name {name}");
        List<Quantity> uses = [];
        if (tokens.TryTake('('))
        {
            while (Continues(uses.Count, ')'))
                uses.Add(ReadDemand(QuantityKind.Uses));
        }
        else if (!tokens.TryTake(Vocabulary.NoResource))
        {
            uses.Add(ReadDemand(QuantityKind.Uses));
        }

        tokens.Expect(',');
        int duration = tokens.ReadNumber("a duration");
        tokens.Expect(')');
        return name.Is(Vocabulary.DummyName) && uses.Count == 0 && duration == 0 ? Terms.Dummy
            : uses.Aggregate<Quantity, Term>(Terms.Activity(name.Text, duration), (activity, use) => activity.With(use));
    }

    private Term ReadNetwork(int depth)
    {
        tokens.Expect('[');
        List<Term> vertices = [];
        Func<int> readVertex = tokens.TryTake(Vocabulary.Let) ? ReadBindings(vertices, depth) : VerticesInPlace(vertices, depth);
        List<Edge> edges = [];
        List<Relation> links = [];
        while (Continues(edges.Count + links.Count, ']'))
        {
            tokens.Expect('(', vertices.Count == 0 ? "'let' or an edge" : "an edge");
            int before = readVertex();
            tokens.Expect(',');
            int after = readVertex();
            tokens.Expect(')');
            if (_relations.TryReadLink(new(null, before), new(null, after)) is { } link)
                links.Add(link);
            else
                edges.Add(new(before, after, tokens.TryTake(Vocabulary.Lag) ? tokens.ReadNumber("a lag") : 0));
        }

        Term network = new HnetTerm(null, [.. vertices], [.. edges]);
        return links.Aggregate(network, (linked, link) => linked.WithRelation(link));
    }

    /// <summary>Reads the vertices of the let form, and returns how an edge names one: by its label.</summary>
    private Func<int> ReadBindings(List<Term> vertices, int depth)
    {
        Dictionary<string, int> positions = new(StringComparer.Ordinal);
        do
        {
            NotationToken label = tokens.ReadName("a label for a vertex");
            if (!positions.TryAdd(label.Text, vertices.Count))
                throw tokens.Error(label, "a new label", "Another vertex of this network has that one.");
            tokens.Expect('=');
            vertices.Add(ReadTerm(depth + 1));
        }
        while (tokens.TryTake(','));

        if (!tokens.Next.Is(']') && !tokens.TryTake(';'))
            throw tokens.Error(tokens.Next, "',', ';' or ']'", ClauseAdvice());
        return () =>
        {
            const string Expected = "a label from this network's 'let'";
            NotationToken label = tokens.ReadName(Expected);
            return positions.TryGetValue(label.Text, out int position) ? position
                : throw tokens.Error(label, Expected, label.Suggest(positions.Keys) ?? "");
        };
    }

    /// <summary>How an edge of the compact form names a vertex: it spells the term out, and equal terms are one vertex.</summary>
    private Func<int> VerticesInPlace(List<Term> vertices, int depth)
    {
        Dictionary<Term, int> positions = [];
        HashSet<string> names = new(StringComparer.Ordinal);
        return () =>
        {
            NotationToken first = tokens.Next;
            Term vertex = ReadTerm(depth + 1);
            if (!positions.TryAdd(vertex, vertices.Count))
                return positions[vertex];
            if (vertex.Name is { } name && !names.Add(name))
            {
                throw tokens.Error(
                    first with { Kind = NotationTokenKind.Word, Text = name },
                    "one term for each name in a network",
                    "An earlier edge has a different term of that name. Write the two alike, or rename one.");
            }

            vertices.Add(vertex);
            return vertices.Count - 1;
        };
    }

    private Term ReadClauses(Term term)
    {
        while (tokens.Next.Kind == NotationTokenKind.Word)
        {
            if (Array.Find(Vocabulary.Clauses, clause => tokens.Next.Is(clause.Word)) is (not null, var kind))
                term = term.With(ReadQuantity(kind, term));
            else if (tokens.Next.Is(Vocabulary.DueBy))
                term = _relations.ReadDueDate(term);
            else if (_relations.TryReadClause(term) is { } relation)
                term = term.WithRelation(relation);
            else
                break;
        }

        return term;
    }

    private Quantity ReadQuantity(QuantityKind kind, Term term)
    {
        NotationToken word = tokens.Take();
        if (kind is QuantityKind.Uses or QuantityKind.Consumes)
        {
            return term.Kind == TermKind.Activity ? ReadDemand(kind)
                : throw tokens.Error(word, "'capacity', 'budget', 'notBefore' or 'finishBy'", "Only an activity has that.");
        }

        if (kind is not (QuantityKind.Capacity or QuantityKind.Budget))
            return new(kind, null, tokens.ReadNumber("a time"));

        string subject = ReadSubject(kind);
        tokens.Expect('=');
        return new(kind, subject, tokens.ReadNumber("an amount"));
    }

    private Quantity ReadDemand(QuantityKind kind)
    {
        bool counted = tokens.Next.Kind == NotationTokenKind.Word && !Vocabulary.CanOpenSubject(tokens.Next.Text[0]);
        int units = counted ? tokens.ReadNumber("a number of units") : 1;
        if (counted && kind == QuantityKind.Uses && (tokens.Next.Is(',') || tokens.Next.Is(')')))
            throw tokens.Error(
                tokens.Next, "the name of a resource", "An activity reads (name, resource, duration); 'eu' is no resource.");
        return new(kind, ReadSubject(kind), units);
    }

    private string ReadSubject(QuantityKind kind) =>
        tokens.ReadSubject($"the name of a {(kind is QuantityKind.Uses or QuantityKind.Capacity ? "resource" : "budget")}");

    private bool Continues(int itemsSoFar, char closing) => tokens.Continues(itemsSoFar, closing, ClauseAdvice);

    private string ClauseAdvice() =>
        tokens.Next.Kind != NotationTokenKind.Word ? ""
        : _relations.AreAllowed ? RelationParser.Advice
        : $"A term's clauses are {string.Join(", ", Vocabulary.Clauses.Select(clause => clause.Word))}; an edge's is lag.";
}
