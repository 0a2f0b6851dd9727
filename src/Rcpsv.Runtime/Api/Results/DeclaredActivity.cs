using Rcpsv.Model;

namespace Rcpsv;

/// <summary>An activity as a term declares it, whether or not a schedule would take it.</summary>
public sealed class DeclaredActivity
{
    private readonly ProjectData _project;
    private readonly int _node;
    private IReadOnlyDictionary<string, int>? _uses;
    private IReadOnlyDictionary<string, int>? _consumes;

    internal DeclaredActivity(ProjectData project, int node)
    {
        _project = project;
        _node = node;
    }

    /// <summary>The activity's name after those of the named terms around it, joined by '/'.</summary>
    public string Id => _project.Outline.IdOf(_node);

    /// <summary>How long it runs.</summary>
    public int Duration => _project.DurationOf(_node);

    /// <summary>The units it asks for, by resource.</summary>
    public IReadOnlyDictionary<string, int> Uses => _uses ??= _project.Totals(_node, QuantityKind.Uses);

    /// <summary>The amounts it uses up, by budget.</summary>
    public IReadOnlyDictionary<string, int> Consumes => _consumes ??= _project.Totals(_node, QuantityKind.Consumes);

    /// <summary>The id and the duration.</summary>
    public override string ToString() => $"{UserText.Printable(Id)} ({UserText.Number(Duration)})";
}
