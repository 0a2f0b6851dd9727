using System.Runtime.CompilerServices;
using Rcpsv.Generator.Model;

namespace Rcpsv.Generator.Declarations;

/// <summary>
/// A shape with its subprojects written out, lowered by the library's own code. The term's numbers are indices of their
/// declarations, counted from 1 since a lag of 0 means none, so each slot and node can be traced back to the source.
/// </summary>
internal sealed class Composition
{
    /// <summary>Stands in ids for the index or key of any element.</summary>
    private const string AnyElement = "*";

    private readonly Func<Part, Shape?>? _sampleOf;
    private readonly List<(Number Number, int Offset, Site? Member)> _numbers = [];
    private readonly Dictionary<Term, (Part Part, int Offset, Site? Member)> _origins = new(TermEquality.ByReference);
    private readonly Dictionary<Part, Term> _ownTerms = [];
    private readonly Dictionary<Term, int> _nodes = new(TermEquality.ByReference);

    // By reference, since equal statements may stand in several places.
    private readonly ConditionalWeakTable<StaffingRelation, DeclaredStaffing> _staffing = new();

    // The position of a link's shifts, by the index of its lag.
    private readonly Dictionary<int, int> _countedIn = [];
    private LoweredTerm _lowered = null!;

    private Composition(Func<Part, Shape?>? sampleOf) => _sampleOf = sampleOf;

    public Outline Outline => _lowered.Outline;

    /// <summary>Null when the shape is past a limit.</summary>
    /// <param name="shape">What to compose.</param>
    /// <param name="faults">Takes the faults in its structure.</param>
    /// <param name="sampleOf">Gives a list one optional element, for the checks. In tables every list is empty.</param>
    public static Composition? Of(Shape shape, List<Fault> faults, Func<Part, Shape?>? sampleOf = null)
    {
        var composition = new Composition(sampleOf);
        if (Lowering.Lower(composition.Build(shape.Root, 0, null, 0), faults) is not { } lowered)
            return null;

        composition._lowered = lowered;
        for (int node = 0; node < lowered.Sources.Length; node++)
            composition._nodes[lowered.Sources[node]] = node;
        return composition;
    }

    /// <summary>The node of one of the class's own parts; for a subproject, the node that its plan counts from.</summary>
    public int NodeOf(Part part) => _nodes[_ownTerms[part]] + (IsWrapped(part) ? 1 : 0);

    /// <summary>The rows of the table of lists.</summary>
    public IEnumerable<ListRow> Lists()
    {
        for (int node = 0; node < Outline.Count; node++)
        {
            if (Outline.Kinds[node] == TermKind.Pll && Origin(node) is ({ List: { } list }, int offset, _))
                yield return new(node, list.Kind, list.Position + offset);
        }
    }

    /// <summary>The rows of the table of staffing.</summary>
    public IEnumerable<StaffingRow> Staffing() => Outline.Staffing.Statements.Select(it => (it.Owner, Declared: StaffingOf(it)))
        .GroupBy(
            it => (it.Owner, it.Declared.Position),
            (key, same) => new StaffingRow(key.Owner, key.Position, string.Join(", ", same.Select(it => it.Declared.Kind))));

    /// <summary>The rows of the table of links whose lags are counted in shifts.</summary>
    public IEnumerable<CountedLinkRow> CountedLinks()
    {
        for (int link = 0; link < Outline.Relations.StatedLinks.Length; link++)
        {
            if (_countedIn.TryGetValue(_lowered.Numbers[Outline.Relations.StatedLinks[link].LagSlot], out int position))
                yield return new(link, position);
        }
    }

    /// <summary>A statement as declared, with its position and site as the outermost class knows them.</summary>
    public DeclaredStaffing StaffingOf(StatedStaffing statement) =>
        _staffing.GetValue(statement.Relation, _ => throw new InvalidOperationException("The statement was never declared."));

    public Number NumberOf(int slot) => Declared(slot).Number;

    /// <summary>The least that each slot can hold: its constant, or else 0.</summary>
    public int[] LeastNumbers() => [.. Enumerable.Range(0, Outline.Slots.Length).Select(slot => NumberOf(slot).Constant ?? 0)];

    /// <summary>The last column of the slot table.</summary>
    public int SourceOf(int slot) =>
        NumberOf(slot).Position == Number.InTable
            ? ~NumberOf(slot).Constant!.Value
            : NumberOf(slot).Position + Declared(slot).Offset;

    public Location? SiteOfSlot(int slot) => NumberOf(slot).Site?.Invoke() ?? Declared(slot).Member?.Invoke();

    /// <summary>A subproject is sound in itself, so a fault within it is laid on the member that brings it here.</summary>
    public Location? SiteOfNode(int node) => (Origin(node).Member ?? Origin(node).Part.Site)?.Invoke();

