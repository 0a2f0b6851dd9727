namespace Rcpsv.Model;

/// <summary>Gives each seat of an activity one of its candidates, by augmenting paths.</summary>
internal static class Seating
{
    private const int Vacant = -1;

    /// <summary>By seat: a resource; or null if the candidates are too few. Each seat tries its own in order.</summary>
    /// <param name="seats">By seat: its candidates.</param>
    /// <param name="limitOf">By resource: how many seats it can fill.</param>
    public static int[]? Match(IReadOnlyList<int[]> seats, Func<int, int> limitOf)
    {
        int[] chosen = new int[seats.Count];
        Array.Fill(chosen, Vacant);
        Dictionary<int, int> filled = [];
        HashSet<int> tried = [];
        for (int seat = 0; seat < chosen.Length; seat++)
        {
            tried.Clear();
            if (!Fill(seat))
                return null;
        }

        return chosen;

        bool Fill(int seat)
        {
            foreach (int resource in seats[seat])
            {
                if (filled.GetValueOrDefault(resource) < limitOf(resource))
                {
                    filled[resource] = filled.GetValueOrDefault(resource) + 1;
                    chosen[seat] = resource;
                    return true;
                }
            }

            foreach (int resource in seats[seat].Where(tried.Add))
            {
                for (int holder = 0; holder < chosen.Length; holder++)
                {
                    if (holder != seat && chosen[holder] == resource && Fill(holder))
                    {
                        chosen[seat] = resource;
                        return true;
                    }
                }
            }

            return false;
        }
    }
}
