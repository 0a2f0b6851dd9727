using static Rcpsv.UserText;

namespace Rcpsv.Formats.Networks;

/// <summary>
/// Words a project's pools, shifts and changeovers for a drawing. Shifts go by a number and are spelled out once, in the note.
/// </summary>
internal sealed class StaffingNotes(ProjectData project)
{
    private const int LongestShifts = 80;
    private const int MostChangeoversListed = 6;

    private readonly Outline _outline = project.Outline;
    private readonly Dictionary<Shifts, int> _numbers = [];

    public string NameOf(Shifts shifts)
    {
        _numbers.TryAdd(shifts, _numbers.Count + 1);
        return $"shifts {Number(_numbers[shifts])}";
    }

    public IEnumerable<string> OfActivity(int node)
    {
        foreach ((int[] members, int count) in project.PoolsOf(node))
            yield return $"uses any {Number(count)} of {string.Join(", ", members.Select(member => _outline.Resources[member]))}";
        foreach (Shifts shifts in project.DuringOf(node))
            yield return $"during {NameOf(shifts)}";
        if (project.IsPausable(node))
            yield return "pausable";
        if (project.FamilyOf(node) is >= 0 and int family)
            yield return $"family {_outline.Staffing.Families[family]}";
    }

    /// <summary>The lines for the note. Ask last, since they spell out the shifts that have been named.</summary>
    public IEnumerable<string> OfProject()
    {
        for (int resource = 0; resource < project.Shifts.Length; resource++)
        {
            if (project.Shifts[resource] is { } shifts)
                yield return $"{_outline.Resources[resource]}: works {NameOf(shifts)}";
        }

        foreach (string line in project.Changeovers.GroupBy(entry => entry.Resource).SelectMany(table => Changeovers([.. table])))
            yield return line;
        foreach (Shifts shifts in _numbers.Keys.OrderBy(shifts => _numbers[shifts]))
            yield return $"{NameOf(shifts)}: {Shortened(shifts.ToString())}";
    }

    private static string Shortened(string shifts) =>
        shifts.Length <= LongestShifts ? shifts : $"{shifts[..(shifts.LastIndexOf(')', LongestShifts) + 1)]} and more";

    private IEnumerable<string> Changeovers((int Resource, int From, int To, int Time)[] table)
    {
        string resource = _outline.Resources[table[0].Resource];
        string[] families = _outline.Staffing.Families;
        return table.Length > MostChangeoversListed
            ? [$"{resource}: {Grouped(table.Length)} changeovers of up to {Number(table.Max(entry => entry.Time))}"]
            : table.Select(entry => $"{resource}: changeover {(entry.From < 0 ? "" : $"from {families[entry.From]} ")}"
                + $"to {families[entry.To]} takes {Number(entry.Time)}");
    }
}
