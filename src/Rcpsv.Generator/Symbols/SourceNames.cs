using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Rcpsv.Generator.Emission;
using Rcpsv.Generator.Model;

namespace Rcpsv.Generator.Symbols;

/// <summary>
/// Spells symbols for one generated file, and notes what that file must declare in order to name them: extern aliases, and the
/// diagnostics that experimental and obsolete symbols raise. The user's own declaration answers for those.
/// </summary>
internal sealed class SourceNames(Compilation compilation)
{
    private const string Global = "global";

    private readonly SortedSet<string> _aliases = new(StringComparer.Ordinal);
    private readonly SortedSet<string> _suppressed = new(StringComparer.Ordinal);

    public TargetClass Target(INamedTypeSymbol type, IEnumerable<string> taken) => new(
        type.Name,
        FullName(type),
        SymbolNames.MetadataName(type),
        type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
        new(SymbolNames.Outward(type).Skip(1).Reverse().Select(SymbolNames.PartialDeclaration)),
        SymbolNames.PartialDeclaration(type),
        Beside(type),
        SymbolNames.HasPublicPlan(type),
        new(taken));

    /// <summary>To be asked for last, once every name is spelled.</summary>
    public FileHeader Header()
    {
        string dsl = LibraryNamespace(Marks.DslAssembly);
        string runtime = LibraryNamespace(Marks.RuntimeAssembly);
        return new(new(_aliases), new(_suppressed), dsl, runtime);
    }

    public string FullName(INamedTypeSymbol type)
    {
        SymbolDisplayPart[] parts = [.. type.ToDisplayParts(SymbolDisplayFormat.FullyQualifiedFormat)];
        var name = new StringBuilder();
        for (int i = 0; i < parts.Length; i++)
        {
            if (parts[i].Symbol is INamedTypeSymbol named)
                Note(named);
            bool isRoot = i + 1 < parts.Length && parts[i + 1].ToString() == "::";
            name.Append(isRoot
                ? RootOf(parts.Skip(i).Select(part => part.Symbol).OfType<ITypeSymbol>().FirstOrDefault()?.ContainingAssembly)
                : parts[i].ToString());
        }

        return name.ToString();
    }

    /// <summary>What stands before the name of a type beside this one.</summary>
    public string Beside(INamedTypeSymbol type)
    {
        if (type.ContainingType is { } outer)
            return FullName(outer) + ".";

        Note(type);
        INamespaceSymbol space = type.ContainingNamespace;
        return $"{RootOf(type.ContainingAssembly)}::{(space.IsGlobalNamespace ? "" : space.ToDisplayString() + ".")}";
    }

    /// <summary>How a class reads its own member or an inherited one; null where a nearer member hides it for good.</summary>
    public string? Access(ISymbol member, INamedTypeSymbol from)
    {
        foreach (ISymbol each in Members.WithGettersAndOverridden(member))
            NoteAttributes(each);
        return Receiver(member, from) is { } receiver ? $"{receiver}.{CSharpText.Escape(member.Name)}" : null;
    }

    private string? Receiver(ISymbol member, INamedTypeSymbol from)
    {
        if (member.IsStatic)
            return FullName(member.ContainingType);

        ISymbol[] hiding = [.. Members.Hiding(member, from, compilation)];
        bool isInherited = !SymbolEqualityComparer.Default.Equals(member.ContainingType, from);
        if (hiding.Length == 0 && !(isInherited && GeneratedNames.Members.Contains(member.Name)))
            return "this";

        ISymbol read = (member as IPropertySymbol)?.GetMethod ?? member;
        if (compilation.IsSymbolAccessibleWithin(read, from, throughType: member.ContainingType))
            return $"(({FullName(member.ContainingType)})this)";

        // A protected member cannot be read through a cast, and 'base' would pass over an override further down.
        bool isVirtual = member.IsVirtual || member.IsAbstract || member.IsOverride;
        bool isHiddenOnlyHere = hiding.All(other => SymbolEqualityComparer.Default.Equals(other.ContainingType, from));
        return !isVirtual && isHiddenOnlyHere ? "base" : null;
    }

    private string LibraryNamespace(string assembly) =>
        RootOf(compilation.SourceModule.ReferencedAssemblySymbols.FirstOrDefault(each => each.Name == assembly)) + "::Rcpsv";

    private string RootOf(IAssemblySymbol? assembly)
    {
        if (assembly is null || compilation.GetMetadataReference(assembly)?.Properties.Aliases is not [var first, ..] aliases
            || aliases.Contains(Global))
        {
            return Global;
        }

        _aliases.Add(CSharpText.Escape(first));
        return CSharpText.Escape(first);
    }

    private void Note(INamedTypeSymbol type)
    {
        NoteAttributes(type);
        if (type.ContainingAssembly is { } assembly && !SymbolEqualityComparer.Default.Equals(assembly, compilation.Assembly))
        {
            NoteAttributes(assembly);
            NoteAttributes(type.ContainingModule);
        }
    }

    private void NoteAttributes(ISymbol symbol)
    {
        foreach (AttributeData attribute in symbol.GetAttributes())
        {
            object? id = attribute.AttributeClass?.Name switch
            {
                "ExperimentalAttribute" when attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive } argument] =>
                    argument.Value,
                nameof(ObsoleteAttribute) => attribute.Named("DiagnosticId"),
                _ => null,
            };
            if (id is string text && SyntaxFacts.IsValidIdentifier(text))
                _suppressed.Add(text);
        }
    }
}
