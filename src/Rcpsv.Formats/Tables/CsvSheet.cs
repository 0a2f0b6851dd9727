using System.Text;
using Rcpsv.Formats.Sources;

namespace Rcpsv.Formats.Tables;

/// <summary>
/// Splits text into cells as spreadsheets do. Spaces around quotes, and quotes within a bare cell, are let pass.
/// </summary>
internal static class CsvSheet
{
    public const string Separators = ",;\t|";

    private const int MostColumns = 1 << 14;
    private const int MostRows = 1 << 20;

    /// <param name="source">The text.</param>
    /// <param name="separator">What stands between cells.</param>
    /// <param name="glance">To take only so many rows and report no fault, since the separator may be the wrong one.</param>
    public static Sheet Read(SourceText source, char separator, int? glance = null)
    {
        string text = source.Text;
        List<Row> rows = [];
        List<Cell> cells = [];
        var sheet = new Sheet(source.Name, null, rows);
        int line = 1;
        for (int at = 0, rowStart = 0; at <= text.Length && rows.Count != glance; at++)
        {
            int first = at;
            while (first < text.Length && text[first] == ' ')
                first++;

            bool isQuoted = first < text.Length && text[first] == '"';
            var quoted = isQuoted ? new StringBuilder() : null;
            int rest = quoted is null ? at : Unquote(text, first, quoted);
            if (rest < 0)
                return glance is not null ? sheet : throw Unclosed("never closes. The file may be cut off");

            at = text.AsSpan(rest).IndexOfAny(separator, '\n') is >= 0 and int length ? rest + length : text.Length;

            // Such a cell would otherwise swallow the rows up to the next quote.
            bool spansLines = isQuoted && text.AsSpan(first..rest).Contains('\n');
            if (glance is null && spansLines && !text.AsSpan(rest..at).IsWhiteSpace())
                throw Unclosed("is not closed at the end of the cell");

            if (cells.Count == MostColumns || rows.Count == MostRows)
                return glance is not null ? sheet
                    : throw sheet.Error(new(line, []), null, "This is more than a spreadsheet holds.");

            cells.Add(Cell.Typed(quoted + text[rest..at]));
            if (at < text.Length && text[at] == separator)
                continue;

            rows.Add(new(line, [.. cells]));
            cells.Clear();
            line += text.AsSpan(rowStart..at).Count('\n') + 1;
            rowStart = at + 1;
        }

        return sheet;

        ProjectFileException Unclosed(string how) => sheet.Error(new(line, []), cells.Count, $"A quote opens here and {how}.");
    }

    /// <returns>The place after the closing quote, or -1 if there is none.</returns>
    private static int Unquote(string text, int opening, StringBuilder content)
    {
        for (int from = opening + 1; ;)
        {
            int quote = text.IndexOf('"', from);
            if (quote < 0)
                return -1;

            content.Append(text, from, quote - from);
            if (quote + 1 == text.Length || text[quote + 1] != '"')
                return quote + 1;

            content.Append('"');
            from = quote + 2;
        }
    }
}
