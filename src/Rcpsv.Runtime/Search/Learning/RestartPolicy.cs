namespace Rcpsv.Search.Learning;

/// <summary>When to restart: after a number of conflicts that follows the Luby sequence.</summary>
internal sealed class RestartPolicy
{
    private const int ConflictsPerRestart = 300;

    private int _restarts;

    /// <summary>The count of conflicts at which the next restart is due.</summary>
    public long Next { get; private set; } = ConflictsPerRestart;

    /// <summary>Takes note of a restart at a count of conflicts.</summary>
    public void Record(long conflicts)
    {
        _restarts++;
        Next = conflicts + (ConflictsPerRestart * Luby(_restarts));
    }

    /// <summary>1, 1, 2, 1, 1, 2, 4, ..., up to 64.</summary>
    private static int Luby(int index)
    {
        while ((index & (index + 1)) != 0)
            index -= (1 << int.Log2(index)) - 1;
        return Math.Min((index + 1) / 2, 64);
    }
}
