using System.Numerics;
using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// The candidates of an evolution. No two stay closer than the epoch's radius, so the good ones cannot crowd out the
/// different ones.
/// </summary>
internal sealed class Population(Instance instance, Meter meter)
{
    private readonly List<Candidate> _members = [];
    private readonly Stack<Candidate> _spare = new();
    private readonly List<int> _near = [];

    public int Count => _members.Count;

    /// <summary>Best first.</summary>
    public Candidate this[int rank] => _members[rank];

    public Score WorstScore => Count == 0 ? Score.Unknown : _members[^1].Score;

    /// <summary>The sum of the gaps between two lists of start times.</summary>
    public static double Distance(ReadOnlySpan<int> left, ReadOnlySpan<int> right)
    {
        long distance = 0;
        int i = 0;
        if (Vector.IsHardwareAccelerated)
        {
            Vector<long> sums = default;
            for (; i + Vector<int>.Count <= left.Length; i += Vector<int>.Count)
            {
                Vector.Widen(Vector.Abs(new Vector<int>(left[i..]) - new Vector<int>(right[i..])), out Vector<long> low,
                    out Vector<long> high);
                sums += low + high;
            }

            distance = Vector.Sum(sums);
        }

        for (; i < left.Length; i++)
            distance += Math.Abs(left[i] - right[i]);
        return distance;
    }

    public double TypicalDistance()
    {
        double sum = 0;
        for (int rank = 1; rank < Count; rank++)
            sum += Distance(_members[rank - 1].Starts, _members[rank].Starts);
        return sum / Math.Max(1, Count - 1);
    }

    /// <summary>Copies a candidate in, unless it is too poor or a better one is near. Those near it make way.</summary>
    public void Offer(Candidate candidate, Epoch epoch)
    {
        if (Count >= epoch.Size && candidate.Score > WorstScore)
            return;

        _near.Clear();
        for (int rank = 0; rank < Count; rank++)
        {
            meter.Spend(WorkCost.Distance(candidate.Starts.Length));
            if (Distance(candidate.Starts, _members[rank].Starts) > epoch.Radius)
                continue;
            if (_members[rank].Score < candidate.Score)
                return;
            _near.Add(rank);
        }

        for (int i = _near.Count - 1; i >= 0; i--)
            Remove(_near[i]);
        Keep(epoch.Size - 1);

        int place = 0;
        while (place < Count && _members[place].Score < candidate.Score)
            place++;
        Insert(place, candidate);
    }

    /// <summary>Becomes a copy of another population.</summary>
    public void CopyFrom(Population other)
    {
        Keep(0);
        foreach (Candidate member in other._members)
            Insert(Count, member);
    }

    /// <summary>Drops all but the best few.</summary>
    public void Keep(int count)
    {
        while (Count > count)
            Remove(Count - 1);
    }

    private void Insert(int rank, Candidate candidate)
    {
        _members.Insert(rank, _spare.TryPop(out Candidate? spare) ? spare : new(instance));
        _members[rank].CopyFrom(candidate);
    }

    private void Remove(int rank)
    {
        _spare.Push(_members[rank]);
        _members.RemoveAt(rank);
    }
}
