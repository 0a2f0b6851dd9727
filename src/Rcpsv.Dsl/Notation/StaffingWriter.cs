using System.Text;
using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>
/// Words a term's staffing in the notation. Long shifts get a label and are spelled out once, since every activity and link may
/// name the same ten years of holidays.
/// </summary>
internal sealed class StaffingWriter
{
    private const int MostStretchesInPlace = 2;

    private readonly Dictionary<Shifts, string> _labels = [];
    private readonly StringBuilder _definitions = new();

    /// <summary>A line for each label given so far, to stand before the term.</summary>
    public string Definitions => _definitions.ToString();

    public static string Spell(Shifts shifts)
    {
        StringBuilder text = new StringBuilder(Vocabulary.Every).Append(' ').Append(Number(shifts.Period));
        foreach ((int from, int to) in shifts.Working)
            text.Append(Stretch(from, to));

        bool? before = null;
        foreach ((int from, int to, bool works) in shifts.Overrides)
        {
            if (works != before)
                text.Append(' ').Append(works ? Vocabulary.Including : Vocabulary.Except);
            text.Append(Stretch(from, to));
            before = works;
        }

        return text.ToString();

        static string Stretch(int from, int to) => $" ({Number(from)}, {(to == int.MaxValue ? Vocabulary.NoLimit : Number(to))})";
    }

    /// <summary>One row of a square table.</summary>
    public static string Row(ChangeoverRelation table, int row)
    {
        var times = new ArraySegment<int>(table.Times, row * table.To.Length, table.To.Length);
        return $"{Vocabulary.Name(table.To[row])} ({string.Join(", ", times.Select(time => Number(time)))})";
    }

    public string Mention(Shifts shifts)
    {
        if (shifts.Working.Length + shifts.Overrides.Length <= MostStretchesInPlace)
            return Spell(shifts);

        if (!_labels.TryGetValue(shifts, out string? label))
        {
            label = Vocabulary.Shifts + Number(_labels.Count + 1);
            _labels.Add(shifts, label);
            _definitions.Append(Vocabulary.Let).Append(' ').Append(label).Append(" = ").Append(Spell(shifts)).Append('\n');
        }

        return label;
    }

    /// <summary>Any statement but a table of several changeovers.</summary>
    public string Clause(StaffingRelation relation) => relation switch
    {
        PoolRelation(var resources, var count) => $"{Vocabulary.UsesAnyOf} {(count == 1 ? "" : Number(count) + " ")}"
            + $"({string.Join(", ", resources.Select(Vocabulary.Subject))})",
        DuringRelation during => $"{Vocabulary.During} {Mention(during.Shifts)}",
        FamilyRelation member => $"{Vocabulary.Family} {Vocabulary.Name(member.Family)}",
        ShiftsRelation(var resource, var shifts) => $"{Vocabulary.Shifts} {Vocabulary.Subject(resource)} = {Mention(shifts)}",
        ChangeoverRelation one => $"{Vocabulary.Changeover} {Vocabulary.Subject(one.Resource)} "
            + (one.From[0] is { } from ? $"{Vocabulary.From} {Vocabulary.Name(from)} " : "")
            + $"{Vocabulary.To} {Vocabulary.Name(one.To[0])} = {Number(one.Times[0])}",
        _ => Vocabulary.Pausable,
    };
}
