using System.Collections.ObjectModel;
using System.Globalization;
using Rcpsv.Model;

namespace Rcpsv;

/// <summary>An activity with its place in time. It runs unbroken over <c>[Start, End)</c>. Equal by value.</summary>
public sealed class ScheduledActivity : IEquatable<ScheduledActivity>
{
    private readonly ProjectData _project;
    private IReadOnlyDictionary<string, int>? _uses;
    private IReadOnlyDictionary<string, int>? _consumes;

    internal ScheduledActivity(ProjectData project, int node, int start)
    {
        _project = project;
        Node = node;
        Start = start;
    }

    /// <summary>The activity's name after those of the named terms around it, joined by '/'.</summary>
    public string Id => _project.Outline.IdOf(Node);

    /// <summary>The time at which it starts.</summary>
    public int Start { get; }

    /// <summary>The time at which it is over.</summary>
    public int End => ProcessingTime.Of(_project, Node).EndFrom(Start);

    /// <summary>How long it runs.</summary>
    public int Duration => _project.DurationOf(Node);

    /// <summary>The units it holds while it runs, by resource. An activity of duration 0 holds none.</summary>
    public IReadOnlyDictionary<string, int> Uses =>
        _uses ??= Duration == 0 ? ReadOnlyDictionary<string, int>.Empty : _project.Totals(Node, QuantityKind.Uses);

    /// <summary>The amounts it uses up, by budget.</summary>
    public IReadOnlyDictionary<string, int> Consumes => _consumes ??= _project.Totals(Node, QuantityKind.Consumes);

    internal int Node { get; }

    /// <inheritdoc/>
    public bool Equals(ScheduledActivity? other) =>
        other is not null && Start == other.Start && Duration == other.Duration && Id == other.Id
        && Uses.SequenceEqual(other.Uses) && Consumes.SequenceEqual(other.Consumes);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ScheduledActivity);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Id, Start, Duration);

    /// <summary>The id and the interval.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{UserText.Printable(Id)} [{Start}, {End})");
}
