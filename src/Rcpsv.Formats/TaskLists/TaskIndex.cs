using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.TaskLists;

/// <summary>
/// Finds the tasks that a link could mean: by id, else by WBS code, else by name, else by a code in another column.
/// </summary>
internal sealed class TaskIndex
{
    private readonly List<ILookup<string, PlanTask>> _ways = [];
    private readonly Lazy<ILookup<string, PlanTask>> _otherCodes;

    public TaskIndex(Table table, TaskRow[] tasks, PlanTask[] choices)
    {
        Add(tasks.Select(each => (each.Task.Key, each.Task)), StringComparer.Ordinal);
        Add(tasks.Select(each => (OutlineColumns.Canonical(each.Task.Key), each.Task)), StringComparer.OrdinalIgnoreCase);

        // Beside ids, a bare number that is no id is a mistake, and not the code of a phase.
        IEnumerable<(string Code, PlanTask)> codes = tasks.Select(each => (table[each.Row, Field.Wbs].Text, each.Task));
        Add(codes.Where(each => !IsNumber(each.Code)), StringComparer.Ordinal);
        Add(choices.Select(choice => (choice.Name, choice)), Words.Names);
        Add(tasks.Select(each => (each.Task.Name, each.Task)), StringComparer.Ordinal);
        Add(tasks.Where(each => each.Task.Name.Any(char.IsLetter)).Select(each => (each.Task.Name, each.Task)), Words.Names);
        _otherCodes = new(() => table.OtherColumns.SelectMany(_ => tasks, (column, each) => (each.Row[column].Text, each.Task))
            .Where(each => each.Text.Any(char.IsLetter) && each.Text.Any(char.IsAsciiDigit))
            .ToLookup(each => each.Text, each => each.Task));
    }

    public static bool IsNumber(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    public PlanTask[] Find(string reference)
    {
        string[] spellings = reference.Length == 0 ? [] : [reference, OutlineColumns.Canonical(reference)];
        return [.. spellings.SelectMany(_ => _ways, (spelling, way) => way[spelling]).FirstOrDefault(it => it.Any()) ?? []];
    }

    /// <summary>The one task that has a code, such as a ticket's number, in a column that is not read.</summary>
    public PlanTask? FindByOtherCode(string reference) => _otherCodes.Value[reference].ToArray() is [var only] ? only : null;

    private void Add(IEnumerable<(string Reference, PlanTask Task)> entries, IEqualityComparer<string> comparer) =>
        _ways.Add(entries.ToLookup(entry => Words.Narrow(entry.Reference), entry => entry.Task, comparer));
}
