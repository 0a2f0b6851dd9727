using System.Text;

namespace Rcpsv.Generator.Emission;

/// <summary>Indented source with the same line endings on every platform.</summary>
internal sealed class SourceWriter
{
    private readonly StringBuilder _text = new();
    private bool _atBlockStart;

    public int Depth { get; private set; }

    public void Line(string line)
    {
        _text.Append(' ', 4 * Depth).Append(line).Append('\n');
        _atBlockStart = false;
    }

    /// <summary>A blank line, unless a block has just begun.</summary>
    public void Gap()
    {
        if (!_atBlockStart)
            _text.Append('\n');
        _atBlockStart = true;
    }

    /// <summary>Begins a member with its doc comment.</summary>
    public void Summary(string xml)
    {
        Gap();
        Line($"/// <summary>{xml}</summary>");
    }

    public void Open(string header)
    {
        Line(header);
        Line("{");
        Depth++;
        _atBlockStart = true;
    }

    public void Close(string after = "")
    {
        Depth--;
        Line("}" + after);
    }

    public override string ToString() => _text.ToString();
}
