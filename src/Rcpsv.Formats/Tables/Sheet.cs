using static Rcpsv.UserText;

namespace Rcpsv.Formats.Tables;

/// <summary>The cells of a CSV file or of one sheet of a workbook.</summary>
/// <param name="FileName">What an error calls the file.</param>
/// <param name="Name">The sheet's name; null in a file that has no sheets.</param>
/// <param name="Rows">From the top, with the empty ones.</param>
internal sealed record Sheet(string FileName, string? Name, IReadOnlyList<Row> Rows)
{
    /// <summary>A column's letters as a spreadsheet shows them, from A for 0.</summary>
    public static string LettersOf(int column) => (column < 26 ? "" : LettersOf((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>The column that some letters name, or null if they are none.</summary>
    public static int? ColumnOf(string letters) => letters.Length is > 0 and <= 3 && letters.All(char.IsAsciiLetterUpper)
        ? letters.Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1
        : null;

    public string PlaceOf(Row row, int? column = null) => (Name, column) switch
    {
        (null, null) => $"line {Number(row.Number)}",
        (null, int at) => $"line {Number(row.Number)}, column {LettersOf(at)}",
        (_, null) => $"sheet {Quote(Name)}, row {Number(row.Number)}",
        (_, int at) => $"sheet {Quote(Name)}, cell {LettersOf(at)}{Number(row.Number)}",
    };

    public ProjectFileException Error(Row row, int? column, string cause) =>
        new(FileName, row.Number, column + 1 ?? 0, cause, $", {PlaceOf(row, column)}");
}

/// <param name="Number">The row of a sheet, or the line on which a record of CSV begins, from 1.</param>
/// <param name="Cells">From the left. Those that are left off are empty.</param>
internal sealed record Row(int Number, Cell[] Cells)
{
    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.IsEmpty);

    public Cell this[int column] => column < Cells.Length ? Cells[column] : Cell.Empty;
}

/// <param name="Text">With no space around it. A date that a workbook stores as such is in the form of ISO 8601.</param>
/// <param name="Indent">The spaces before it.</param>
/// <param name="IsNumber">Whether it is stored as a number, so that a point in its text can only be the decimal point.</param>
internal readonly record struct Cell(string Text, int Indent = 0, bool IsNumber = false)
{
    public static Cell Empty { get; } = new("");

    /// <summary>A formula whose result was not saved.</summary>
    public static Cell Uncalculated { get; } = new("=", Indent: -1);

    public bool IsEmpty => Text.Length == 0;

    public static Cell Typed(string text)
    {
        string plain = text.Replace('\u00A0', ' ').Replace('\u202F', ' ');
        ReadOnlySpan<char> before = plain.AsSpan(0, plain.Length - plain.AsSpan().TrimStart().Length);

        // A tab and an ideographic space are each a whole step.
        return new(plain.Trim(), before.Length + before.Count('\t') + before.Count('\u3000'));
    }
}
