using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Evaluation;

/// <summary>An argument's value and where it is written.</summary>
internal readonly record struct Operand(object Value, SyntaxNode Syntax);

/// <summary>
/// Calls the library's own builders on compile-time values. In place of each number it passes the index of its declaration.
/// </summary>
internal sealed class Builders
{
    public static readonly HashSet<string> Names =
    [
        nameof(Terms.Activity), nameof(Terms.Hnet), nameof(Terms.Xor), nameof(Terms.Seq), nameof(Terms.Pll),
        nameof(GroundActivity.Uses), nameof(GroundActivity.Consumes), nameof(HnetTerm.Add), nameof(HnetTerm.Edge),
        nameof(XorTerm.Or), nameof(Term.Named), nameof(Term.WithCapacity), nameof(Term.WithBudget), nameof(Term.NotBefore),
        nameof(Term.FinishBy), nameof(Term.DueBy), nameof(Term.Link), nameof(Term.Requires), nameof(Term.Excludes),
        .. Enum.GetNames(typeof(StaffingKind)),
    ];

    /// <summary>The value of an <c>int?</c> that is null.</summary>
    public static readonly object NoLimit = new();

    /// <summary>The value of a string or of shifts that are null.</summary>
    public static readonly object Null = new();

    private readonly List<(Number Number, SyntaxNode Call)> _numbers = [];
    private readonly Dictionary<Term, SyntaxNode> _origins = new(TermEquality.ByReference);

    // A link goes by the index of its lag, and a dependency by itself.
    private readonly Dictionary<object, (SyntaxNode Call, Operand[] Arguments)> _statements = [];

    // The networks and linked terms that no later call extends; checking every prefix as well would take quadratic time.
    private readonly HashSet<Term> _networks = new(TermEquality.ByReference);

    public static bool Includes(IMethodSymbol method) =>
        Marks.IsFromLibrary(method.ContainingType) && Names.Contains(method.Name);

    public static bool IsTerm(ITypeSymbol type) =>
        Marks.IsFromLibrary(type) && (type.Name == nameof(Term) || type.BaseType?.Name == nameof(Term));

    public static Subject? SubjectOf(object? value) => value as Subject ?? (value is string name ? new(name) : null);

    public Number NumberOf(int index) => _numbers[index].Number;

    public Location SiteOf(Edge edge) => Sites.OfCall(_numbers[edge.Lag].Call);

    public Location? SiteOf(Term term) => _origins.TryGetValue(term, out SyntaxNode? call) ? Sites.OfCall(call) : null;

    public RelationSite SiteOf(Relation relation) => id =>
    {
        (SyntaxNode call, Operand[] arguments) = _statements[relation is LinkRelation link ? link.Lag : relation];
        return Sites.OfCall(arguments.FirstOrDefault(argument => argument.Value.Equals(id)).Syntax ?? call);
    };

    /// <summary>The term that a call returns, or the <see cref="Unknown"/> that it depends on.</summary>
    public object Apply(string method, object? receiver, Operand[] arguments, SyntaxNode call)
    {
        object[] values = Array.ConvertAll(arguments, argument => argument.Value);
        Term? term =
            receiver is null ? Create(method, arguments, values, call) : Extend(method, receiver, arguments, values, call);
        if (term is null)
        {
            return Flatten(values.Take(method is nameof(Terms.Activity) ? 1 : values.Length).Concat(values.Skip(2)))
                .Prepend(receiver).OfType<Unknown>().FirstOrDefault() ?? new(call);
        }

        bool keepsOrigin = method != nameof(Term.Named) && receiver is Term earlier && _origins.ContainsKey(earlier);
        _origins[term] = keepsOrigin ? _origins[(Term)receiver!] : call;
        if (term is HnetTerm or { HasRelations: true } && receiver is Term shorter)
        {
            _networks.Remove(shorter);
            _networks.Add(term);
        }

        return term;
    }

    /// <summary>The cycles in all the networks built so far.</summary>
    public IEnumerable<Diagnostic> Cycles()
    {
        foreach (Term network in _networks)
        {
            List<int[]> cycles = [];
            List<Fault> faults = [];
            TopologicalOrder.Of(network.Parts.Length, network.Edges, cycles);
            if ((cycles.Count > 0 || network.HasRelations ? Lowering.Lower(network, faults) : null) is not { } lowered)
                continue;

            foreach (Fault fault in faults.Where(fault => fault is { Node: 0, Kind: FaultKind.Cycle or FaultKind.SelfEdge }))
                yield return Diagnostic.Create(Rules.For(fault.Kind), SiteOf(network.Edges[fault.Detail]), fault.Message);
            foreach (Fault fault in faults.Where(fault => fault.Kind == FaultKind.LinkCycle))
            {
                int lag = lowered.Numbers[lowered.Outline.Relations.StatedLinks[fault.Detail].LagSlot];
                yield return Diagnostic.Create(Rules.Cycle, Sites.OfCall(_numbers[lag].Call), fault.Message);
            }
        }
    }

    private static IEnumerable<object> Flatten(IEnumerable<object> values) =>
        values.SelectMany(value => value as object[] ?? [value]);

