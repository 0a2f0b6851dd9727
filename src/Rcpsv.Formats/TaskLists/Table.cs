using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.TaskLists;

/// <summary>The rows under a header, with one column settled for each field that they have.</summary>
internal sealed class Table
{
    private const int MostShown = 60;
    private const int LongestCell = 32_767;

    private static readonly HashSet<string> Nothing = [.. Words.In(", na, nd, nv, nc, none, нд")];

    private readonly Header _header;
    private readonly Dictionary<Field, int> _columns = [];

    /// <param name="header">The header.</param>
    /// <param name="rows">The rows that belong to it.</param>
    public Table(Header header, IEnumerable<Row> rows)
    {
        _header = header;
        Rows = [.. rows.Where(row => !row.IsEmpty)];
        foreach ((Field field, string name) in header.Named)
        {
            if (name.Length > 0 && !header.Has(field))
                throw Sheet.Error(header.Row, null, $"No column for {NameOf(field)} is called {Quote(name)}. {ListOf(header)}");
        }

        foreach (IGrouping<Field, (int Rank, int Column)> candidates in header.Candidates)
        {
            IEnumerable<int>? best = candidates.Where(each => IsFilled(each.Column))
                .GroupBy(each => each.Rank, each => each.Column).MinBy(rank => rank.Key);
            if (best is not null)
                _columns[candidates.Key] = Settle(candidates.Key, [.. best]);
        }

        // Rules of dashes and the like.
        Rows.RemoveAll(row => _columns.Values.All(column => row[column].Text.All(letter => "-=_:`* ".Contains(letter))));
    }

    public Sheet Sheet => _header.Sheet;

    /// <summary>The rows that have anything in a column that is read.</summary>
    public List<Row> Rows { get; }

    /// <summary>The columns that no field has.</summary>
    public IEnumerable<int> OtherColumns =>
        Enumerable.Range(0, Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max()).Except(_columns.Values).Where(IsFilled);

    /// <summary>The last column that is read.</summary>
    public KeyValuePair<Field, int> Rightmost => _columns.MaxBy(pair => pair.Value);

    public Cell this[Row row, Field field] => _columns.TryGetValue(field, out int column) ? row[column] : Cell.Empty;

    public static string NameOf(Field field) => TaskListOptions.NameOf(field);

    public static string ListOf(Header header) =>
        $"The headings are {string.Join(", ", header.Titles.Where(title => title.Length > 0).Take(MostShown).Select(Shown))}.";

    /// <summary>Whether a cell is empty, or has a dash or a word that people put in place of nothing.</summary>
    public static bool SaysNothing(Cell cell) =>
        cell.Text.Length <= 4 && !cell.Text.Contains('?') && Nothing.Contains(Words.Fold(cell.Text));

    public static string Shown(string text) => Quote(text.Length > MostShown ? $"{text[..MostShown]}…" : text);

    public bool Has(Field field) => _columns.ContainsKey(field);

    /// <summary>Whether the user asked that a field not be read.</summary>
    public bool Ignores(Field field) => _header.Named.GetValueOrDefault(field) is "";

    public string HeadingOf(Field field) => _columns.TryGetValue(field, out int column) ? _header.Titles[column] : "";

    public IEnumerable<Cell> CellsOf(Field field) => Rows.Select(row => this[row, field]).Where(cell => !cell.IsEmpty);

    public ProjectFileException Error(Row row, Field field, string cause) =>
        Sheet.Error(row, _columns.TryGetValue(field, out int column) ? column : null, cause);

    /// <summary>The error for a cell that does not hold what its column should.</summary>
    public ProjectFileException Expected(Row row, Field field, string what) => Error(
        row, field, $"{Shown(this[row, field].Text)} under {Shown(HeadingOf(field))} is not {what}. Mend it, or if this column "
            + $"does not hold the {NameOf(field)}, name another or none with --column {NameOf(field)}=.");

    public void NoteOtherColumns(Plan plan)
    {
        string sheet = Sheet.Name is null ? "" : $" in {Quote(Sheet.Name)}";
        if (string.Join(", ", OtherColumns.Select(Describe)) is [_, ..] columns)
            plan.Note(null, "These columns are not read.", columns + sheet);
    }

    public static void NoteGuess(Plan plan, NumberStyle numbers)
    {
        if (numbers.Guess is { } guess)
            plan.Note(null, "No cell shows whether the decimal mark is a point or a comma, so it is guessed.", guess);
    }

    private int Settle(Field field, int[] columns)
    {
        int first = columns[0];
        if (columns.Where(column => Rows.Exists(row => row[column].Text != row[first].Text)).ToArray() is [int rival, ..])
        {
            throw Sheet.Error(_header.Row, rival, $"Both {Describe(first)} and {Describe(rival)} could hold the "
                + $"{NameOf(field)}. Say which, as in --column {NameOf(field)}={Sheet.LettersOf(first)}.");
        }

        if (Rows.Find(row => row[first].Text.Length > LongestCell) is { } endless)
            throw Sheet.Error(endless, first, $"The cell is past the limit of {Grouped(LongestCell)} characters.");
        return Rows.Find(row => row[first] == Cell.Uncalculated) is { } formula
            ? throw Sheet.Error(formula, first, "The formula's result is not saved. Save the workbook from a spreadsheet.")
            : first;
    }

    private bool IsFilled(int column) => Rows.Exists(row => !row[column].IsEmpty);

    private string Describe(int column) => _header.Titles.ElementAtOrDefault(column) is [_, ..] title
        ? $"{Shown(title)} ({Sheet.LettersOf(column)})"
        : Sheet.LettersOf(column);
}
