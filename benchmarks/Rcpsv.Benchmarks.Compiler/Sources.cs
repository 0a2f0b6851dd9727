namespace Rcpsv.Benchmarks.Compiler;

/// <summary>The source files to compile. None calls a generated member, so each also builds without the generator.</summary>
internal static class Sources
{
    /// <summary>About 80 lines of everyday code, with calls named like builders for the analyzer to rule out.</summary>
    public static string Ordinary(int index) => $$"""
        using System.Collections.Generic;
        using System.Linq;
        namespace Shop;
        public sealed record Line{{index}}(string Item, int Count, decimal Price);
        public sealed class Order{{index}}
        {
            private readonly List<Line{{index}}> _lines = [];
            {{Lines(6, i => $$"""
                public string Report{{i}}(string item, int count)
                {
                    _lines.Add(new(item, count, {{i}}));
                    decimal total = 0;
                    foreach (var line in _lines.Where(line => line.Count > {{i}}).OrderBy(line => line.Price))
                    {
                        if (line.Item.Length > count)
                            total += line.Count * line.Price;
                    }

                    return $"{item}: {total:F2} in {_lines.Count} lines";
                }
                """)}}
        }
        """;

    /// <summary>A template of 30 activities, by attributes or by a method in turn.</summary>
    public static string Template(int index) => $"namespace Template{index};\n{(index % 2 == 0 ? Class(30) : Method(30))}";

    public static string Class(int activities) => $$"""
        using Rcpsv;
        [Hnet]
        public partial class Network
        {
            [Activity] public int A0 { get; init; } = 1;
            {{Lines(activities - 1, i => $$"""
                [Activity("R{{i % 4}}"), After(nameof(A{{i}}), nameof(A{{i / 2}}))] public int A{{i + 1}} { get; init; } =
                    {{1 + (i % 7)}};
                """)}}
        }
        """;

    public static string Method(int activities) => $$"""
        using Rcpsv;
        using static Rcpsv.Terms;
        public partial class Network
        {
            public int Days { get; init; } = 1;

            [Project]
            public Term Define()
            {
                var a0 = Activity("A0", Days);
                var network = Hnet(a0);
                {{Lines(activities - 1, i => $"""
                    var a{i + 1} = Activity("A{i + 1}", Days + {i % 7}, "R{i % 4}");
                    network = network.Edge(a{i}, a{i + 1}).Edge(a{i / 2}, a{i + 1});
                    """)}}
                return network;
            }
        }
        """;

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));
}
