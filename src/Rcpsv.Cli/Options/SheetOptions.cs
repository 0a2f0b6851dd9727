using System.CommandLine;
using Rcpsv.Formats;
using Rcpsv.Formats.TaskLists;

namespace Rcpsv.Cli;

/// <summary>The options that say where a task list has what.</summary>
internal sealed class SheetOptions
{
    private const string ColumnForm = "FIELD=HEADING, such as duration=Effort, name=B for a letter, or cost= for none";

    private readonly Option<string[]> _column = new("--column")
    {
        HelpName = "FIELD=HEADING",
        Description = $"A task list's column: {ColumnForm}. May be repeated.",
    };

    private readonly Option<string> _sheet = new("--sheet")
    {
        HelpName = "NAME",
        Description = "The sheet of a workbook that holds the tasks.",
    };

    public IEnumerable<Option> All => [_column, _sheet];

    public bool AreGiven(ParseResult line) => All.Any(option => line.GetResult(option) is { Implicit: false });

    public TaskListOptions Read(ParseResult line, WorkCalendar? calendar)
    {
        Dictionary<string, string> columns = [];
        foreach (string text in line.GetValue(_column) ?? [])
        {
            if (text.Split('=', 2) is not [var name, var heading])
                throw UsageException.BadValue(_column.Name, text, ColumnForm);

            Field field = TaskListOptions.FieldNamed(name) ?? throw new UsageException(TaskListOptions.NoSuchField(name));
            if (!columns.TryAdd(TaskListOptions.NameOf(field), heading))
                throw new UsageException($"--column names {UserText.Quote(name)} twice. Give it once.");
        }

        return new() { Columns = columns, Sheet = line.GetValue(_sheet), Calendar = calendar };
    }
}
