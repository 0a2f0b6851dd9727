using System.Globalization;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Reads costs such as "1200", "$1,200.50" and "1.200,50 €".</summary>
internal static class CostColumn
{
    private const double MostCost = 1e15;

    public static void Read(Table table, TaskRow[] tasks, Plan plan)
    {
        var numbers = new NumberStyle(table.CellsOf(Field.Cost), expectsThousands: true);
        Dictionary<PlanTask, decimal> below = [];
        foreach ((Row row, PlanTask task) in tasks.Where(each => !Table.SaysNothing(table[each.Row, Field.Cost])))
        {
            task.Cost = numbers.Split(table[row, Field.Cost]) is ( <= MostCost and var cost, var before, var after)
                && IsCurrency(before) && IsCurrency(after)
                    ? Math.Round((decimal)cost, 2)
                    : throw table.Expected(row, Field.Cost, "an amount of 0 or more, such as 1200 or $1,200.50");
        }

        // A summary mostly shows the sum of its parts, which must not count twice.
        foreach (PlanTask task in Enumerable.Reverse(plan.Tasks))
        {
            decimal parts = below.GetValueOrDefault(task);
            if (parts > 0 && task.Cost > 0 && Math.Abs(task.Cost - parts) >= 1)
                plan.Note(task, "Its cost is not the sum of its parts. Only theirs counts.");
            if (parts > 0)
                task.Cost = 0;
            if (task.Parent is { } parent)
                below[parent] = below.GetValueOrDefault(parent) + parts + task.Cost;
        }

        // A price for a whole summary is borne by its first part, or by each alternative if that is a choice.
        ILookup<PlanTask?, PlanTask> children = plan.Tasks.ToLookup(task => task.Parent);
        foreach (PlanTask summary in plan.Tasks.Where(task => task.Cost > 0 && children.Contains(task)))
        {
            foreach (PlanTask part in summary.IsChoice ? children[summary] : children[summary].Take(1))
                part.Cost = summary.Cost;
            summary.Cost = 0;
        }

        Table.NoteGuess(plan, numbers);
    }

    // Not a sign, a bracket, or a "k" or "M" that multiplies.
    private static bool IsCurrency(string text) =>
        text is "" or "р." or "₽" or "руб." or "円" or "元" or "원" or "kr" or "kr." or "zł" or "R$" or "US$"
        || (text.Length == 3 && text.All(char.IsAsciiLetterUpper))
        || (text.Length == 1 && char.GetUnicodeCategory(text[0]) == UnicodeCategory.CurrencySymbol);
}
