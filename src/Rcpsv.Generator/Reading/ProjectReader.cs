using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>Reads each project class of a compilation once, however many others use it.</summary>
/// <param name="compilation">Where the classes are declared or referenced.</param>
/// <param name="check">Runs on each class in source as soon as it is read, since its users must know whether it is sound.</param>
internal sealed class ProjectReader(Compilation compilation, Action<Declaration, Compilation> check)
{
    private readonly Dictionary<INamedTypeSymbol, Declaration> _read = new(SymbolEqualityComparer.Default);

    // The classes being read, each used by the one before.
    private readonly List<INamedTypeSymbol> _open = [];

    public Compilation Compilation => compilation;

    public CancellationToken Cancellation { get; set; }

    /// <summary>A subproject's or base's class; null, with a diagnostic, where it cannot be read from here.</summary>
    public Declaration? Use(INamedTypeSymbol type, Declaration user, Site site)
    {
        type = type.OriginalDefinition;
        user.Uses.Add(SymbolNames.MetadataName(type));
        if (_open.FindIndex(open => SymbolEqualityComparer.Default.Equals(open, type)) is >= 0 and var first)
        {
            string path = string.Join(" → ", _open.Skip(first).Append(type).Select(each => each.Name));
            user.Diagnostics.Report(
                Rules.ContainsItself,
                site(),
                $"'{type.Name}' contains itself: {path}. Remove one of these subprojects, or make it a list with [Subprojects].");
            return null;
        }

        if (_open.Count > Limits.Nesting)
        {
            user.Diagnostics.Report(Rules.PastLimit, site(), Rules.TooLarge(_open[0]));
            return null;
        }

        Declaration used = Read(type);
        user.Diagnostics.IsBroken |= used.Diagnostics.IsBroken;
        user.HasDeadlineWarning |= used.HasDeadlineWarning;
        user.NeverTaken.UnionWith(used.NeverTaken);
        return used;
    }

    /// <summary>
    /// Whether a class has tables for a list to join. One with marked members always has, and is not read here: it may well hold
    /// the class that is being read.
    /// </summary>
    public bool UseAsElement(INamedTypeSymbol type, Declaration user)
    {
        type = type.OriginalDefinition;
        if (!SymbolEqualityComparer.Default.Equals(type, user.Type))
            user.Uses.Add(SymbolNames.MetadataName(type));
        return (IsInSource(type) && Marks.DeclaresMembers(type))
            || Read(type) is { Shape: not null } or { Diagnostics.IsBroken: true };
    }

    public Declaration Read(INamedTypeSymbol type)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (_read.TryGetValue(type, out Declaration? known))
            return known;

        var declaration = new Declaration(type, compilation);
        _open.Add(type);
        try
        {
            if (IsInSource(type))
                ReadSource(declaration);
            else if (Marks.RecordOf(type) is { } record)
                declaration.Shape = ShapeEncoding.Decode(record, name => FindClass(name, type.ContainingAssembly));
        }
        finally
        {
            _open.RemoveAt(_open.Count - 1);
        }

        _read[type] = declaration;
        return declaration;
    }

    private bool IsInSource(INamedTypeSymbol type) =>
        SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, Compilation.Assembly);

    // The record does not say with which arguments a generic type around the class was used.
    private INamedTypeSymbol? FindClass(string name, IAssemblySymbol near) =>
        (near.GetTypeByMetadataName(name) ?? Compilation.GetTypeByMetadataName(name))
            is { ContainingType: not { IsGenericType: true } } found ? found : null;

    private void ReadSource(Declaration declaration)
    {
        INamedTypeSymbol type = declaration.Type;
        DiagnosticList diagnostics = declaration.Diagnostics;
        List<(ISymbol Owner, AttributeData Mark)> marks = Marks.Of(type);
        if (marks.Count == 0)
            return;

        declaration.Mark = marks[0].Mark;
        foreach ((_, AttributeData extra) in marks.Skip(1))
        {
            diagnostics.Report(
                Rules.Misplaced,
                Sites.Of(extra),
                $"'{type.Name}' is already declared by {declaration.Mark.Spelled()}. Keep one of the two.");
        }

        UnreadMarks.ReportForwarded(declaration, compilation);
        if (marks[0].Owner is IMethodSymbol method)
            MethodReader.Read(this, declaration, method);
        else
            new MemberReader(this, declaration, declaration.Mark.Name() == Marks.Xor ? TermKind.Xor : TermKind.Hnet).Read();
        check(declaration, Compilation);
    }
}
