using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.DistanceOracles;

/// <summary>Finds one cluster at a time from scratch: Dijkstra's algorithm, kept to the vertices that belong.</summary>
internal sealed class ClusterSearch<TWeight>(GraphStore<TWeight> graph, Pivots<TWeight> pivots)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // Unreachable for all but the members of the latest cluster.
    private readonly Label<TWeight>[] _labels = new PathTree<TWeight>(graph.VertexCount).Labels;
    private readonly List<int> _members = [];
    private readonly MinHeap<TWeight> _heap = new();

    public long ArcsScanned { get; private set; }

    /// <summary>The place of a member in the tree of the latest cluster.</summary>
    public Label<TWeight> this[int member] => _labels[member];

    /// <summary>The members of a cluster; valid until the next call.</summary>
    public ReadOnlySpan<int> FindMembers(Cluster cluster)
    {
        foreach (int member in _members)
        {
            _labels[member] = Label<TWeight>.Unreachable;
        }

        _members.Clear();
        Relax(cluster.Level, cluster.Centre, Label<TWeight>.Source);
        while (_heap.Count > 0)
        {
            int vertex = _heap.Pop(out TWeight distance);
            if (distance == _labels[vertex].Distance)
            {
                _members.Add(vertex);
                ReadOnlySpan<Arc<TWeight>> arcs = graph.Out[vertex];
                ArcsScanned += arcs.Length;
                foreach (Arc<TWeight> arc in arcs)
                {
                    Relax(cluster.Level, arc.Other, new(Distances<TWeight>.Extend(distance, arc.Weight), vertex));
                }
            }
        }

        return CollectionsMarshal.AsSpan(_members);
    }

    private void Relax(int level, int vertex, Label<TWeight> candidate)
    {
        if (Distances<TWeight>.Improves(candidate.Distance, _labels[vertex].Distance)
            && pivots.Admits(level, vertex, candidate.Distance))
        {
            _labels[vertex] = candidate;
            _heap.Push(candidate.Distance, vertex);
        }
    }
}
