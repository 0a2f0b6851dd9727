using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Gives tasks their summaries, by the first of these that shows any: levels, WBS codes, indents, dotted ids.</summary>
internal static class OutlineColumns
{
    // One space before a name is a slip.
    private const int LeastIndent = 2;

    public static void Read(Table table, TaskRow[] tasks, Plan plan)
    {
        if (table.Has(Field.Level) && NestByDepth(tasks, row => LevelOf(table, row), step: 1))
            return;
        if (NestByCode(tasks, row => table[row, Field.Wbs].Text))
            return;

        if (!table.Ignores(Field.Level) && NestByDepth(tasks, row => table[row, Field.Name].Indent, LeastIndent))
            NoteGuess("indented names");
        else if (!table.Ignores(Field.Wbs) && NestByCode(tasks, row => table[row, Field.Id].Text))
            NoteGuess("dotted ids");

        void NoteGuess(string sign)
        {
            PlanTask first = tasks.Select(each => each.Task.Parent).OfType<PlanTask>().First();
            string detail = $"{sign}, first under {Quote(first.Name)}";
            plan.Note(null, "Rows with others under them are summaries, and no work of their own.", detail);
        }
    }

    /// <summary>A code without the ".0" that marks a heading, or that a program put after a whole number.</summary>
    public static string Canonical(string code)
    {
        string canonical = Words.Narrow(code).TrimEnd('.');
        while (canonical.EndsWith(".0", StringComparison.Ordinal))
            canonical = canonical[..^2];
        return canonical;
    }

    private static int LevelOf(Table table, Row row) =>
        int.TryParse(Canonical(table[row, Field.Level].Text), out int level) && level is >= 0 and < 1000
            ? level
            : throw table.Expected(row, Field.Level, "an outline level such as 1 or 2");

    private static bool NestByDepth(TaskRow[] tasks, Func<Row, int> depthOf, int step)
    {
        Stack<(int Depth, PlanTask Task)> open = [];
        foreach ((Row row, PlanTask task) in tasks)
        {
            int depth = depthOf(row);
            while (open.Count > 0 && open.Peek().Depth + step > depth)
                open.Pop();
            task.Parent = open.Count > 0 ? open.Peek().Task : null;
            open.Push((depth, task));
        }

        return Array.Exists(tasks, each => each.Task.Parent is not null);
    }

    // The rows may be sorted by something else. Where a code stands twice, the last one above a row is meant.
    private static bool NestByCode(TaskRow[] tasks, Func<Row, string> codeOf)
    {
        Dictionary<string, PlanTask> coded = [];
        foreach ((Row row, PlanTask task) in tasks)
            coded.TryAdd(Canonical(codeOf(row)), task);

        foreach ((Row row, PlanTask task) in tasks)
        {
            string code = Canonical(codeOf(row));
            coded[code] = task;
            for (int dot = code.LastIndexOf('.'); dot > 0 && task.Parent is null; dot = code.LastIndexOf('.', dot - 1))
                task.Parent = coded.GetValueOrDefault(code[..dot]);
        }

        return Array.Exists(tasks, each => each.Task.Parent is not null);
    }
}
