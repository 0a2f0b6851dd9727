using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Model;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Declarations;

/// <summary>What is known of one project class, filled in as it is read and checked.</summary>
internal sealed class Declaration(INamedTypeSymbol type, Compilation compilation)
{
    public INamedTypeSymbol Type { get; } = type;

    public DiagnosticList Diagnostics { get; } = new(type);

    public SourceNames Names { get; } = new(compilation);

    /// <summary>The attribute that makes it a project; null for a class from another assembly.</summary>
    public AttributeData? Mark { get; set; }

    /// <summary>Null where the structure is left to run time.</summary>
    public Shape? Shape { get; set; }

    /// <summary>The call of its [Project] method.</summary>
    public string? Method { get; set; }

    /// <summary>Whether its base class has errors, which would be found again here.</summary>
    public bool InheritsErrors { get; set; }

    public List<NumberRead> Reads { get; } = [];

    /// <summary>The metadata names of its subprojects and its base.</summary>
    public List<string> Uses { get; } = [];

    /// <summary>Whether it, its base or a subproject is known to miss a deadline, which is said only once.</summary>
    public bool HasDeadlineWarning { get; set; }

    /// <summary>The alternatives known never to be taken in it, its base or a subproject, which is said only once.</summary>
    public HashSet<object> NeverTaken { get; } = [];

    /// <summary>Its shape as it is checked and tabled; null where there is nothing to lower.</summary>
    public Composition? Composition { get; set; }

    /// <summary>The generated members whose names it uses itself; null where no code can be added to it.</summary>
    public List<string>? TakenMembers { get; set; }

    /// <summary>Whether it has a structure, and the names for a plan are free.</summary>
    public bool HasPlan { get; set; }
}
