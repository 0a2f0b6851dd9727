using Rcpsv.Model;
using Rcpsv.Search;

namespace Rcpsv.Heuristics;

/// <summary>Crossover and mutation. Both keep every job after its predecessors.</summary>
internal sealed class Breeding(Variant variant, Dice dice, Meter meter)
{
    private readonly Instance _instance = variant.Instance;
    private readonly int[] _places = new int[variant.Instance.Jobs.Length];
    private readonly double[] _workBefore = new double[variant.Instance.Jobs.Length + 1];
    private readonly double[] _work = WorkOfModes(variant.Instance);

    /// <summary>The child has a stretch of the father's list, with what comes before and after it in the mother's order.</summary>
    public void Cross(Candidate father, Candidate mother, Candidate child)
    {
        int count = _places.Length;
        meter.Spend(100 + (12L * count));
        (int from, int to) = BusyStretch(father, dice.Between(count / 4, 3 * count / 4));
        Locate(father);
        father.Order.AsSpan(from..to).CopyTo(child.Order.AsSpan(from));
        (int before, int after) = (0, to);
        foreach (int job in mother.Order)
        {
            if (_places[job] < from)
                child.Order[before++] = job;
            else if (_places[job] >= to)
                child.Order[after++] = job;
        }

        for (int c = 0; c < child.Picks.Length; c++)
        {
            int place = _places[_instance.Choices[c].Entry];
            child.Picks[c] = (place >= from && place < to ? father : mother).Picks[c];
        }
    }

    public void Mutate(Candidate child)
    {
        Locate(child);
        for (int moves = dice.Below((int)(2 * Knobs.Mut) + 1); moves > 0; moves--)
            Shift(child.Order, dice.Below(_places.Length));
        for (int switches = child.Picks.Length == 0 ? 0 : dice.Below(3 + (int)Knobs.C); switches > 0; switches--)
        {
            int choice = dice.Below(child.Picks.Length);
            child.Picks[choice] = dice.Between(_instance.Choices[choice].FirstBranch, _instance.Choices[choice].EndBranch - 1);
        }
    }

    /// <summary>By mode: its duration times the share of each resource that it holds.</summary>
    private static double[] WorkOfModes(Instance instance)
    {
        double[] work = new double[instance.Modes.Length];
        for (int mode = 0; mode < work.Length; mode++)
        {
            foreach (Demand demand in instance.Demands[mode])
                work[mode] += (double)instance.Modes[mode].Duration * demand.Units / instance.Capacities[demand.Resource];
        }

        return work;
    }

    /// <summary>Of a few stretches of the list, the one that does the most work in the least time.</summary>
    private (int From, int To) BusyStretch(Candidate parent, int length)
    {
        int[] order = parent.Order;
        for (int i = 0; i < order.Length; i++)
            _workBefore[i + 1] = _workBefore[i] + (parent.Modes[order[i]] is >= 0 and int mode ? _work[mode] : 0);

        (int best, double busiest) = (0, -1);
        for (int attempt = 0; attempt < 1 + Knobs.B && length > 0; attempt++)
        {
            int from = Math.Clamp(dice.Between(-length / 2, order.Length - (length / 2)), 0, order.Length - length);
            double busy = (_workBefore[from + length] - _workBefore[from]) / Math.Max(1, Middle(from + length - 1) - Middle(from));
            if (busy > busiest)
                (best, busiest) = (from, busy);
        }

        return (best, best + length);

        double Middle(int place) =>
            parent.Starts[order[place]] + (parent.Modes[order[place]] is >= 0 and int mode ? _instance.Modes[mode].Duration / 2.0 : 0);
    }

    private void Locate(Candidate candidate)
    {
        for (int place = 0; place < _places.Length; place++)
            _places[candidate.Order[place]] = place;
    }

    /// <summary>Moves a job to any place between its last predecessor and its first successor.</summary>
    private void Shift(int[] order, int job)
    {
        (int first, int last) = (0, order.Length - 1);
        foreach (Arc arc in _instance.Predecessors[job])
            first = Math.Max(first, _places[arc.Job] + 1);
        foreach (Arc arc in _instance.Successors[job])
            last = Math.Min(last, _places[arc.Job] - 1);

        int target = dice.Between(first, last), step = Math.Sign(target - _places[job]);
        meter.Spend(40 + (2 * Math.Abs(target - _places[job])));
        for (int place = _places[job]; place != target; place += step)
            _places[order[place] = order[place + step]] = place;
        _places[order[target] = job] = target;
    }
}
