using Draw = (Rcpsv.Term ByHand, Rcpsv.Term Term, Rcpsv.Solution Solution, string[] Planned,
    System.Collections.Generic.IEnumerable<Rcpsv.Schedule> Active, System.Numerics.BigInteger Count);

namespace Rcpsv.Generator.Tests;

public class ListTests
{
    private const string Collections = "global using System.Collections.Generic; global using System.Linq;";

    private const string Week = """
        [Hnet] public partial class Week
        {
            [Activity] public int Open => 1;
            [Subprojects, After(nameof(Open))] public IReadOnlyList<Order> Orders { get; init; } = [];
            [Subprojects(As = Combine.Xor), After(nameof(Orders))] public Dictionary<string, Order> Bids { get; init; } = [];
            [Activity, After(nameof(Bids))] public int Close => 1;
        }
        [Hnet] public partial class Order(int size)
        {
            [Activity("Saw")] public int Cut => size;
            [Subproject, After(nameof(Cut))] public Box Box { get; init; } = new();
            [Subprojects(As = Combine.Seq), After(nameof(Box))] public List<Order> Parts { get; } = [];
        }
        [Hnet] public partial class Box { [Activity] public int Pack => 1; }
        """;

    // Each class says by hand which term it is, and lists what its typed plan holds under the ids that it expects.
    private const string Mixed = """
        [Hnet] partial class Job(System.Random random, int room)
        {
            [Activity("A"), Consumes("M", 1)] public int First { get; } = random.Next(3);
            [Subprojects, After(nameof(First), LagFrom = nameof(First))] public List<Job> Parts { get; } =
                [.. Enumerable.Range(0, random.Next(room + 1)).Select(_ => new Job(random, room - 1))];
            [Subproject] public Route Route { get; } = new(random);
            [Activity("B"), After(nameof(Parts), Lag = 1), After(nameof(Route))] public int Last => 1;
            [NotBefore(nameof(Parts))] public int Release { get; } = random.Next(4);
            [Budget("M")] public int Money => 50;

            public Term ByHand()
            {
                Term first = Activity("First", First, "A").Consumes("M", 1), last = Activity("Last", 1, "B");
                Term parts = Pll("Parts", Parts.Select((it, i) => it.ByHand().Named($"{i}"))).NotBefore(Release);
                Term route = Route.ByHand().Named("Route");
                return Hnet(first, parts, route, last).Edge(first, parts, First).Edge(parts, last, 1).Edge(route, last)
                    .WithBudget("M", 50);
            }

            public static IEnumerable<string> Read(JobPlan plan, string id) =>
            [
                $"{id}First={plan.First}", $"{id}Last={plan.Last}", .. Route.Read(plan.Route, id + "Route/"),
                .. plan.Parts.SelectMany((it, i) => Read(it, $"{id}Parts/{i}/")),
            ];
        }
        [Xor] partial class Route(System.Random random)
        {
            [Subprojects(As = Combine.Seq)] public Step[] Steps { get; } =
                [.. Enumerable.Range(0, random.Next(3)).Select(_ => new Step(random.Next(9)))];
            [Subprojects(As = Combine.Xor, Name = "Bid")] public IReadOnlyDictionary<string, Step> Bids { get; } =
                Enumerable.Range(0, random.Next(3)).ToDictionary(i => $"k{9 - i}", _ => new Step(random.Next(9)));
            [Activity("B")] public int Plain { get; } = random.Next(20);

            public Term ByHand() => Xor(
                Seq("Steps", Steps.Select((it, i) => Hnet($"{i}", it.Define()))),
                Bids.Count == 0 ? Dummy.Named("Bid") : Xor("Bid", Bids.Select(it => Hnet(it.Key, it.Value.Define()))),
                Activity("Plain", Plain, "B"));

            public static IEnumerable<string> Read(RoutePlan plan, string id) => plan.Chosen switch
            {
                RouteChoice.Steps => plan.Steps!.Select((it, i) => $"{id}Steps/{i}/Step/Do={it.Do}"),
                RouteChoice.Bids =>
                    plan.Bids!.Where(it => it.Value is not null).Select(it => $"{id}Bid/{it.Key}/Step/Do={it.Value!.Do}"),
                _ => plan is { Steps: null, Bids: null } ? [$"{id}Plain={plan.Plain}"] : [],
            };
        }
        partial record struct Step(int Days) { [Project] public Term Define() => Seq("Step", Activity("Do", Days, "C")); }
        """;

