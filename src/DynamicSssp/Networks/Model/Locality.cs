using DynamicSssp.GraphStorage;

namespace DynamicSssp.Networks.Model;

/// <summary>Finds a numbering in which vertices that are near in the graph lie near in memory.</summary>
/// <remarks>
/// It grows small balls breadth first, each from the rim of the one before. A search passes a ball's cache lines at
/// about one time, from whichever side it comes.
/// </remarks>
internal static class Locality
{
    private const int BallSize = 64;

    /// <summary>Lists some vertices in their new order, in linear time. No edge may lead to any other.</summary>
    public static int[] Order(GraphStore<int> graph, int[] vertices)
    {
        bool[] isListed = new bool[graph.VertexCount];
        int[] order = new int[vertices.Length];
        int count = 0;
        Stack<int> rim = [];
        foreach (int start in vertices)
        {
            rim.Push(start);
            while (rim.TryPop(out int centre))
            {
                int end = count + BallSize;
                int next = count;
                for (Meet(centre, end); next < count; next++)
                {
                    MeetAll(graph.Out[order[next]], end);
                    MeetAll(graph.In[order[next]], end);
                }
            }
        }

        return order;

        void MeetAll(ReadOnlySpan<Arc<int>> arcs, int end)
        {
            foreach (Arc<int> arc in arcs)
            {
                Meet(arc.Other, end);
            }
        }

        void Meet(int vertex, int end)
        {
            if (isListed[vertex])
            {
                return;
            }

            if (count < end)
            {
                isListed[vertex] = true;
                order[count++] = vertex;
            }
            else
            {
                rim.Push(vertex);
            }
        }
    }
}
