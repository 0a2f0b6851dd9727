namespace Rcpsv.Search.Bounds;

/// <summary>The work that can be done by each time. Between two times, no schedule does more than the difference.</summary>
internal interface ISupply
{
    /// <summary>How many calendars each question looks up.</summary>
    int CalendarCount { get; }

    long WorkBy(int time);

    /// <summary>A time before which a positive amount cannot be done. From <see cref="int.MaxValue"/> on, it never is.</summary>
    long TimeFor(long work);
}
