using Rcpsv.Formats.Sources;

namespace Rcpsv.Formats.Xer;

/// <summary>The tables of an XER file that bear on a schedule: <c>%T</c> names one, <c>%F</c> its fields, <c>%R</c> is a row.</summary>
internal sealed class XerTables
{
    private readonly EditableText _source;
    private readonly Dictionary<string, List<XerRow>> _rows = "PROJECT SCHEDOPTIONS CALENDAR PROJWBS TASK TASKPRED RSRC RSRCRATE TASKRSRC PROJCOST"
        .Split(' ').ToDictionary(name => name, _ => new List<XerRow>());

    private List<XerRow>? _table;
    private Dictionary<string, int>? _columns;

    public XerTables(EditableText source)
    {
        _source = source;
        string text = source.Text;
        int number = text.AsSpan(0, source.Begin).Count('\n') + 1;
        if (!text.AsSpan(source.Begin).StartsWith("ERMHDR"))
            throw source.Error(number, "This is not a Primavera XER file, which begins with ERMHDR.");

        bool hasEnded = false;
        for (int start = source.Begin; start < text.Length; number++)
        {
            int length = text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and int found ? found : text.Length - start;
            ReadOnlySpan<char> line = text.AsSpan(start, length);
            if (hasEnded && !line.Trim("\u001A\0 \t").IsEmpty)
                throw source.Error(number, "The file goes on after its end, %E.");
            hasEnded |= line.TrimEnd("\u001A \t") is "%E";
            if (!hasEnded)
                Read(line, start, number);
            start += length + (text.AsSpan(start + length).StartsWith("\r\n") ? 2 : 1);
        }

        if (!hasEnded)
            throw source.Error(number - 1, "The file does not end with %E. It may be cut off.");
        if (_rows["PROJECT"].Count == 0)
            throw source.Error(0, "The file holds no project. In Primavera, export a project and not only resources or roles.");
    }

    public List<XerRow> this[string table] => _rows[table];

    /// <summary>A table's rows by a field that no two may share.</summary>
    public Dictionary<string, XerRow> By(string table, string field)
    {
        Dictionary<string, XerRow> rows = [];
        foreach (XerRow row in _rows[table])
        {
            if (!rows.TryAdd(row.Id(field), row))
                throw row.Error($"Two rows of {table} have the {field} {UserText.Quote(row[field])}.");
        }

        return rows;
    }

    private void Read(ReadOnlySpan<char> line, int start, int number)
    {
        if (line.StartsWith("%T\t"))
        {
            _table = _rows.GetValueOrDefault(line[2..].Trim().ToString());
            _columns = null;
        }
        else if (_table is null || line.IsWhiteSpace())
        {
            return;
        }
        else if (line.StartsWith("%F\t"))
        {
            _columns = [];
            foreach (string field in line[3..].TrimEnd().ToString().Split('\t'))
            {
                if (!_columns.TryAdd(field.Trim(), _columns.Count))
                    throw _source.Error(number, $"The table has the field {UserText.Quote(field)} twice.");
            }
        }
        else
        {
            _table.Add(RowOf(line, start, number));
        }
    }

    private XerRow RowOf(ReadOnlySpan<char> line, int start, int number)
    {
        if (!line.StartsWith("%R\t"))
            throw _source.Error(number, "A line in a table must begin with %R and a tab.");
        if (_columns is null)
            throw _source.Error(number, "A row comes before the %F line that names its table's fields.");
        if (line.TrimEnd().Count('\t') > _columns.Count)
            throw _source.Error(number, $"The row has {line.TrimEnd().Count('\t')} fields, but its table has {_columns.Count}.");

        int[] bounds = new int[line.Count('\t') + 1];
        for (int i = 0, at = 0; i < line.Length; i++)
        {
            if (line[i] == '\t')
                bounds[at++] = start + i;
        }

        bounds[^1] = start + line.Length;
        return new(_source, _columns, number, bounds);
    }
}
