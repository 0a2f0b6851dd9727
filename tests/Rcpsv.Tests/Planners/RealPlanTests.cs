using Rcpsv.Formats;

namespace Rcpsv.Tests.Planners;

/// <summary>Files that planners saved.</summary>
public class RealPlanTests : Levelling
{
    private static IEnumerable<string[]> Index => File.ReadLines(SharedData.Planners("index.csv")).Select(line => line.Split(','))
        .Where(cells => Path.GetExtension(cells[0]) is ".xml" or ".xer");

    [DataFact]
    public void Every_file_is_levelled_and_written_back_with_only_its_dates_changed()
    {
        Assert.Equal(35, Index.Count());
        Assert.All(Index, cells => Level(SharedData.Planners(cells[0])));
    }

    [DataTheory]
    [InlineData("mspdi/projectlibre-new-product.xml")]
    [InlineData("mspdi/pod-xespro-unitenda.xml")]
    [InlineData("xer/ozb-workshops.xer")]
    public void The_checker_finds_the_overloads_in_a_file_as_it_was_saved(string file) =>
        Assert.NotEmpty(SavedPlan.Read(SharedData.Planners(file)).Overloads());

    [DataFact]
    public void The_checker_finds_the_broken_links_in_a_file_that_was_not_recalculated() =>
        Assert.NotEmpty(SavedPlan.Read(SharedData.Planners("mspdi/aspose-not-updated.xml")).BrokenLinks());

    [DataFact]
    public void Dates_that_follow_from_links_are_reproduced()
    {
        string[] paths = [.. Index.Where(cells => cells[^1] == "yes").Select(cells => SharedData.Planners(cells[0]))];

        Assert.Equal(12, paths.Length);
        Assert.All(paths, path => Assert.Empty(NotReproduced(path)));
    }

    [DataFact]
    public void Primavera_dates_are_reproduced_wherever_they_follow_from_the_file()
    {
        Dictionary<string, string[]> missed = Index.Where(cells => cells[0].EndsWith(".xer", StringComparison.Ordinal))
            .ToDictionary(
                cells => Path.GetFileNameWithoutExtension(cells[0]), cells => NotReproduced(SharedData.Planners(cells[0])));

        Assert.Equal(
            [("harbour-pointe-baseline", 128), ("harbour-pointe", 20), ("johnstown", 50), ("ozb-workshops", 8)],
            missed.Where(it => it.Value.Length > 0).Select(it => (it.Key, it.Value.Length)));

        // One project was saved with delays that no link or constraint gives. In the other files the saved dates do not fit the
        // tasks' own durations and calendars, and all that is missed is such a task or comes after one.
        Assert.All(missed["ozb-workshops"], key => Assert.StartsWith("OZB-16/", key));
        foreach (string file in (string[])["harbour-pointe-baseline", "harbour-pointe"])
        {
            SavedPlan saved = SavedPlan.Read(SharedData.Planners("xer", file + ".xer"));
            IEnumerable<string> followers =
                saved.Links.Where(link => missed[file].Contains(link.Before[0].Key)).Select(link => link.After[0].Key);
            Assert.Empty(missed[file].Except(followers).Except(saved.WrongDates()));
        }

        AssertNote(ProjectFile.Open(SharedData.Planners("xer/johnstown.xer")), null, "has no week");
    }

    [DataTheory]
    [InlineData("harbour-pointe.xer")]
    [InlineData("ozb-workshops.xer")]
    [InlineData("johnstown.xer")]
    public void A_plan_from_Primavera_keeps_its_dates_as_Microsoft_Project_XML(string file)
    {
        ProjectDocument document = ProjectFile.Open(SharedData.Planners("xer", file));
        Schedule schedule = document.Solve(Quick).Schedule;

        document.Save(schedule, PathOf("new.xml"));

        SavedPlan saved = SavedPlan.Read(PathOf("new.xml"));
        Assert.Equal(schedule.Activities.Count, saved.Tasks.Length);
        Assert.Empty(saved.WrongDates().Concat(saved.BrokenLinks()));
        Assert.Empty(NotReproduced(PathOf("new.xml")));
    }

    [DataFact]
    public void Names_in_a_Cyrillic_code_page_are_legible() =>
        Assert.Contains(
            "Задача 1", ProjectFile.Read(SharedData.Planners("xer/aspose-cp1251.xer")).Activities().Select(it => it.Id));
}
