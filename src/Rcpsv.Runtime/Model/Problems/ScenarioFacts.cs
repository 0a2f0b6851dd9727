using static Rcpsv.UserText;

namespace Rcpsv.Model;

/// <summary>A checked copy of a <see cref="Scenario"/>, with its names turned into nodes and resources.</summary>
internal sealed record ScenarioFacts
{
    private ScenarioFacts(ProjectData project) => Project = project;

    /// <summary>The project, with the scenario's durations in place of its own.</summary>
    public ProjectData Project { get; private init; }

    /// <summary>The scenario as it stood when it was read, safe from the caller's later changes.</summary>
    public Scenario? Source { get; private init; }

    public int Now => Source?.Now ?? 0;

    public (int[] Nodes, int Start)[] Pins { get; private init; } = [];

    /// <summary>Each id as the nodes that bear it.</summary>
    public int[][] Required { get; private init; } = [];

    public int[][] Forbidden { get; private init; } = [];

    public Outage[] Downtimes { get; private init; } = [];

    /// <exception cref="InvalidProjectException">
    /// The scenario names what the project lacks, or has a time out of range.
    /// </exception>
    public static ScenarioFacts Of(ProjectData project, Scenario? scenario)
    {
        if (scenario is null)
            return new(project);

        scenario = scenario with
        {
            Pinned = new SortedList<string, int>(Argument.NotNull(scenario.Pinned).ToDictionary(), StringComparer.Ordinal),
            Durations =
                new SortedList<string, int>(Argument.NotNull(scenario.Durations).ToDictionary(), StringComparer.Ordinal),
            Required = Argument.NotNull(scenario.Required).Distinct().ToArray(),
            Forbidden = Argument.NotNull(scenario.Forbidden).Distinct().ToArray(),
            Downtimes = Argument.NotNull(scenario.Downtimes).ToArray(),
        };
        var reader = new Reader(project, scenario);
        reader.Time("Now", scenario.Now);
        var facts = new ScenarioFacts(reader.WithDurations())
        {
            Source = scenario,
            Pins = [.. scenario.Pinned.Select(
                pin => (reader.Pinned(pin.Key), reader.Time($"The pin of {Quote(pin.Key)}", pin.Value)))],
            Required = [.. scenario.Required.Select(reader.Required)],
            Forbidden = [.. scenario.Forbidden.Select(id => reader.Nodes(id, "forbids"))],
            Downtimes = [.. scenario.Downtimes.Select(reader.Downtime)],
        };
        return reader.Faults.Count == 0 ? facts : throw new InvalidProjectException([.. reader.Faults]);
    }

    /// <summary>The same with more activities that must not run, each as its nodes.</summary>
    public ScenarioFacts AlsoForbidding(int[][] activities) => this with { Forbidden = [.. Forbidden, .. activities] };

    /// <summary>The same with its windows, its pins and the present counted in the working time of a calendar.</summary>
    public ScenarioFacts InTimeOf(WorkingTime calendar)
    {
        int[] numbers = [.. Project.Numbers];
        for (int s = 0; s < numbers.Length; s++)
        {
            if (Project.Outline.Slots[s].Kind is QuantityKind.NotBefore or QuantityKind.FinishBy)
                numbers[s] = (int)calendar.WorkBy(numbers[s]);
        }

        return this with
        {
            Project = Project with { Numbers = numbers },
            Source = Source is null ? null : Source with { Now = (int)calendar.WorkBy(Now) },
            Pins = Array.ConvertAll(Pins, pin => (pin.Nodes, (int)calendar.WorkBy(pin.Start))),
        };
    }

    private sealed class Reader(ProjectData project, Scenario scenario)
    {
        private readonly Dictionary<string, ScheduledActivity> _begun = scenario.Begun.ToDictionary(activity => activity.Id);
        private readonly Outline _outline = project.Outline;
        private ILookup<string, int>? _named;

        public readonly List<string> Faults = [];

