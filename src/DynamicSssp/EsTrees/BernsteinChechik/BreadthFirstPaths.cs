using System.Collections.Immutable;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.EsTrees.BernsteinChechik;

/// <summary>Shortest paths by hops, from one search of the graph as it is now.</summary>
internal sealed class BreadthFirstPaths
{
    private readonly PathTree<int> _tree;

    public BreadthFirstPaths(GraphStore<int> graph, int source)
    {
        _tree = new PathTree<int>(graph.VertexCount);
        Label<int>[] labels = _tree.Labels;
        labels[source] = Label<int>.Source;
        Queue<int> queue = new([source]);
        while (queue.TryDequeue(out int vertex))
        {
            foreach (Arc<int> arc in graph.Out[vertex])
            {
                if (!Distances<int>.IsReachable(labels[arc.Other].Distance))
                {
                    labels[arc.Other] = new(labels[vertex].Distance + 1, vertex);
                    queue.Enqueue(arc.Other);
                }
            }
        }
    }

    public bool TryGetPath(int vertex, out ImmutableArray<int> path) => _tree.TryGetPath(vertex, out path);
}
