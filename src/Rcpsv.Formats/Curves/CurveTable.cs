using Rcpsv.Formats.Drawing;
using Rcpsv.Formats.Exports;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Curves;

/// <summary>A curve as a table with a row for each point.</summary>
internal static class CurveTable
{
    public static string WriteText(Curve curve)
    {
        string[][] columns = Array.ConvertAll(curve.Columns(), Aligned);
        IEnumerable<string> rows = Enumerable.Range(0, curve.Points.Length + 1)
            .Select(row => string.Join("  ", columns.Select(column => column[row])).TrimEnd(' '));
        return string.Concat(rows.Prepend("").Prepend(curve.Summary).Select(line => line + "\n"));
    }

    public static string WriteCsv(Curve curve, bool forFile)
    {
        CurveColumn[] columns = curve.Columns(listsAllChoices: true);
        IEnumerable<IEnumerable<string>> rows = Enumerable.Range(0, curve.Points.Length)
            .Select(point => columns.Select(column => column.IsNumber ? column.Cells[point] : Cell(column.Cells[point])))
            .Prepend(columns.Select(column => Cell(column.Heading)));
        return (forFile ? $"{CsvExport.ByteOrderMark}" : "") + string.Concat(rows.Select(row => string.Join(',', row) + "\r\n"));

        string Cell(string text) => CsvExport.Cell(text, forFile ? SpreadsheetText.KeptAsText : SpreadsheetText.WithoutFormula);
    }

    private static string[] Aligned(CurveColumn column)
    {
        string[] cells = [.. column.Cells.Prepend(column.Heading).Select(Printable)];
        int width = cells.Max(TextWidth.Columns);
        return Array.ConvertAll(cells, cell => column.IsNumber ? Padding(cell) + cell : cell + Padding(cell));

        string Padding(string cell) => new(' ', width - TextWidth.Columns(cell));
    }
}
