namespace Rcpsv.Model;

/// <summary>The working time that one machine needs between families. Work of no family needs none, before or after.</summary>
internal sealed class ChangeoverTable
{
    public const int NoFamily = -1;

    // Both tables grow with the square of the families, and finding detours with the cube.
    private const int MostFamiliesInTable = 512;
    private const int MostFamiliesForDetours = 150;

    private readonly ProjectData _project;
    private readonly int _resource;
    private readonly int _width;

    // All by family plus 1. The first row is that of time 0.
    private readonly int[]? _times;
    private readonly int[] _shortest;
    private int[]? _least;

    // The families that may run on it, up to one more than tours are made for.
    private readonly List<int> _admitted = [];
    private FamilyTours? _tours;

    public ChangeoverTable(ProjectData project, int resource)
    {
        _project = project;
        _resource = resource;
        _width = project.Outline.Staffing.Families.Length + 1;
        _shortest = new int[Math.Min(_width, MostFamiliesForDetours + 1)];
        Array.Fill(_shortest, Limits.Time);
        _times = _width <= MostFamiliesInTable ? new int[_width * _width] : null;
    }

    /// <summary>Null where the families are too many. Ask only once all work is admitted.</summary>
    public FamilyTours? Tours =>
        _admitted.Count is 0 or > FamilyTours.MostFamilies ? null : _tours ??= new(this, [.. _admitted]);

    public void Set(int from, int to, int time)
    {
        if (_times is not null)
            _times[((from + 1) * _width) + to + 1] = time;
    }

    /// <summary>Takes note of work that may run on the machine, and so may serve as a detour.</summary>
    public void Admit(int family, int duration)
    {
        if (_admitted.Count <= FamilyTours.MostFamilies && !_admitted.Contains(family))
            _admitted.Add(family);
        if (family + 1 < _shortest.Length)
            _shortest[family + 1] = Math.Min(_shortest[family + 1], duration);
    }

    /// <summary>From time 0 to the first work.</summary>
    public int Before(int family) => family == NoFamily ? 0 : Lookup(NoFamily, family);

    /// <summary>Between direct neighbours.</summary>
    public int Between(int from, int to) => from == NoFamily || to == NoFamily ? 0 : Lookup(from, to);

    /// <summary>A lower bound on the time between two, whatever else runs between them.</summary>
    public int LeastBetween(int from, int to) =>
        _width > _shortest.Length ? 0 : (_least ??= FindDetours())[((from + 1) * _width) + to + 1];

    private int Lookup(int from, int to) => _times?[((from + 1) * _width) + to + 1] ?? _project.ChangeoverOf(_resource, from, to);

    private int[] FindDetours()
    {
        int[] least = [.. _times!];
        Array.Clear(least, 0, _width);
        for (int via = 0; via < _width; via++)
        {
            for (int from = 0; from < _width && _shortest[via] < Limits.Time; from++)
            {
                long there = (long)least[(from * _width) + via] + _shortest[via];
                for (int to = 0; to < _width; to++)
                    least[(from * _width) + to] = (int)Math.Min(least[(from * _width) + to], there + least[(via * _width) + to]);
            }
        }

        return least;
    }
}
