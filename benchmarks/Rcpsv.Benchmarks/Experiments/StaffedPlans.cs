using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>Pausable work in minutes, for 200 people who each have hours of their own and ten years of days off.</summary>
internal static class StaffedPlans
{
    private const int People = 200;
    private const int TeamSize = 10;
    private const int Hour = 60;
    private const int Day = 24 * Hour;
    private const int Years = 10;
    private const int AbsencesPerYear = 12;

    /// <summary>Each activity follows up to two of the 500 before it, and one in five takes two people.</summary>
    /// <param name="count">How many activities.</param>
    /// <param name="isPooled">Whether anyone of a team of ten will do, or each activity names its people.</param>
    public static Plan Draw(int count, bool isPooled)
    {
        var random = new Random(count);
        string[] people = [.. Enumerable.Range(0, People).Select(person => $"P{person}")];
        string[][] teams = [.. people.Chunk(TeamSize)];
        PlanTerm[] activities = [.. Enumerable.Range(0, count).Select(DrawActivity)];
        PlanEdge[] edges =
        [
            .. from after in Enumerable.Range(1, count - 1)
               from _ in Enumerable.Range(0, random.Next(3))
               select new PlanEdge(random.Next(Math.Max(0, after - 500), after), after, 0),
        ];
        return new("calendars", new PlanGroup { Operator = PlanOperator.Hnet, Parts = activities, Edges = edges })
        {
            Works = people.ToDictionary(person => person, _ => DrawShifts(random)),
        };

        PlanActivity DrawActivity(int index)
        {
            string[] team = teams[random.Next(teams.Length)];
            int first = random.Next(TeamSize - 1);
            int hands = random.Next(5) == 0 ? 2 : 1;
            return new()
            {
                Name = $"A{index}",
                Id = $"A{index}",
                Duration = random.Next(Hour / 2, 40 * Hour),
                Uses = isPooled ? [] : team[first..(first + hands)].ToDictionary(person => person, _ => 1),
                Consumes = [],
                Pools = isPooled ? [new(team, hands)] : [],
                IsPausable = true,
            };
        }
    }

    private static PlanShifts DrawShifts(Random random)
    {
        int begins = random.Next(7 * Hour, 10 * Hour);
        (int, int)[] on =
        [
            .. from day in Enumerable.Range(0, random.Next(4, 6))
               from opens in new[] { begins, begins + (5 * Hour) }
               select ((day * Day) + opens, (day * Day) + opens + (4 * Hour)),
        ];
        (int, int)[] off =
        [
            .. from _ in Enumerable.Range(0, Years * AbsencesPerYear)
               let day = random.Next(Years * 365)
               select (day * Day, (day + random.Next(1, 8)) * Day),
        ];
        return new(7 * Day, on, off);
    }
}
