using CsCheck;

namespace Rcpsv.Testing;

/// <summary>What a random term may say about people and machines.</summary>
[Flags]
public enum StaffingFeatures
{
    None = 0,
    Pools = 1,

    /// <summary>Shifts of resources and activities, and work that can pause.</summary>
    Shifts = 2,
    Changeovers = 4,

    /// <summary>Links and dependencies; with shifts, some lags are counted in them.</summary>
    Links = 8,
    All = Pools | Shifts | Changeovers | Links,
}

/// <summary>Random well-formed terms with pools that overlap, people who are alike, shifts and detours.</summary>
public sealed class RandomStaffing
{
    private static readonly string[] People = ["p", "q", "r", "s"];
    private static readonly string[] Families = ["red", "green", "blue"];

    private readonly Random _random;
    private readonly StaffingFeatures _features;
    private readonly SketchShifts[] _shifts;

    private RandomStaffing(Random random, StaffingFeatures features, int span)
    {
        _random = random;
        _features = features;
        _shifts = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => DrawShifts(random, span))];
    }

    /// <summary>Terms with a deadline for <see cref="AllStartTimes"/> and, for many, a scenario.</summary>
    public static Gen<(Sketch Sketch, Scenario Scenario)> Small(StaffingFeatures features = StaffingFeatures.All) =>
        Gen.Int.Uniform.Select(seed =>
        {
            // Most draws have no schedule, and would teach little.
            var random = new Random(seed);
            return Enumerable.Range(0, 4).Select(_ => DrawSmall(random, features))
                .Where((drawn, index) => index == 3 || AllStartTimes.Optimum(drawn.Sketch, drawn.Scenario) is not null).First();
        });

    /// <summary>Terms with this many activities, counting all alternatives, and for many a scenario.</summary>
    public static Gen<(Sketch Sketch, Scenario Scenario)> Larger(
        int least, int most, StaffingFeatures features = StaffingFeatures.All) =>
        Gen.Select(Gen.Int[least, most], Gen.Int.Uniform, (size, seed) => DrawLarger(new(seed), size, features));

    /// <summary>One such term, with no deadline of its own.</summary>
    public static (Sketch Sketch, Scenario Scenario) DrawLarger(Random random, int activities, StaffingFeatures features)
    {
        Sketch sketch = Draw(random, activities, features, random.Next(3) == 0 ? Features.All : Features.All & ~Features.Times);
        return (sketch, random.Next(3) > 0 ? new() : RandomTerms.DrawScenario(random, sketch));
    }

    /// <summary>Shifts of a short period, with a few exceptions before a time.</summary>
    public static SketchShifts DrawShifts(Random random, int span)
    {
        int period = random.Next(3, 11);
        int from = random.Next(period);
        int to = Math.Min(period, from + random.Next(1, 3));
        (int, int)[] on = random.Next(8) switch
        {
            0 => [(0, period)],
            1 => [(0, period / 2), ((period / 2) + 1, period - 1)],
            _ => [(0, from), (to, period)],
        };
        return new(period, on) { Exceptions = [.. Enumerable.Range(0, random.Next(3)).Select(_ => DrawException())] };

        (int, int, bool) DrawException()
        {
            int start = random.Next(span);
            return (start, random.Next(25) == 0 ? int.MaxValue : start + random.Next(5), random.Next(2) == 0);
        }
    }

    private static (Sketch Sketch, Scenario Scenario) DrawSmall(Random random, StaffingFeatures features)
    {
        Sketch sketch = Draw(random, random.Next(2, 6), features, Features.All) with { FinishBy = random.Next(13, 21) };
        return (sketch, random.Next(2) == 0 ? new() : RandomTerms.DrawScenario(random, sketch));
    }

    private static Sketch Draw(Random random, int activities, StaffingFeatures features, Features others)
    {
        int links = features.HasFlag(StaffingFeatures.Links) ? random.Next(2 + (activities / 3)) : 0;
        Sketch plain = links == 0 ? RandomTerms.Draw(random, activities, others)
            : RandomLinks.Draw(random, activities, links, looseness: activities + 2, others);
        var drawing = new RandomStaffing(random, features, span: 4 * activities);
        Dictionary<string, int> capacities = People.ToDictionary(person => person, _ => 1);
        foreach ((string resource, int units) in plain.Capacities)
            capacities[resource] = units;
        return drawing.Staff(plain) with
        {
            Capacities = capacities,
            Works = capacities.Keys.Where(_ => drawing.Has(StaffingFeatures.Shifts, 3))
                .ToDictionary(resource => resource, _ => drawing.Pick(drawing._shifts)),
            Changeovers = People[..2].Where(_ => features.HasFlag(StaffingFeatures.Changeovers))
                .SelectMany(machine => Families.Append(null).SelectMany(from => Families.Select(to => (machine, from, to))))
                .Where(_ => random.Next(3) > 0).ToDictionary(pair => pair, _ => random.Next(6)),
        };
    }

    private bool Has(StaffingFeatures feature, int oneIn) => _features.HasFlag(feature) && _random.Next(oneIn) == 0;

    private T Pick<T>(T[] items) => items[_random.Next(items.Length)];

    private Sketch Staff(Sketch term) => term.Kind == SketchKind.Activity ? StaffActivity(term) : term with
    {
        Parts = Array.ConvertAll(term.Parts, Staff),
        Links = Array.ConvertAll(term.Links, it => Has(StaffingFeatures.Shifts, 2) ? it with { CountedIn = Pick(_shifts) } : it),
    };

    private Sketch StaffActivity(Sketch activity)
    {
        // Fewer demands and shorter work leave room for what is added.
        Dictionary<string, int> uses = activity.Uses.Where(_ => _random.Next(2) == 0).ToDictionary();
        if (_random.Next(_features == StaffingFeatures.Changeovers ? 1 : 2) == 0)
            uses[Pick(People[..2])] = _random.Next(15) == 0 ? 0 : 1;
        return activity with
        {
            Duration = activity.Duration > 4 ? activity.Duration - 4 : activity.Duration,
            Uses = uses,
            Pools = [.. Enumerable.Range(0, 2).Where(place => Has(StaffingFeatures.Pools, 2 + place)).Select(_ => DrawPool())],
            IsPausable = Has(StaffingFeatures.Shifts, 2),
            During = [.. Enumerable.Range(0, 2).Where(_ => Has(StaffingFeatures.Shifts, 8)).Select(_ => Pick(_shifts))],
            Family = _features.HasFlag(StaffingFeatures.Changeovers) && _random.Next(5) > 0 ? Pick(Families) : null,
        };
    }

    private (string[] Of, int Count) DrawPool() => (
        _random.Next(4) switch
        {
            0 => People,
            1 => People[2..],
            _ => _random.GetItems<string>([.. People, "a"], _random.Next(2, 5)),
        },
        Pick([0, 1, 1, 1, 1, 1, 2, 2]));
}
