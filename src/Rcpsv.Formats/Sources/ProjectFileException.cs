using static Rcpsv.UserText;

namespace Rcpsv.Formats;

/// <summary>A file with a project or a schedule cannot be read. The message gives the file, the place and the cause.</summary>
public sealed class ProjectFileException : FormatException
{
    internal ProjectFileException(string fileName, int line, int column, string cause, string? place = null)
        : base($"{Printable(fileName)}{place ?? Place(line, column)}: {cause}")
    {
        FileName = fileName;
        Line = line;
        Column = column;
        Cause = cause;
    }

    /// <summary>The file, as it was named to the reader.</summary>
    public string FileName { get; }

    /// <summary>The line, counted from 1; 0 where the fault is in the file as a whole.</summary>
    public int Line { get; }

    /// <summary>The column, counted from 1; 0 where the fault is in the line as a whole.</summary>
    public int Column { get; }

    internal string Cause { get; }

    private static string Place(int line, int column) =>
        line == 0 ? "" : column == 0 ? $", line {Number(line)}" : $", line {Number(line)}, column {Number(column)}";
}
