using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Rcpsv.Model;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// The jobs that wait only for units of one group of resources. Jobs with equal demands stand in one line, and sets of lines are
/// bit masks, so the search for a job that fits goes through lines by the hundred, however many jobs are in them.
/// </summary>
internal sealed class EligibleSet
{
    // Few lines fit where the network holds work back, and then urgency decides. Where many do, large demands go first: the
    // small ones will still find room, and are needed to fill what is left.
    private const int MostLinesCompared = 32;

    // A block is the 2^8 lines of one vector, and one word has a bit for each block.
    private const int BlockBits = 8;

    private readonly ulong _guards;
    private readonly ulong[] _demands;
    private readonly PriorityQueue<int, int>?[] _lines;
    private readonly int[] _firstRanks;
    private readonly Lane[] _lanes;
    private readonly int[] _rows;

    // By block: the size of its smallest demand.
    private readonly int[] _leastSizes;

    // A bit for each line that has a job, and one for each block that has such a line.
    private readonly Vector256<ulong>[] _occupied;
    private ulong _occupiedBlocks;

    // A row of blocks for each lane and level: the lines that need no more than that.
    private readonly Vector256<ulong>[] _within;

    /// <param name="demands">By line, the largest first; at most <see cref="DistinctDemands.MostLines"/>.</param>
    /// <param name="guards">The guard bits of the group's word.</param>
    public EligibleSet(ulong[] demands, ulong guards)
    {
        int blocks = ((demands.Length - 1) >> BlockBits) + 1;
        _demands = demands;
        _guards = guards;
        _lanes = LanesOf(demands, guards, blocks);
        _lines = new PriorityQueue<int, int>?[demands.Length];
        _firstRanks = new int[demands.Length];
        _rows = new int[_lanes.Length];
        _occupied = new Vector256<ulong>[blocks];
        _within = new Vector256<ulong>[_lanes[^1].LastRow + blocks];
        _leastSizes = new int[blocks];
        Array.Fill(_leastSizes, int.MaxValue);
        for (int line = 0; line < demands.Length; line++)
        {
            _leastSizes[line >> BlockBits] = Math.Min(_leastSizes[line >> BlockBits], FindRows(demands[line]));
            foreach (int row in _rows)
                WordOf(_within.AsSpan(row), line) |= 1UL << line;
        }

        foreach (Lane lane in _lanes)
        {
            for (int block = lane.FirstRow; block < lane.LastRow; block++)
                _within[block + blocks] |= _within[block];
        }
    }

    /// <summary>About the vectors and lines looked at so far.</summary>
    public long Effort { get; private set; }

    /// <summary>The lower a job's rank, the more urgent it is.</summary>
    public void Add(int line, int job, int rank)
    {
        PriorityQueue<int, int> jobs = _lines[line] ?? new();
        _lines[line] = jobs;
        _firstRanks[line] = jobs.Count == 0 ? rank : Math.Min(_firstRanks[line], rank);
        jobs.Enqueue(job, rank);
        WordOf(_occupied, line) |= 1UL << line;
        _occupiedBlocks |= 1UL << (line >> BlockBits);
    }

    /// <summary>Removes a job that fits, and takes its units from those that are free. Returns -1 only if none fits.</summary>
    public int Take(ref ulong free)
    {
        int line = BestLine(free);
        if (line < 0)
            return -1;

        free -= _demands[line];
        PriorityQueue<int, int> jobs = _lines[line]!;
        int job = jobs.Dequeue();
        if (!jobs.TryPeek(out _, out _firstRanks[line]))
            WordOf(_occupied, line) &= ~(1UL << line);
        if (_occupied[line >> BlockBits] == default)
            _occupiedBlocks &= ~(1UL << (line >> BlockBits));
        return job;
    }

    private static ref ulong WordOf(Span<Vector256<ulong>> blocks, int line) =>
        ref MemoryMarshal.Cast<Vector256<ulong>, ulong>(blocks)[line >> 6];

    private static Lane[] LanesOf(ulong[] demands, ulong guards, int blocks)
    {
        PackedLane[] places = PackedLane.Under(guards);
        var lanes = new Lane[places.Length];
        for (int i = 0; i < lanes.Length; i++)
            lanes[i] = new(demands, places[i], i == 0 ? 0 : lanes[i - 1].LastRow + blocks, blocks);
        return lanes;
    }

    /// <summary>Finds each lane's row for some units. Returns the sum as their size: nothing larger fits in them.</summary>
    private int FindRows(ulong units)
    {
        int size = 0;
        for (int i = 0; i < _rows.Length; i++)
        {
            _rows[i] = _lanes[i].RowOf(units);
            size += _rows[i];
        }

        return size;
    }

    private int BestLine(ulong free)
    {
        int firstBlock = _leastSizes.AsSpan().IndexOfAnyInRange(0, FindRows(free));
        if (firstBlock < 0)
            return -1;

        int[] rows = _rows;
        Vector256<ulong>[] within = _within;
        int best = -1;
        int bestRank = int.MaxValue;
        int compared = 0;
        int effort = 0;
        ulong blocks = _occupiedBlocks & (ulong.MaxValue << firstBlock);
        for (; blocks != 0 && compared < MostLinesCompared; blocks &= blocks - 1)
        {
            int block = BitOperations.TrailingZeroCount(blocks);
            Vector256<ulong> likely = _occupied[block];
            foreach (int row in rows)
                likely &= within[row + block];

            effort += rows.Length;
            uint words = ~Vector256.Equals(likely, default).ExtractMostSignificantBits() & 0b1111;
            for (; words != 0; words &= words - 1)
            {
                int word = BitOperations.TrailingZeroCount(words);
                for (ulong lines = likely[word]; lines != 0 && compared < MostLinesCompared; lines &= lines - 1, effort += 4)
                {
                    int line = (block << BlockBits) + (word << 6) + BitOperations.TrailingZeroCount(lines);
                    if (((free - _demands[line]) & _guards) != _guards)
                        continue;

                    // Masks in place of a branch that would often be mispredicted.
                    int lead = _firstRanks[line] - bestRank;
                    best = best + ((line - best) & (lead >> 31));
                    bestRank = bestRank + (lead & (lead >> 31));
                    compared++;
                }
            }
        }

        Effort += effort;
        return best;
    }

    /// <summary>
    /// A resource in the group's word, and where its rows are. Amounts count from just below the least demand, and those with
    /// the same four leading bits share a row. So there are few rows whatever the capacity, and few lines pass that do not fit.
    /// </summary>
    private readonly struct Lane
    {
        private readonly PackedLane _place;
        private readonly int _rowLength;

        // Amounts beyond the range of the demands need no rows of their own.
        private readonly int _least;
        private readonly int _most;

        public Lane(ulong[] demands, PackedLane place, int firstRow, int rowLength)
        {
            _place = place;
            FirstRow = firstRow;
            _rowLength = rowLength;
            _least = int.MaxValue;
            foreach (ulong demand in demands)
            {
                int amount = place.AmountIn(demand);
                _least = Math.Min(_least, Math.Max(0, amount - 1));
                _most = Math.Max(_most, amount);
            }
        }

        public readonly int FirstRow;

        public int LastRow => RowOf(ulong.MaxValue);

        public int RowOf(ulong units)
        {
            int amount = Math.Min(Math.Max(_place.AmountIn(units), _least), _most) - _least;
            int dropped = BitOperations.Log2((uint)amount >> 3);
            return FirstRow + (((dropped << 3) + (amount >> dropped)) * _rowLength);
        }
    }
}
