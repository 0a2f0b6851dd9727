using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Proving;

/// <summary>
/// Booleans for which of two jobs goes first, where they cannot overlap. What is learned about an order holds wherever in time
/// the two end up. The pairs grow with the square of the jobs, so a large instance gets none.
/// </summary>
internal sealed class ClashOrders(Instance instance, Formulation formulation)
{
    private const int MostPairs = 30_000;
    private const int MostClashes = 100_000;
    private const int MostModes = 4_000;

    private readonly List<(Literal Literal, int Before, int After)> _orders = [];

    // Two crews have one order, whichever of their seats clash.
    private readonly Dictionary<(int, int), (Literal Ahead, Literal Behind)>? _ofCrews = instance.HasSeats ? [] : null;

    /// <summary>Returns whether every two modes that clash are now kept apart, by an order or by precedence.</summary>
    public bool Add(Meter meter)
    {
        if (instance.Jobs.Length > Incompatibility.MostJobs || instance.Modes.Length > MostModes)
            return false;

        Incompatibility incompatibility = instance.Incompatibility;
        List<(int First, int Second, int Clashes)> pairs = [];
        long allClashes = 0;
        for (int second = 0; second < instance.Jobs.Length; second++)
        {
            int lead = instance.LeadOf(second);
            for (int first = 0; first < lead; first++)
            {
                if (!incompatibility.Precedes(instance.LeadOf(first), lead) && !AreApart(first, second)
                    && incompatibility.Clashes(first, second) is > 0 and int clashes)
                {
                    pairs.Add((first, second, clashes));
                    allClashes += clashes;
                }
            }

            meter.Spend(WorkCost.FindClashes(instance.Jobs[second].ModeCount, instance.Jobs[second].FirstMode));
            if (pairs.Count > MostPairs || allClashes > MostClashes || meter.IsInterrupted)
                return false;
        }

        foreach ((int first, int second, int clashes) in pairs)
        {
            if (meter.IsInterruptedAfter(WorkCost.AddOrder(clashes)))
                return false;
            AddPair(first, second, always: clashes == instance.Jobs[first].ModeCount * instance.Jobs[second].ModeCount);
        }

        return true;
    }

    /// <summary>Writes the value that a schedule gives each order, by unsigned index.</summary>
    public void ValuesOf(Timing timing, int[] values)
    {
        foreach ((Literal literal, int before, int after) in _orders)
        {
            bool bothRun = timing.Modes[before] != Timing.Absent && timing.Modes[after] != Timing.Absent;
            values[literal.Variable >> 1] = bothRun && timing.EndOf(before) <= timing.Starts[after] ? 1 : 0;
        }
    }

    private bool AreApart(int first, int second) => EndsBefore(first, second) || EndsBefore(second, first);

    private bool EndsBefore(int job, int other)
    {
        (int end, int offset) = formulation.Ends[job];
        Variables variables = formulation.Variables;
        return offset - (long)variables.FirstLower(end ^ 1) <= variables.FirstLower(formulation.Starts[other]);
    }

    private void AddPair(int first, int second, bool always)
    {
        Job one = instance.Jobs[first];
        Job other = instance.Jobs[second];
        (int, int) leads = (instance.LeadOf(first), instance.LeadOf(second));
        if (_ofCrews is null || !_ofCrews.TryGetValue(leads, out (Literal Ahead, Literal Behind) order))
        {
            order = AddOrder(first, second, certain: always && one.Branch == 0 && other.Branch == 0);
            _ofCrews?.Add(leads, order);
        }

        Literal[] taken = formulation.Taken;
        for (int mode = one.FirstMode; mode < one.EndMode && order.Behind != !order.Ahead; mode++)
        {
            for (int rival = other.FirstMode; rival < other.EndMode; rival++)
            {
                Literal isOther = !taken[instance.Modes[mode].Branch];
                if (instance.Incompatibility.Clash(mode, rival))
                    formulation.Clauses.Add([order.Ahead, order.Behind, isOther, .. Unless(mode, rival)]);
            }
        }

        // A clause may hold a variable only once.
        Literal[] Unless(int mode, int rival) =>
            instance.Modes[mode].Branch == instance.Modes[rival].Branch ? [] : [!taken[instance.Modes[rival].Branch]];
    }

    private (Literal Ahead, Literal Behind) AddOrder(int first, int second, bool certain)
    {
        Literal ahead = formulation.Variables.AddBoolean();
        Literal behind = certain ? !ahead : formulation.Variables.AddBoolean();
        AddDifference(first, second, ahead);
        AddDifference(second, first, behind);
        _orders.Add((ahead, first, second));
        if (!certain)
        {
            _orders.Add((behind, second, first));
            formulation.Clauses.Add([!ahead, !behind]);
        }

        return (ahead, behind);
    }

    private void AddDifference(int before, int after, Literal holds)
    {
        (int end, int offset) = formulation.Ends[before];
        formulation.Differences.Add(new(end, formulation.Starts[after], offset + LeastChangeover(before, after), holds));
    }

    private int LeastChangeover(int before, int after)
    {
        if (instance.Work is not { HasChangeovers: true } work
            || instance.Jobs[before].ModeCount > 1 || instance.Jobs[after].ModeCount > 1)
        {
            return 0;
        }

        int from = instance.Jobs[before].FirstMode;
        int to = instance.Jobs[after].FirstMode;
        int least = 0;
        foreach (Demand demand in instance.Demands[from])
        {
            if (work.Changeovers[demand.Resource] is { } table && instance.UnitsOf(to, demand.Resource) > 0)
                least = Math.Max(least, table.LeastBetween(work.Families[from], work.Families[to]));
        }

        return least;
    }
}
