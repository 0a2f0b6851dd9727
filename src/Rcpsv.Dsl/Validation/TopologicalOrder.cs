namespace Rcpsv;

/// <summary>
/// Orders a network's vertices so that edges run forward, by a depth-first walk over predecessors. Vertices already in such
/// an order keep it.
/// </summary>
internal static class TopologicalOrder
{
    private const int Unseen = -1;
    private const int Done = -2;

    /// <param name="count">The number of vertices.</param>
    /// <param name="edges">The edges between them.</param>
    /// <param name="cycles">
    /// Gains every self-edge, and longer cycles that share no vertex: each as its edges' indices in the order they run,
    /// ending with the one declared last, which closes it.
    /// </param>
    public static int[] Of(int count, Edge[] edges, List<int[]> cycles)
    {
        int[] order = new int[count];
        int[] unwalked = Filled(count, -1);
        int[] nextInto = new int[edges.Length];
        for (int e = edges.Length - 1; e >= 0; e--)
        {
            nextInto[e] = unwalked[edges[e].After];
            unwalked[edges[e].After] = e;
        }

        int[] depthOf = Filled(count, Unseen);
        var path = new (int Vertex, int Edge, int DeepestInCycle)[count];
        int ordered = 0;
        for (int root = 0; root < count; root++)
        {
            if (depthOf[root] != Unseen)
                continue;

            depthOf[root] = 0;
            path[0] = (root, -1, -1);
            for (int top = 0; top >= 0;)
            {
                int vertex = path[top].Vertex;
                int edge = unwalked[vertex];
                path[top].Edge = edge;
                if (edge < 0)
                {
                    order[ordered++] = vertex;
                    depthOf[vertex] = Done;
                    top--;
                    continue;
                }

                unwalked[vertex] = nextInto[edge];
                int before = edges[edge].Before;
                if (before == vertex)
                {
                    cycles.Add([edge]);
                }
                else if (depthOf[before] == Unseen)
                {
                    depthOf[before] = top + 1;
                    path[top + 1] = (before, -1, path[top].DeepestInCycle);
                    top++;
                }
                else if (depthOf[before] > path[top].DeepestInCycle)
                {
                    List<int> cycle = [];
                    for (int depth = top; depth >= depthOf[before]; depth--)
                    {
                        cycle.Add(path[depth].Edge);
                        path[depth].DeepestInCycle = depth;
                    }

                    int opening = cycle.IndexOf(cycle.Max()) + 1;
                    cycles.Add([.. cycle.Skip(opening), .. cycle.Take(opening)]);
                }
            }
        }

        return order;
    }

    private static int[] Filled(int count, int value)
    {
        int[] array = new int[count];
        for (int i = 0; i < count; i++)
            array[i] = value;
        return array;
    }
}
