namespace Rcpsv.CompilerServices;

// Pools, families, shifts and changeovers are data, so the tables hold only their places. Each method takes one position.
public sealed partial class NumberList
{
    private List<StaffingRelation[]>? _staffing;
    private List<Shifts?>? _countedIn;

    /// <summary>Adds a pool of strings or of an enum's members.</summary>
    public void AddPool<T>(IEnumerable<T>? resources, int count, string member) =>
        AddStaffing(new PoolRelation(NamesIn(resources, member), count));

    /// <summary>Adds that an activity may pause.</summary>
    public void AddPausable() => AddStaffing(PausableRelation.Instance);

    /// <summary>Adds shifts that an activity keeps.</summary>
    public void AddDuring(Shifts? shifts, string member) => AddStaffing(new DuringRelation(Given(shifts, member)));

    /// <summary>Adds an activity's family.</summary>
    public void AddFamily(string? family, string member) => AddStaffing(new FamilyRelation(Given(family, member)));

    /// <summary>Adds a resource's shifts.</summary>
    public void AddShifts(string resource, Shifts? shifts, string member) =>
        AddStaffing(new ShiftsRelation(resource, Given(shifts, member)));

    /// <summary>Adds one changeover.</summary>
    public void AddChangeover(string resource, string? from, string to, int time) =>
        AddStaffing(new ChangeoverRelation(resource, [from], [to], [time]));

    /// <summary>Adds a table of changeovers.</summary>
    public void AddChangeovers(
        string resource, IEnumerable<string?>? families, string familiesMember, int[,]? times, string timesMember)
    {
        string[] names = NamesIn(families, familiesMember);
        int[,] given = Given(times, timesMember);
        try
        {
            ChangeoverRelation table = ChangeoverRelation.Of(resource, names, given);
            AddStaffing(names.Length == 0 ? [] : [table]);
        }
        catch (ArgumentException error)
        {
            throw new InvalidProjectException(error.ParamName == nameof(families)
                ? $"'{familiesMember}' lists {UserText.Quote(names.GroupBy(it => it).First(it => it.Count() > 1).Key)} twice. "
                    + "Name each family once."
                : $"'{timesMember}' has {given.GetLength(0)} rows and {given.GetLength(1)} columns. It needs one of each for "
                    + $"each of the {names.Length} families in '{familiesMember}'.");
        }
    }

    /// <summary>Adds the shifts in which a link's lags are counted.</summary>
    public void AddCountedIn(Shifts? shifts, string member) => AddCountedIn(Given(shifts, member));

    internal StaffingRelation[] StaffingAt(int position) => _staffing![_numbers[position]];

    internal Shifts? CountedInAt(int position) => _countedIn![_numbers[position]];

    private static T Given<T>(T? value, string member)
        where T : class => value ?? throw new InvalidProjectException($"'{member}' is null. Give it a value.");

    private static string[] NamesIn<T>(IEnumerable<T>? items, string member) =>
    [
        .. Given(items, member).Select(
            item => item?.ToString() ?? throw new InvalidProjectException($"A name in '{member}' is null. Remove it.")),
    ];

    private void AddStaffing(params StaffingRelation[] statements)
    {
        _staffing ??= [];
        _numbers.Add(_staffing.Count);
        _staffing.Add(statements);
    }

    private void AddCountedIn(Shifts? shifts)
    {
        _countedIn ??= [];
        _numbers.Add(_countedIn.Count);
        _countedIn.Add(shifts);
    }
}
