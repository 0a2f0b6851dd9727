using System.Reflection;

namespace Rcpsv.Generator.Tests;

public class IdsTests
{
    private const string Job = "namespace App.Plans { [Hnet] public partial class Job { [Activity] int A => 1; } }";
    private const string Own = """static class JobIds { public const string A = "own"; }""";

    [Fact]
    public void The_constants_are_nested_as_the_plan_is_and_hold_every_id()
    {
        Build build = Build.Of(
            """
            [Hnet] public partial class Site
            {
                [Activity(Name = "7")] int Dig => 1;
                [Subproject] Floor Floor => new();
                [Subproject(Name = "")] Lone @record => new();
                [Subproject] Fluent Fluent => new();
            }
            [Xor] partial class Floor
            {
                [Activity(Name = "Oak")] int Id => 1; [Activity] int @class => 1; [Dummy] const int Skip = 0;
            }
            partial class Lone { [Project] Term Define() => Activity("Only", 1); }
            partial class Fluent
            {
                [Project] Term Define() =>
                    Pll("All", Xor(Activity("Ship", 1), Activity("Ship", 2)), Seq("By hand", Activity("By hand", 1)));
            }
            """,
            Build.Probe("(typeof(SiteIds), new Site().ToTerm())"));
        (Type ids, Term term) = ((Type, Term))build.Run();

        Assert.Equal(
            [
                "Dig=7", "Floor.Id=Floor/Oak", "Floor.Id_2=Floor", "Floor.Skip=Floor/Skip", "Floor.class=Floor/class",
                "Fluent.ByHand.ByHand_2=Fluent/All/By hand/By hand", "Fluent.ByHand.Id=Fluent/All/By hand", "Fluent.Id=Fluent",
                "Fluent.Ship=Fluent/All/Ship", "record.Only=Only",
            ],
            Constants(ids).Select(constant => $"{constant.Path}={constant.Id}").Order(StringComparer.Ordinal));
        Assert.All(
            Constants(ids),
            constant => Assert.True(term.Solve(new() { Scenario = new() { Required = [constant.Id] } }).HasSchedule));
    }

    [Theory]
    [InlineData($"namespace App.Plans {{ {Own} }}", "")]
    [InlineData($"namespace App {{ {Own} }}", "")]
    [InlineData($"namespace Data {{ {Own} }}", "using Data;")]
    [InlineData("""namespace App.Plans.JobIds { class B; } class Other { public const string A = "own"; }""", null)]
    [InlineData("""class Other { public const string A = "own"; }""", "using JobIds = Other;")]
    [InlineData("""class Other { public static (string A, int) JobIds => ("own", 0); }""", "using static Other;")]
    public void A_program_that_already_uses_the_name_keeps_its_meaning(string declarations, string? import)
    {
        Build build = Build.Of(Job, declarations, UseOf(import is null ? "Other.A" : "JobIds.A", import));

        Assert.Equal("RCPSV027", Assert.Single(build.Ours()).Id);
        Assert.Equal("own", build.Run());
    }

    [Fact]
    public void So_does_one_that_takes_the_name_from_a_library()
    {
        var library = new Build(Build.Input([$"namespace App {{ public {Own} }}"], "Library"));

        Assert.Equal("own", new Build(Build.Input([Job, UseOf("JobIds.A")], libraries: library)).Run(library));
    }

    [Fact]
    public void So_does_one_whose_template_is_nested_beside_an_inherited_member_of_the_name() => Assert.Equal("5", Build.Value(
        "new Outer().Count",
        "class Base { protected int JobIds => 5; }",
        "partial class Outer : Base { public int Count => JobIds; [Hnet] partial class Job; }"));

    [Fact]
    public void A_property_of_the_name_or_a_librarys_generated_ids_are_no_obstacle()
    {
        var library = new Build(Build.Input([Job.Replace("App.Plans", "Shop")], "Library"));
        string[] sources = [Job, "record Request(int[] JobIds);", UseOf("JobIds.A + Shop.JobIds.A")];

        Assert.Equal("AA", new Build(Build.Input(sources, libraries: library)).Run(library));
    }

    [Fact]
    public void A_mark_cannot_use_them()
    {
        Build build = Build.Of("[Hnet] partial class Job { [Activity] int A => 1; [Activity, After(JobIds.A)] int B => 1; }");

        Diagnostic found = Assert.Single(build.Ours());
        Assert.Equal(("RCPSV017", "JobIds"), (found.Id, Build.TextAt(found)));
    }

    private static string UseOf(string expression, string? import = null) =>
        $"{import} namespace App.Plans {{ static class Use {{ public static string Id => {expression}; }} }} "
        + Build.Probe("App.Plans.Use.Id");

    private static IEnumerable<(string Path, string Id)> Constants(Type type, string path = "") => type
        .GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(field => (path + field.Name, (string)field.GetRawConstantValue()!))
        .Concat(type.GetNestedTypes().SelectMany(inner => Constants(inner, $"{path}{inner.Name}.")));
}
