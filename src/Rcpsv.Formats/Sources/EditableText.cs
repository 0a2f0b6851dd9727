using System.Text;
using System.Text.Unicode;

namespace Rcpsv.Formats.Sources;

/// <summary>A file's text exactly as it stands, so that it can be written again with some edits and no other byte changed.</summary>
internal sealed class EditableText
{
    private readonly Encoding _encoding;

    /// <param name="bytes">The file.</param>
    /// <param name="name">What to call it in an error.</param>
    /// <param name="narrow">Its encoding, if it has no byte-order mark and is not wide.</param>
    public EditableText(ReadOnlySpan<byte> bytes, string name, Encoding narrow)
    {
        Name = name;
        _encoding = SourceText.WideEncodingOf(bytes) ?? (bytes.StartsWith("\uFEFF"u8) ? StrictUtf8 : narrow);
        try
        {
            Text = _encoding.GetString(bytes);
        }
        catch (DecoderFallbackException error)
        {
            int line = bytes[..Math.Clamp(error.Index, 0, bytes.Length)].Count((byte)'\n') + 1;
            throw Error(line, $"The text is not valid {_encoding.WebName}. It may be cut off, or saved in another encoding.");
        }
    }

    public static Encoding StrictUtf8 { get; } = new UTF8Encoding(false, throwOnInvalidBytes: true);

    public string Name { get; }

    /// <summary>With any byte-order mark, and its own line endings.</summary>
    public string Text { get; }

    /// <summary>Where the content begins, after any mark and blank lines.</summary>
    public int Begin => Text.Length - Text.AsSpan().TrimStart("\uFEFF \t\r\n").Length;

    /// <summary>The first characters of a file, enough to tell its format.</summary>
    public static string Opening(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> head = bytes[..Math.Min(bytes.Length, 1024)];
        return Encoding.Latin1.GetString(head).Replace("\0", "").TrimStart("\u00EF\u00BB\u00BF\u00FE\u00FF \t\r\n".ToCharArray());
    }

    public static bool IsUnicode(ReadOnlySpan<byte> bytes) => SourceText.WideEncodingOf(bytes) is not null || Utf8.IsValid(bytes);

    public ProjectFileException Error(int line, string cause) => new(Name, line, 0, cause);

    /// <summary>The file with some edits, none of which overlap. Insertions at one place keep their order.</summary>
    public byte[] With(IEnumerable<TextEdit> edits)
    {
        var edited = new StringBuilder(Text.Length);
        int copied = 0;
        foreach (TextEdit edit in edits.OrderBy(edit => edit.From).ThenBy(edit => edit.To))
        {
            edited.Append(Text, copied, edit.From - copied).Append(edit.Text);
            copied = edit.To;
        }

        return _encoding.GetBytes(edited.Append(Text, copied, Text.Length - copied).ToString());
    }
}

/// <summary>Text to stand in place of the characters from one offset up to another.</summary>
internal readonly record struct TextEdit(int From, int To, string Text);
