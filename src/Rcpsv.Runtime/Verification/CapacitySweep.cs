using Rcpsv.Model;

namespace Rcpsv.Verification;

/// <summary>Goes through the starts and ends of activities and downtimes in order, and finds each stretch of overload.</summary>
internal sealed class CapacitySweep(ScenarioFacts facts, Schedule schedule, Violations violations)
{
    // An event has its time in the high half. Below that is a bit for a beginning, so that ends come first, and then its owner:
    // a node, or past the nodes a downtime.
    private const long Begins = 1L << 31;

    private readonly Outline _outline = facts.Project.Outline;
    private readonly int[] _starts = schedule.Starts;
    private readonly Load[] _loads = new Load[facts.Project.Capacities.Length];
    private List<int>? _overloaded;

    public static void Check(ScenarioFacts facts, Schedule schedule, Violations violations)
    {
        if (facts.Project.Capacities.Length > 0)
            new CapacitySweep(facts, schedule, violations).Run();
    }

    private void Run()
    {
        Span<long> events = ListEvents();
        events.Sort();
        for (int i = 0; i < events.Length; i++)
        {
            Apply(owner: (int)(events[i] & int.MaxValue), sign: (events[i] & Begins) == 0 ? -1 : 1);
            if (_overloaded is not null && (i + 1 == events.Length || events[i + 1] >> 32 != events[i] >> 32))
                Report(_overloaded, time: (int)(events[i] >> 32));
        }
    }

    private Span<long> ListEvents()
    {
        long[] events = new long[2 * (_starts.Length - _starts.AsSpan().Count(Schedule.Absent) + facts.Downtimes.Length)];
        int count = 0;
        for (int node = 0; node < _starts.Length; node++)
        {
            if (_starts[node] != Schedule.Absent)
                Add(node, _starts[node], schedule.EndOf(node));
        }

        for (int i = 0; i < facts.Downtimes.Length; i++)
            Add(_starts.Length + i, facts.Downtimes[i].From, facts.Downtimes[i].To);
        return events.AsSpan(0, count);

        void Add(int owner, long from, long to)
        {
            events[count] = (from << 32) + Begins + owner;
            events[count + 1] = (to << 32) + owner;
            count += from < to ? 2 : 0;
        }
    }

    private void Apply(int owner, long sign)
    {
        if (owner >= _starts.Length)
        {
            Outage downtime = facts.Downtimes[owner - _starts.Length];
            _loads[downtime.Resource].Away += sign * downtime.Units;
            Hold(downtime.Resource, units: 0, pauses: false);
            return;
        }

        bool pauses = facts.Project.IsPausable(owner);
        foreach (int pick in schedule.PicksOf(owner))
            Hold(pick, sign, pauses);
        for (int s = _outline.FirstSlot(owner) + 1; s < _outline.FirstSlot(owner + 1); s++)
        {
            if (_outline.Slots[s].Kind == QuantityKind.Uses)
                Hold(_outline.Slots[s].Subject, sign * facts.Project.Numbers[s], pauses);
        }
    }

    private void Hold(int resource, long units, bool pauses)
    {
        ref Load load = ref _loads[resource];
        load.Used += units;
        load.Pausable += pauses ? units : 0;
        if (!load.IsListed && Needed(resource) > Available(resource))
        {
            load.IsListed = true;
            _overloaded ??= [];
            _overloaded.Add(resource);
        }
    }

    /// <summary>Once all events of a time are in: reports the overloads that begin then, and drops those that are over.</summary>
    private void Report(List<int> overloaded, int time)
    {
        foreach (int resource in overloaded)
        {
            ref Load load = ref _loads[resource];
            load.IsListed = Needed(resource) > Available(resource);
            if (load.IsListed && !load.IsReported)
                violations.Overload(resource, time, Needed(resource), Available(resource));
            load.IsReported = load.IsListed;
        }

        overloaded.RemoveAll(resource => !_loads[resource].IsListed);
    }

    // When all of a resource is away, work that can pause waits for it.
    private long Needed(int resource) => Available(resource) == 0 && facts.Project.Capacities[resource] > 0
        ? _loads[resource].Used - _loads[resource].Pausable
        : _loads[resource].Used;

    private long Available(int resource) => Math.Max(0, facts.Project.Capacities[resource] - _loads[resource].Away);

    private struct Load
    {
        public long Used;
        public long Pausable;
        public long Away;
        public bool IsListed;
        public bool IsReported;
    }
}
