using System.Text.RegularExpressions;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Reads predecessors and successors such as "12SS+2d; 7", "3FC-50%", "FS3", "4-FS=P2D" and "A, B".</summary>
internal sealed partial class LinkColumns(Table table, TaskIndex index, Plan plan)
{
    // Two letters in English, Spanish, German, French, Italian, Portuguese and Russian. No pair has two meanings.
    private const string Kinds = "FS|SS|FF|SF|FC|CC|CF|EA|AA|EE|AE|FD|DD|DF|FI|II|IF|TI|TT|IT|ОН|НН|ОО|НО";

    private const int LongestLink = 300;

    private static readonly Dictionary<string, LinkKind> KindsByCode = Words.Glossary(
        (LinkKind.FinishToStart, ", FS, FC, EA, FD, FI, TI, ОН"),
        (LinkKind.StartToStart, "SS, CC, AA, DD, II, НН"),
        (LinkKind.FinishToFinish, "FF, EE, TT, ОО"),
        (LinkKind.StartToFinish, "SF, CF, AE, DF, IF, IT, НО"));

    private readonly NumberStyle _numbers = new([]);

    /// <param name="tasks">The tasks, with their durations.</param>
    /// <param name="unit">The word for the unit of a bare number.</param>
    public void Read(TaskRow[] tasks, string unit)
    {
        var units = new TimeUnits(_numbers, DurationColumn.DayOf(plan.Calendar), unit);
        foreach ((Row row, PlanTask task) in tasks)
        {
            foreach (Mention before in MentionsIn(row, task, Field.Predecessors))
                plan.Links.Add(new(before.Task, task, before.Kind, LagOf(before, before.Task, units, row, Field.Predecessors)));
        }

        // An export states each link from both ends.
        HashSet<(PlanTask, PlanTask)> linked = [.. plan.Links.Select(link => (link.Before, link.After))];
        foreach ((Row row, PlanTask task) in tasks)
        {
            foreach (Mention after in MentionsIn(row, task, Field.Successors).Where(it => !linked.Contains((task, it.Task))))
                plan.Links.Add(new(task, after.Task, after.Kind, LagOf(after, task, units, row, Field.Successors)));
        }

        if (tasks.Length > 1 && !table.Has(Field.Predecessors) && !table.Has(Field.Successors))
            plan.Note(null, "No column is known to hold predecessors, so no task waits for another.");
        Table.NoteGuess(plan, _numbers);
    }

    private List<Mention> MentionsIn(Row row, PlanTask task, Field field)
    {
        List<Mention> mentions = [];
        string text = Words.Narrow(table[row, field].Text);
        foreach (string part in Split(text))
        {
            PlanTask[] named = index.Find(part);
            if (named.Length > 1)
                throw table.Error(
                    row, field, $"{Table.Shown(part)} could be any of {Number(named.Length)} tasks. Name it by its id.");

            if (Parse(part) is { } mention)
            {
                mentions.Add(mention.Task != task ? mention
                    : throw table.Error(row, field, $"{Table.Shown(part)} is the task itself, {Quote(task.Name)}."));
            }
            else if (index.FindByOtherCode(part) is { } coded && coded != task)
            {
                mentions.Add(new(coded));
                plan.Note(task, "It names a task by a code from another column.", $"{Quote(part)} is {Quote(coded.Name)}");
            }
            else if (IsCutOff(part) && table.Has(Field.Predecessors) && table.Has(Field.Successors))
            {
                plan.Note(task, "Its list of links is cut off, so the rest is taken from the tasks at their other ends.");
            }
            else if (!Table.SaysNothing(new(part)) && Words.Fold(part) is not ("start" or "end" or "finish" or "0"))
            {
                throw table.Error(row, field, $"{Table.Shown(part)} under {Table.Shown(table.HeadingOf(field))} names no task. "
                    + "Give ids or names, with any kind and lag, as in '7; 12SS+2d'.");
            }
        }

        return mentions;

        // Microsoft Project exports 255 characters at most.
        static bool IsCutOff(string part) => part.EndsWith("...", StringComparison.Ordinal) || part.EndsWith('…');
    }

    // A comma or a space sets links apart only where it cannot be part of one.
    private IEnumerable<string> Split(string text)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        return text.Split([';', '\n'], Tidy)
            .SelectMany(part => index.Find(part).Length > 0 ? [part] : Comma().Split(part).Select(each => each.Trim()))
            .SelectMany(AtSpaces);

        string[] AtSpaces(string part)
        {
            string[] words = part.Split(' ', Tidy);
            return Parse(part) is null && words.All(word => Parse(word) is not null) ? words : [part];
        }
    }

    private Mention? Parse(string text)
    {
        if (text.EndsWith("...", StringComparison.Ordinal) || text.Length > LongestLink)
            return null;
        if (index.Find(text) is [var plain])
            return new(plain);

        foreach (Regex form in (Regex[])[KindAfter(), KindBefore(), LagAlone()])
        {
            GroupCollection parts = form.Match(text).Groups;
            if (index.Find(parts["task"].Value.Trim()) is not [var task])
                continue;

            LinkKind kind = KindsByCode[Words.Fold(parts["kind"].Value)];
            return new(task, kind, IsLead: parts["sign"].Value == "-", parts["lag"].Value.Trim());
        }

        return null;
    }

    private PlanDuration LagOf(Mention mention, PlanTask before, TimeUnits units, Row row, Field field)
    {
        PlanDuration? lag = mention.Lag.Length == 0 ? default(PlanDuration)
            : _numbers.Split(new(mention.Lag)) is ( <= 10_000 and var percent, "", "%")
                ? before.Duration with { Length = TimeUnits.WholeMinutes(before.Duration.Length.TotalMinutes * percent / 100) }
            : units.Read(new(mention.Lag));
        if (lag is not { } length)
            throw table.Error(row, field, $"{Table.Shown(mention.Lag)} is not a lag such as 2d, 4 hours or 50%.");
        if (mention.Lag.EndsWith('%') && before.Duration.Length == TimeSpan.Zero)
            plan.Note(before, "A lag is a share of its duration, but its row states none, so the lag is 0.");
        return mention.IsLead ? length with { Length = -length.Length } : length;
    }

    // Any comma but the decimal one of a lag, which has a sign before it and a unit after it.
    [GeneratedRegex($@"(?<![-+] *[0-9]+),|,(?![0-9]+ *(?!(?:{Kinds})(?!\p{{L}}))[\p{{L}}%])", RegexOptions.IgnoreCase)]
    private static partial Regex Comma();

    // GanttProject writes "4-FS=P2D", or with ">" for a lag that may stretch.
    [GeneratedRegex(
        $@"^(?<task>.+?)[- ]*(?<kind>{Kinds}) *((?<sign>[-+]) *(?<lag>[0-9.,].*)|[=>]P(?<sign>-?)(?<lag>[0-9].*))?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex KindAfter();

    [GeneratedRegex(@"^(?<kind>FS|SS|FF|SF)(?<task>.+?)((?<sign>[-+]) *(?<lag>[0-9].*))?$", RegexOptions.ExplicitCapture)]
    private static partial Regex KindBefore();

    // It needs a unit, since "1-3" and "1+3" more likely mean several tasks.
    [GeneratedRegex(@"^(?<task>.+)(?<sign>[-+]) *(?<lag>[0-9.,]+ *[\p{L}%].*)$")]
    private static partial Regex LagAlone();

    private sealed record Mention(PlanTask Task, LinkKind Kind = LinkKind.FinishToStart, bool IsLead = false, string Lag = "");
}
