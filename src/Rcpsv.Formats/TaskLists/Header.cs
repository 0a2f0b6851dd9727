using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.TaskLists;

/// <summary>A row of a sheet taken as the header of a table, with the columns that each field could have.</summary>
internal sealed class Header
{
    /// <summary>How many rows of titles and remarks may stand above a header.</summary>
    public const int Reach = 50;

    /// <param name="sheet">The sheet.</param>
    /// <param name="index">The row's place in it.</param>
    /// <param name="headings">The headings of the kind of table that is sought.</param>
    /// <param name="named">The columns that the user named.</param>
    public Header(Sheet sheet, int index, Headings headings, IReadOnlyDictionary<Field, string> named)
    {
        Sheet = sheet;
        Index = index;
        Named = headings.Fields.Where(named.ContainsKey).ToDictionary(field => field, field => named[field]);

        // In a header of two rows, a column with no subheading has its heading in the upper one.
        Row above = index > 0 && sheet.Rows[index - 1].Cells.Count(cell => !cell.IsEmpty) > 1 ? sheet.Rows[index - 1] : Row;
        int width = Math.Max(Row.Cells.Length, above.Cells.Length);
        Titles = [.. Enumerable.Range(0, width).Select(at => (Row[at].IsEmpty ? above : Row)[at].Text)];

        List<(Field Field, int Rank, int Column)> matches =
            [.. Named.SelectMany(pair => ColumnsCalled(pair.Value).Select(column => (pair.Key, 0, column)))];
        foreach (int column in Enumerable.Range(0, Titles.Length).Except([.. matches.Select(match => match.Column)]))
        {
            if (headings.MeaningOf(Titles[column]) is var (field, rank) && !Named.ContainsKey(field))
                matches.Add((field, rank, column));
        }

        Candidates = matches.ToLookup(match => match.Field, match => (match.Rank, match.Column));
        Score = matches.Where(match => !Row[match.Column].IsEmpty).DistinctBy(match => match.Field).Count();
    }

    public Sheet Sheet { get; }

    public int Index { get; }

    public Row Row => Sheet.Rows[Index];

    public string[] Titles { get; }

    public Dictionary<Field, string> Named { get; }

    public ILookup<Field, (int Rank, int Column)> Candidates { get; }

    /// <summary>How many fields the row itself has a heading for.</summary>
    public int Score { get; }

    public bool HasTasks => (Has(Field.Name) || Has(Field.Id) || Has(Field.Wbs)) && HasLengths;

    public bool HasLengths => Has(Field.Duration) || (Has(Field.Start) && Has(Field.Finish));

    /// <summary>The row near the top that is most like a header; null in an empty sheet.</summary>
    public static Header? Find(Sheet sheet, Headings headings, IReadOnlyDictionary<Field, string> named) =>
        Enumerable.Range(0, sheet.Rows.Count).Where(index => !sheet.Rows[index].IsEmpty).Take(Reach)
            .Select(index => new Header(sheet, index, headings, named))
            .MaxBy(header => (header.Score, header.Score > 0 ? 0 : header.Row.Cells.Count(cell => !cell.IsEmpty)));

    public bool Has(Field field) => Candidates.Contains(field);

    private int[] ColumnsCalled(string name)
    {
        if (name.Length == 0)
            return [];

        int[] titled = [.. Enumerable.Range(0, Titles.Length).Where(at => Words.Fold(Titles[at]) == Words.Fold(name))];
        if (titled.Length > 0 && Words.Fold(name).Length > 0)
            return titled;
        return Sheet.ColumnOf(name) is int column && column < Titles.Length ? [column] : [];
    }
}
