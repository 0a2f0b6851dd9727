using Rcpsv.Generator.Model;
using static Rcpsv.Generator.Emission.GeneratedNames;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Emission;

/// <summary>
/// Writes the typed plans. A plan is a view that reads the schedule on demand, so a solve builds one small object.
/// </summary>
internal sealed class PlanEmitter(SourceWriter source, ProjectModel model)
{
    public void Write()
    {
        if (model.Plans.Count > 0)
            Write(model.Plans[0], model.Target.HasPublicPlan ? "public" : "internal", model.Target.Beside, model.Plans.Skip(1));
    }

    private void Write(PlanModel plan, string access, string prefix, IEnumerable<PlanModel> inner)
    {
        var names = new NameScope("");
        names.Reserve(plan.Properties.Select(property => property.Name).Append(plan.Name));
        string reader = names.Claim("_reader");

        source.Summary($"When each part of <c>{CSharpText.Xml(plan.Label)}</c> runs.");
        source.Open($"{access} sealed class {plan.Name}");
        source.Line($"private readonly {model.Header.Services}.PlanReader {reader};");
        source.Summary("For generated code only.");
        source.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
        source.Line($"public {plan.Name}({model.Header.Services}.PlanReader reader) => {reader} = reader;");
        if (plan.Choice is not null)
        {
            source.Summary("The alternative taken.");
            source.Line($"public {prefix}{plan.Choice} {Chosen} => ({prefix}{plan.Choice}){reader}.Chosen;");
        }

        foreach (PlanProperty property in plan.Properties)
            Write(property, reader);
        foreach (PlanModel each in inner)
            Write(each, "public", $"{prefix}{plan.Name}.", []);
        source.Close();
        if (plan.Choice is not null)
            WriteChoice(plan, access);
    }

    private void Write(PlanProperty property, string reader)
    {
        string node = Number(property.Nodes[0]);
        (string what, string type, string read) = property switch
        {
            { Plan: null } => ("The activity", $"{model.Header.Runtime}.ScheduledActivity", $"{reader}.Activity({node})!"),
            { Collection: { } each } => (
                each.IsChoice ? "The plan of the element taken, and null for the others, in" : "The plan of each element of",
                $"global::System.Collections.Generic.{(each.IsKeyed ? "IReadOnlyDictionary<string, " : "IReadOnlyList<")}"
                    + $"{property.Plan}{(each.IsChoice ? "?" : "")}>",
                $"{reader}.{(each.IsKeyed ? "Dictionary" : "List")}<{property.Plan}{(each.IsChoice ? "?" : "")}>("
                    + $"{node}, plan => new {property.Plan}(plan))"),
            _ => ("The plan of", property.Plan, $"new {property.Plan}({reader}.At({node}))"),
        };
        string value = (property.Plan, property.IsOptional) switch
        {
            // In a broken project the part's plan may be missing, and its name the user's own.
            (not null, _) when model.IsBroken => "default!",
            (_, false) => read,
            (null, true) => string.Join(" ?? ", property.Nodes.Select(each => $"{reader}.Activity({Number(each)})")),
            _ => $"{reader}.Reaches({node}) ? {read} : null",
        };
        source.Summary(
            $"{what} <c>{CSharpText.Xml(property.Label)}</c>{(property.IsOptional ? ", or null if it is not taken" : "")}.");
        source.Line(
            $"{(property.IsPublic ? "public" : "internal")} {type}{(property.IsOptional ? "?" : "")} "
            + $"{CSharpText.Escape(property.Name)} => {value};");
    }

    private void WriteChoice(PlanModel plan, string access)
    {
        source.Summary($"The alternatives of <c>{CSharpText.Xml(plan.Label)}</c>.");
        source.Open($"{access} enum {plan.Choice}");
        foreach (string alternative in plan.Alternatives)
        {
            source.Summary($"The alternative <c>{CSharpText.Xml(alternative)}</c>.");
            source.Line(CSharpText.Escape(alternative) + ",");
        }

        source.Close();
    }
}
