using System.Runtime.CompilerServices;

namespace Rcpsv.Search.Learning;

/// <summary>One rise of a lower bound.</summary>
internal readonly struct Entry(int variable, int bound, int oldBound, int oldEntry, int level, Reason reason)
{
    /// <summary>The signed variable.</summary>
    public readonly int Variable = variable;

    /// <summary>Its new lower bound.</summary>
    public readonly int Bound = bound;

    /// <summary>The one before.</summary>
    public readonly int OldBound = oldBound;

    /// <summary>The position of the entry that set that one, or -1.</summary>
    public readonly int OldEntry = oldEntry;

    /// <summary>The number of decisions in force.</summary>
    public readonly int Level = level;

    /// <summary>Why it rose.</summary>
    public readonly Reason Reason = reason;
}

/// <summary>
/// The current bounds and the order in which they came about. Invariant: no domain is empty; a bound that would empty one is
/// refused and kept as the <see cref="Conflict"/>.
/// </summary>
internal sealed class Trail : IExplainer
{
    private const int MostEntries = 1_000_000;

    private readonly int[] _lower;
    private readonly int[] _latest;
    private readonly Buffer<Entry> _entries = new(128);
    private readonly Buffer<(int Entries, int Causes)> _levels = new();
    private readonly Buffer<Literal> _causes = new();
    private readonly List<IExplainer> _explainers = [];

    public Trail(Variables variables)
    {
        _lower = new int[variables.Count];
        _latest = new int[variables.Count];
        for (int variable = 0; variable < _lower.Length; variable++)
            _lower[variable] = variables.FirstLower(variable);
        Array.Fill(_latest, -1);
        Register(this);
    }

    /// <summary>By signed variable, for reading in tight loops.</summary>
    public int[] LowerBounds => _lower;

    public int Count => _entries.Count;

    public int Level => _levels.Count;

    /// <summary>Whether it holds as many entries as a prover may spend memory on.</summary>
    public bool IsFull => _entries.Count > MostEntries;

    /// <summary>The last literal that was refused, and why it was wanted.</summary>
    public (Literal Literal, Reason Reason) Conflict { get; private set; }

    public ref readonly Entry this[int position] => ref _entries[position];

    /// <summary>Returns the number by which an explainer signs its reasons.</summary>
    public int Register(IExplainer explainer)
    {
        _explainers.Add(explainer);
        return _explainers.Count - 1;
    }

    public int Lower(int variable) => _lower[variable];

    public int Upper(int variable) => -_lower[variable ^ 1];

    public bool IsTrue(Literal literal) => _lower[literal.Variable] >= literal.Bound;

    public bool IsFalse(Literal literal) => -_lower[literal.Variable ^ 1] < literal.Bound;

    public bool IsOpen(Literal literal) => !IsTrue(literal) && !IsFalse(literal);

    /// <summary>The position of a variable's last entry, or -1.</summary>
    public int LatestEntry(int variable) => _latest[variable];

    /// <summary>
    /// The position of the entry that made a true literal true; -1 if it has been since the root was last folded.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EntryOf(Literal literal)
    {
        int position = _latest[literal.Variable];
        while (position >= 0 && _entries[position].OldBound >= literal.Bound)
            position = _entries[position].OldEntry;
        return position;
    }

    /// <summary>A variable's lower bound before a position.</summary>
    public int LowerAt(int variable, int position)
    {
        int bound = _lower[variable];
        for (int entry = _latest[variable]; entry >= position; entry = _entries[entry].OldEntry)
            bound = _entries[entry].OldBound;
        return bound;
    }

    public bool WasTrue(Literal literal, int position) => IsTrue(literal) && EntryOf(literal) < position;

    /// <summary>Makes a literal true, or returns false if it is false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Set(Literal literal, Reason reason)
    {
        (int variable, int bound) = literal;
        int old = _lower[variable];
        if (bound <= old)
            return true;
        if (bound > -_lower[variable ^ 1])
        {
            Conflict = (literal, reason);
            return false;
        }

        _entries.Add(new Entry(variable, bound, old, _latest[variable], _levels.Count, reason));
        _lower[variable] = bound;
        _latest[variable] = _entries.Count - 1;
        return true;
    }

    /// <summary>A reason that is written out now, for causes that would be hard to find again.</summary>
    public Reason Because(ReadOnlySpan<Literal> causes)
    {
        _causes.Add(causes);
        return new(0, _causes.Count - causes.Length, causes.Length);
    }

    public void Decide(Literal open)
    {
        _levels.Add((_entries.Count, _causes.Count));
        Set(open, Reason.None);
    }

    public void Backtrack(int level)
    {
        if (level >= Level)
            return;

        (int entries, _causes.Count) = _levels[level];
        for (int position = _entries.Count - 1; position >= entries; position--)
        {
            ref Entry entry = ref _entries[position];
            _lower[entry.Variable] = entry.OldBound;
            _latest[entry.Variable] = entry.OldEntry;
        }

        _entries.Count = entries;
        _levels.Count = level;
    }

    /// <summary>Forgets how the root's bounds came about, once they are propagated. Every entry is then above the root.</summary>
    public void FoldRoot()
    {
        foreach (Entry entry in _entries.Span)
            _latest[entry.Variable] = -1;
        _entries.Count = 0;
        _causes.Count = 0;
    }

    public void Explain(Reason reason, Literal literal, int position, Buffer<Literal> causes)
    {
        if (reason.Explainer == 0)
            causes.Add(_causes.Slice(reason.First, reason.Second));
        else
            _explainers[reason.Explainer].Explain(reason, literal, position, causes);
    }
}
