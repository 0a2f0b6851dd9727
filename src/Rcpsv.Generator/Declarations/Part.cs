using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Declarations;

/// <summary>Finds a place in the source. Most are never needed, so none is worked out before a diagnostic asks.</summary>
internal delegate Location? Site();

/// <summary>A number as declared.</summary>
/// <param name="Kind">What it stands for.</param>
/// <param name="Position">Its place among its class's numbers, or <see cref="InTable"/>.</param>
/// <param name="Constant">Its value, where no instance can have another.</param>
/// <param name="Site">Where it is stated.</param>
/// <param name="Subject">The resource or budget.</param>
internal sealed record Number(QuantityKind Kind, int Position, int? Constant, Site? Site, Subject? Subject = null)
{
    /// <summary>The position of an attribute's argument, which is never read at run time.</summary>
    public const int InTable = -1;
}

/// <summary>An edge as declared.</summary>
/// <param name="Before">A position in the network's parts.</param>
/// <param name="After">Likewise.</param>
/// <param name="Lag">Null where it is always 0.</param>
/// <param name="Site">The attribute or call.</param>
/// <param name="Argument">The one name in the attribute that gives this edge.</param>
internal sealed record DeclaredEdge(int Before, int After, Number? Lag, Site? Site = null, Site? Argument = null);

/// <summary>What makes a part a list of subprojects.</summary>
/// <param name="Kind">The term that its elements form.</param>
/// <param name="IsKeyed">Whether it is a dictionary.</param>
/// <param name="Position">Its place among its class's numbers.</param>
internal sealed record DeclaredList(TermKind Kind, bool IsKeyed, int Position);

/// <summary>
/// A term as declared, by attributes, by a method or in another assembly: with places in the source and no values.
/// </summary>
internal sealed class Part(TermKind kind)
{
    public TermKind Kind { get; } = kind;

    /// <summary>What it adds to ids.</summary>
    public string? Name { get; set; }

    /// <summary>The member that declares it, in an attributed class.</summary>
    public string? Member { get; set; }

    public Site? Site { get; set; }

    /// <summary>An activity's duration comes first.</summary>
    public List<Number> Numbers { get; } = [];

    public List<Part> Parts { get; } = [];

    public List<DeclaredEdge> Edges { get; } = [];

    public List<DeclaredLink> Links { get; } = [];

    public List<DeclaredDependency> Dependencies { get; } = [];

    public List<DeclaredStaffing> Staffing { get; } = [];

    /// <summary>Its links as a term keeps them: those between vertices first.</summary>
    public IEnumerable<DeclaredLink> LinksInOrder => Links.Count == 0 ? Links : Links.OrderBy(link => link.Before.Id is not null);

    /// <summary>For a subproject or a list of them, their class, where this compilation can name it.</summary>
    public INamedTypeSymbol? Class { get; set; }

    /// <summary>Null for all but a list. A list has no parts: its elements bring their own tables when it is solved.</summary>
    public DeclaredList? List { get; set; }

    /// <summary>For a sound subproject, the shape that stands in this part's place.</summary>
    public Shape? Inner { get; set; }

    /// <summary>The position at which the numbers of <see cref="Inner"/> begin.</summary>
    public int InnerPosition { get; set; }
}
