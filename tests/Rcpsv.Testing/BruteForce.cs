namespace Rcpsv.Testing;

/// <summary>
/// The meaning of a small term, worked out the slow way: every way to choose, every order of the activities, each put at
/// its first free time, one time unit at a time. That misses schedules of a term with links: see <see cref="AllStartTimes"/>.
/// </summary>
public static class BruteForce
{
    /// <summary>Every active schedule with its makespan, sorted, written as <see cref="StartTimes"/> does.</summary>
    public static (string Starts, int Makespan)[] ActiveSchedules(Sketch sketch, Scenario? scenario = null)
    {
        scenario ??= new();
        Dictionary<string, (string Starts, int Makespan)> found = [];
        foreach (Step[] steps in ReducedTerms(sketch, scenario))
            new Placement(sketch, scenario, steps, found).Extend();

        return [.. found.Values.OrderBy(schedule => schedule.Starts, StringComparer.Ordinal)];
    }

    public static int? Optimum(Sketch sketch, Scenario? scenario = null) =>
        ActiveSchedules(sketch, scenario).Min(schedule => (int?)schedule.Makespan);

    /// <summary>The ways to choose that keep the budgets and dependencies, and take what the scenario asks.</summary>
    internal static IEnumerable<Step[]> ReducedTerms(Sketch sketch, Scenario scenario) =>
        Reduce(sketch, null, 0, int.MaxValue).Where(steps =>
        {
            string?[] ids = Array.ConvertAll(steps, step => step.Id);
            return scenario.Required.All(ids.Contains) && !scenario.Forbidden.Any(ids.Contains)
                && scenario.Pinned.Keys.All(id => steps.Any(step => step.IsActivity && step.Id == id))
                && steps.All(step => KeepsDependencies(step, ids))
                && sketch.Budgets.All(b => steps.Sum(step => step.Term.Consumes.GetValueOrDefault(b.Key)) <= b.Value);
        });

    private static bool KeepsDependencies(Step owner, string?[] ids)
    {
        return owner.Term.Requires.All(rule => !Runs(rule[0]) || rule.Skip(1).Any(Runs))
            && !owner.Term.Excludes.Any(pair => pair.All(Runs));

        bool Runs(string id) => ids.Contains(owner.Prefix + id);
    }

    /// <summary>Each reduced term as its leaves, with a marker for every named term that it passes through.</summary>
    private static IEnumerable<Step[]> Reduce(Sketch term, Step? parent, int release, int deadline)
    {
        release = Math.Max(release, term.NotBefore ?? 0);
        deadline = Math.Min(deadline, term.FinishBy ?? int.MaxValue);
        string prefix = parent?.Prefix ?? "";
        var self = new Step(term.Name is null ? null : prefix + term.Name, term, release, deadline, new(), [])
        {
            Prefix = term.Name is null ? prefix : prefix + term.Name + "/",
            Around = parent is null ? [] : [.. parent.Around, parent.Key],
        };
        if (term.Kind == SketchKind.Xor)
            return term.Parts.SelectMany(part => Reduce(part, self, release, deadline))
                .Select(steps => (Step[])[self, .. steps]);

        IEnumerable<Step[][]> combinations = [[]];
        foreach (Step[][] ways in term.Parts.Select(part => Reduce(part, self, release, deadline).ToArray()))
            combinations = combinations.SelectMany(chosen => ways.Select(way => (Step[][])[.. chosen, way]));

        (int Before, int After, int Lag)[] edges =
            term.Kind == SketchKind.Seq ? [.. term.Parts.Skip(1).Select((_, i) => (i, i + 1, 0))] : term.Edges;
        return combinations.Select(parts => parts.SelectMany((part, index) => part.Select(step => step with
        {
            Waits =
            [
                .. step.Waits,
                .. edges.Where(edge => edge.After == index)
                    .SelectMany(edge => parts[edge.Before].Where(s => s.IsLeaf).Select(s => (s.Key, edge.Lag))),
            ],
        })).Prepend(self).ToArray());
    }

    private sealed class Placement(Sketch root, Scenario scenario, Step[] steps, Dictionary<string, (string, int)> found)
    {
        private const int LastStart = 200;

        private readonly Step[] _leaves = Array.FindAll(steps, step => step.IsLeaf);
        private readonly Dictionary<object, (Step Step, int Start)> _placed = [];
        private readonly HashSet<string> _seen = [];

        public void Extend()
        {
            if (!_seen.Add(string.Join(',', _leaves.Select(leaf => _placed.TryGetValue(leaf.Key, out var at) ? at.Start : -1))))
                return;
            if (_placed.Count == _leaves.Length)
                Record();

            foreach (Step step in _leaves.Where(s => !_placed.ContainsKey(s.Key) && s.Waits.All(w => _placed.ContainsKey(w.Key))))
            {
                int? pin = step.IsActivity && scenario.Pinned.TryGetValue(step.Id!, out int pinned) ? pinned : null;
                int start = step.Waits.Select(wait => _placed[wait.Key].Start + _placed[wait.Key].Step.Term.Duration + wait.Lag)
                    .Append(step.Release).Append(pin ?? (step.IsActivity ? scenario.Now : 0)).Max();
                while (start <= LastStart && !Enumerable.Range(start, step.Term.Duration).All(time => Fits(step, time)))
                    start++;
                if (start > (pin ?? LastStart) || start + step.Term.Duration > step.Deadline)
                    continue;

                _placed[step.Key] = (step, start);
                Extend();
                _placed.Remove(step.Key);
            }
        }

        private bool Fits(Step step, int time) => step.Term.Uses.All(use =>
        {
            int held = _placed.Values.Where(at => at.Start <= time && time < at.Start + at.Step.Term.Duration)
                .Sum(at => at.Step.Term.Uses.GetValueOrDefault(use.Key));
            return use.Value + held <= root.Available(use.Key, time, scenario);
        });

        private void Record()
        {
            (Step Step, int Start)[] activities = [.. _placed.Values.Where(at => at.Step.IsActivity)];
            string starts = StartTimes.Of(activities.Select(at => KeyValuePair.Create(at.Step.Id!, at.Start)));
            found[starts] = (starts, activities.Select(at => at.Start + at.Step.Term.Duration).DefaultIfEmpty().Max());
        }
    }
}
