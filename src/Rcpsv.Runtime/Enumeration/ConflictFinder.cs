using Rcpsv.Model;

namespace Rcpsv.Enumeration;

/// <summary>Step 3 of the scan-line: determines the resource conflicts at a stopping time, one at a time.</summary>
/// <remarks>
/// Only an activity that ends at the stop is settled there: a later arrival may still claim the resource of one that runs
/// on, so its conflict stays open. Its rivals are the movable activities that start before the stop and are linked to it by
/// shared resources. Of any active schedule that extends the diagram, the rival that starts first stands where it stands now.
/// So freezing each rival in turn, with those before it barred, reaches every such schedule exactly once.
/// </remarks>
internal sealed class ConflictFinder(Diagram diagram)
{
    private readonly Instance _instance = diagram.Instance;
    private readonly long[] _wanted = new long[diagram.Instance.Capacities.Length];
    private readonly ResourceSets _linked = new(diagram.Instance.Capacities.Length);
    private readonly Comparison<int> _byEnd = (a, b) => (diagram.EndOf(a), a).CompareTo((diagram.EndOf(b), b));

    /// <summary>
    /// Finds the next activity that ends at the stop and fills in those of which one must be frozen for it: itself alone if
    /// it is free of conflict, and none if the diagram is a dead end. Returns false once the stop is settled.
    /// </summary>
    public bool Next(List<int> rivals)
    {
        rivals.Clear();
        int due = -1;
        foreach (int job in diagram.Movable)
        {
            // A barred one comes first, since it may show a dead end.
            if (diagram.EndOf(job) == diagram.Time
                && (due < 0 || (diagram.IsBarred(job), due).CompareTo((diagram.IsBarred(due), job)) > 0))
                due = job;
        }

        if (due < 0)
            return false;

        Gather(due, rivals);
        bool hopeless = false;
        if (diagram.IsBarred(due))
        {
            // No barred rival can be frozen before the others have moved one.
            Sum(rivals, withBarred: false);
            hopeless = !rivals.Exists(IsBarredButCanBeMoved);
        }
        else
        {
            Sum(rivals, withBarred: true);
            if (!CanBeMoved(due, countedAlready: true))
                rivals.RemoveRange(1, rivals.Count - 1);
        }

        rivals.RemoveAll(job => hopeless || diagram.IsBarred(job));
        rivals.Sort(_byEnd);
        return true;
    }

    private bool IsBarredButCanBeMoved(int job) => diagram.IsBarred(job) && CanBeMoved(job, countedAlready: false);

    /// <summary>Collects an activity and, after it, its rivals.</summary>
    private void Gather(int due, List<int> rivals)
    {
        rivals.Add(due);
        if (_instance.Demands[due] is not [var demand, ..])
            return;

        _linked.Clear();
        foreach (int job in diagram.Movable)
            _linked.Link(diagram.StartOf(job) < diagram.Time ? _instance.Demands[job] : []);

        int leader = _linked.LeaderOf(demand.Resource);
        foreach (int job in diagram.Movable)
        {
            if (job != due && diagram.StartOf(job) < diagram.Time
                && _instance.Demands[job] is [var first, ..] && _linked.LeaderOf(first.Resource) == leader)
            {
                rivals.Add(job);
            }
        }
    }

    private void Sum(List<int> rivals, bool withBarred)
    {
        Array.Clear(_wanted);
        foreach (int job in rivals)
        {
            foreach (Demand demand in withBarred || !diagram.IsBarred(job) ? _instance.Demands[job] : [])
                _wanted[demand.Resource] += demand.Units;
        }
    }

    /// <summary>Whether the rivals that were summed could crowd an activity out before the stop.</summary>
    private bool CanBeMoved(int job, bool countedAlready)
    {
        foreach ((int resource, int own) in _instance.Demands[job])
        {
            long units = _wanted[resource] + (countedAlready ? 0 : own);
            if (units > _instance.Capacities[resource]
                || !diagram.Occupancy.HasFree(resource, (int)units, diagram.StartOf(job), diagram.Time))
            {
                return true;
            }
        }

        return false;
    }
}
