using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Evaluation;

namespace Rcpsv.Generator.Reading;

/// <summary>
/// Turns an evaluated term into a shape. At run time the method is called again and its numbers are taken from the result, so
/// they can be any expression; positions are given here in the order of the runtime's <c>NumberList.AddTerm</c>.
/// </summary>
internal sealed class TermReader(Builders builders, DiagnosticList diagnostics, Term root)
{
    private int _position;

    /// <summary>Whether the positions are those of <c>NumberList.AddStaffedTerm</c>.</summary>
    public bool IsStaffed { get; } = HasStaffing(root);

    public Shape Read() => new(PartOf(root), _position, hasMembers: false);

    private static bool HasStaffing(Term term) => term.HasRelations
        && (term.Relations.Any(relation => relation is StaffingCall or LinkRelation { CountedIn: not null })
            || term.Parts.Any(HasStaffing));

    private Part PartOf(Term term)
    {
        var part = new Part(term.Kind) { Name = term.Name, Site = () => builders.SiteOf(term) };
        foreach (Quantity quantity in term.Quantities)
            part.Numbers.Add(builders.NumberOf(quantity.Value) with { Position = _position++ });
        foreach (Edge edge in term.Edges)
        {
            Number lag = builders.NumberOf(edge.Lag) with { Position = _position++ };
            part.Edges.Add(new(edge.Before, edge.After, lag.Constant == 0 ? null : lag, () => builders.SiteOf(edge)));
        }

        foreach (Relation relation in term.Relations.Where(relation => relation is not StaffingCall))
            Add(relation, part);
        part.Staffing.AddRange(term.Relations.OfType<StaffingCall>().Select(call => call.Declared with { Position = _position }));
        _position += IsStaffed ? 1 : 0;
        foreach (Term each in term.Parts)
            part.Parts.Add(PartOf(each));
        if (term is HnetTerm { Network.Clashes: { Length: > 0 } clashes })
            ReportClashes(term, clashes);
        return part;
    }

    private void Add(Relation relation, Part part)
    {
        if (relation is not LinkRelation link)
        {
            part.Dependencies.Add(new((DependencyRelation)relation, builders.SiteOf(relation)));
            return;
        }

        Number lag = builders.NumberOf(link.Lag) with { Position = _position++ };
        Number maxLag = builders.NumberOf(link.MaxLag) with { Position = _position++ };
        part.Links.Add(new(link.Before, link.After, link.Kind, lag, maxLag, builders.SiteOf(link))
        {
            CountedIn = link.CountedIn is null ? null : _position,
        });
        _position += IsStaffed ? 1 : 0;
    }

    // Every number written is a different one here, so the network takes any two mentions of a name for a clash.
    private void ReportClashes(Term network, Term[] clashes)
    {
        Dictionary<string, Term> vertices = network.Parts.Where(vertex => vertex.Name is not null).ToDictionary(it => it.Name!);
        foreach (Term clash in clashes.Where(clash => !MayEqual(clash, vertices[clash.Name!])))
        {
            diagnostics.Report(
                Rules.RepeatedId,
                builders.SiteOf(clash),
                $"Two different terms in one network are named {UserText.Quote(clash.Name!)}. Use the same term in each edge, or "
                + "rename one.");
        }
    }

    private bool MayEqual(Term left, Term right) => ReferenceEquals(left, right) || (
        left.Kind == right.Kind && left.Name == right.Name
        && Match(left.Quantities, right.Quantities, (a, b) => a with { Value = b.Value } == b && MayEqual(a.Value, b.Value))
        && Match(left.Edges, right.Edges, (a, b) => a with { Lag = b.Lag } == b && MayEqual(a.Lag, b.Lag))
        && Match(left.Relations, right.Relations, MayEqual)
        && Match(left.Parts, right.Parts, MayEqual));

    private bool MayEqual(Relation left, Relation right) => (left, right) switch
    {
        (LinkRelation a, LinkRelation b) =>
            a with { Lag = b.Lag, MaxLag = b.MaxLag } == b && MayEqual(a.Lag, b.Lag) && MayEqual(a.MaxLag, b.MaxLag),
        (StaffingCall a, StaffingCall b) => a.MayEqual(b),
        _ => left == right,
    };

    private bool MayEqual(int left, int right) =>
        builders.NumberOf(left).Constant is not { } a || builders.NumberOf(right).Constant is not { } b || a == b;

    private static bool Match<T>(T[] left, T[] right, Func<T, T, bool> match) =>
        left.Length == right.Length && left.Zip(right, match).All(matches => matches);
}
