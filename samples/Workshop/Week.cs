using Rcpsv;
using Rcpsv.Formats;
using static System.DayOfWeek;
using static Rcpsv.Terms;

namespace Workshop;

/// <summary>A week's orders in a furniture workshop. Each is cut, built, sprayed and fitted, and all times are hours.</summary>
internal static class Week
{
    private const string Booth = "Spray booth";
    private const string Saw = "Saw";
    private const string Master = "Master";
    private const string Joiner = "Joiner";
    private const string Apprentice = "Apprentice";

    private static readonly DateOnly FirstDay = new(2027, 3, 1);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    private static readonly string[] Colours = ["Clear", "White", "Black"];

    // The time to clean the booth, from the colour of each row to that of each column. Dark to light takes longest.
    private static readonly int[,] Cleaning =
    {
        { 0, 1, 1 },
        { 2, 0, 1 },
        { 3, 3, 0 },
    };

    /// <summary>The opening hours, which are the project's axis: time passes only while the workshop is open.</summary>
    public static WorkCalendar Open { get; } = new(FirstDay, Hour) { WorkingHours = [(new(8, 0), new(16, 0))] };

    public static string[] People { get; } = [Master, Joiner, Apprentice];

    public static Term Project()
    {
        var mornings = new WorkCalendar(FirstDay, Hour) { WorkingHours = [(new(8, 0), new(13, 0))] };
        var besidesCollege = new WorkCalendar(FirstDay, Hour)
        {
            WorkingHours = Open.WorkingHours,
            WorkingDays = [Monday, Wednesday, Thursday, Friday],
        };
        int collection = Open.TimeAtOrBefore(new DateTimeOffset(2027, 3, 4, 12, 0, 0, TimeSpan.Zero));

        return Pll(
                Order("Table", "Clear", cut: 2, build: 9, spray: 2),
                Order("Wardrobe", "White", cut: 3, build: 12, spray: 3),
                Order("Shelves", "White", cut: 1, build: 5, spray: 2),
                Order("Desk", "Black", cut: 2, build: 7, spray: 2).FinishBy(collection))
            .WithShifts(Joiner, Open.ShiftsOf(mornings))
            .WithShifts(Apprentice, Open.ShiftsOf(besidesCollege))
            .WithChangeovers(Booth, Colours, Cleaning);
    }

    // Building can be left on the bench until its builder is back. Sawing and spraying must be done in one go.
    private static Term Order(string name, string colour, int cut, int build, int spray) => Seq(
        name,
        Activity("Cut", cut, Saw).UsesAnyOf([Master, Joiner]),
        Activity("Build", build).UsesAnyOf(People).Pausable(),
        Activity("Spray", spray, Booth).UsesAnyOf([Master, Apprentice]).InFamily(colour),
        Activity("Fit", 2).UsesAnyOf(People, count: 2).Pausable());
}
