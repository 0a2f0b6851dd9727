using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>
/// Keeps one crew's start and end to its shifts. The modes that are taken so far give a calendar that holds the true one, so it
/// bounds the work from one side, and from both once the crew is complete. An open mode that leaves no run is ruled out. Each
/// cause is the weakest bound that lands on the same run.
/// </summary>
/// <param name="trail">The bounds.</param>
/// <param name="instance">Whose crew it is.</param>
/// <param name="lead">The crew's first job.</param>
/// <param name="span">Its start and end. The end is the start itself where the length is fixed.</param>
/// <param name="taken">By branch.</param>
/// <param name="meter">Counts the work.</param>
internal sealed class ShiftPropagator(Trail trail, Instance instance, int lead, Usage span, Literal[] taken, Meter meter)
    : IPropagator
{
    private readonly int _firstMode = instance.Jobs[lead].FirstMode;
    private readonly int _endMode = instance.Jobs[instance.CrewEndOf(lead) - 1].EndMode;
    private readonly int _crewSize = instance.CrewEndOf(lead) - lead;
    private readonly Buffer<Literal> _causes = new(4);
    private int _modesTaken;

    public IEnumerable<int> Triggers => Usage.TriggersOf([span])
        .Concat(Enumerable.Range(_firstMode, _endMode - _firstMode).Select(mode => IsTaken(mode).Variable));

    public bool Propagate()
    {
        ProcessingTime[] times = instance.Work!.Times;
        CalendarSet calendars = instance.Problem.Workforce!.Calendars;
        ProcessingTime sure = default;
        _causes.Count = 0;
        for (int mode = _firstMode; mode < _endMode; mode++)
        {
            if (!trail.IsTrue(IsTaken(mode)))
                continue;

            sure = times[mode] with { Calendar = calendars.Both(sure.Calendar, times[mode].Calendar) };
            _causes.Add(IsTaken(mode));
        }

        _modesTaken = _causes.Count;
        meter.Spend(WorkCost.FollowCalendar(_modesTaken == 0 ? 0 : 4));
        if (_modesTaken > 0 && !(BoundBelow(sure) && BoundAbove(sure) && (_modesTaken < _crewSize || TieEndToStart(sure))))
            return false;

        for (int mode = _firstMode; mode < _endMode && _modesTaken < _crewSize; mode++)
        {
            if (times[mode].Calendar is { } own && trail.IsOpen(IsTaken(mode)))
                RuleOutIfLate(mode, times[mode] with { Calendar = calendars.Both(sure.Calendar, own) });
        }

        return true;
    }

    private static Literal AtLeast(int variable, long bound) => new(variable, (int)Math.Clamp(bound, -1, int.MaxValue));

    private static Literal AtMost(int variable, long bound) => Literal.AtMost(variable, (int)Math.Clamp(bound, -1, int.MaxValue));

    private Literal IsTaken(int mode) => taken[instance.Modes[mode].Branch];

    private bool BoundBelow(in ProcessingTime time)
    {
        int earliest = trail.Lower(span.Start);
        (long start, long end) = time.FirstRun(earliest);
        if (start > earliest && !Set(AtLeast(span.Start, start), AtLeast(span.Start, time.LastStartUpTo(earliest) + 1)))
            return false;

        return span.End == span.Start || end <= trail.Lower(span.End)
            || Set(AtLeast(span.End, end), StartsTooLateToEndBefore(time, end));
    }

    private bool BoundAbove(in ProcessingTime time)
    {
        int latest = trail.Upper(span.Start);
        long byEnd = span.End == span.Start ? latest : time.LastStartToEndBy(trail.Upper(span.End));
        if (byEnd < latest)
            return Set(AtMost(span.Start, byEnd), AtMost(span.End, time.FirstRun(byEnd + 1).End - 1));

        long start = time.LastStartUpTo(latest);
        return start == latest || Set(AtMost(span.Start, start), AtMost(span.Start, time.FirstRun(latest).Start - 1));
    }

    private bool TieEndToStart(in ProcessingTime time)
    {
        if (span.End == span.Start)
            return true;

        int latest = trail.Upper(span.Start);
        int earliestEnd = trail.Lower(span.End);
        return Set(AtMost(span.End, time.FirstRun(latest).End), Literal.AtMost(span.Start, latest))
            && Set(AtLeast(span.Start, time.LastStartToEndBy(earliestEnd - 1L) + 1), new(span.End, earliestEnd));
    }

    private void RuleOutIfLate(int mode, in ProcessingTime time)
    {
        meter.Spend(WorkCost.FollowCalendar(1));
        long end = time.FirstRun(trail.Lower(span.Start)).End;
        long latestEnd = (long)trail.Upper(span.End) + span.EndOffset;
        if (end <= latestEnd)
            return;

        _causes.Count = _modesTaken;
        _causes.Add(StartsTooLateToEndBefore(time, end));
        _causes.Add(AtMost(span.End, end - 1 - span.EndOffset));
        trail.Set(!IsTaken(mode), trail.Because(_causes.Span));
    }

    private Literal StartsTooLateToEndBefore(in ProcessingTime time, long end) =>
        AtLeast(span.Start, time.LastStartToEndBy(Math.Min(end - 1, int.MaxValue)) + 1);

    private bool Set(Literal literal, Literal bound)
    {
        if (trail.IsTrue(literal))
            return true;

        _causes.Count = _modesTaken;
        _causes.Add(bound);
        return trail.Set(literal, trail.Because(_causes.Span));
    }
}
