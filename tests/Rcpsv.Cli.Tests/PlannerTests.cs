using System.Text.Json.Nodes;

namespace Rcpsv.Cli.Tests;

/// <summary>The sample office.xml, which is saved with its electrician and its joiner overbooked.</summary>
public class PlannerTests : ToolTest
{
    private readonly string _plan = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "office.xml"));

    public PlannerTests() => File.WriteAllText(PathOf("office.xml"), _plan);

    [LinuxFact]
    public void A_plan_is_levelled_in_one_command_and_keeps_its_new_dates()
    {
        Outcome outcome = Run("solve office.xml --output levelled.xml");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("Finishes 2027-03-19 17:00 (was 2027-03-17 17:00)", outcome.Error);
        Assert.Contains("with 0 of 9 tasks moved", Run("solve levelled.xml --ignore-resources --output again.xml").Error);
        Assert.Equal(File.ReadAllText(PathOf("levelled.xml")), File.ReadAllText(PathOf("again.xml")));
    }

    [LinuxTheory]
    [InlineData("--ignore-resources", 13)]
    [InlineData("--capacity Joiner=200% --capacity Electrician=2.5", 13)]
    [InlineData("--ignore-resources --now 2027-03-08", 18)]
    [InlineData("--down Manager=0.5@2027-03-01..2027-03-02", 17)]
    public void Options_count_in_the_file_s_own_units_and_dates(string options, int days)
    {
        JsonNode result = JsonNode.Parse(Run($"solve office.xml --format json {options}").Output)!;

        Assert.Equal((days, "2"), ((int)result["makespan"]!, (string?)result["activities"]![0]!["key"]));
    }

    [LinuxFact]
    public void A_proof_names_the_objectives_that_were_asked_for() => Assert.Contains(
        "No plan is better in peak(Joiner).", Run("solve office.xml --minimize peak:Joiner --output levelled.xml").Error);

    [LinuxFact]
    public void Like_notes_are_one_line_and_check_lists_them_all()
    {
        File.WriteAllText(PathOf("office.xml"), _plan.Replace("<Units>0.5", "<Units>3"));

        Assert.Contains("'Order furniture' (3), 300% of 'Manager', which has 100%; and 1 more: ", Run("solve office.xml").Error);
        Assert.Contains("'Set up the server room' (9)", Run("check office.xml").Output);
    }

    [LinuxFact]
    public void The_source_is_not_replaced_even_through_a_link_to_its_folder()
    {
        AssertRefused(Shell("ln -s . here && $TOOL solve office.xml --output here/office.xml"), "would replace the project");
        Assert.Equal(_plan, File.ReadAllText(PathOf("office.xml")));
    }

    [LinuxFact]
    public void Any_project_with_a_start_is_written_as_a_new_document()
    {
        Assert.Equal(0, Run("solve kitchen.rcpsv --start 2027-03-22 --output kitchen.xml").ExitCode);
        Assert.Contains("with 0 of", Run("solve kitchen.xml --output again.xml").Error);
    }

    [LinuxTheory]
    [InlineData("solve office.xml --start 2027-01-01", "has calendars of its own")]
    [InlineData("solve office.xml --output plan.xer", "Only a plan that was read from XER")]
    [InlineData("solve office.xml --capacity Joinr=2", "Did you mean 'Joiner'?")]
    [InlineData("solve kitchen.rcpsv --output plan.xml", "needs dates")]
    [InlineData("solve kitchen.rcpsv --ignore-resources", "is for a planner's file")]
    public void What_cannot_be_done_is_refused(string arguments, string cause)
    {
        AssertRefused(Run(arguments), cause);
        Assert.Equal(["kitchen.rcpsv", "office.xml"], Files);
    }
}
