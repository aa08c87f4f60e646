namespace DynamicSssp.Benchmarks;

/// <summary>Counts components from scratch without allocating: by breadth-first search, or if directed by Tarjan's algorithm.</summary>
internal sealed class PlainComponents
{
    private const int Done = int.MaxValue;

    private readonly bool _isDirected;
    private readonly int[][] _neighbours;
    private readonly int[] _marks;
    private readonly int[] _waiting;
    private int _waitingCount;
    private int _count;

    public PlainComponents(Graph<int> graph)
    {
        IGraphView<int> view = new RecomputingDijkstra<int>(graph, 0).CurrentGraph;
        _neighbours = [.. Enumerable.Range(0, graph.VertexCount).Select(vertex => view.OutEdges(vertex).Select(edge => edge.Target).ToArray())];
        (_isDirected, _marks, _waiting) = (graph.IsDirected, new int[graph.VertexCount], new int[graph.VertexCount]);
    }

    public int CountWithout(Edge<int> edge)
    {
        Remove(edge.Source, edge.Target);
        if (!_isDirected)
        {
            Remove(edge.Target, edge.Source);
        }

        Array.Clear(_marks);
        _count = 0;
        for (int vertex = 0; vertex < _marks.Length; vertex++)
        {
            if (_marks[vertex] == 0)
            {
                _ = _isDirected ? Descend(vertex) : Flood(vertex);
            }
        }

        return _count;
    }

    private void Remove(int tail, int head) => _neighbours[tail] = Array.FindAll(_neighbours[tail], other => other != head);

    private int Flood(int start)
    {
        (_waiting[0], _marks[start]) = (start, Done);
        for (int next = 0, end = 1; next < end; next++)
        {
            foreach (int other in _neighbours[_waiting[next]])
            {
                if (_marks[other] == 0)
                {
                    (_waiting[end++], _marks[other]) = (other, Done);
                }
            }
        }

        return ++_count;
    }

    // A vertex's mark is its height on the stack. It recurses, which suits the small graphs here.
    private int Descend(int vertex)
    {
        _waiting[_waitingCount] = vertex;
        int own = _marks[vertex] = ++_waitingCount;
        int low = own;
        foreach (int other in _neighbours[vertex])
        {
            low = Math.Min(low, _marks[other] == 0 ? Descend(other) : _marks[other]);
        }

        _count += low == own ? 1 : 0;
        while (low == own && _waitingCount >= own)
        {
            _marks[_waiting[--_waitingCount]] = Done;
        }

        return low;
    }
}
