using System.Globalization;
using System.Xml;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Xlsx;

/// <summary>Turns a workbook's visible sheets into cells.</summary>
internal static class WorkbookReader
{
    // Empty cells take no room in a file, but do in a reader.
    private const long MostCells = 10_000_000;

    // The library counts every date from 1900.
    private const int DaysBefore1904 = 1462;

    // The default keeps the strings of a large workbook in files that it makes in the working folder.
    private static readonly OpenXmlConfiguration InMemory = new() { EnableSharedStringCache = false };

    /// <param name="bytes">The workbook.</param>
    /// <param name="name">What to call it in an error.</param>
    /// <param name="wanted">A sheet to read even if it is hidden.</param>
    /// <param name="plan">Where to note what is passed over.</param>
    public static List<Sheet> Read(byte[] bytes, string name, string? wanted, Plan plan)
    {
        if (bytes is not [(byte)'P', (byte)'K', ..])
        {
            throw new ProjectFileException(name, 0, 0, bytes switch
            {
                [] => "The file is empty.",
                [0xD0, 0xCF, ..] => "This is an old .xls workbook, or one with a password. Save it as .xlsx with none.",
                _ => "This is not an Excel workbook. If it is text, give it the extension .csv.",
            });
        }

        string? part = null;
        try
        {
            using var parts = new WorkbookParts(new MemoryStream(bytes), name);
            try
            {
                return Read(parts, bytes, name, wanted, plan);
            }
            finally
            {
                part = parts.Current;
            }
        }
        catch (Exception error) when (error is not (ProjectFileException or OutOfMemoryException))
        {
            // The library reports a damaged workbook by many kinds of exception.
            string cause = error.Message.Contains("DTD", StringComparison.Ordinal) ? "It has a DTD, which is never read."
                : Printable(error.Message);
            throw new ProjectFileException(name, 0, 0, part is null ? "The workbook cannot be unpacked. It may be cut off."
                : $"The workbook is damaged, in {Quote(part)} or what that refers to. {cause}");
        }
    }

    private static List<Sheet> Read(WorkbookParts parts, byte[] bytes, string file, string? wanted, Plan plan)
    {
        List<Sheet> sheets = [];
        int[] indents = parts.Indents();
        int addedDays = parts.CountsFrom1904() ? DaysBefore1904 : 0;
        long cells = 0;
        foreach ((string name, string part, bool isHidden) in parts.Sheets())
        {
            if (isHidden && !name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            {
                plan.Note(null, "A hidden sheet is not read.", Quote(name));
                continue;
            }

            using XmlReader xml = parts.Open(part);
            var layout = new SheetLayout(xml, indents);
            List<Row> rows = [];
            var sheet = new Sheet(file, name, rows);
            cells += layout.LastRow * (layout.LastColumn + 1L);
            if (cells > MostCells)
            {
                throw sheet.Error(new(layout.LastRow, []), layout.LastColumn, "Values reach this far, past the limit of "
                    + $"{Grouped(MostCells)} cells. Clear the rows and columns around the table.");
            }

            if (layout.LastRow > 0)
                rows.AddRange(RowsOf(bytes, name, layout, addedDays));
            RepeatMergedCells(rows, layout);
            sheets.Add(sheet);
        }

        return sheets.Count > 0 ? sheets : throw new ProjectFileException(file, 0, 0, "The workbook has no visible sheet.");
    }

    private static IEnumerable<Row> RowsOf(byte[] bytes, string sheet, SheetLayout layout, int addedDays)
    {
        string[] letters = [.. Enumerable.Range(0, layout.LastColumn + 1).Select(Sheet.LettersOf)];
        IEnumerable<object> rows = new MemoryStream(bytes).QueryRange(
            useHeaderRow: false, sheet, ExcelType.XLSX, startCell: "A1", endCell: letters[^1] + Number(layout.LastRow), InMemory);
        int number = 0;
        foreach (IDictionary<string, object?> values in rows.Cast<IDictionary<string, object?>>())
        {
            number++;
            var cells = new Cell[letters.Length];
            for (int column = 0; column < cells.Length; column++)
            {
                values.TryGetValue(letters[column], out object? value);
                Cell cell = CellOf(value is DateTime date ? date.AddDays(addedDays) : value);
                cells[column] = layout.Uncalculated.Contains((number, column)) ? Cell.Uncalculated
                    : cell with { Indent = cell.Indent + (2 * layout.Indents.GetValueOrDefault((number, column))) };
            }

            yield return new(number, cells);
        }
    }

    // A double has about fifteen digits. The rest is the noise of its sums, as in an id of 1.1 + 0.1.
    private static Cell CellOf(object? value) => value switch
    {
        null => Cell.Empty,
        double number => new(number.ToString("G15", CultureInfo.InvariantCulture), IsNumber: true),
        DateTime date => new(date.AddSeconds(30).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)),
        _ => Cell.Typed(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    // A choice or a person that is written once across several rows holds for each.
    private static void RepeatMergedCells(List<Row> rows, SheetLayout layout)
    {
        foreach ((int first, int last, int column) in layout.Merges.Where(merge => merge.Column <= layout.LastColumn))
        {
            Cell top = first <= rows.Count ? rows[first - 1][column] : Cell.Empty;
            foreach (Row row in rows.Take(first..last).TakeWhile(row => !top.IsEmpty && row[column].IsEmpty))
            {
                if (!row.IsEmpty)
                    row.Cells[column] = top;
            }
        }
    }
}
