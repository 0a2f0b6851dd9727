using Rcpsv.Formats;

namespace Rcpsv.Tests.Charts;

/// <summary>Projects to draw.</summary>
internal static class Plans
{
    public static readonly string[] HostileNames =
    [
        "<script>document.title='run'</script>", "=SUM(A1)", "a,\"b\"", "end: x", "\u001b[31mred", "[red]markup[/]",
        "' onfocus='alert(1)",
        "]]>&amp;", "two\nlines", "title x", "%%{init}%%", "a;b #35; `c`", "back\\N\\", "\u202Eright", "+1", "@x", "2027-03-01",
        "1. direction LR", "- item", "日本語 🙂", "fa:fa-car", "$$x$$", "_draft_", "**bold**", @"C:\new", "<br>",
        "www.example.com", "---", "1)",
    ];

    public static WorkCalendar Days { get; } = new(new(2027, 3, 1), TimeSpan.FromDays(1));

    public static WorkCalendar Hours { get; } = new(new(2027, 3, 5), TimeSpan.FromHours(1));

    public static Term Kitchen { get; } = Seq(
        Activity("StripOut", 3, "Carpenter"),
        Pll(
            Activity("Wiring", 4).Uses("Electrician", 2),
            Xor(
                "Cabinets",
                Activity("FlatPack", 6, "Carpenter"),
                Seq("Bespoke", Activity("Order", 3), Activity("Fit", 2, "Carpenter")))))
        .WithCapacity("Electrician", 2);

    /// <summary>Each hostile name as a subproject, a choice, an alternative, an activity, a resource and a budget.</summary>
    public static Term Hostile { get; } = Seq(HostileNames.Select(name =>
        Seq(name, Xor(name, Activity(name, 1, name).Consumes(name, 1), Activity($"{name}2", 9)), Activity("Next", 1))
            .WithBudget(name, 1)));

    /// <summary>A hostile name as a reader should see it.</summary>
    public static string Shown(string name) =>
        name.Replace("\u001b", @"\u001B").Replace("\n", @"\u000A").Replace("\u202E", @"\u202E");

    /// <summary>Every hour of every day is worked.</summary>
    public static ChartOptions RoundTheClock(string zone, DateOnly start, TimeSpan unit) => new()
    {
        Calendar = new(start, unit)
        {
            WorkingDays = Enum.GetValues<DayOfWeek>(),
            WorkingHours = [(TimeOnly.MinValue, TimeOnly.MinValue)],
            TimeZone = TimeZoneInfo.FindSystemTimeZoneById(zone),
        },
    };

    /// <summary>Houses of seven activities on shared trades, with one digger away for a while.</summary>
    public static Solution Estate(int activities)
    {
        var random = new Random(activities);
        int houses = activities / 7;
        int crews = 1 + (houses / 6);
        Term estate = Pll(Enumerable.Range(1, houses).Select(House).Concat(
            Enumerable.Range(1, activities % 7)
                .Select(i => Activity($"Lay the road, section {i}", random.Next(3, 9), "Digger"))));
        estate = estate.WithCapacity("Digger", crews).WithCapacity("Mason", 3 * crews).WithCapacity("Electrician", crews);
        var scenario = new Scenario
        {
            Downtimes = [new("Digger", 6, 9, 1)],
            Required = [.. Enumerable.Range(1, houses).Select(number => $"House {number}/Shell/Brick")],
        };
        return estate.Solve(new() { Scenario = scenario, WorkLimit = 100_000, Threads = 1 });

        Term House(int number) => Seq(
            $"House {number}",
            Activity("Excavate", random.Next(2, 5), "Digger"),
            Xor(
                "Shell",
                Activity("Cast in place", 20).Uses("Mason", 3),
                Seq(
                    "Brick",
                    Activity("Walls", random.Next(4, 8)).Uses("Mason", 2),
                    Activity("Roof", random.Next(2, 5), "Mason"))),
            Pll(Activity("Wiring", random.Next(3, 7), "Electrician"), Activity("Plumbing", 2), Activity("Garden", 1, "Digger")),
            Activity("Hand over", 0));
    }
}
