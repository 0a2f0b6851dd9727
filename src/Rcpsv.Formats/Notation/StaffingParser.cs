using static Rcpsv.UserText;

namespace Rcpsv.Formats.Notation;

/// <summary>Reads the clauses about people and machines, each from just after its keyword.</summary>
internal sealed class StaffingParser(NotationScanner tokens, ShiftsParser shifts)
{
    public static readonly string[] ActivityWords =
        [Vocabulary.UsesAnyOf, Vocabulary.Pausable, Vocabulary.During, Vocabulary.Family];

    public static readonly string[] Words = [.. ActivityWords, Vocabulary.Shifts, Vocabulary.Changeover, Vocabulary.Changeovers];

    public StaffingRelation Read(string word) => word switch
    {
        Vocabulary.UsesAnyOf => ReadPool(),
        Vocabulary.Pausable => PausableRelation.Instance,
        Vocabulary.During => new DuringRelation(shifts.Read()),
        Vocabulary.Family => new FamilyRelation(ReadFamily().Text),
        Vocabulary.Shifts => ReadShifts(ReadResource()),
        Vocabulary.Changeover => ReadChangeover(ReadResource()),
        _ => ReadTable(ReadResource()),
    };

    private PoolRelation ReadPool()
    {
        int count = tokens.Next.Is('(') ? 1 : tokens.ReadNumber("'(' or a count");
        tokens.Expect('(');
        List<string> members = [];
        while (tokens.Continues(members.Count, ')'))
            members.Add(ReadResource());
        return new([.. members], count);
    }

    private ShiftsRelation ReadShifts(string resource)
    {
        tokens.Expect('=');
        return new(resource, shifts.Read());
    }

    private ChangeoverRelation ReadChangeover(string resource)
    {
        string? from = tokens.TryTake(Vocabulary.From) ? ReadFamily().Text : null;
        tokens.Expect(Vocabulary.To, from is null ? "'from' or 'to'" : null);
        string to = ReadFamily().Text;
        tokens.Expect('=');
        return new(resource, [from], [to], [tokens.ReadNumber("a time")]);
    }

    private ChangeoverRelation ReadTable(string resource)
    {
        tokens.Expect('[');
        List<(NotationToken Family, int Length)> rows = [];
        HashSet<string> named = new(StringComparer.Ordinal);
        List<int> times = [];
        do
        {
            NotationToken family = ReadFamily();
            if (!named.Add(family.Text))
                throw tokens.Error(family, "a new family", "An earlier row of this table has that one.");

            tokens.Expect('(', $"'(' and the times from {family}");
            int before = times.Count;
            while (tokens.Continues(times.Count - before, ')'))
                times.Add(tokens.ReadNumber("a time"));
            rows.Add((family, times.Count - before));
        }
        while (tokens.Continues(rows.Count, ']'));

        if (rows.Find(row => row.Length != rows.Count) is { Family.Text: not null } odd)
        {
            throw tokens.ErrorAt(
                odd.Family,
                $"The row of {odd.Family} needs a time for each of the table's rows. It has {Grouped(odd.Length)}, and the table "
                + $"has {Grouped(rows.Count)}.");
        }

        string[] families = [.. rows.Select(row => row.Family.Text)];
        return new(resource, families, families, [.. times]);
    }

    private string ReadResource() => tokens.ReadSubject("the name of a resource");

    private NotationToken ReadFamily() => tokens.ReadName("the name of a family");
}
