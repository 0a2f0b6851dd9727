namespace Rcpsv;

/// <summary>
/// A project or a part of one: an activity, a network or a choice. Build terms with <see cref="Terms"/>. They are
/// immutable, safe to share, and equal when they were declared alike.
/// </summary>
public abstract class Term : IEquatable<Term>
{
    private Chain<Relation>? _relations;
    private int _hash;

    private protected Term(TermKind kind, string? name, IEnumerable<Term>? parts = null)
    {
        Kind = kind;
        Name = name;
        foreach (Term part in parts ?? [])
            Enclose(part);
    }

    /// <summary>The name that this term adds to the ids of the activities in it, or null.</summary>
    public string? Name { get; private set; }

    internal TermKind Kind { get; }

    /// <summary>Levels of terms around the innermost one. Check it against the limit before any recursion.</summary>
    internal int Depth { get; private set; }

    /// <summary>Whether a choice stands anywhere among the parts, however deep.</summary>
    internal bool EnclosesChoice { get; private set; }

    /// <summary>Whether this term or any inside it states a <see cref="Relation"/>.</summary>
    internal bool HasRelations { get; private protected set; }

    /// <summary>Whether this term or any inside it has a due date.</summary>
    internal bool HasDueDates { get; private set; }

    /// <summary>The relations stated on this term: the links between a network's vertices, then the others.</summary>
    internal virtual Relation[] Relations => Chain<Relation>.ToArray(_relations);

    /// <summary>The vertices, alternatives or operands.</summary>
    internal virtual Term[] Parts => [];

    /// <summary>The edges of a network, by position in <see cref="Parts"/>.</summary>
    internal virtual Edge[] Edges => [];

    /// <summary>The numbers stated on this term, in the order stated. An activity's duration comes first.</summary>
    internal Quantity[] Quantities => Chain<Quantity>.ToArray(Statements);

    /// <summary>The same numbers as they are kept, for those who read many terms and want no array for each.</summary>
    internal Chain<Quantity>? Statements { get; private set; }

    /// <summary>
    /// Where a network last put this term, which spares a search by name for each edge. Any network on any thread may
    /// overwrite it, so it is only a guess.
    /// </summary>
    internal int LikelyPosition { get; set; }

    /// <summary>This term under a name.</summary>
    public Term Named(string name)
    {
        Term named = Copy();
        named.Name = Argument.NotNull(name);
        return named;
    }

    /// <summary>
    /// Says how many units of a resource the whole project has. The default is 1, and an outer term's word wins.
    /// </summary>
    public Term WithCapacity(string resource, int units) => With(new(QuantityKind.Capacity, Argument.NotNull(resource), units));

    /// <inheritdoc cref="WithCapacity(string, int)"/>
    public Term WithCapacity(Enum resource, int units) => WithCapacity(Argument.NotNull(resource).ToString(), units);

    /// <summary>Says how much of a budget the whole project may use up. An outer term's word wins.</summary>
    public Term WithBudget(string budget, int amount) => With(new(QuantityKind.Budget, Argument.NotNull(budget), amount));

    /// <inheritdoc cref="WithBudget(string, int)"/>
    public Term WithBudget(Enum budget, int amount) => WithBudget(Argument.NotNull(budget).ToString(), amount);

    /// <summary>
    /// Says when a resource works, in the whole project. The default is at all times, and an outer term's word wins.
    /// </summary>
    public Term WithShifts(string resource, Shifts shifts) =>
        WithRelation(new ShiftsRelation(Argument.NotNull(resource), Argument.NotNull(shifts)));

    /// <inheritdoc cref="WithShifts(string, Shifts)"/>
    public Term WithShifts(Enum resource, Shifts shifts) => WithShifts(Argument.NotNull(resource).ToString(), shifts);

    /// <summary>
    /// Says how long a resource of capacity 1 needs between an activity of one family and the very next on it, in the whole
    /// project. A pair not listed needs no time, and an outer term's word wins.
    /// </summary>
    /// <param name="resource">The resource. Only its own working time counts.</param>
    /// <param name="from">The family of the earlier activity, or null for the gap from time 0 to the first.</param>
    /// <param name="to">The family of the later activity.</param>
    /// <param name="time">The least gap.</param>
    public Term WithChangeover(string resource, string? from, string to, int time) =>
        WithRelation(new ChangeoverRelation(Argument.NotNull(resource), [from], [Argument.NotNull(to)], [time]));

    /// <inheritdoc cref="WithChangeover(string, string, string, int)"/>
    public Term WithChangeover(Enum resource, string? from, string to, int time) =>
        WithChangeover(Argument.NotNull(resource).ToString(), from, to, time);

    /// <summary>Gives a resource a changeover for every pair of some families at once.</summary>
    /// <param name="resource">The resource, of capacity 1.</param>
    /// <param name="families">The families, each once.</param>
    /// <param name="times">The least gap from the family of each row to that of each column.</param>
    /// <exception cref="ArgumentException">A family repeats, or the table is not of their size.</exception>
    public Term WithChangeovers(string resource, IEnumerable<string> families, int[,] times) =>
        ChangeoverRelation.Of(Argument.NotNull(resource), families, times) is { Times.Length: > 0 } table
            ? WithRelation(table)
            : this;

    /// <inheritdoc cref="WithChangeovers(string, IEnumerable{string}, int[,])"/>
    public Term WithChangeovers(Enum resource, IEnumerable<string> families, int[,] times) =>
        WithChangeovers(Argument.NotNull(resource).ToString(), families, times);

