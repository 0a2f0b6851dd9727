using Rcpsv.Metering;

namespace Rcpsv.Search.Learning;

/// <summary>
/// Ranks bound literals by their part in recent conflicts, in a heap of cells. A cell stands for the literal last bumped in
/// it. One that is found settled is set aside until the search goes back past that point.
/// </summary>
internal sealed class BoundActivity(Variables variables, Meter meter)
{
    // Fast forgetting suits schedules, where the critical part moves with every bound.
    private const float Growth = 1.1f;
    private const int NeverBumped = 0;
    private const int SetAside = -1;

    // Heap places count from 1.
    private readonly (float Activity, int Place, Literal Literal)[] _cells = new (float, int, Literal)[variables.CellCount];
    private readonly Buffer<(float Activity, int Cell)> _heap = new(64) { Count = 1 };
    private readonly Buffer<(int Cell, int Level)> _aside = new(64);
    private float _bump = 1;

    public void Bump(Literal literal)
    {
        int cell = variables.CellOf(literal);
        ref (float Activity, int Place, Literal Literal) state = ref _cells[cell];
        state.Literal = literal;
        state.Activity += _bump;
        if (state.Place == NeverBumped)
            Insert(cell);
        else if (state.Place != SetAside)
            Rise(state.Place, (state.Activity, cell));
    }

    /// <summary>Lets earlier conflicts count for less than the next.</summary>
    public void Decay()
    {
        _bump *= Growth;
        if (_bump < 1e30f)
            return;

        _bump *= 1e-30f;
        foreach (ref (float Activity, int Place, Literal Literal) state in _cells.AsSpan())
            state.Activity *= 1e-30f;
        foreach (ref (float Activity, int Cell) item in _heap.Span)
            item.Activity *= 1e-30f;
    }

    /// <summary>The most active literal that is open, if any.</summary>
    public Literal? MostActive(Trail trail)
    {
        while (_heap.Count > 1)
        {
            int cell = _heap[1].Cell;
            if (trail.IsOpen(_cells[cell].Literal))
                return _cells[cell].Literal;

            meter.Spend(WorkCost.SetCellAside);
            RemoveTop();
            _cells[cell].Place = SetAside;
            _aside.Add((cell, trail.Level));
        }

        return null;
    }

    public void Backtrack(int level)
    {
        // At the root a cell may have been bumped for another of its literals since, so those come back as well.
        while (_aside.Count > 0 && (_aside[_aside.Count - 1].Level > level || level == 0))
            Insert(_aside[--_aside.Count].Cell);
    }

    private void Insert(int cell)
    {
        _heap.Add(default((float, int)));
        Rise(_heap.Count - 1, (_cells[cell].Activity, cell));
    }

    private void Rise(int place, (float Activity, int Cell) item)
    {
        for (; place > 1 && _heap[place >> 1].Activity < item.Activity; place >>= 1)
            Put(place, _heap[place >> 1]);
        Put(place, item);
    }

    private void RemoveTop()
    {
        (float Activity, int Cell) item = _heap[--_heap.Count];
        Span<(float Activity, int Cell)> heap = _heap.Span;
        int place = 1;
        for (int child = 2; child < heap.Length; place = child, child *= 2)
        {
            child += child + 1 < heap.Length && heap[child + 1].Activity > heap[child].Activity ? 1 : 0;
            if (heap[child].Activity <= item.Activity)
                break;
            Put(place, heap[child]);
        }

        Put(place, item);
    }

    private void Put(int place, (float Activity, int Cell) item)
    {
        _heap[place] = item;
        _cells[item.Cell].Place = place;
    }
}
