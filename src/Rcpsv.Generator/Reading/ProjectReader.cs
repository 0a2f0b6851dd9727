using System.Runtime.CompilerServices;
using Rcpsv.Generator.Checking;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Model;

namespace Rcpsv.Generator.Reading;

/// <summary>Reads each project class of a compilation once, however many others use it.</summary>
internal sealed class ProjectReader
{
    private static readonly ConditionalWeakTable<Compilation, ProjectReader> Readers = new();

    private readonly Dictionary<INamedTypeSymbol, Declaration> _read = new(SymbolEqualityComparer.Default);

    // The classes being read, each used by the one before.
    private readonly List<INamedTypeSymbol> _open = [];

    private ProjectReader(Compilation compilation) => Compilation = compilation;

    public Compilation Compilation { get; }

    public CancellationToken Cancellation { get; private set; }

    /// <summary>Null for a mark that is not the first on its class, so that a class is generated once.</summary>
    public static ProjectResult? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if ((context.TargetSymbol as INamedTypeSymbol ?? context.TargetSymbol.ContainingType) is not { } type)
            return null;

        ProjectReader reader = Readers.GetValue(context.SemanticModel.Compilation, compilation => new(compilation));
        lock (reader)
        {
            reader.Cancellation = cancellation;
            Declaration declaration = reader.Read(type);
            SyntaxReference? first = declaration.Mark?.ApplicationSyntaxReference;
            return context.Attributes.Any(mark => mark.ApplicationSyntaxReference is { } it
                && it.SyntaxTree == first?.SyntaxTree && it.Span == first.Span) ? declaration.Result : null;
        }
    }

    /// <summary>A subproject's or base's class; null, with a finding, where it cannot be read from here.</summary>
    public Declaration? Use(INamedTypeSymbol type, Declaration user, Site site)
    {
        type = type.OriginalDefinition;
        user.Uses.Add(Hosts.MetadataName(type));
        if (_open.FindIndex(open => SymbolEqualityComparer.Default.Equals(open, type)) is >= 0 and var first)
        {
            string path = string.Join(" → ", _open.Skip(first).Append(type).Select(each => each.Name));
            user.Findings.Report(
                Rules.ContainsItself, site(), $"'{type.Name}' contains itself: {path}. Remove one of these subprojects.");
            return null;
        }

        if (_open.Count > Limits.Nesting)
        {
            user.Findings.Report(Rules.PastLimit, site(), ProjectCheck.TooLarge(_open[0]));
            return null;
        }

        Declaration used = Read(type);
        user.Findings.IsBroken |= used.Findings.IsBroken;
        return used;
    }

    private Declaration Read(INamedTypeSymbol type)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (_read.TryGetValue(type, out Declaration? known))
            return known;

        var declaration = new Declaration(type);
        _open.Add(type);
        try
        {
            if (SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, Compilation.Assembly))
                ReadSource(declaration);
            else if (Marks.RecordOf(type) is { } record)
                declaration.Shape = ShapeEncoding.Decode(record, name => FindClass(name, type.ContainingAssembly));
        }
        finally
        {
            _open.RemoveAt(_open.Count - 1);
        }

        return _read[type] = declaration;
    }

    // The record does not say with which arguments a generic type around the class was used.
    private INamedTypeSymbol? FindClass(string name, IAssemblySymbol near) =>
        (near.GetTypeByMetadataName(name) ?? Compilation.GetTypeByMetadataName(name))
            is { ContainingType: not { IsGenericType: true } } found ? found : null;

    private void ReadSource(Declaration declaration)
    {
        (INamedTypeSymbol type, Findings findings) = (declaration.Type, declaration.Findings);
        List<(ISymbol Owner, AttributeData Mark)> marks = Marks.Of(type);
        if (marks.Count == 0)
            return;

        (ISymbol owner, declaration.Mark) = marks[0];
        foreach ((_, AttributeData extra) in marks.Skip(1))
        {
            findings.Report(
                Rules.Misplaced,
                Sites.Of(extra),
                $"'{type.Name}' is already declared by {declaration.Mark.Spelled()}. Keep one of the two.");
        }

        if (owner is IMethodSymbol method)
            MethodReader.Read(this, declaration, method);
        else
            new MemberReader(this, declaration).Read(declaration.Mark.Name() == Marks.Xor ? TermKind.Xor : TermKind.Hnet);
        declaration.Result = Modelling.Finish(declaration, Compilation);
    }
}
