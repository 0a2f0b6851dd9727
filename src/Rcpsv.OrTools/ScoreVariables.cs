using Google.OrTools.Sat;
using Rcpsv.Model;

namespace Rcpsv.OrTools;

/// <summary>Objectives as expressions that are never below a schedule's score, and can always be just that.</summary>
internal sealed class ScoreVariables(
    CpModel model, ProjectData project, TermVariables variables, StaffingConstraints staffing, ResourceConstraints resources)
{
    private readonly Outline _outline = project.Outline;

    public LinearExpr Declare(Objective objective) =>
        LinearExpr.WeightedSum([.. objective.Summands.Select(Measure)], objective.Summands.Select(summand => summand.Weight));

    private LinearExpr Measure(Summand summand) => summand.Kind switch
    {
        ObjectiveKind.Makespan => variables.Makespan,
        ObjectiveKind.Lateness => Lateness(),
        ObjectiveKind.Spent => resources.Spent(summand.SubjectIn(_outline)),
        ObjectiveKind.Peak => resources.DeclarePeak(summand.SubjectIn(_outline)),
        _ => Changes(summand.Baseline!),
    };

    private LinearExprBuilder Lateness()
    {
        LinearExprBuilder sum = LinearExpr.NewBuilder();
        foreach (DueDate due in project.DueDates())
        {
            int term = due.Node;
            IntVar late = variables.NewTime();
            int[] inside = [.. Enumerable.Range(term, _outline.Ends[term] - term)];
            int[] activities = Array.FindAll(inside, node => _outline.Kinds[node] == TermKind.Activity);
            foreach (int activity in activities)
                variables.AddIfPresent(activity, late >= variables.Exit[activity] - due.Time);

            // A term's exit also waits for its dummies, which count only where no activity runs.
            if (inside.Except(activities).Any(node => _outline.Ends[node] == node + 1))
            {
                model.Add(late >= variables.Exit[term] - due.Time)
                    .OnlyEnforceIf([variables.Presence[term], .. activities.Select(node => variables.Presence[node].Not())]);
            }

            sum.AddTerm(late, due.Weight);
        }

        return sum;
    }

    private LinearExpr Changes(IReadOnlyDictionary<string, BaselineActivity> baseline)
    {
        ILookup<string, int> declared = _outline.ActivitiesById();
        ILookup<int, (string, ILiteral)> picks =
            staffing.Picks.ToLookup(pick => pick.Node, pick => (_outline.Resources[pick.Resource], pick.Holds));
        BoolVar[] kept = [.. baseline.SelectMany(old => declared[old.Key].Select(node => Keeps(node, old.Value, picks[node])))];
        return baseline.Count - LinearExpr.Sum(kept);
    }

    private BoolVar Keeps(int activity, BaselineActivity old, IEnumerable<(string Resource, ILiteral Holds)> picks)
    {
        BoolVar keeps = model.NewBoolVar("");
        model.AddImplication(keeps, variables.Presence[activity]);
        model.Add(variables.Entry[activity] == old.Start).OnlyEnforceIf(keeps);
        if (old.Resources is not { } held)
            return keeps;

        string[] usedAnyway = [.. project.Holding(activity, []).Keys];
        if (usedAnyway.Except(held).Any() || held.Except(usedAnyway).Except(picks.Select(pick => pick.Resource)).Any())
            model.AddBoolOr([keeps.Not()]);
        foreach ((string resource, ILiteral holds) in picks)
            model.AddImplication(keeps, held.Contains(resource) ? holds : holds.Not());
        return keeps;
    }
}
