using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>Reads the marks that state links and dependencies. The library's own code looks their ids up.</summary>
internal sealed class RelationReader(Part root, MemberValues values, MarkArguments arguments, DiagnosticList diagnostics)
{
    private const string Kind = nameof(LinkAttribute.Kind);
    private const string Lag = nameof(LinkAttribute.Lag);
    private const string LagFrom = nameof(LinkAttribute.LagFrom);
    private const string MaxLag = nameof(LinkAttribute.MaxLag);
    private const string MaxLagFrom = nameof(LinkAttribute.MaxLagFrom);
    private const string CountedIn = nameof(LinkAttribute.CountedIn);

    /// <summary>Whether an <c>[After]</c> says more than an edge can.</summary>
    public static bool IsLink(AttributeData after) =>
        after.Has(Kind) || after.Has(MaxLag) || after.Has(MaxLagFrom) || after.Has(CountedIn);

    /// <summary>Reads the marks on a class itself.</summary>
    public void ReadClass(INamedTypeSymbol type)
    {
        foreach (AttributeData mark in Marks.RelationsOn(type).Where(arguments.AreSound))
        {
            string[] ids = [.. MarkArguments.Texts(mark).Select(id => id ?? "")];
            if (mark.Name() == nameof(LinkAttribute))
            {
                root.Links.Add(LinkOf(type, mark) with { Before = new(ids[0]), After = new(ids[1]) });
                continue;
            }

            DependencyKind kind = mark.Name() == nameof(RequiresAttribute) ? DependencyKind.Requires : DependencyKind.Excludes;
            root.Dependencies.Add(new(new(kind, ids[0], [.. ids.Skip(1)]), SiteOf(mark)));
        }
    }

    /// <summary>Reads an <c>[After]</c> that states links into the part at a position.</summary>
    public void ReadAfter(ISymbol member, AttributeData mark, List<(string Name, int Position)> befores, int after)
    {
        if (befores.Count == 0)
            return;

        DeclaredLink link = LinkOf(member.ContainingType, mark) with { After = new(null, after) };
        foreach ((string name, int before) in befores)
            root.Links.Add(link with { Before = new(null, before), Argument = arguments.SiteOf(mark, name) });
    }

    private RelationSite SiteOf(AttributeData mark) => id => id is null ? Sites.Of(mark) : arguments.SiteOf(mark, id)();

    private DeclaredLink LinkOf(INamedTypeSymbol owner, AttributeData mark)
    {
        var kind = (LinkKind)(mark.Named(Kind) as int? ?? 0);
        if (kind is < LinkKind.FinishToStart or > LinkKind.StartToFinish)
        {
            diagnostics.Report(Rules.Misplaced, Sites.OfNamedArgument(mark, Kind), "Kind is one of the members of LinkKind.");
            kind = default;
        }

        Number lag = LagOf(QuantityKind.LinkLag, Lag, LagFrom, 0);
        Number maxLag = LagOf(QuantityKind.LinkMaxLag, MaxLag, MaxLagFrom, LinkRelation.NoMaxLag);
        ISymbol? shifts = mark.Has(CountedIn) ? values.Find(owner, mark, CountedIn, MemberType.Shifts) : null;
        return new(default, default, kind, lag, maxLag, SiteOf(mark))
        {
            CountedIn = shifts is null ? null : values.AddCall("AddCountedIn", shifts, values.Label(shifts)),
        };

        Number LagOf(QuantityKind quantity, string name, string from, int otherwise) =>
            arguments.TakesFromMember(mark, from, mark.Has(name))
            && values.NumberFrom(owner, mark, from, quantity, null) is { } read
                ? read
                : values.AddConstant(quantity, mark.Named(name) as int? ?? otherwise, () => Sites.OfNamedArgument(mark, name));
    }
}