    [Fact]
    public void A_template_with_random_lists_is_the_term_built_at_run_time_and_its_plan_is_its_schedule()
    {
        var draws = (Draw[])Build.Of(Collections, Mixed, Build.Probe("""
            Enumerable.Range(0, 150).Select(seed => new Job(new(seed), seed % 3)).Select(job =>
            {
                var solution = job.Solve(new() { Threads = 1 });
                return (job.ByHand(), job.ToTerm(), (Solution)solution, Job.Read(solution.Plan, "").ToArray(),
                    job.ActiveSchedules(), job.ReducedTerms);
            }).ToArray()
            """)).Run();

        Assert.Contains(draws, draw => draw.Planned.Any(line => line.StartsWith("Parts/1/Parts/0/", StringComparison.Ordinal)));
        Assert.Contains(draws, draw => draw.Planned.Any(line => line.Contains("Bid/k8/", StringComparison.Ordinal)));
        Assert.Contains(draws, draw => draw.Planned.Any(line => line.Contains("Steps/1/", StringComparison.Ordinal)));
        Assert.All(draws, draw =>
        {
            Assert.Equal(draw.ByHand, draw.Term);
            Assert.Equal(draw.ByHand.CountReducedTerms(), draw.Count);
            Assert.Equal(draw.ByHand.ActiveSchedules().Take(200), draw.Active.Take(200));
            Assert.Equal((SolveStatus.Optimal, draw.ByHand.Solve().Makespan), (draw.Solution.Status, draw.Solution.Makespan));
            Assert.Equal(draw.Solution.Schedule.Activities.Select(it => $"{it.Id}={it}").Order(), draw.Planned.Order());
        });
    }

    [Theory]
    [InlineData("", "p.Orders.Count + \" \" + p.Bids.Count + \" \" + p.Close", "0 0 Close [1, 2)")]
    [InlineData("Orders = [new(2)]", "p.Orders[0].Box.Pack + \" \" + WeekIds.Orders", "Orders/0/Box/Pack [3, 4) Orders")]
    [InlineData("Orders = [new(2) { Parts = { new(1), new(3) } }]", "p.Orders[0].Parts[1].Cut", "Orders/0/Parts/1/Cut [6, 9)")]
    [InlineData(
        """Bids = new() { ["z"] = new(5), ["a"] = new(2) }""",
        """string.Join(",", p.Bids.Keys) + (p.Bids["z"] is null) + p.Bids["a"]!.Cut + p.Bids.ContainsKey("A")""",
        "z,aTrueBids/a/Cut [1, 3)False")]
    public void The_plan_has_the_elements_in_their_order(string values, string read, string expected) => Assert.Equal(
        expected, Build.Value($"new Week {{ {values} }}.Solve().Plan is var p ? {read} : default!", Collections, Week));

    [Fact]
    public void One_instance_may_stand_in_several_places() => Assert.Equal("10", Build.Value(
        "new Order(2) is var o ? new Week { Orders = [o, new(1) { Parts = { o } }, o] }.Solve().Makespan : 0",
        Collections,
        Week));

    [Theory]
    [InlineData("new Week { Orders = null! }", "The subprojects 'Week.Orders' are null")]
    [InlineData("new Order(1) { Parts = { new(1) { Parts = { null! } } } }", "'Parts/0/Parts/0' in 'Order.Parts' is null")]
    [InlineData("new Week { Orders = [new(1) { Box = null! }] }", "In 'Orders/0': The subproject 'Order.Box' is null")]
    [InlineData("new Week { Orders = [new(1), new(-1)] }", "The duration of 'Orders/1/Cut' is -1")]
    [InlineData("new Week { Orders = [new Rush()] }", "'Week.Orders[]' is used as a 'Order' but is a 'Rush'")]
    [InlineData("""new Week { Bids = { [""] = new(1) } }""", "A key of 'Week.Bids' is empty")]
    [InlineData("""new Keyed([new("a", new(1)), new("a", new(2))])""", "Two keys of 'Keyed.Orders' are 'a'")]
    [InlineData(
        """new Keyed([new("a", new(1) { Parts = { new(1) } }), new("b", new(1)), new("a/Parts/0", new(2))])""",
        "The keys 'a' and 'a/Parts/0' of 'Keyed.Orders' both give the id 'Orders/a/Parts/0/Cut'")]
    [InlineData("Loop.Of(new Order(1))", "The element 'Parts/0/Parts/0' in 'Order.Parts' contains itself")]
    [InlineData("Loop.Of(new Cell([]))", "The element 'Cells/0/Cells/0' in 'Cell.Cells' contains itself")]
    [InlineData("new Endless()", "past the limit of 1,000 levels of nesting")]
    public void A_bad_instance_is_refused_in_the_users_names(string instance, string message) => Assert.Contains(
        message,
        Assert.Throws<InvalidProjectException>(() => Build.Value($"{instance}.Solve()", Collections, Week, """
            [Hnet] partial class Rush() : Order(1) { [Activity] int Call => 1; }
            [Hnet] partial record Keyed([property: Subprojects] KeyValuePair<string, Order>[] Orders);
            [Hnet] partial record struct Cell([property: Subprojects] List<Cell> Cells);
            [Hnet] partial class Endless { [Subprojects] Endless[] More => [new()]; }
            static class Loop
            {
                public static Order Of(Order order) { order.Parts.Add(new(1) { Parts = { order } }); return order; }
                public static Cell Of(Cell cell) { cell.Cells.Add(cell); return cell; }
            }
            """)).Message);

