using System.Runtime.CompilerServices;

namespace Rcpsv.Model.Timelines;

/// <summary>Comparisons of times by masks. As branches in a loop they would be mispredicted half the time.</summary>
internal static class Branchless
{
    /// <summary>The larger of two numbers that are not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int a, int b) => a - ((a - b) & ((a - b) >> 31));

    /// <summary>The index of the last of some ascending times that is no later than a time. The first must be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LastUpTo(int[] times, int count, int time)
    {
        int index = 0;
        for (int length = count; length > 1; length -= length >> 1)
            index += (length >> 1) & ~((time - times[index + (length >> 1)]) >> 31);
        return index;
    }
}
