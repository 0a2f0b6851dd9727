using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Gathers the rows that name a choice under a summary of that name, with one more for each named alternative.</summary>
internal sealed class ChoiceColumns
{
    private readonly Table _table;
    private readonly HashSet<string> _keys;
    private readonly Dictionary<PlanTask, Row> _rows;
    private readonly Dictionary<string, PlanTask> _choices = new(Words.Names);
    private readonly Dictionary<PlanTask, Dictionary<string, PlanTask>> _alternatives = [];

    private ChoiceColumns(Table table, TaskRow[] tasks)
    {
        _table = table;
        _keys = [.. tasks.Select(each => each.Task.Key)];
        _rows = tasks.ToDictionary(each => each.Task, each => each.Row);
    }

    /// <returns>The choices.</returns>
    public static PlanTask[] Read(Table table, TaskRow[] tasks, Plan plan)
    {
        var reader = new ChoiceColumns(table, tasks);
        foreach ((Row row, PlanTask task) in tasks.Where(reader.OpensAnAlternative).ToArray())
            reader.Gather(row, task);

        IEnumerable<PlanTask> named = reader._alternatives.Values.SelectMany(byName => byName.Values);
        ILookup<PlanTask?, PlanTask> children = tasks.Select(each => each.Task).Concat(named).ToLookup(task => task.Parent);
        foreach (PlanTask choice in reader._choices.Values.Where(choice => children[choice].Count() == 1))
            plan.Note(choice, "The choice has only one alternative, which is always carried out.");
        return [.. reader._choices.Values];
    }

    // What stands under a summary goes with it, whether or not it repeats the summary's choice.
    private bool OpensAnAlternative(TaskRow each)
    {
        string choice = Text(each.Row, Field.Choice);
        string alternative = Text(each.Row, Field.Alternative);
        if (choice.Length == 0 && alternative.Length == 0)
            return false;

        foreach (PlanTask above in PlanOutline.SelfAndParents(each.Task).Skip(1))
        {
            if (Text(_rows[above], Field.Choice) is not [_, ..] outer || (choice.Length > 0 && !Same(choice, outer)))
                continue;
            if (alternative.Length == 0 || Same(alternative, Text(_rows[above], Field.Alternative)))
                return false;

            throw _table.Error(each.Row, Field.Alternative, $"The row stands under {Quote(above.Name)}, which is another "
                + $"alternative of {Quote(outer)}. Name the choice in the alternatives' rows alone.");
        }

        if (choice.Length > 0)
            return true;

        throw _table.Error(each.Row, Field.Alternative, $"{Table.Shown(alternative)} is an alternative of no choice. "
            + "Name the choice in a column 'Choice', or read no alternatives with --column alternative=.");
    }

    private void Gather(Row row, PlanTask task)
    {
        string name = Text(row, Field.Choice);
        if (!_choices.TryGetValue(name, out PlanTask? choice))
        {
            choice = new(NewKey(name), name) { IsChoice = true, Parent = task.Parent };
            _choices[name] = choice;
            _alternatives[choice] = new(Words.Names);
        }

        if (choice.Parent != task.Parent)
        {
            throw _table.Error(row, Field.Choice, $"The rows of the choice {Quote(name)} stand under different summaries. "
                + "Put them under one, or give each choice a name of its own.");
        }

        task.Parent = Text(row, Field.Alternative) is [_, ..] alternative ? AlternativeOf(choice, alternative) : choice;
    }

    private PlanTask AlternativeOf(PlanTask choice, string name)
    {
        if (!_alternatives[choice].TryGetValue(name, out PlanTask? alternative))
        {
            alternative = new(NewKey($"{choice.Key}/{name}"), name) { Parent = choice };
            _alternatives[choice][name] = alternative;
        }

        return alternative;
    }

    private string NewKey(string wanted) => _keys.Add(wanted) ? wanted : NewKey($"{wanted}'");

    private string Text(Row row, Field field) => _table[row, field].Text is not "-" and var text ? text : "";

    private static bool Same(string one, string other) => Words.Names.Equals(one, other);
}
