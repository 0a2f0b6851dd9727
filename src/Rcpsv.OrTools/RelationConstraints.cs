using Google.OrTools.Sat;

namespace Rcpsv.OrTools;

/// <summary>
/// Links and dependencies. A term's entry and exit only lie around it, so a term at the end of a link gets variables for the very
/// start of its first activity and the very end of its last.
/// </summary>
internal sealed class RelationConstraints(CpModel model, ProjectData project, TermVariables variables, CalendarDomains calendars)
{
    private readonly Outline _outline = project.Outline;
    private readonly Dictionary<(int Node, bool IsFinish), Point[]> _points = [];
    private bool[]? _followed;

    public void Add()
    {
        for (int link = 0; link < _outline.Links.Length; link++)
            AddLink(_outline.Links[link], project.LagsOf(link), project.CountedIn(link));

        foreach (NodeDependency dependency in _outline.Dependencies)
        {
            IEnumerable<ILiteral> presences = dependency.Others.Select(other => variables.Presence[other]);
            Constraint constraint = dependency.Kind == DependencyKind.Requires
                ? model.AddBoolOr(presences)
                : model.AddBoolAnd(presences.Select(presence => presence.Not()));
            constraint.OnlyEnforceIf(variables.Presence[dependency.Node]);
        }
    }

    private void AddLink(NodeLink link, (int? Least, int? Most) lags, Shifts? countedIn)
    {
        foreach (Point first in PointsOf(link.Before, link.Kind.IsFromFinish()))
        {
            foreach (Point second in PointsOf(link.After, link.Kind.IsToFinish()))
            {
                // As one range, a lag above its maximum would be a malformed model and not an impossible link.
                ILiteral[] conditions = [.. first.Conditions, .. second.Conditions];
                LinearExpr elapsed = second.Time - first.Time;
                LinearExpr distance = countedIn is null ? elapsed : WorkBy(second) - WorkBy(first);

                // A lag of 0 keeps its points in order, however it is counted.
                if (lags.Least is { } least)
                    model.Add((least == 0 ? elapsed : distance) >= least).OnlyEnforceIf(conditions);
                if (lags.Most is { } most)
                    model.Add(distance <= most).OnlyEnforceIf(conditions);
            }
        }

        LinearExpr WorkBy(Point point) => calendars.WorkBy(calendars.Of(countedIn), point.Time);
    }

    private Point[] PointsOf(int node, bool isFinish)
    {
        if (!_points.TryGetValue((node, isFinish), out Point[]? points))
        {
            points = [.. Declare(node, isFinish)];
            _points.Add((node, isFinish), points);
        }

        return points;
    }

    /// <summary>The point of a term's activities, and its last dummies for when none of those runs.</summary>
    private IEnumerable<Point> Declare(int term, bool isFinish)
    {
        int[] activities = [.. Enumerable.Range(term, _outline.Ends[term] - term).Where(IsActivity)];
        ILiteral works = activities.Length == 0 ? model.FalseLiteral() : variables.AnyPresent(activities);
        if (activities.Length > 0)
            yield return new(Outermost(activities, isFinish, works), [works]);

        _followed ??= _outline.Followed();
        foreach (int dummy in _outline.LastDummiesOf(term, _followed))
            yield return new(variables.Entry[dummy], [variables.Presence[dummy], works.Not()]);
    }

    private LinearExpr Outermost(int[] activities, bool isFinish, ILiteral works)
    {
        if (activities is [int only])
            return TimeOf(only);

        IntVar time = variables.NewTime();
        List<ILiteral> setters = [works.Not()];
        foreach (int activity in activities)
        {
            BoolVar sets = model.NewBoolVar("");
            model.Add(isFinish ? time >= TimeOf(activity) : time <= TimeOf(activity)).OnlyEnforceIf(variables.Presence[activity]);
            model.Add(time == TimeOf(activity)).OnlyEnforceIf(sets);
            model.AddImplication(sets, variables.Presence[activity]);
            setters.Add(sets);
        }

        model.AddBoolOr(setters);
        return time;

        LinearExpr TimeOf(int activity) => isFinish ? variables.Exit[activity] : variables.Entry[activity];
    }

    private bool IsActivity(int node) => _outline.Kinds[node] == TermKind.Activity;

    /// <summary>A time at which a link holds if all the conditions do.</summary>
    private sealed record Point(LinearExpr Time, ILiteral[] Conditions);
}
