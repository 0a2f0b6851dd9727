using System.Buffers;
using System.Text;
using System.Text.Unicode;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Sources;

/// <summary>A file's name and its text, decoded and with every line ending made <c>\n</c>.</summary>
internal sealed record SourceText(string Name, string Text)
{
    private const int UsualMegabytes = 64;
    private const int WesternCodePage = 1252;
    private const char DosEndOfFile = '\u001A';

    /// <summary>Whether the bytes are not Unicode, and were taken for Western European.</summary>
    public bool IsGuessed { get; private init; }

    private int DoubtfulLine { get; init; }

    public static SourceText Load(string path, int mostMegabytes = UsualMegabytes)
    {
        using FileStream stream = File.OpenRead(path);
        return Load(stream, path, mostMegabytes);
    }

    public static SourceText Load(Stream stream, string name, int mostMegabytes = UsualMegabytes) =>
        Of(ReadBytes(stream, name, mostMegabytes), name);

    public static SourceText Of(ReadOnlySpan<byte> bytes, string name)
    {
        (string text, int? doubtfulLine) = Decode(bytes, name);
        return Of(text, name) with { IsGuessed = doubtfulLine is not null, DoubtfulLine = doubtfulLine ?? 0 };
    }

    public static SourceText Of(string text, string name)
    {
        text = text.TrimStart('\uFEFF').TrimEnd(DosEndOfFile).Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
        var source = new SourceText(name, text);
        if (text.Contains('\0'))
            throw source.Error(0, "This is not a text file. Unpack it, or save it as plain text.");
        return string.IsNullOrWhiteSpace(text) ? throw source.Error(0, "The file is empty.") : source;
    }

    /// <summary>The text for a format that holds names, which a wrong guess at the code page would garble.</summary>
    public string ExactText() => DoubtfulLine == 0 ? Text
        : throw Error(DoubtfulLine, "The text is neither all UTF-8 nor Western European (Windows-1252). Save the file as UTF-8.");

    /// <summary>The same bytes in another code page than the one that was guessed.</summary>
    public SourceText Recoded(int codePage) => new(Name, CodePage(codePage).GetString(CodePage(WesternCodePage).GetBytes(Text)));

    public ProjectFileException Error(int line, string cause) => new(Name, line, 0, cause);

    public static ReadOnlySpan<byte> ReadBytes(Stream stream, string name, int mostMegabytes = UsualMegabytes)
    {
        int mostBytes = mostMegabytes << 20;
        var bytes = new MemoryStream();
        byte[] buffer = new byte[1 << 14];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            if (bytes.Length + count > mostBytes || (stream.CanSeek && stream.Length - stream.Position > mostBytes))
                throw new ProjectFileException(name, 0, 0, $"The file is past the limit of {Grouped(mostMegabytes)} MB.");
            bytes.Write(buffer, 0, count);
        }

        return bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
    }

    // Every format opens with an ASCII character, so zero bytes show a wide encoding even without its mark.
    public static Encoding? WideEncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, true),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, false, true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, false, true),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, false, true),
        _ => null,
    };

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    private static (string Text, int? DoubtfulLine) Decode(ReadOnlySpan<byte> bytes, string name)
    {
        Encoding? wide = WideEncodingOf(bytes);
        try
        {
            return wide is not null || Utf8.IsValid(bytes)
                ? ((wide ?? Encoding.UTF8).GetString(bytes), null)
                : (CodePage(WesternCodePage).GetString(bytes), FindDoubtfulLine(bytes));
        }
        catch (DecoderFallbackException)
        {
            throw new ProjectFileException(name, 0, 0, $"The file is not valid {wide?.WebName}. It may be cut off, or not text.");
        }
    }

    /// <summary>No byte says which code page it is, so this finds the first line that does not look Western, or 0.</summary>
    private static int FindDoubtfulLine(ReadOnlySpan<byte> bytes)
    {
        const int MostAccentsInARow = 3;
        for (int i = 0, line = 1, run = 0; i < bytes.Length; i++)
        {
            line += bytes[i] == '\n' || (bytes[i] == '\r' && bytes[(i + 1)..] is not [(byte)'\n', ..]) ? 1 : 0;
            run = bytes[i] > 0x7F ? run + 1 : 0;
            if (run > MostAccentsInARow || (run > 0 && Rune.DecodeFromUtf8(bytes[i..], out _, out _) == OperationStatus.Done))
                return line;
        }

        return 0;
    }
}