        private ILookup<string, int> Named => _named ??=
            Enumerable.Range(0, _outline.Count).Where(node => _outline.Names[node] is not null).ToLookup(_outline.IdOf);

        public int Time(string what, int time)
        {
            if (time is < 0 or > Limits.Time)
                Faults.Add($"{what} is {Number(time)}. It must be from 0 to {Grouped(Limits.Time)}.");
            return time;
        }

        public int[] Nodes(string id, string verb)
        {
            if (!Named.Contains(Argument.NotNull(id)))
                Faults.Add(
                    $"The scenario {verb} {Quote(id)}, but the project has no such id.{Advice(id, Named.Select(g => g.Key))}");
            return [.. Named[id]];
        }

        public ProjectData WithDurations()
        {
            if (scenario.Durations.Count == 0)
                return project;

            int[] numbers = [.. project.Numbers];
            foreach ((string id, int duration) in scenario.Durations)
            {
                Time($"The duration of {Quote(id)}", duration);
                foreach (int node in Activities(id, "has a duration for", "Give one to the activities in it."))
                    numbers[_outline.FirstSlot(node)] = duration;
            }

            return Faults.Count == 0 ? ProjectData.Of(_outline, numbers) : project;
        }

        public int[] Pinned(string id)
        {
            int[] nodes = Activities(id, "pins", "Pin the activities in it, or require it.");
            if (!_begun.TryGetValue(id, out ScheduledActivity? ran))
                return nodes;

            // The project may have changed since, so each likeness narrows the alternatives only if one of them has it.
            nodes = Narrow(nodes, node => project.Totals(node, QuantityKind.Uses).SequenceEqual(ran.Uses));
            nodes = Narrow(nodes, node => project.Totals(node, QuantityKind.Consumes).SequenceEqual(ran.Consumes));
            return Narrow(nodes, node => project.DurationOf(node) == ran.Duration);

            static int[] Narrow(int[] nodes, Predicate<int> isAlike) =>
                Array.Exists(nodes, isAlike) ? Array.FindAll(nodes, isAlike) : nodes;
        }

        public int[] Required(string id)
        {
            int[] nodes = Nodes(id, "requires");
            if (nodes.Zip(nodes.Skip(1)).Any(pair => !_outline.Exclusive(pair.First, pair.Second)))
                Faults.Add($"The scenario requires {Quote(id)}, but two terms that can both run have that id. Rename one.");
            return nodes;
        }

        public Outage Downtime(Downtime downtime)
        {
            string name = Argument.NotNull(Argument.NotNull(downtime).Resource);
            string what = $"downtime of {Quote(name)}";
            int resource = Array.IndexOf(_outline.Resources, name);
            if (resource < 0)
                Faults.Add($"The scenario has {what}, but the project has no such resource.{Advice(name, _outline.Resources)}");
            Time($"The start of the {what}", downtime.From);
            if (downtime.To != int.MaxValue)
                Time($"The end of the {what}", downtime.To);
            if (downtime.To < downtime.From)
                Faults.Add($"The {what} ends at {Number(downtime.To)}, before it starts at {Number(downtime.From)}.");
            if (downtime.Units is < 0 and { } units)
                Faults.Add($"The {what} takes {Number(units)} units. It must take 0 or more.");
            return new(resource, downtime.From, downtime.To, downtime.Units ?? int.MaxValue);
        }

        private int[] Activities(string id, string verb, string remedy)
        {
            int[] nodes = Nodes(id, verb);
            int[] activities = Array.FindAll(nodes, node => _outline.Kinds[node] == TermKind.Activity);
            if (nodes.Length > 0 && activities.Length == 0)
                Faults.Add($"The scenario {verb} {Quote(id)}, which is not an activity. {remedy}");
            return activities;
        }

        // The search for a near name reads every id, so a flood of unknown ones goes without.
        private string Advice(string name, IEnumerable<string> known) =>
            Faults.Count < 10 && Spelling.Nearest(name, known) is { } nearest ? $" Did you mean {Quote(nearest)}?" : "";
    }
}
