using Google.OrTools.Sat;
using Google.OrTools.Util;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Peer;

/// <summary>A resource that an activity may hold: whether it does, when, and how many units.</summary>
internal sealed record Holding(string Resource, ILiteral Holds, IntervalVar Interval, int Units);

/// <summary>One way to do a job: an activity of the plan, whether it runs, when, and with what.</summary>
internal sealed record ModeVariables(
    PlanActivity Activity, ILiteral Taken, IntVar Start, LinearExpr End, IntervalVar Interval, Holding[] Holdings);

/// <summary>
/// The variables of an activity. It has a Boolean for each resource that it may pick. Shifts are holes in the domain of its
/// start, and if it can pause it has a Boolean for each length that it can take with each crew.
/// </summary>
internal sealed class ModeBuilder(CpModel model, Plan plan, ILiteral always, int horizon)
{
    private readonly Dictionary<PlanShifts, bool[]> _works = [];

    public ModeVariables Declare(PlanActivity activity, IntVar start, ILiteral taken)
    {
        Dictionary<string, ILiteral> picks = DeclarePicks(activity, taken);
        LinearExpr end = start + activity.Duration;
        IntVar? size = null;
        if (activity.IsPausable && plan.ShiftsOf(activity, picks.Keys).Length > 0)
        {
            size = DeclareLengths(activity, start, taken, picks);
            end = model.NewIntVar(0, horizon, "");
        }
        else
        {
            KeepUnbroken(activity, start, taken, plan.ShiftsOf(activity, []));
            foreach ((string resource, ILiteral picked) in picks.Where(pick => plan.Works.ContainsKey(pick.Key)))
                KeepUnbroken(activity, start, picked, [plan.Works[resource]]);
        }

        IntervalVar interval = IntervalIf(taken);
        Holding[] holdings =
        [
            .. activity.Held.Select(resource => new Holding(resource, taken, interval, activity.Uses[resource])),
            .. picks.Select(pick => new Holding(pick.Key, pick.Value, IntervalIf(pick.Value), 1)),
        ];
        return new(activity, taken, start, end, interval, holdings);

        IntervalVar IntervalIf(ILiteral present) => (size, present == always) switch
        {
            (null, true) => model.NewFixedSizeIntervalVar(start, activity.Duration, ""),
            (null, false) => model.NewOptionalFixedSizeIntervalVar(start, activity.Duration, present, ""),
            (_, true) => model.NewIntervalVar(start, size, end, ""),
            _ => model.NewOptionalIntervalVar(start, size, end, present, ""),
        };
    }

    /// <summary>The working time before a time, or the time itself without shifts.</summary>
    public LinearExpr WorkBy(PlanShifts? shifts, LinearExpr time, ILiteral runs)
    {
        if (shifts is null)
            return time;

        // The end of work that does not run may lie past the horizon.
        IntVar index = model.NewIntVar(0, horizon, "");
        IntVar work = model.NewIntVar(0, horizon, "");
        model.Add(index == time).OnlyEnforceIf(runs);
        model.AddElement(index, Enumerable.Range(0, horizon + 1).Select(each => shifts.Between(0, each)), work);
        return work;
    }

    /// <summary>Every way to fill some pools, as the sorted names of those picked who have shifts.</summary>
    private IEnumerable<string[]> CrewsOf(IEnumerable<PlanPool> pools)
    {
        IEnumerable<string[]> ways = [[]];
        foreach (string[] members in pools.SelectMany(pool => Enumerable.Repeat(pool.Members, pool.Count)))
        {
            // Whoever has no shifts makes no difference here, and is left to the picks themselves.
            ways = ways.SelectMany(crew => members.Except(crew)
                    .Select(next => plan.Works.ContainsKey(next) ? [.. crew.Append(next).Order(StringComparer.Ordinal)] : crew))
                .DistinctBy(crew => string.Join('\n', crew));
        }

        return ways;
    }

    private Dictionary<string, ILiteral> DeclarePicks(PlanActivity activity, ILiteral taken)
    {
        List<(string Resource, BoolVar Fills)> places = [];
        foreach (PlanPool pool in activity.OpenPools)
        {
            BoolVar[] fills = Array.ConvertAll(pool.Members, _ => model.NewBoolVar(""));
            model.Add(LinearExpr.Sum(fills) == pool.Count * taken.AsExpr());
            places.AddRange(pool.Members.Zip(fills));
        }

        return places.GroupBy(place => place.Resource, place => place.Fills)
            .ToDictionary(it => it.Key, ILiteral (it) => OneOf([.. it]));
    }

    private BoolVar OneOf(BoolVar[] ways)
    {
        if (ways is [BoolVar only])
            return only;

        BoolVar any = model.NewBoolVar("");
        model.AddExactlyOne([.. ways, any.Not()]);
        return any;
    }

    private void KeepUnbroken(PlanActivity activity, IntVar start, ILiteral binds, PlanShifts[] shifts)
    {
        if (shifts.Length > 0)
            Restrict(start, StartsByLength(activity.Duration, shifts)[activity.Duration], binds);
    }

    private IntVar DeclareLengths(PlanActivity activity, IntVar start, ILiteral taken, Dictionary<string, ILiteral> picks)
    {
        (string[] Crew, IGrouping<int, long> Starts, BoolVar Chosen)[] ways =
        [
            .. from crew in CrewsOf(activity.OpenPools)
               from starts in StartsByLength(activity.Duration, plan.ShiftsOf(activity, crew))
               select (crew, starts, model.NewBoolVar("")),
        ];
        long[] lengths = [.. ways.Select(way => (long)way.Starts.Key).Distinct().DefaultIfEmpty()];
        IntVar size = model.NewIntVarFromDomain(Domain.FromValues(lengths), "");
        model.AddExactlyOne([.. ways.Select(way => way.Chosen), taken.Not()]);
        Restrict(start, ways.SelectMany(way => way.Starts), taken);
        foreach ((_, IGrouping<int, long> starts, BoolVar chosen) in ways)
        {
            Restrict(start, starts, chosen);
            model.Add(size == starts.Key).OnlyEnforceIf(chosen);
        }

        foreach ((string resource, ILiteral picked) in picks.Where(pick => plan.Works.ContainsKey(pick.Key)))
            model.AddExactlyOne([.. ways.Where(way => way.Crew.Contains(resource)).Select(way => way.Chosen), picked.Not()]);
        return size;
    }

    /// <summary>The working moments from which some work is done within the horizon, by the time that it then takes.</summary>
    private ILookup<int, long> StartsByLength(int work, PlanShifts[] shifts)
    {
        bool[][] works = Array.ConvertAll(shifts, WorksOf);
        int[] moments = [.. Enumerable.Range(0, horizon).Where(time => Array.TrueForAll(works, each => each[time]))];
        return moments.Zip(moments.Skip(work - 1)).ToLookup(span => span.Second + 1 - span.First, span => (long)span.First);
    }

    private bool[] WorksOf(PlanShifts shifts)
    {
        if (!_works.ContainsKey(shifts))
            _works.Add(shifts, [.. Enumerable.Range(0, horizon).Select(time => shifts.Works(time))]);
        return _works[shifts];
    }

    private void Restrict(IntVar start, IEnumerable<long> times, ILiteral binds)
    {
        Constraint constraint = times.Distinct().ToArray() is [_, ..] values
            ? model.AddLinearExpressionInDomain(start, Domain.FromValues(values))
            : model.AddBoolOr([]);
        if (binds != always)
            constraint.OnlyEnforceIf(binds);
    }
}