    [Fact]
    public void A_list_may_lead_back_to_its_class_through_a_subproject_or_a_base() => Assert.Equal("7", Build.Value(
        "new Tree { Twigs = [new() { Tree = new() { Twigs = [new()] } }] }.Solve().Plan.Twigs[0].Tree.Twigs[0].Tree.Grow.End",
        """
        [Hnet] partial class Twig { [Activity] int Bud => 2; [Subproject, After("Bud")] public Tree Tree { get; init; } = new(); }
        [Hnet] partial class Tree : Stem;
        [Hnet] partial class Stem { [Activity] int Grow => 1; [Subprojects, After("Grow")] public Twig[] Twigs = []; }
        """));

    [Fact]
    public void A_librarys_lists_are_inherited_and_its_elements_may_change_without_a_rebuild()
    {
        Build library = new(Build.Input([Collections, Week], "Library"));
        string longer = Week.Replace("[Activity(\"Saw\")]", "[Activity] int Wait => 9; [Activity(\"Saw\"), After(\"Wait\")]");
        Build user = new(Build.Input(
            [
                """[Hnet] partial class Long : Week { [Subproject, After("Close")] Week Next => new() { Orders = Orders }; }""",
                Build.Probe(
                    "new Long { Orders = [new(2)] }.Solve().Plan is var p ? $\"{p.Orders[0].Cut} {p.Next.Close}\" : \"\""),
            ],
            libraries: library));

        Assert.Equal("Orders/0/Cut [1, 3) Next/Close [9, 10)", user.Run(library));
        Assert.Equal(
            "Orders/0/Cut [10, 12) Next/Close [27, 28)", user.Run(new Build(Build.Input([Collections, longer], "Library"))));
    }

    [Theory]
    [InlineData("", """[Subprojects] Item[] Items => []; [Capacity("Crew")] int C => 2;""")]
    [InlineData("008 'Items/*/Lift' needs 2 Crew", "[Subprojects] Item[] Items => [];")]
    [InlineData(
        "021 Did you mean 'Crew'?", """[Subprojects] Item[] Items => []; [Capacity("crew"), Capacity("Crew")] int C => 2;""")]
    [InlineData("010 Mark a collection [Subprojects]", "[Subproject] Item[] Items => [];")]
    [InlineData("010 Mark a single one [Subproject]", "[Subprojects] Item Items => new();")]
    [InlineData("010 goes on a list, array or dictionary", "[Subprojects] int[] Items => [];")]
    [InlineData("010 make them strings", "[Subprojects] Dictionary<int, Item> Items => [];")]
    [InlineData("017 As is one of", "[Subprojects(As = (Combine)7)] Item[] Items => [];")]
    [InlineData("007 is -1", "[Subprojects] Bad[] Items => []; [Hnet] partial class Bad { [Activity] int A => -1; }")]
    public void A_fault_is_reported_once(string expected, string members)
    {
        Build build = Build.Of(Collections, $$"""
            [Hnet] partial class Job { {{members}} }
            [Hnet] partial class Item { [Activity, Uses("Crew", 2)] int Lift => 1; }
            [Hnet] partial class Other { [Subproject] Item Item => new(); [Capacity("Crew")] int C => 2; }
            """);

        Assert.Equal(expected == "" ? [] : ["RCPSV" + expected[..3]], build.Ours().Select(found => found.Id));
        Assert.All(build.Ours(), found => Assert.Contains(expected[4..], Build.MessageOf(found)));
        Assert.Empty(build.Compilers());
    }
}
