using Rcpsv.Generator.Model;

namespace Rcpsv.Generator.Declarations;

/// <summary>The structure of a project class.</summary>
internal sealed class Shape
{
    private byte[]? _encoded;
    private ulong? _fingerprint;

    public Shape(Part root, int numberCount, bool hasMembers)
    {
        Root = root;
        NumberCount = numberCount;
        HasMembers = hasMembers;
        (Size, Depth) = Measure(root);
        HasLists = root.Parts.Any(part => part.List is not null || part.Inner is { HasLists: true });
    }

    public Part Root { get; }

    /// <summary>How many numbers an instance supplies, with those of its base and its subprojects.</summary>
    public int NumberCount { get; }

    /// <summary>Whether attributed members declare it, so that a derived class can add to it.</summary>
    public bool HasMembers { get; }

    /// <summary>Whether a list stands in it or in a subproject. Both are members, and so parts of a root.</summary>
    public bool HasLists { get; }

    /// <summary>Its terms with every subproject written out, counted no further than it takes to pass the limit.</summary>
    public long Size { get; }

    public int Depth { get; }

    public bool IsWithinLimits => Size <= Limits.Activities && Depth <= Limits.Nesting;

    public byte[] Encoded
    {
        get => _encoded ??= ShapeEncoding.Encode(this);
        init => _encoded = value;
    }

    /// <summary>Changes with anything that compiled tables hold, so that a stale assembly is found out at run time.</summary>
    public ulong Fingerprint => _fingerprint ??= Fnv.Hash(Encoded);

    private static (long Size, int Depth) Measure(Part part)
    {
        (long size, int depth) = part.Inner is { } inner ? (inner.Size, inner.Depth) : (1, 0);
        foreach (Part each in part.Parts)
        {
            (long partSize, int partDepth) = Measure(each);
            size = Math.Min(size + partSize, Limits.Terms);
            depth = Math.Max(depth, partDepth + 1);
        }

        return (size, depth);
    }
}
