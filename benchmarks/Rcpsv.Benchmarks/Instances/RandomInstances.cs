namespace Rcpsv.Benchmarks.Instances;

internal enum Shape
{
    /// <summary>Each activity leads to a few of the next fifty, so few are ready at any time.</summary>
    Deep,

    /// <summary>Ten layers, so a tenth of all the activities compete at once.</summary>
    Wide,

    /// <summary>Chains of ten operations on fifty machines, each with a choice of two.</summary>
    Shop,
}

/// <summary>Seeded projects of any size.</summary>
internal static class RandomInstances
{
    private const int Stages = 10;

    /// <param name="shape">The kind of network.</param>
    /// <param name="activities">How many run; a multiple of ten.</param>
    public static Instance Draw(Shape shape, int activities)
    {
        var random = new Random(activities);
        int[] capacities = [.. shape == Shape.Shop ? Enumerable.Repeat(1, 50) : Enumerable.Repeat(20, 4)];
        int[][] onMachine = [.. capacities.Select((_, machine) => capacities.Select((_, r) => r == machine ? 1 : 0).ToArray())];
        return new([.. Enumerable.Range(0, activities).Select(job => new Job(ModesOf(job), SuccessorsOf(job)))], capacities, []);

        Mode[] ModesOf(int job) => shape == Shape.Shop
            ? [.. "ab".Select(way => new Mode($"{job}{way}", random.Next(1, 100), onMachine[random.Next(capacities.Length)], []))]
            : [new($"{job}", random.Next(1, 11), Array.ConvertAll(capacities, _ => random.Next(2) * random.Next(1, 11)), [])];

        int[] SuccessorsOf(int job)
        {
            int layer = activities / Stages;
            (int from, int span, int count) = shape switch
            {
                Shape.Deep => (job + 1, 50, 3),
                Shape.Wide => (((job / layer) + 1) * layer, layer, 2),
                _ => (job + 1, 1, (job + 1) % Stages == 0 ? 0 : 1),
            };
            return [.. Enumerable.Range(0, count).Select(_ => from + random.Next(span))
                .Where(next => next < activities).Distinct()];
        }
    }
}
