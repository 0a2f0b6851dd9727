using System.Runtime.CompilerServices;

namespace Rcpsv.Model.Timelines;

/// <summary>Inside loops the JIT compiles <see cref="Math.Max(int, int)"/> to a branch, which times often mispredict.</summary>
internal static class Branchless
{
    /// <summary>The larger of two numbers that are not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int a, int b) => a - ((a - b) & ((a - b) >> 31));
}
