using System.Globalization;
using Rcpsv.Model;

namespace Rcpsv;

/// <summary>An activity with its place in time. It runs over <c>[Start, End)</c>, but for its pauses. Equal by value.</summary>
public sealed class ScheduledActivity : IEquatable<ScheduledActivity>
{
    private readonly ProjectData _project;
    private readonly StaffedWork? _staffed;
    private IReadOnlyList<(int From, int To)>? _pauses;
    private IReadOnlyDictionary<string, int>? _uses;
    private IReadOnlyDictionary<string, int>? _consumes;

    internal ScheduledActivity(ProjectData project, int node, int start, StaffedWork? staffed = null)
    {
        _project = project;
        _staffed = staffed;
        Node = node;
        Start = start;
    }

    /// <summary>The activity's name after those of the named terms around it, joined by '/'.</summary>
    public string Id => _project.Outline.IdOf(Node);

    /// <summary>The time at which it starts.</summary>
    public int Start { get; }

    /// <summary>The time at which it is over.</summary>
    public int End => _staffed?.EndOf(Node) ?? Start + Duration;

    /// <summary>How long it is worked on, which leaves out its pauses.</summary>
    public int Duration => _project.DurationOf(Node);

    /// <summary>The breaks between its start and its end, in order. Only a pausable activity has any.</summary>
    public IReadOnlyList<(int From, int To)> Pauses =>
        End - Start == Duration ? [] : _pauses ??= _staffed!.PausesOf(Node).ToList().AsReadOnly();

    /// <summary>
    /// The units it holds from start to end, by resource, with those picked from its pools. An activity of duration 0 holds none.
    /// </summary>
    public IReadOnlyDictionary<string, int> Uses => _uses ??= _project.Holding(Node, _staffed?.PicksOf(Node) ?? []);

    /// <summary>The amounts it uses up, by budget.</summary>
    public IReadOnlyDictionary<string, int> Consumes => _consumes ??= _project.Totals(Node, QuantityKind.Consumes);

    internal int Node { get; }

    /// <inheritdoc/>
    public bool Equals(ScheduledActivity? other) =>
        other is not null && Start == other.Start && End == other.End && Duration == other.Duration && Id == other.Id
        && Uses.SequenceEqual(other.Uses) && Consumes.SequenceEqual(other.Consumes) && Pauses.SequenceEqual(other.Pauses);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ScheduledActivity);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Id, Start, Duration);

    /// <summary>The id and the interval.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{UserText.Printable(Id)} [{Start}, {End})");
}
