using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>Settles what a solve minimises, and holds it against the project.</summary>
internal static class ObjectiveCheck
{
    /// <summary>
    /// The objectives of a solve, most important first and at least one. Each names only what the project has, and stays within
    /// <see cref="Objective.Limit"/> for any times up to <see cref="int.MaxValue"/>.
    /// </summary>
    /// <exception cref="InvalidProjectException">One does not.</exception>
    /// <exception cref="NotSupportedException">The scan-line is asked for more than the makespan.</exception>
    public static Objective[] Resolve(ProjectData project, SolveOptions options)
    {
        bool isScanLine = options.Method == SolveMethod.ScanLine;
        Objective[] objectives = Argument.Copy(options.Objectives, nameof(Objective));
        if (objectives.Length == 0)
        {
            if (!project.Outline.HasDueDates)
                return [Objective.Makespan];
            if (isScanLine)
                project.Outline.RefuseDueDates("The scan-line method");
            objectives = [Objective.Lateness, Objective.Makespan];
        }

        if (isScanLine && Array.Find(objectives, objective => !objective.IsMakespan) is { } other)
        {
            throw new NotSupportedException(
                $"The scan-line method does not support the objective {other}. Solve() with its default method does.");
        }

        string[] faults = [.. objectives.SelectMany(objective => FaultsOf(objective, project)).Distinct()];
        return faults.Length == 0 ? objectives : throw new InvalidProjectException(faults);
    }

    private static IEnumerable<string> FaultsOf(Objective objective, ProjectData project)
    {
        long room = Objective.Limit;
        foreach (Summand summand in objective.Summands)
        {
            if (summand.Name is { } name && summand.SubjectIn(project.Outline) < 0)
            {
                string noun = summand.Kind == ObjectiveKind.Spent ? "budget" : "resource";
                string? nearest = Spelling.Nearest(name, summand.NamesIn(project.Outline));
                yield return $"The objective {objective} names {Quote(name)}, but the project has no such {noun}."
                    + (nearest is null ? "" : $" Did you mean {Quote(nearest)}?");
                continue;
            }

            // Even a measure that is always 0 must have a weight that fits.
            long most = Math.Max(1, MostOf(summand, project));
            if (most > room / summand.Weight)
            {
                yield return $"The objective {objective} could pass the limit of 2^61 for a score. Use smaller weights"
                    + (summand.Kind == ObjectiveKind.Lateness ? ", in it or on the due dates." : ".");
                yield break;
            }

            room -= most * summand.Weight;
        }
    }

    private static long MostOf(Summand summand, ProjectData project) => summand.Kind switch
    {
        ObjectiveKind.Makespan => int.MaxValue,
        ObjectiveKind.Lateness => Math.Min(project.DueDates().Sum(due => (long)due.Weight), int.MaxValue) * int.MaxValue,
        ObjectiveKind.Spent => project.Amounts[summand.SubjectIn(project.Outline)],
        ObjectiveKind.Peak => project.Capacities[summand.SubjectIn(project.Outline)],
        _ => summand.Baseline!.Count,
    };
}
