using DynamicSssp.Components;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.EsTrees.BernsteinChechik;

/// <summary>The threshold graph of one scale, and the distances in it.</summary>
/// <remarks>
/// A vertex is <em>heavy</em> while it has at least the threshold's number of neighbours, and then <em>light</em>. The
/// threshold graph has the edges with a light end. In place of the others, each component of the heavy vertices has a
/// <em>centre</em>, half a step from each of its vertices. No removal from the graph shortens a path here.
/// </remarks>
internal sealed class ThresholdGraph
{
    private readonly GraphStore<int> _graph;
    private readonly SubgraphConnectivity _heavy;
    private readonly HalfStepTree _tree;

    // The centre of each heavy vertex. Centres are numbered after the vertices, and no number is used twice.
    private readonly int[] _centres;
    private int _nextCentre;
    private long _arcsScanned;

    public ThresholdGraph(GraphStore<int> graph, int source, Scale scale)
    {
        _graph = graph;
        Scale = scale;
        _centres = new int[graph.VertexCount];
        _nextCentre = graph.VertexCount;
        bool[] isHeavy = [.. Enumerable.Range(0, graph.VertexCount).Select(HasHeavyDegree)];
        HeavyCount = isHeavy.Count(heavy => heavy);
        _heavy = new SubgraphConnectivity(graph.Out, isHeavy, AssignNewCentre, MoveToNewCentre);

        // Components only split, so there are never more centres than there are heavy vertices now.
        _tree = new HalfStepTree(Graph.Undirected(graph.VertexCount + HeavyCount, ListEdges()), source, scale.Depth);
    }

    public Scale Scale { get; }

    public int HeavyCount { get; private set; }

    /// <summary>How often a removed edge has split a component. Vertices that turn light are not counted.</summary>
    public int SplitCount { get; private set; }

    public long ArcsScanned => _arcsScanned + _heavy.ArcsScanned + _tree.ArcsScanned;

    /// <summary>Whether a vertex may be reachable, and yet beyond the depth.</summary>
    public bool IsTooShallow => _tree.HasReachedDepth && Scale.Depth < _graph.VertexCount - 1;

    /// <summary>
    /// The most by which a distance here falls short of the true one. A path through a component needs no vertex
    /// twice, so the number of heavy vertices is a bound too.
    /// </summary>
    public int MaxShortfall => Math.Min(Scale.MaxShortfall(_graph.VertexCount), HeavyCount);

    /// <summary>Gets the distance in the threshold graph, if it is within the depth.</summary>
    public bool TryGetDistance(int vertex, out int distance) => _tree.TryGetDistance(vertex, out distance);

    /// <summary>Catches up with the graph, which has lost an edge that is not a loop.</summary>
    public void RepairAfterRemoval(int one, int other)
    {
        if (_heavy.Contains(one) && _heavy.Contains(other))
        {
            int firstNewCentre = _nextCentre;
            _heavy.RemoveEdge(one, other);
            SplitCount += _nextCentre - firstNewCentre;
        }
        else
        {
            _tree.RemoveEdge(one, other, HalfStepTree.Step);
        }

        foreach (int end in (ReadOnlySpan<int>)[one, other])
        {
            if (_heavy.Contains(end) && !HasHeavyDegree(end))
            {
                TurnLight(end);
            }
        }

        _tree.Repair();
    }

    // A loop does not count, as the bound on the shortfall needs distinct neighbours.
    private bool HasHeavyDegree(int vertex)
    {
        int arcCount = _graph.Out[vertex].Length;
        return arcCount > Scale.Threshold || (arcCount == Scale.Threshold && _graph.Out.IndexOf(vertex, vertex) < 0);
    }

    private List<Edge<int>> ListEdges()
    {
        List<Edge<int>> edges = [];
        for (int vertex = 0; vertex < _graph.VertexCount; vertex++)
        {
            if (_heavy.Contains(vertex))
            {
                edges.Add(new(vertex, _centres[vertex], HalfStepTree.HalfStep));
                continue;
            }

            _arcsScanned += _graph.Out[vertex].Length;
            foreach (Arc<int> arc in _graph.Out[vertex])
            {
                if (vertex < arc.Other || _heavy.Contains(arc.Other))
                {
                    edges.Add(new(vertex, arc.Other, HalfStepTree.Step));
                }
            }
        }

        return edges;
    }

    private void TurnLight(int vertex)
    {
        _heavy.RemoveVertex(vertex);
        HeavyCount--;
        _tree.RemoveEdge(vertex, _centres[vertex], HalfStepTree.HalfStep);

        // These edges shorten no path: at the last repair their ends were one step apart, by way of a centre.
        _arcsScanned += _graph.Out[vertex].Length;
        foreach (Arc<int> arc in _graph.Out[vertex])
        {
            if (_heavy.Contains(arc.Other))
            {
                _tree.AddEdge(vertex, arc.Other, HalfStepTree.Step);
            }
        }
    }

    private void AssignNewCentre(List<int> component)
    {
        component.ForEach(vertex => _centres[vertex] = _nextCentre);
        _nextCentre++;
    }

    // Only the smaller side of a split moves, so a vertex moves at most log n times.
    private void MoveToNewCentre(List<int> side)
    {
        int oldCentre = _centres[side[0]];
        _tree.AddNode(_nextCentre, oldCentre);
        foreach (int vertex in side)
        {
            _tree.AddEdge(vertex, _nextCentre, HalfStepTree.HalfStep);
            _tree.RemoveEdge(vertex, oldCentre, HalfStepTree.HalfStep);
        }

        AssignNewCentre(side);
    }
}
