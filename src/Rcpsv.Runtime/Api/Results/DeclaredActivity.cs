using Rcpsv.Model;

namespace Rcpsv;

/// <summary>An activity as a term declares it, whether or not a schedule would take it.</summary>
public sealed class DeclaredActivity
{
    private readonly ProjectData _project;
    private readonly int _node;
    private IReadOnlyDictionary<string, int>? _uses;
    private IReadOnlyList<(IReadOnlyList<string>, int)>? _pools;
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

    /// <summary>Its pools: the resources that are qualified for each, and how many of them it asks for.</summary>
    public IReadOnlyList<(IReadOnlyList<string> Resources, int Count)> UsesAnyOf => _pools ??=
        _project.PoolsOf(_node).Select(Named).ToList().AsReadOnly();

    /// <summary>The amounts it uses up, by budget.</summary>
    public IReadOnlyDictionary<string, int> Consumes => _consumes ??= _project.Totals(_node, QuantityKind.Consumes);

    /// <summary>The id and the duration.</summary>
    public override string ToString() => $"{UserText.Printable(Id)} ({UserText.Number(Duration)})";

    private (IReadOnlyList<string>, int) Named((int[] Resources, int Count) pool) =>
        (Array.AsReadOnly(Array.ConvertAll(pool.Resources, index => _project.Outline.Resources[index])), pool.Count);
}
