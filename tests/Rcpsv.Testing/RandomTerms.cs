using CsCheck;

namespace Rcpsv.Testing;

/// <summary>What a random term may hold beyond the paper's activities, each on one resource of one unit.</summary>
[Flags]
public enum Features
{
    Paper = 0,

    /// <summary>Several resources and units, demands above capacity and zero durations.</summary>
    Units = 1,
    Budgets = 2,

    /// <summary>Lags, <c>NotBefore</c> and <c>FinishBy</c>.</summary>
    Times = 4,
    Dummies = 8,

    /// <summary>Names on networks and choices.</summary>
    Names = 16,
    All = Units | Budgets | Times | Dummies | Names,
}

/// <summary>Random well-formed terms and scenarios for property tests.</summary>
public static class RandomTerms
{
    private static readonly string[] Resources = ["a", "b", "c"];

    /// <summary>Terms with this many activities, counting all alternatives.</summary>
    public static Gen<Sketch> Sketches(int least, int most, Features features = Features.All) =>
        Gen.Select(Gen.Int[least, most], Gen.Int.Uniform, (size, seed) => Draw(new(seed), size, features));

    /// <summary>Checks a property on the same samples in every run. CsCheck's own seed fixes only its first sample.</summary>
    public static void Holds<T>(this Gen<T> samples, int count, Action<T> property, ulong seed = 1)
    {
        var source = new PCG(1, seed);
        for (int i = 0; i < count; i++)
        {
            samples.Sample(property, seed: source.ToString(), iter: 1, threads: 1, print: sample => $"{sample}");
            samples.Generate(source, null, out _);
        }
    }

    public static Sketch Draw(Random random, int activities, Features features)
    {
        Sketch root = new Drawing(random, features, activities).Term(activities, depth: 0, inNetwork: false);
        return root with
        {
            Capacities = features.HasFlag(Features.Units) ? Resources.ToDictionary(name => name, _ => random.Next(2, 5)) : [],
            Budgets = features.HasFlag(Features.Budgets)
                ? new()
                {
                    ["money"] = random.Next(activities / 2, 2 * activities),
                    ["oil"] = random.Next(activities / 2, 2 * activities),
                }
                : [],
        };
    }

    public static Scenario DrawScenario(Random random, Sketch sketch)
    {
        (string? Id, Sketch Sketch)[] named = [.. sketch.Descendants().Where(term => term.Id is not null)];
        string[] activities = [.. named.Where(term => term.Sketch.Kind == SketchKind.Activity).Select(term => term.Id!)];
        string[] resources = [.. named.SelectMany(term => term.Sketch.Uses.Keys).Concat(sketch.Capacities.Keys).Distinct()];
        int span = 2 * activities.Length;
        return new()
        {
            Now = random.Next(3) == 0 ? random.Next(5) : 0,
            Pinned = Some(activities, 4).Distinct().ToDictionary(id => id, _ => random.Next(span)),
            Required = [.. Some(named, 4).Select(term => term.Id!)],
            Forbidden = [.. Some(named, 8).Select(term => term.Id!)],
            Downtimes = [.. Some(resources, 2).Concat(Some(resources, 2)).Select(DrawDowntime)],
        };

        T[] Some<T>(T[] items, int oneIn) =>
            items.Length == 0 ? [] : random.GetItems(items, Enumerable.Range(0, 2).Count(_ => random.Next(oneIn) == 0));

        Downtime DrawDowntime(string resource)
        {
            int from = random.Next(span);
            return new(
                resource, from, random.Next(12) == 0 ? int.MaxValue : from + random.Next(5), random.Next(2) == 0 ? null : 1);
        }
    }

    private sealed class Drawing(Random random, Features features, int size)
    {
        private int _names;

        public Sketch Term(int activities, int depth, bool inNetwork)
        {
            Sketch term = activities switch
            {
                // Within one network the bare dummy is one vertex, so each stands wrapped.
                0 => inNetwork ? new(SketchKind.Seq) { Parts = random.Next(2) == 0 ? [] : [new(SketchKind.Dummy)] }
                    : new(SketchKind.Dummy),
                1 when depth > 3 || !Has(Features.Dummies, 6) => Activity(),
                _ => Composite(activities, depth),
            };
            return term with
            {
                NotBefore = Has(Features.Times, 9) ? random.Next(8) : null,
                FinishBy = Has(Features.Times, Math.Max(9, size)) ? random.Next(size, 4 * size) : null,
            };
        }

        private bool Has(Features feature, int oneIn) => features.HasFlag(feature) && random.Next(oneIn) == 0;

        private Sketch Activity() => new(SketchKind.Activity)
        {
            Name = $"A{++_names}",
            Duration = Has(Features.Units, 12) ? 0 : random.Next(1, 7),
            Uses = features.HasFlag(Features.Units)
                ? Resources.Where(_ => random.Next(2) == 0)
                    .ToDictionary(name => name, _ => random.Next(1, Has(Features.Units, size) ? 5 : 3))
                : new() { [Resources[random.Next(Resources.Length)]] = 1 },
            Consumes = Has(Features.Budgets, 2) ? new() { [random.Next(2) == 0 ? "money" : "oil"] = random.Next(6) } : [],
        };

        private Sketch Composite(int activities, int depth)
        {
            SketchKind kind = random.Next(depth == 0 ? 7 : 12) switch
            {
                < 4 => SketchKind.Hnet,
                4 => SketchKind.Pll,
                5 => SketchKind.Seq,
                _ => SketchKind.Xor,
            };
            int[] shares = new int[random.Next(
                Math.Min(2, activities), (kind == SketchKind.Xor ? Math.Min(3, activities) : activities) + 1)];
            for (int i = 0; i < activities; i++)
                shares[i < shares.Length ? i : random.Next(shares.Length)]++;
            shares = Has(Features.Dummies, 4) ? [.. shares, 0] : shares;
            random.Shuffle(shares);

            int[] order = [.. Enumerable.Range(0, shares.Length)];
            random.Shuffle(order);
            return new(kind)
            {
                Name = Has(Features.Names, 3) ? $"T{++_names}" : null,
                Parts = Array.ConvertAll(shares, share => Term(share, depth + 1, kind == SketchKind.Hnet)),
                Edges = kind != SketchKind.Hnet ? [] :
                [
                    .. order.SelectMany((before, i) => order.Skip(i + 1).Where(_ => random.Next(order.Length + 1) == 0)
                        .Select(after => (before, after, Has(Features.Times, 3) ? random.Next(4) : 0))),
                ],
            };
        }
    }
}
