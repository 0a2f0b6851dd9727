using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>Crossover and mutation. Both keep every job after its predecessors.</summary>
internal sealed class GeneticOperators(Instance instance, SeededRandom random, Meter meter)
{
    private const int MostMutations = 4;

    private readonly int[] _places = new int[instance.Jobs.Length];

    /// <summary>
    /// The child has a stretch of the father's list, with what comes before and after it in the mother's order.
    /// </summary>
    /// <param name="father">A member of a population.</param>
    /// <param name="mother">Another.</param>
    /// <param name="child">Gets the list and the picks.</param>
    /// <param name="byEnd">
    /// Whether the child is for a backward pass, which keeps the parents' shape only with lists by end.
    /// </param>
    public void Cross(Candidate father, Candidate mother, Candidate child, bool byEnd)
    {
        int count = _places.Length;
        int length = random.Between(count / 4, 3 * count / 4);
        meter.Spend(WorkCost.Crossover(count));

        // Many stretches reach an end of the list, and so need only one seam.
        int from = Math.Clamp(random.Below(count + 1) - (length / 2), 0, count - length);
        int to = from + length;
        int[] fathers = byEnd ? father.OrderByEnd : father.Order;
        Locate(fathers);
        fathers.AsSpan(from..to).CopyTo(child.Order.AsSpan(from));
        int before = 0;
        int after = to;
        foreach (int job in byEnd ? mother.OrderByEnd : mother.Order)
        {
            if (_places[job] < from)
                child.Order[before++] = job;
            else if (_places[job] >= to)
                child.Order[after++] = job;
        }

        child.Aims?.CopyFrom(father.Aims!);
        for (int job = 0; job < child.Aims?.Starts?.Length; job++)
            child.Aims.Starts[job] = (_places[job] >= from && _places[job] < to ? father : mother).Aims!.Starts![job];

        for (int c = 0; c < child.Picks.Length; c++)
        {
            int place = _places[instance.Choices[c].Entry];
            child.Picks[c] = (place >= from && place < to ? father : mother).Picks[c];
        }
    }

    public void Mutate(Candidate child)
    {
        Locate(child.Order);
        for (int moves = random.Below(MostMutations + 1); moves > 0; moves--)
            Shift(child.Order, random.Below(_places.Length));
        for (int switches = child.Picks.Length == 0 ? 0 : random.Below(MostMutations + 1); switches > 0; switches--)
        {
            int choice = random.Below(child.Picks.Length);
            child.Picks[choice] = random.Between(instance.Choices[choice].FirstBranch, instance.Choices[choice].EndBranch - 1);
        }
    }

    private void Locate(int[] order)
    {
        for (int place = 0; place < _places.Length; place++)
            _places[order[place]] = place;
    }

    /// <summary>Moves a job to any place between its last predecessor and its first successor.</summary>
    private void Shift(int[] order, int job)
    {
        // A pass with lags takes any list, and places a rigid group where its leader stands.
        bool isRigid = instance.Lags is not null && !instance.RigidGroups.GroupOf(job).IsEmpty;
        job = isRigid ? instance.RigidGroups.LeaderOf(job) : job;
        int first = 0;
        int last = order.Length - 1;
        foreach (Arc arc in instance.Predecessors[job])
            first = Math.Max(first, _places[arc.Job] + 1);
        foreach (Arc arc in isRigid ? [] : instance.Successors[job])
            last = Math.Min(last, _places[arc.Job] - 1);
        if (first > last)
            return;

        int target = random.Between(first, last);
        int step = Math.Sign(target - _places[job]);
        meter.Spend(WorkCost.ShiftJob(Math.Abs(target - _places[job])));
        for (int place = _places[job]; place != target; place += step)
            Put(order, place, order[place + step]);
        Put(order, target, job);
    }

    private void Put(int[] order, int place, int job)
    {
        order[place] = job;
        _places[job] = place;
    }
}