    private Term? Create(string method, Operand[] arguments, object[] values, SyntaxNode call)
    {
        string? name = values.FirstOrDefault() as string;
        if (method == nameof(Terms.Activity))
        {
            if (name is null || values.Length < 2)
                return null;

            GroundActivity activity = Terms.Activity(name, Declare(QuantityKind.Duration, arguments[1], call));
            return values.Length == 2 ? activity : State(activity, QuantityKind.Uses, [arguments[2]], call);
        }

        object[] operands = [.. Flatten(values.Skip(name is null ? 0 : 1))];
        Term[] parts = [.. operands.OfType<Term>()];
        Term? term = parts.Length < operands.Length ? null : method switch
        {
            nameof(Terms.Hnet) => Terms.Hnet(parts),
            nameof(Terms.Xor) => Terms.Xor(parts),
            nameof(Terms.Seq) => Terms.Seq(parts),
            _ => Terms.Pll(parts),
        };
        return name is null ? term : term?.Named(name);
    }

    private Term? Extend(string method, object receiver, Operand[] arguments, object[] values, SyntaxNode call) =>
        (method, receiver, values) switch
        {
            (nameof(HnetTerm.Add), HnetTerm network, [Term vertex]) => network.Add(vertex),
            (nameof(HnetTerm.Edge), HnetTerm network, [Term before, Term after, ..]) =>
                network.Edge(before, after, Declare(QuantityKind.Lag, values.Length > 2 ? arguments[2] : new(0, call), call)),
            (nameof(XorTerm.Or), XorTerm choice, [Term alternative]) => choice.Or(alternative),
            (nameof(Term.Named), Term term, [string name]) => term.Named(name),
            (nameof(GroundActivity.Uses), Term term, [_, ..]) => State(term, QuantityKind.Uses, arguments, call),
            (nameof(GroundActivity.Consumes), Term term, [_, _]) => State(term, QuantityKind.Consumes, arguments, call),
            (nameof(Term.WithCapacity), Term term, [_, _]) => State(term, QuantityKind.Capacity, arguments, call),
            (nameof(Term.WithBudget), Term term, [_, _]) => State(term, QuantityKind.Budget, arguments, call),
            (nameof(Term.NotBefore), Term term, [_]) => term.NotBefore(Declare(QuantityKind.NotBefore, arguments[0], call)),
            (nameof(Term.FinishBy), Term term, [_]) => term.FinishBy(Declare(QuantityKind.FinishBy, arguments[0], call)),
            (nameof(Term.DueBy), Term term, [_, ..]) => term.DueBy(
                Declare(QuantityKind.DueBy, arguments[0], call),
                Declare(QuantityKind.DueWeight, values.Length > 1 ? arguments[1] : new(1, call), call)),
            (nameof(Term.Link), Term term, [_, _, ..]) => Link(term, arguments, call),
            (nameof(Term.Requires), Term term, [_, ..]) => Depend(term, DependencyKind.Requires, arguments, call),
            (nameof(Term.Excludes), Term term, [_, _]) => Depend(term, DependencyKind.Excludes, arguments, call),
            (_, Term term, _) when Enum.TryParse(method, out StaffingKind kind) =>
                StaffingCall.Of(kind, arguments, call) is { } staffing ? term.WithRelation(staffing) : null,
            _ => null,
        };

    // Only half-typed code leaves arguments out: the compiler supplies the defaults.
    private Term? Link(Term term, Operand[] arguments, SyntaxNode call)
    {
        Operand[] defaults = [new(new Subject(nameof(LinkKind.FinishToStart)), call), new(0, call), new(NoLimit, call)];
        Operand[] all = [.. arguments, .. defaults.Skip(arguments.Length - 2)];
        if (!Enum.TryParse((all[2].Value as Subject)?.Name, out LinkKind kind))
            return null;

        int lag = Declare(QuantityKind.LinkLag, Limited(all[3], LinkRelation.NoLag), call);
        int maxLag = Declare(QuantityKind.LinkMaxLag, Limited(all[4], LinkRelation.NoMaxLag), call);
        Shifts? countedIn = all.Length > 5 && all[5].Value != Null ? DeclaredStaffing.AnyShifts : null;
        _statements[lag] = (call, arguments);
        return (term, all[0].Value, all[1].Value) switch
        {
            (HnetTerm network, Term before, Term after) => network.Link(before, after, kind, lag, maxLag, countedIn),
            (_, string before, string after) => term.Link(before, after, kind, lag, maxLag, countedIn),
            _ => null,
        };

        static Operand Limited(Operand number, int none) => number.Value == NoLimit ? number with { Value = none } : number;
    }

    private Term? Depend(Term term, DependencyKind kind, Operand[] arguments, SyntaxNode call)
    {
        object[] ids = [.. Flatten(arguments.Select(argument => argument.Value))];
        if (ids is not [string first, ..] || !ids.All(id => id is string))
            return null;

        var dependency = new DependencyRelation(kind, first, [.. ids.Skip(1).Cast<string>()]);
        _statements[dependency] = (call, arguments);
        return term.WithRelation(dependency);
    }

    private Term? State(Term term, QuantityKind kind, Operand[] arguments, SyntaxNode call) =>
        SubjectOf(arguments[0].Value) is { } subject
            ? term.With(new(kind, subject.Name, Declare(kind, arguments.Length > 1 ? arguments[1] : new(1, call), call, subject)))
            : null;

    private int Declare(QuantityKind kind, Operand number, SyntaxNode call, Subject? subject = null)
    {
        _numbers.Add((new(kind, 0, number.Value as int?, () => Sites.OfCall(number.Syntax), subject), call));
        return _numbers.Count - 1;
    }
}