    /// <summary>Lets nothing in this term start before a time.</summary>
    public Term NotBefore(int time) => With(new(QuantityKind.NotBefore, null, time));

    /// <summary>Makes everything in this term end at or before a time.</summary>
    public Term FinishBy(int time) => With(new(QuantityKind.FinishBy, null, time));

    /// <summary>
    /// Gives this term a date that it may miss, at a price. It finishes with the last of its activities that run or, where none
    /// does, at the single point that it is. Several dates on one term all count.
    /// </summary>
    /// <param name="time">The time by which it should finish.</param>
    /// <param name="weight">What each unit of time after that adds to the project's lateness.</param>
    public Term DueBy(int time, int weight = 1)
    {
        Term due = With(new(QuantityKind.DueBy, null, time));
        due.State(new(QuantityKind.DueWeight, null, weight));
        return due;
    }

    /// <summary>
    /// Bounds the time from a point of one term inside this one to a point of another, if both are carried out. A term starts
    /// with the first of its activities that run, and finishes with the last.
    /// </summary>
    /// <param name="before">The id of the first term, at any depth and without this term's own name.</param>
    /// <param name="after">The id of the second term.</param>
    /// <param name="kind">Which point of each.</param>
    /// <param name="lag">The least that the second point less the first may be. It may be negative, or null for no limit.</param>
    /// <param name="maxLag">The most that it may be. It may be negative, or null for no limit.</param>
    /// <param name="countedIn">Shifts whose working time alone counts toward both lags, or null for all time.</param>
    public Term Link(
        string before,
        string after,
        LinkKind kind = LinkKind.FinishToStart,
        int? lag = 0,
        int? maxLag = null,
        Shifts? countedIn = null) =>
        WithRelation(LinkRelation.Of(new(Argument.NotNull(before)), new(Argument.NotNull(after)), kind, lag, maxLag, countedIn));

    /// <summary>If one term inside this one is carried out, so is at least one of some others.</summary>
    /// <param name="id">The term that depends on the others, at any depth and without this term's own name.</param>
    /// <param name="anyOf">The ids of the others.</param>
    public Term Requires(string id, params string[] anyOf) =>
        WithRelation(new DependencyRelation(DependencyKind.Requires, Argument.NotNull(id), Argument.Copy(anyOf, "Id")));

    /// <summary>Two terms inside this one are not both carried out.</summary>
    /// <param name="id">One of them, at any depth and without this term's own name.</param>
    /// <param name="other">The id of the other.</param>
    public Term Excludes(string id, string other) =>
        WithRelation(new DependencyRelation(DependencyKind.Excludes, Argument.NotNull(id), [Argument.NotNull(other)]));

    /// <summary>Checks that this term is a well-formed project, without solving it.</summary>
    /// <exception cref="InvalidProjectException">It is not. The exception lists every fault.</exception>
    public void Validate() => ProjectData.Of(this);

    /// <inheritdoc/>
    public bool Equals(Term? other) => other is not null && TermEquality.Equal(this, other);

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Term);

    /// <inheritdoc/>
    public sealed override int GetHashCode()
    {
        if (_hash == 0)
            _hash = TermEquality.Hash(this) | 1;
        return _hash;
    }

    /// <summary>
    /// This term in the paper's notation, which reads back as an equal term. A term past the limits on size is cut short.
    /// </summary>
    public sealed override string ToString() => NotationWriter.Write(this);

    /// <summary>A term of any kind but an activity, with no numbers yet. Only a network has edges.</summary>
    internal static Term Of(TermKind kind, string? name, Term[] parts, Edge[] edges) => kind switch
    {
        TermKind.Hnet => new HnetTerm(name, parts, edges),
        TermKind.Xor => new XorTerm(name, parts),
        _ => new ListTerm(kind, name, parts),
    };

    /// <summary>This term's name, numbers and relations around other parts.</summary>
    internal Term Around(TermKind kind, Term[] parts, Edge[] edges)
    {
        Term rebuilt = Of(kind, Name, parts, edges);
        foreach (Quantity quantity in Quantities)
            rebuilt.State(quantity);
        foreach (Relation relation in Relations)
            rebuilt.Relate(relation);
        return rebuilt;
    }

    /// <summary>This term with other parts in the same positions.</summary>
    internal Term Around(Term[] parts) => Around(Kind, parts, Edges);

    internal Term With(Quantity quantity)
    {
        Term stated = Copy();
        stated.State(quantity);
        return stated;
    }

    /// <summary>Links between vertices, by position, must come before any relation by id.</summary>
    internal Term WithRelation(Relation relation)
    {
        Term stated = Copy();
        stated.Relate(relation);
        return stated;
    }

    private protected void State(Quantity quantity)
    {
        Statements = new(Statements, quantity);
        HasDueDates |= quantity.Kind == QuantityKind.DueBy;
    }

    private protected void Enclose(Term part)
    {
        Depth = Math.Max(Depth, part.Depth + 1);
        EnclosesChoice |= part.Kind == TermKind.Xor || part.EnclosesChoice;
        HasRelations |= part.HasRelations;
        HasDueDates |= part.HasDueDates;
    }

    /// <summary>A shallow copy, which a builder may change until it hands it out.</summary>
    private protected Term Copy()
    {
        var copy = (Term)MemberwiseClone();
        copy._hash = 0;
        return copy;
    }

    private void Relate(Relation relation)
    {
        _relations = new(_relations, relation);
        HasRelations = true;
    }
}
