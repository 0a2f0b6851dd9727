using System.Text.RegularExpressions;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Reads who works on each task, as in "Fitter[200%]; Van", and how many of each there are.</summary>
internal sealed partial class ResourceColumn(Plan plan)
{
    private const double MostUnits = 1_000_000;

    private static readonly HashSet<string> NotHeld =
    [
        .. Words.In("material, consumable, matériel, consommable, materiale, материальный, 数量単価型, 材料, 재료"),
        .. Words.In("cost, costo, coste, Kosten, coût, custo, затраты, コスト型, 成本, 비용"),
    ];

    // Null stands for a material.
    private readonly Dictionary<string, PlanResource?> _known = new(Words.Names);
    private readonly List<PlanResource> _unlisted = [];

    /// <summary>Takes the capacities from a table of resources.</summary>
    public void ReadCapacities(Table table)
    {
        var numbers = new NumberStyle(table.CellsOf(Field.Capacity));
        foreach (Row row in table.Rows)
        {
            string name = table[row, Field.Resource].Text;
            if (name.Length == 0)
                continue;
            if (_known.ContainsKey(name))
                throw table.Error(row, Field.Resource, $"{Table.Shown(name)} is listed twice. Give each resource one row.");

            Cell cell = table[row, Field.Capacity];
            double? capacity = Table.SaysNothing(cell) ? null
                : UnitsIn(cell, numbers) ?? throw table.Expected(row, Field.Capacity, "a capacity such as 2 or 200%");
            _known[name] = NotHeld.Contains(Words.Fold(table[row, Field.Type].Text)) ? null : Add(name, capacity);
        }

        Table.NoteGuess(plan, numbers);
        table.NoteOtherColumns(plan);
    }

    public void Read(Table table, TaskRow[] tasks)
    {
        string[] listed = [.. _known.Keys];
        var numbers = new NumberStyle([]);
        bool hasSemicolons = table.CellsOf(Field.Resources).Any(cell => cell.Text.Contains(';'));
        HashSet<string> alone = new(listed, Words.Names);
        alone.UnionWith(table.CellsOf(Field.Resources).SelectMany(cell => Parts(cell.Text)).Select(NameIn));
        foreach ((Row row, PlanTask task) in tasks)
        {
            foreach (string text in Parts(table[row, Field.Resources].Text).SelectMany(SplitAtCommas))
            {
                if (!Table.SaysNothing(new(text)))
                    Assign(table, row, task, text, numbers);
            }
        }

        ILookup<PlanResource, double> asked =
            tasks.SelectMany(each => each.Task.Assignments).ToLookup(use => use.Resource, use => use.Units);
        foreach (PlanResource resource in _unlisted)
        {
            resource.Capacity = Math.Max(1, asked[resource].Max());
            if (listed.Length > 0 || resource.Capacity > 1)
                plan.Note(null, "No capacity is listed, so it is one, or the most that one task uses.", Quote(resource.Name));
        }

        Table.NoteGuess(plan, numbers);

        // Where semicolons set names apart, "Smith, Jo" is one person, unless both halves are known as others.
        string[] SplitAtCommas(string text)
        {
            string[] halves = Comma().Split(text);
            bool isOne = listed.Contains(NameIn(text), Words.Names)
                || (hasSemicolons && !halves.All(half => alone.Contains(NameIn(half))));
            return isOne ? [text] : halves;
        }
    }

    private static string[] Parts(string text) => text.Split([';', '；', '、', '\n'], StringSplitOptions.TrimEntries);

    private static string NameIn(string text) =>
        WithUnits().Match(text) is { Success: true } match ? match.Groups["name"].Value : text;

    private static double? UnitsIn(Cell cell, NumberStyle numbers) => numbers.Split(cell) switch
    {
        ( <= MostUnits and var units, "", "") => units,
        ( <= MostUnits * 100 and var percent, "", "%") => percent / 100,
        _ => null,
    };

    private void Assign(Table table, Row row, PlanTask task, string text, NumberStyle numbers)
    {
        string name = NameIn(text);
        var amount = new Cell(WithUnits().Match(text).Groups["units"].Value.Trim());
        double? units = amount.IsEmpty ? 1 : UnitsIn(amount, numbers);
        bool isQuantity = units is null && numbers.Split(amount) is (_, not "-", not ("" or "%"));
        if (_known.TryGetValue(name, out PlanResource? resource) ? resource is null : isQuantity)
        {
            plan.Note(task, "It uses a material or a cost, which limits nothing.", text);
            return;
        }

        // A number is a head count, or a predecessor that a missing quote has moved here.
        if (units is null || (resource is null && TaskIndex.IsNumber(name)))
            throw table.Expected(row, Field.Resources, "a list of resources such as 'Fitter[2]; Van[50%]'");
        if (resource is null)
        {
            resource = Add(name, 1);
            _known[name] = resource;
            _unlisted.Add(resource);
        }

        if (task.Assignments.Exists(use => use.Resource == resource))
            throw table.Error(
                row, Field.Resources, $"{Table.Shown(name)} is named twice. For two of them, write {Table.Shown($"{name}[2]")}.");
        task.Assignments.Add(new(resource, units.Value));
    }

    private PlanResource Add(string name, double? capacity)
    {
        var resource = new PlanResource(name) { Capacity = capacity };
        plan.Resources.Add(resource);
        return resource;
    }

    [GeneratedRegex(@"\s*[,，](?![^\[(]{0,80}[\])])\s*")]
    private static partial Regex Comma();

    // ProTrack repeats the capacity after the units, as in "Mason[2,00 #4]".
    [GeneratedRegex(@"^(?<name>.*\S)\s*(\[(?<units>[^\[\]#]*[0-9][^\[\]#]*)(#[0-9]+)?\]|\((?<units>[0-9.,]+ ?%)\))$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex WithUnits();
}
