namespace Rcpsv.Formats.Calendar;

internal static class Bisection
{
    /// <summary>The first number in a range to pass a test which every later one passes too, and the last one does.</summary>
    public static long First(long low, long high, Func<long, bool> passes)
    {
        while (low < high)
        {
            long middle = low + ((high - low) / 2);
            if (passes(middle))
                high = middle;
            else
                low = middle + 1;
        }

        return low;
    }
}
