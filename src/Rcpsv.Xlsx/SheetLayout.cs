using System.Xml;
using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.Xlsx;

/// <summary>
/// What a worksheet says beside its values, which MiniExcel does not tell. Rows count from 1, and columns from 0.
/// </summary>
internal sealed class SheetLayout
{
    /// <param name="reader">The worksheet.</param>
    /// <param name="indentsByStyle">The steps by which each cell style indents.</param>
    public SheetLayout(XmlReader reader, int[] indentsByStyle)
    {
        int row = 0;
        int column = -1;
        bool awaitsResult = false;
        bool mayBeBlank = false;
        while (reader.Read())
        {
            switch (reader.NodeType, reader.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    row = int.TryParse(reader.GetAttribute("r"), out int number) ? number : row + 1;
                    column = -1;
                    break;
                case (XmlNodeType.Element, "c"):
                    column = PlaceOf(reader.GetAttribute("r"))?.Column ?? column + 1;
                    mayBeBlank = reader.GetAttribute("t") == "str";
                    if (int.TryParse(reader.GetAttribute("s"), out int style) && indentsByStyle.ElementAtOrDefault(style) > 0)
                        Indents[(row, column)] = indentsByStyle[style];
                    break;
                case (XmlNodeType.Element, "f"):
                    awaitsResult = !mayBeBlank;
                    Include(row, column);
                    break;
                case (XmlNodeType.Element, "v" or "is"):
                    awaitsResult &= reader.IsEmptyElement || !reader.Read() || reader.NodeType == XmlNodeType.EndElement;
                    Include(row, column);
                    break;
                case (XmlNodeType.EndElement, "c") when awaitsResult:
                    Uncalculated.Add((row, column));
                    awaitsResult = false;
                    break;
                case (XmlNodeType.Element, "mergeCell"):
                    if (reader.GetAttribute("ref")?.Split(':').Select(PlaceOf).ToArray() is [{ } first, { } last]
                        && last.Row > first.Row)
                        Merges.Add((first.Row, last.Row, first.Column));
                    break;
            }
        }
    }

    /// <summary>The last row with a value. Formats often reach much further.</summary>
    public int LastRow { get; private set; }

    public int LastColumn { get; private set; }

    public Dictionary<(int Row, int Column), int> Indents { get; } = [];

    /// <summary>The cells that span several rows.</summary>
    public List<(int FirstRow, int LastRow, int Column)> Merges { get; } = [];

    /// <summary>The formulas whose results were not saved, as in a workbook that a script wrote.</summary>
    public HashSet<(int Row, int Column)> Uncalculated { get; } = [];

    private static (int Row, int Column)? PlaceOf(string? reference) =>
        reference.AsSpan().IndexOfAnyInRange('0', '9') is > 0 and int digits
        && Sheet.ColumnOf(reference![..digits]) is int column && int.TryParse(reference.AsSpan(digits), out int row) && row > 0
            ? (row, column)
            : null;

    private void Include(int row, int column)
    {
        LastRow = Math.Max(LastRow, row);
        LastColumn = Math.Max(LastColumn, column);
    }
}
