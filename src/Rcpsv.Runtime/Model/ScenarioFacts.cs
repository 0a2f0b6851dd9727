using static Rcpsv.UserText;

namespace Rcpsv.Model;

/// <summary>A checked copy of a <see cref="Scenario"/>, with its names turned into nodes and resources.</summary>
internal sealed class ScenarioFacts
{
    private ScenarioFacts(ProjectData project) => Project = project;

    /// <summary>The project, with the scenario's durations in place of its own.</summary>
    public ProjectData Project { get; }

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
            Required = [.. Argument.NotNull(scenario.Required).Distinct()],
            Forbidden = [.. Argument.NotNull(scenario.Forbidden).Distinct()],
            Downtimes = [.. Argument.NotNull(scenario.Downtimes)],
        };
        var reader = new Reader(project);
        reader.Time("Now", scenario.Now);
        var facts = new ScenarioFacts(project)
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

    private sealed class Reader(ProjectData project)
    {
        private readonly Outline _outline = project.Outline;
        private ILookup<string, int>? _named;

        public List<string> Faults { get; } = [];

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

        public int[] Pinned(string id)
        {
            int[] nodes = Nodes(id, "pins");
            int[] activities = Array.FindAll(nodes, node => _outline.Kinds[node] == TermKind.Activity);
            if (nodes.Length > 0 && activities.Length == 0)
                Faults.Add($"The scenario pins {Quote(id)}, which is not an activity. Pin the activities in it, or require it.");
            return activities;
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

        // The search for a near name reads every id, so a flood of unknown ones goes without.
        private string Advice(string name, IEnumerable<string> known) =>
            Faults.Count < 10 && Spelling.Nearest(name, known) is { } nearest ? $" Did you mean {Quote(nearest)}?" : "";
    }
}
