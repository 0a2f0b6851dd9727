namespace Rcpsv.Tests.Planners;

/// <summary>Working hours by date, for the checker. It shares no code with the readers.</summary>
internal sealed class SavedCalendar(Func<DateTime, (TimeSpan From, TimeSpan To)[]> hoursOn)
{
    public static SavedCalendar Always { get; } = new(_ => [(TimeSpan.Zero, TimeSpan.FromDays(1))]);

    public static SavedCalendar Office { get; } = new(day => day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday
        ? []
        : [Shift("08:00", "12:00"), Shift("13:00", "17:00")]);

    public static (TimeSpan From, TimeSpan To) Shift(string from, string to) =>
        (TimeSpan.Parse(from, null), TimeSpan.Parse(to, null) is { Ticks: > 0 } end ? end : TimeSpan.FromDays(1));

    public (TimeSpan From, TimeSpan To)[] HoursOn(DateTime day) => hoursOn(day);

    public TimeSpan Work(DateTime from, DateTime to)
    {
        if (to < from)
            return -Work(to, from);

        long ticks = 0;
        for (DateTime day = from.Date; day < to; day = day.AddDays(1))
        {
            foreach ((TimeSpan begin, TimeSpan end) in hoursOn(day))
                ticks += Math.Max(0, Math.Min(to.Ticks, (day + end).Ticks) - Math.Max(from.Ticks, (day + begin).Ticks));
        }

        return new(ticks);
    }
}

/// <param name="Key">Its identity in the file.</param>
/// <param name="Start">As the file shows it.</param>
/// <param name="Finish">As the file shows it.</param>
/// <param name="Calendar">Its working time.</param>
/// <param name="Duration">Null where it need not be the working time between the dates.</param>
/// <param name="IsMovable">Whether it has not begun and is not placed by hand.</param>
internal sealed record SavedTask(
    string Key, DateTime Start, DateTime Finish, SavedCalendar Calendar, TimeSpan? Duration, bool IsMovable)
{
    public DateTime NotBefore { get; init; }

    /// <summary>When it takes its resources: for one under way, when the rest of it begins.</summary>
    public DateTime Resume { get; init; } = Start;

    public bool HasSameDates(DateTime start, DateTime finish) =>
        Calendar.Work(Start, start) == default && Calendar.Work(Finish, finish) == default;
}

/// <summary>Each end is the tasks of a summary, or one task.</summary>
internal sealed record SavedLink(SavedTask[] Before, SavedTask[] After, string Kind, TimeSpan Lag, SavedCalendar Calendar);

/// <summary>The dates in a planner's file, and what is wrong with them.</summary>
internal sealed record SavedPlan(
    SavedTask[] Tasks, SavedLink[] Links, (SavedTask Task, string Resource, double Units)[] Uses,
    Func<string, DateTime, double> Capacity)
{
    public static SavedPlan Read(string path) =>
        path.EndsWith(".xer", StringComparison.Ordinal) ? SavedXer.Read(path) : SavedXml.Read(path);

    public IEnumerable<string> Faults() => WrongDates().Concat(BrokenLinks()).Concat(Overloads());

    public IEnumerable<string> WrongDates() => Tasks.Where(task => task.IsMovable)
        .Where(task =>
            task.Calendar.Work(task.Start, task.Finish) != (task.Duration ?? task.Calendar.Work(task.Start, task.Finish))
            || task.Calendar.Work(task.Start, task.NotBefore > task.Start ? task.NotBefore : task.Start) > TimeSpan.Zero)
        .Select(task => task.Key);

    public IEnumerable<string> BrokenLinks() =>
        from link in Links
        let origin = link.Kind[0] == 'S' ? link.Before.Min(task => task.Start) : link.Before.Max(task => task.Finish)
        from task in link.After
        where task.IsMovable
        let point = link.Kind[1] == 'S' ? task.Start : link.After.Max(each => each.Finish)
        where (link.Lag == default ? task.Calendar : link.Calendar).Work(origin, point) < link.Lag
        select $"{link.Before[0].Key} {link.Kind} {link.Lag} {task.Key}: {origin:s} to {point:s}";

    // A load rises only as a task starts, and no assignment counts for more than the whole resource.
    public IEnumerable<string> Overloads() =>
        from uses in Uses.Where(use => use.Task.Calendar.Work(use.Task.Resume, use.Task.Finish) > TimeSpan.Zero)
            .GroupBy(use => use.Resource)
        from moment in uses.Select(use => use.Task.Resume).Distinct()
        let running = uses.Where(use => use.Task.Resume <= moment && moment < use.Task.Finish).GroupBy(use => use.Task).ToArray()
        let capacity = Capacity(uses.Key, moment)
        where running.Any(task => task.Key.IsMovable)
            && running.Sum(task => Math.Min(capacity, task.Sum(use => use.Units))) > capacity + 1e-6
        select $"{uses.Key} at {moment:s}: {string.Join(", ", running.Select(task => task.Key.Key))}";
}
