using static Rcpsv.UserText;

namespace Rcpsv.Verification;

/// <summary>The rules that some start times break, each once and in the user's names.</summary>
internal sealed class Violations(Schedule schedule)
{
    private const int MostUsersNamed = 8;

    // Naming who holds a resource reads the whole project, so a flood of overloads goes without.
    private const int MostOverloadsWithUsers = 100;

    private readonly ProjectData _project = schedule.Project;
    private readonly Outline _outline = schedule.Project.Outline;
    private readonly int[] _starts = schedule.Starts;
    private List<string>? _messages;
    private int _overloads;

    public IReadOnlyList<string> Messages => _messages is null ? [] : _messages.Distinct().ToList().AsReadOnly();

    public void Missing(int activity) => Add($"{Name(activity)} has no start time.");

    public void NotTaken(int activity, int[] row)
    {
        // The innermost choice around it that was reached went another way.
        for (int around = _outline.Parents[activity]; around >= 0; around = _outline.Parents[around])
        {
            if (_outline.PartsOf(around).FirstOrDefault(part => Array.BinarySearch(row, part) >= 0) is > 0 and int taken)
            {
                Add($"{Name(activity)} and {Name(taken)} belong to different alternatives, and only one can be taken.");
                return;
            }
        }

        Add($"{Name(activity)} belongs to an alternative that is not taken.");
    }

    public void DoesNotWait(int activity, Moment ready)
    {
        long time = ready.Time;
        int before = ready.Activity;
        string cause = before == Moment.NoActivity ? $"until {Number(time)}"
            : EndOf(before) == time ? $"for {Name(before)}, which ends at {Number(time)}"
            : $"until {Number(time)}, which is {Number(time - EndOf(before))} after {Name(before)} ends";
        Add($"{Starting(activity)}, but must wait {cause}.");
    }

    public void TooEarly(int term, int release, int activity) =>
        Add($"{Starting(activity)}, but {(term == activity ? "" : Name(term) + " ")}must not start before {Number(release)}.");

    public void TooLate(int term, int deadline, Moment end)
    {
        bool endsWithPart = end.Activity > term && EndOf(end.Activity) == end.Time;
        Add($"{Capitalized(Name(term))} must finish by {Number(deadline)}, but {(endsWithPart ? Name(end.Activity) + " " : "")}"
            + $"ends at {Number(end.Time)}.");
    }

    public void BrokenLink(NodeLink link, int? least, int? most, long first, long second) =>
        Add($"A link says that {_outline.DescribeLags(link, least, most)}, but those times are {Number(second)} and "
            + $"{Number(first)}.");

    public void Loop(int[] links) =>
        Add($"No times for the dummies keep {string.Join(" and ", links.Select(_outline.DescribeLink))}.");

    public void Lacks(int term, int[] anyOf) =>
        Add($"{Name(term)} is carried out without {string.Join(" or ", anyOf.Select(Name).Distinct())}, which it requires.");

    public void Excluded(int term, int other) =>
        Add($"{Name(term)} and {Name(other)} exclude each other, but both are carried out.");

    public void OverBudget(int budget, long spent) =>
        Add($"The activities consume {Number(spent)} of {Quote(_outline.Budgets[budget])}, "
            + $"but the budget is {Number(_project.Amounts[budget])}.");

    public void Overload(int resource, int time, long used, long available)
    {
        _overloads++;
        string users = _overloads <= MostOverloadsWithUsers ? UsersOf(resource, time) : "activities";
        Add($"At {Number(time)}, {Number(used)} of {Quote(_outline.Resources[resource])} would be held by {users}, "
            + $"but it has {Number(available)}.");
    }

    public void WrongPicks(int activity) =>
        Add($"{Name(activity)} picks {Resources(schedule.PicksOf(activity))}, which is not what its pools ask for.");

    public void OtherPicks(int activity, int[] pinned) =>
        Add($"{Name(activity)} began with {Resources(pinned)}, but picks {Resources(schedule.PicksOf(activity))}.");

    public void OutsideShifts(int activity, int? resource, long time)
    {
        string who = resource is { } held ? $"{Quote(_outline.Resources[held])} does not work" : "its shifts allow no work";
        Add(time == _starts[activity]
            ? $"{Starting(activity)}, but {who} then."
            : $"{Starting(activity)} and cannot pause, but {who} at {Number(time)}.");
    }

    public void NeverEnds(int activity) => Add($"{Starting(activity)}, but too little working time is left to finish it.");

    public void NoTimeToChange(Changeover change)
    {
        string since = change.Before < 0 ? "time 0" : $"{Name(change.Before)}, which ends at {Number(EndOf(change.Before))}";
        Add($"{Starting(change.After)}, but {Quote(_outline.Resources[change.Resource])} needs {Number(change.Time)} of its "
            + $"working time to change over from {since}.");
    }

    public void OffItsPin(int activity, int pin) => Add($"{Name(activity)} is pinned to start at {Number(pin)}, but does not.");

    public void BeforeNow(int activity, int now) => Add($"{Starting(activity)}, before now, {Number(now)}, and is not pinned.");

    public void Required(int term) => Add($"{Name(term)} is required, but is not carried out.");

    public void Forbidden(int term) => Add($"{Name(term)} is forbidden, but is carried out.");

    private static string Capitalized(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private string UsersOf(int resource, int time)
    {
        IEnumerable<int> pickers = schedule.Staffed?.Running.Where(node => schedule.PicksOf(node).Contains(resource)) ?? [];
        int[] users =
        [
            .. _outline.Slots.Where((slot, s) => slot.Kind == QuantityKind.Uses && slot.Subject == resource
                    && _project.Numbers[s] > 0 && RunsAt(slot.Node, time))
                .Select(slot => slot.Node)
                .Union(pickers.Where(node => RunsAt(node, time))),
        ];
        string named = string.Join(", ", users.Take(MostUsersNamed).Select(Name));
        return users.Length > MostUsersNamed ? $"{named} and {Grouped(users.Length - MostUsersNamed)} more" : named;
    }

    private string Resources(int[] resources) =>
        resources.Length == 0 ? "nothing" : string.Join(" and ", resources.Select(index => Quote(_outline.Resources[index])));

    private bool RunsAt(int activity, int time) =>
        _starts[activity] != Schedule.Absent && _starts[activity] <= time && time < EndOf(activity);

    private int EndOf(int activity) => schedule.EndOf(activity);

    private string Starting(int activity) => $"{Name(activity)} starts at {Number(_starts[activity])}";

    private string Name(int node) => _outline.Describe(node);

    private void Add(string message)
    {
        _messages ??= [];
        _messages.Add(message);
    }
}