    public DeclaredEdge EdgeOf(int network, int edge) => Origin(network).Part.Edges[edge];

    public Part PartOf(int node) => Origin(node).Part;

    /// <summary>Where the link or dependency at fault is stated, and its ids. A subproject's is laid on the member.</summary>
    public (RelationSite Site, string?[] Ids, Site? Argument) StatementOf(Fault fault)
    {
        RelationSite elsewhere = _ => SiteOfNode(fault.Node);
        if (Origin(fault.Node) is not ({ Inner: null } owner, _, null))
            return (elsewhere, [], null);

        if (fault.Kind == FaultKind.DependencyId)
        {
            int first = Array.FindIndex(Outline.Relations.StatedDependencies, each => each.Owner == fault.Node);
            (DependencyRelation relation, RelationSite? site) = owner.Dependencies[fault.Detail - first];
            return (site ?? elsewhere, [relation.Id, .. relation.Others], null);
        }

        DeclaredLink link = owner.LinksInOrder.ElementAt(
            fault.Detail - Array.FindIndex(Outline.Relations.StatedLinks, each => each.Owner == fault.Node));
        return (link.Site ?? elsewhere, [link.Before.Id, link.After.Id], link.Argument);
    }

    // A member's name goes before the name that a method gave its term.
    private static bool IsWrapped(Part part) => part is { Name: not null, Inner.Root.Name: not null };

    private (Number Number, int Offset, Site? Member) Declared(int slot) => _numbers[_lowered.Numbers[slot] - 1];

    private (Part Part, int Offset, Site? Member) Origin(int node) => _origins[_lowered.Sources[node]];

    private LinkRelation RelationOf(DeclaredLink link, int lag, int maxLag, int offset)
    {
        var relation = new LinkRelation(link.Before, link.After, link.Kind, lag, maxLag);
        if (link.CountedIn is not { } position)
            return relation;

        _countedIn[lag] = position + offset;
        return relation with { CountedIn = DeclaredStaffing.AnyShifts };
    }

    private StaffingRelation RelationOf(DeclaredStaffing staffing, int number, int offset, Site? member)
    {
        StaffingRelation relation = staffing.ToRelation(number);
        _staffing.Add(relation, staffing with { Position = staffing.Position + offset, Site = staffing.Site ?? member });
        return relation;
    }

    /// <param name="part">What to build.</param>
    /// <param name="offset">The position at which the numbers of the part's class begin.</param>
    /// <param name="member">Within a subproject, the outermost class's member that holds it.</param>
    /// <param name="depth">How many terms stand around it.</param>
    private Term Build(Part part, int offset, Site? member, int depth)
    {
        Term term;
        if (part.Inner is { } inner)
        {
            term = Build(inner.Root, offset + part.InnerPosition, member ?? part.Site ?? (() => null), depth);
            term = IsWrapped(part) ? new HnetTerm(part.Name, [term], []) : part.Name is null ? term : term.Named(part.Name);
        }
        else if (part.List is not null && _sampleOf?.Invoke(part) is { } element && depth + element.Depth + 2 < Limits.Nesting)
        {
            var sample = new Part(TermKind.Hnet) { Name = AnyElement, Inner = element, Site = part.Site };
            term = new XorTerm(part.Name, [Build(sample, offset, member, depth + 2), Terms.Dummy]);
        }
        else
        {
            var parts = new Term[part.Parts.Count];
            for (int i = 0; i < parts.Length; i++)
                parts[i] = Build(part.Parts[i], offset, member, depth + 1);
            term = part.Kind switch
            {
                TermKind.Activity => new GroundActivity(part.Name!, Declare(part.Numbers[0])),
                TermKind.Hnet =>
                    new HnetTerm(part.Name, parts, [.. part.Edges.Select(it => new Edge(it.Before, it.After, Declare(it.Lag)))]),
                TermKind.Xor => new XorTerm(part.Name, parts),
                _ => new ListTerm(part.Kind, part.Name, parts),
            };
        }

        foreach (Number number in part.Numbers.Where(number => number.Kind != QuantityKind.Duration))
            term = term.With(new(number.Kind, number.Subject?.Name, Declare(number)));
        foreach (DeclaredLink link in part.LinksInOrder)
            term = term.WithRelation(RelationOf(link, Declare(link.Lag), Declare(link.MaxLag), offset));
        foreach (DeclaredStaffing staffing in part.Staffing)
            term = term.WithRelation(RelationOf(staffing, Declare(staffing.Number), offset, member));
        foreach (DeclaredDependency dependency in part.Dependencies)
            term = term.WithRelation(dependency.Relation);
        _origins[term] = (part, offset, member);
        if (member is null)
            _ownTerms[part] = term;
        return term;

        int Declare(Number? number)
        {
            if (number is not null)
                _numbers.Add((number, offset, member));
            return number is null ? 0 : _numbers.Count;
        }
    }
}
