using System.Text;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Declarations;

/// <summary>
/// A shape as it is stored in an assembly. Later generators must go on reading every version. Only what compiled tables depend
/// on is stored, so a library can change a duration without a rebuild of its users.
/// </summary>
internal static class ShapeEncoding
{
    // A shape is written in the first version that can hold it, so that its fingerprint stays what it was.
    private const byte First = 1;
    private const byte WithLists = 2;
    private const byte WithRelations = 3;
    private const byte WithStaffing = 4;
    private const byte WithDueDates = 5;

    // Replaces a lone surrogate in a name, where the default would throw.
    private static readonly UTF8Encoding Text = new(false, false);

    public static byte[] Encode(Shape shape)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Text);
        byte version = VersionFor(shape.Root);
        writer.Write(version);
        writer.Write(shape.HasMembers);
        WriteInt(writer, shape.NumberCount);
        WritePart(writer, shape.Root, version);
        return bytes.ToArray();
    }

    /// <summary>Null where a later generator wrote it, or it is damaged.</summary>
    public static Shape? Decode(string record, Func<string, INamedTypeSymbol?> findClass)
    {
        try
        {
            return Decode(Convert.FromBase64String(record), findClass);
        }
        catch (Exception error) when (error is FormatException or IOException)
        {
            return null;
        }
    }

    private static Shape Decode(byte[] bytes, Func<string, INamedTypeSymbol?> findClass)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes), Text);
        byte version = reader.ReadByte();
        if (version is < First or > WithDueDates)
            throw new FormatException("The shape has an unknown version.");

        bool hasMembers = reader.ReadBoolean();
        int numberCount = ReadInt(reader);
        return new(ReadPart(reader, version, findClass), numberCount, hasMembers) { Encoded = bytes };
    }

    private static byte VersionFor(Part part) => part.Parts.Aggregate(
        part.Numbers.Exists(number => number.Kind == QuantityKind.DueBy) ? WithDueDates
            : part.Staffing.Count > 0 || part.Links.Exists(link => link.CountedIn is not null) ? WithStaffing
            : part.Links.Count + part.Dependencies.Count > 0 ? WithRelations
            : part.List is null ? First : WithLists,
        (version, each) => Math.Max(version, VersionFor(each)));

    private static void WritePart(BinaryWriter writer, Part part, byte version)
    {
        writer.Write((byte)part.Kind);
        WriteText(writer, part.Name);
        WriteText(writer, part.Member);
        WriteList(writer, part.Numbers, number => WriteNumber(writer, number));
        WriteList(writer, part.Parts, each => WritePart(writer, each, version));
        WriteList(writer, part.Edges, edge =>
        {
            WriteInt(writer, edge.Before);
            WriteInt(writer, edge.After);
            WriteList(writer, edge.Lag is null ? [] : new[] { edge.Lag }, lag => WriteNumber(writer, lag));
        });
        WriteText(writer, part.Class is null ? null : SymbolNames.MetadataName(part.Class));
        WriteInt(writer, part.InnerPosition);
        WriteInt(writer, part.Inner?.Encoded.Length ?? 0);
        writer.Write(part.Inner?.Encoded ?? []);
        if (version == First)
            return;

        WriteList(writer, part.List is null ? [] : new[] { part.List }, list =>
        {
            writer.Write((byte)list.Kind);
            writer.Write(list.IsKeyed);
            WriteInt(writer, list.Position);
        });
        if (version >= WithRelations)
            WriteRelations(writer, part);
        if (version >= WithStaffing)
            WriteStaffing(writer, part);
    }

    private static Part ReadPart(BinaryReader reader, byte version, Func<string, INamedTypeSymbol?> findClass)
    {
        var part = new Part((TermKind)reader.ReadByte()) { Name = ReadText(reader), Member = ReadText(reader) };
        part.Numbers.AddRange(ReadList(reader, () => ReadNumber(reader)));
        part.Parts.AddRange(ReadList(reader, () => ReadPart(reader, version, findClass)));
        part.Edges.AddRange(ReadList(reader, () => ReadEdge(reader)));
        part.Class = ReadText(reader) is { } name ? findClass(name) : null;
        part.InnerPosition = ReadInt(reader);
        part.Inner = ReadInt(reader) is > 0 and var length ? Decode(reader.ReadBytes(length), findClass) : null;
        if (version == First)
            return part;

        part.List = ReadList(reader, () => new DeclaredList((TermKind)reader.ReadByte(), reader.ReadBoolean(), ReadInt(reader)))
            .FirstOrDefault();
        if (version >= WithRelations)
            ReadRelations(reader, part);
        if (version >= WithStaffing)
            ReadStaffing(reader, part);
        return part;
    }

    private static void WriteRelations(BinaryWriter writer, Part part)
    {
        WriteList(writer, part.Links, link =>
        {
            WriteEnd(link.Before);
            WriteEnd(link.After);
            writer.Write((byte)link.Kind);
            WriteNumber(writer, link.Lag);
            WriteNumber(writer, link.MaxLag);
        });
        WriteList(writer, part.Dependencies, dependency =>
        {
            writer.Write((byte)dependency.Relation.Kind);
            writer.Write(dependency.Relation.Id);
            WriteList(writer, dependency.Relation.Others, writer.Write);
        });

        void WriteEnd(LinkEnd end)
        {
            WriteText(writer, end.Id);
            WriteInt(writer, end.Vertex + 1);
        }
    }

    private static void ReadRelations(BinaryReader reader, Part part)
    {
        part.Links.AddRange(ReadList(reader, ReadLink));
        part.Dependencies.AddRange(ReadList(reader, ReadDependency));

        DeclaredLink ReadLink() =>
            new(ReadEnd(), ReadEnd(), (LinkKind)reader.ReadByte(), ReadNumber(reader), ReadNumber(reader), null);

        LinkEnd ReadEnd() => new(ReadText(reader), ReadInt(reader) - 1);

        DeclaredDependency ReadDependency() =>
            new(new((DependencyKind)reader.ReadByte(), reader.ReadString(), [.. ReadList(reader, reader.ReadString)]), null);
    }

    private static void WriteStaffing(BinaryWriter writer, Part part)
    {
        foreach (DeclaredLink link in part.Links)
            WriteInt(writer, link.CountedIn + 1 ?? 0);
        WriteList(writer, part.Staffing, staffing =>
        {
            writer.Write((byte)staffing.Kind);
            WriteInt(writer, staffing.Position);
            writer.Write(staffing.IsOpen);
            WriteList(writer, staffing.Resources, resource =>
            {
                writer.Write(resource.Name);
                WriteText(writer, resource.Enum);
            });
            WriteList(writer, staffing.Families, family => WriteText(writer, family));
            WriteList(writer, staffing.Number is null ? [] : new[] { staffing.Number }, number => WriteNumber(writer, number));
        });
    }

    private static void ReadStaffing(BinaryReader reader, Part part)
    {
        for (int i = 0; i < part.Links.Count; i++)
        {
            if (ReadInt(reader) is > 0 and int next)
                part.Links[i] = part.Links[i] with { CountedIn = next - 1 };
        }

        part.Staffing.AddRange(ReadList(reader, () => new DeclaredStaffing((StaffingKind)reader.ReadByte(), null)
        {
            Position = ReadInt(reader),
            IsOpen = reader.ReadBoolean(),
            Resources = [.. ReadList(reader, () => new Subject(reader.ReadString(), ReadText(reader)))],
            Families = [.. ReadList(reader, () => ReadText(reader))],
            Number = ReadList(reader, () => ReadNumber(reader)).FirstOrDefault(),
        }));
    }

    private static DeclaredEdge ReadEdge(BinaryReader reader) =>
        new(ReadInt(reader), ReadInt(reader), ReadList(reader, () => ReadNumber(reader)).FirstOrDefault());

    private static void WriteNumber(BinaryWriter writer, Number number)
    {
        writer.Write((byte)number.Kind);
        WriteInt(writer, number.Position + 1);
        if (number.Position == Number.InTable)
            WriteInt(writer, number.Constant ?? 0);
        WriteText(writer, number.Subject?.Name);
        WriteText(writer, number.Subject?.Enum);
    }

    private static Number ReadNumber(BinaryReader reader)
    {
        var kind = (QuantityKind)reader.ReadByte();
        int position = ReadInt(reader) - 1;
        int? constant = position == Number.InTable ? ReadInt(reader) : null;
        string? name = ReadText(reader);
        string? enumName = ReadText(reader);
        return new(kind, position, constant, null, name is null ? null : new(name, enumName));
    }

    private static void WriteList<T>(BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        WriteInt(writer, items.Count);
        foreach (T item in items)
            write(item);
    }

    private static List<T> ReadList<T>(BinaryReader reader, Func<T> read)
    {
        List<T> items = [];
        for (int count = ReadInt(reader); count > 0; count--)
            items.Add(read());
        return items;
    }

    // No stored name is empty, so the empty string can stand for null.
    private static void WriteText(BinaryWriter writer, string? text) => writer.Write(text ?? "");

    private static string? ReadText(BinaryReader reader) => reader.ReadString() is { Length: > 0 } text ? text : null;

    // Seven bits a byte, lowest first.
    private static void WriteInt(BinaryWriter writer, int value)
    {
        uint rest = (uint)value;
        for (; rest >= 0x80; rest >>= 7)
            writer.Write((byte)(rest | 0x80));
        writer.Write((byte)rest);
    }

    private static int ReadInt(BinaryReader reader)
    {
        for (int value = 0, shift = 0; ; shift += 7)
        {
            byte next = reader.ReadByte();
            value |= (next & 0x7F) << shift;
            if (next < 0x80)
                return value;
        }
    }
}
