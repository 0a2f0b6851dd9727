using Google.OrTools.Sat;
using Google.OrTools.Util;
using static Rcpsv.UserText;

namespace Rcpsv.OrTools;

/// <summary>Shifts as the sets of working moments before the horizon, since CP-SAT has no calendars of its own.</summary>
internal sealed class CalendarDomains(CpModel model, ProjectData project, long horizon, IEnumerable<Downtime> downtimes)
{
    private const int MostStretches = 100_000;

    private readonly ILookup<string, Downtime> _downtimes = downtimes.ToLookup(downtime => downtime.Resource);
    private readonly Dictionary<Shifts, Domain> _ofShifts = [];
    private readonly Dictionary<int, Domain?> _ofResource = [];

    /// <summary>The stretches of a set of moments, in order.</summary>
    public static IEnumerable<(long From, long To)> StretchesOf(Domain moments) =>
        moments.FlattenedIntervals().Chunk(2).Select(bounds => (bounds[0], bounds[1] + 1));

    public static Domain MomentsOf(IEnumerable<(long From, long To)> stretches) =>
        Domain.FromFlatIntervals([.. stretches.Where(it => it.From < it.To).SelectMany(it => new[] { it.From, it.To - 1 })]);

    /// <exception cref="NotSupportedException">They have too many stretches before the horizon.</exception>
    public Domain Of(Shifts shifts)
    {
        if (!_ofShifts.ContainsKey(shifts))
            _ofShifts.Add(shifts, LayOut(shifts));
        return _ofShifts[shifts];
    }

    /// <summary>A resource's shifts, less the times at which all of it is down; null if it always works.</summary>
    public Domain? OfResource(int resource)
    {
        if (_ofResource.TryGetValue(resource, out Domain? known))
            return known;

        int capacity = project.Capacities[resource];
        (long, long)[] down = [.. ResourceConstraints.Outages(_downtimes[project.Outline.Resources[resource]], capacity)
            .Where(outage => outage.Units == capacity).Select(outage => (outage.From, outage.To))];
        Domain? works = project.ShiftsOf(resource) is { } shifts ? Of(shifts) : null;
        if (down.Length > 0)
            works = (works ?? MomentsOf([(0, horizon)])).IntersectionWith(MomentsOf(down).Complement());
        _ofResource.Add(resource, works);
        return works;
    }

    public IEnumerable<(long From, long To)> BreaksOf(Domain works) =>
        StretchesOf(MomentsOf([(0, horizon)]).IntersectionWith(works.Complement()));

    /// <summary>The working time before a time, or the time itself where all of it is working time.</summary>
    public LinearExpr WorkBy(Domain? works, LinearExpr time)
    {
        LinearExprBuilder work = LinearExpr.NewBuilder().Add(time);
        foreach ((long from, long to) in works is null ? [] : BreaksOf(works))
        {
            IntVar reached = model.NewIntVar(0, to, "");
            IntVar within = model.NewIntVar(from, to, "");
            model.AddMinEquality(reached, [time, LinearExpr.Constant(to)]);
            model.AddMaxEquality(within, [reached, LinearExpr.Constant(from)]);
            work.AddTerm(within, -1).Add(from);
        }

        return work;
    }

    private Domain LayOut(Shifts shifts)
    {
        bool neverBreaks = shifts.Working is [(0, int end)] && end == shifts.Period;
        long periods = neverBreaks || shifts.Working.Length == 0 ? 0 : (horizon / shifts.Period) + 1;
        if (periods * shifts.Working.Length > MostStretches)
        {
            throw new NotSupportedException(
                $"Shifts with a period of {Number(shifts.Period)} have over {Grouped(MostStretches)} stretches before the "
                + $"horizon of {Grouped(horizon)}, and CP-SAT needs each spelled out. Give a nearer horizon.");
        }

        Domain usual = MomentsOf(neverBreaks ? [(0, horizon)] :
            from lap in Enumerable.Range(0, (int)periods)
            from stretch in shifts.Working
            select (((long)lap * shifts.Period) + stretch.From, ((long)lap * shifts.Period) + stretch.To));
        return usual.UnionWith(Overrides(works: true)).IntersectionWith(Overrides(works: false).Complement())
            .IntersectionWith(MomentsOf([(0, horizon)]));

        Domain Overrides(bool works) =>
            MomentsOf(shifts.Overrides.Where(it => it.Works == works).Select(it => ((long)it.From, (long)it.To)));
    }
}
