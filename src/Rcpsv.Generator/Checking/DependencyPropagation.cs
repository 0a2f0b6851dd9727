namespace Rcpsv.Generator.Checking;

/// <summary>
/// Unit propagation over which terms are carried out. The outline and its dependencies are clauses, and a conflict proves that
/// what was assumed never holds. It does no search, so it may miss a conflict but never makes one up.
/// </summary>
internal sealed class DependencyPropagation
{
    private const int NoDependency = -1;

    private static readonly Clause Assumption = new([]);

    private readonly Outline _outline;

    // By literal: the clauses that hold it, and the clause that made it true.
    private readonly List<Clause>?[] _occurrences;
    private readonly Clause?[] _reasons;
    private readonly List<int> _trail = [];

    public DependencyPropagation(Outline outline)
    {
        _outline = outline;
        _occurrences = new List<Clause>?[2 * outline.Count];
        _reasons = new Clause?[2 * outline.Count];
        for (int node = 0; node < outline.Count; node++)
        {
            if (outline.Kinds[node] == TermKind.Xor)
                Add([Skipped(node), .. outline.PartsOf(node).Select(Taken)]);
            foreach (int part in outline.PartsOf(node))
            {
                Add([Skipped(part), Taken(node)]);
                if (outline.Kinds[node] != TermKind.Xor)
                    Add([Skipped(node), Taken(part)]);
            }
        }

        for (int i = 0; i < outline.Dependencies.Length; i++)
        {
            NodeDependency dependency = outline.Dependencies[i];
            if (dependency.Kind == DependencyKind.Requires)
                Add([Skipped(dependency.Node), .. dependency.Others.Select(Taken)], i);
            else
                Array.ForEach(dependency.Others, other => Add([Skipped(dependency.Node), Skipped(other)], i));
        }
    }

    /// <summary>The literals looked at so far.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// The dependencies that together keep a term from being carried out; null where none are found. Ask about the root first:
    /// what follows from it is kept.
    /// </summary>
    public SortedSet<int>? Refute(int node)
    {
        int level = _trail.Count;
        Clause? conflict = _reasons[Skipped(node)] is not null ? new([Taken(node)])
            : Set(Taken(node), Assumption) ?? Propagate(level);
        SortedSet<int>? dependencies = conflict is null ? null : Explain(conflict);
        for (; node > 0 && _trail.Count > level; _trail.RemoveAt(_trail.Count - 1))
            _reasons[_trail[_trail.Count - 1]] = null;
        return dependencies;
    }

    private static int Taken(int node) => 2 * node;

    private static int Skipped(int node) => (2 * node) + 1;

    private static int Not(int literal) => literal ^ 1;

    private void Add(int[] literals, int dependency = NoDependency)
    {
        var clause = new Clause([.. literals.Distinct()], dependency);

        // A term that excludes itself gives a clause of one literal, which must be woken by the root.
        foreach (int literal in clause.Literals.Length == 1 ? [clause.Literals[0], Skipped(0)] : clause.Literals)
        {
            _occurrences[literal] ??= [];
            _occurrences[literal]!.Add(clause);
        }
    }

    /// <summary>Returns the reason as the conflict, where the literal is already false.</summary>
    private Clause? Set(int literal, Clause reason)
    {
        if (_reasons[Not(literal)] is not null)
            return reason;
        if (_reasons[literal] is null)
            _trail.Add(literal);
        _reasons[literal] ??= reason;
        return null;
    }

    private Clause? Propagate(int next)
    {
        for (; next < _trail.Count; next++)
        {
            foreach (Clause clause in Woken(_trail[next]))
            {
                Work += clause.Literals.Length;
                int[] open = [.. clause.Literals.Where(literal => _reasons[Not(literal)] is null).Take(2)];
                if ((open.Length == 0 ? clause : open.Length == 1 ? Set(open[0], clause) : null) is { } conflict)
                    return conflict;
            }
        }

        return null;
    }

    // That two alternatives exclude each other is made a clause only when one is taken, as there are quadratically many.
    private IEnumerable<Clause> Woken(int literal)
    {
        int node = literal / 2;
        IEnumerable<Clause> clauses = _occurrences[Not(literal)] ?? [];
        return literal == Taken(node) && node > 0 && _outline.Kinds[_outline.Parents[node]] == TermKind.Xor
            ? clauses.Concat(_outline.PartsOf(_outline.Parents[node]).Where(other => other != node)
                .Select(other => new Clause([Skipped(node), Skipped(other)])))
            : clauses;
    }

    private SortedSet<int> Explain(Clause conflict)
    {
        SortedSet<int> dependencies = [];
        HashSet<int> seen = [];
        for (Stack<Clause> pending = new([conflict]); pending.Count > 0;)
        {
            Clause clause = pending.Pop();
            Work += clause.Literals.Length;
            if (clause.Dependency != NoDependency)
                dependencies.Add(clause.Dependency);
            foreach (int literal in clause.Literals.Where(literal => _reasons[Not(literal)] is not null && seen.Add(literal)))
                pending.Push(_reasons[Not(literal)]!);
        }

        return dependencies;
    }

    /// <summary>Literals of which one must hold, with the index of the outline's dependency that says so.</summary>
    private sealed record Clause(int[] Literals, int Dependency = NoDependency);
}
