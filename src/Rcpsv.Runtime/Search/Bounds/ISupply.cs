namespace Rcpsv.Search.Bounds;

/// <summary>The work that can be done by each time. Between two times, no schedule does more than the difference.</summary>
internal interface ISupply
{
    /// <summary>How many calendars each question looks up.</summary>
    int CalendarCount { get; }

    long WorkBy(int time);

    /// <summary>A time before which a positive amount cannot be done. From <see cref="int.MaxValue"/> on, it never is.</summary>
    long TimeFor(long work);

    /// <summary>The first time after one that is too early by which some work can be done; no later than another.</summary>
    static int Bisect(ISupply supply, long work, int early, int enough)
    {
        while (enough - early > 1)
        {
            int middle = early + ((enough - early) / 2);
            if (supply.WorkBy(middle) < work)
                early = middle;
            else
                enough = middle;
        }

        return enough;
    }
}
