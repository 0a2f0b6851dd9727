using System.Numerics;
using Rcpsv.Model;
using Rcpsv.Search;

namespace Rcpsv.Heuristics;

/// <summary>
/// The candidates of an evolution. No two stay closer than a radius, so the good ones cannot crowd out the different ones;
/// the evolution shrinks the radius as it goes.
/// </summary>
internal sealed class Population(Instance instance, Meter meter)
{
    private readonly List<Candidate> _members = [];
    private readonly Stack<Candidate> _spare = new();
    private readonly List<int> _near = [];

    public int Count => _members.Count;

    public int Size { get; set; }

    public double Radius { get; set; }

    public Candidate this[int rank] => _members[rank];

    /// <summary>The score to beat or match for a place.</summary>
    public long Threshold => Count < Size ? long.MaxValue - 1 : _members[^1].Score;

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
                Vector.Widen(Vector.Abs(new Vector<int>(left[i..]) - new Vector<int>(right[i..])), out Vector<long> low, out Vector<long> high);
                sums += low + high;
            }

            distance = Vector.Sum(sums);
        }

        for (; i < left.Length; i++)
            distance += Math.Abs(left[i] - right[i]);
        return distance;
    }

    /// <summary>Copies a candidate in, unless it is too poor or a better one is near. Those near it make way.</summary>
    public void Offer(Candidate candidate)
    {
        if (candidate.Score > Threshold)
            return;

        _near.Clear();
        for (int rank = 0; rank < Count; rank++)
        {
            meter.Spend(10 + (candidate.Starts.Length / 4));
            if (Distance(candidate.Starts, _members[rank].Starts) > Radius)
                continue;
            if (_members[rank].Score < candidate.Score)
                return;
            _near.Add(rank);
        }

        for (int i = _near.Count - 1; i >= 0; i--)
            Remove(_near[i]);
        Keep(Size - 1);

        int place = 0;
        while (place < Count && _members[place].Score < candidate.Score)
            place++;
        _members.Insert(place, _spare.TryPop(out Candidate? spare) ? spare : new(instance));
        _members[place].CopyFrom(candidate);
    }

    /// <summary>Drops all but the best few.</summary>
    public void Keep(int count)
    {
        while (Count > count)
            Remove(Count - 1);
    }

    private void Remove(int rank)
    {
        _spare.Push(_members[rank]);
        _members.RemoveAt(rank);
    }
}
