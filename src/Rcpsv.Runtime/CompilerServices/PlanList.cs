using System.Collections;

namespace Rcpsv.CompilerServices;

/// <summary>The plans of a list's elements, each made as it is asked for.</summary>
internal sealed class PlanList<TPlan>(int count, Func<int, TPlan> planAt) : IReadOnlyList<TPlan>
{
    public int Count => count;

    public TPlan this[int index] => planAt(index);

    public IEnumerator<TPlan> GetEnumerator() => Enumerable.Range(0, count).Select(planAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
