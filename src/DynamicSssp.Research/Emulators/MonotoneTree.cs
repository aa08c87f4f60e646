using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp.Research.Emulators;

/// <summary>
/// A monotone ES-tree (Chechik, Definition 2.3) over an undirected graph that also gains edges. It ignores every
/// shorter path that a new edge brings, so labels only rise, and a vertex scans its arcs a few times for each label.
/// </summary>
/// <remarks>
/// An arc <em>supports</em> its head if the tail's label plus its weight is at most the head's label. A vertex keeps
/// its label while it has a support. Without one it is <em>lifted</em>, and supports no other vertex until it is
/// settled at the least label that an arc gives it. Labels are visited in rising order, so a vertex is lifted only if
/// it must rise.
/// </remarks>
internal sealed class MonotoneTree
{
    private const int Unreachable = int.MaxValue;

    private readonly int _source;
    private readonly int[] _labels;
    private readonly int[] _supportCounts;

    // A vertex that is cut off from the source stays lifted for good.
    private readonly bool[] _isLifted;

    // Vertices that have lost their last support, and lifted vertices by the label that they hope for.
    private readonly MinHeap<int> _queue = new();

    public MonotoneTree(Graph<int> graph, int source)
    {
        Graph = new GraphStore<int>(graph);
        _source = source;
        var labels = new Label<int>[graph.VertexCount];
        ArcsScanned = new Dijkstra<int>().Run(Graph.Out, [source], labels);
        _labels = Array.ConvertAll(labels, label => label.Distance);
        _isLifted = Array.ConvertAll(_labels, label => label == Unreachable);
        _supportCounts = [.. Enumerable.Range(0, graph.VertexCount).Select(CountSupports)];
    }

    public GraphStore<int> Graph { get; }

    public long ArcsScanned { get; private set; }

    public bool TryGetLabel(int vertex, out int label) =>
        LabelQueries<int>.TryRead(_labels[vertex], vertex, out label);

    /// <summary>Adds, reweighs or removes an edge. <see cref="Settle"/> must follow the last such change.</summary>
    public void SetEdge(int one, int other, int? weight)
    {
        ArcsScanned++;
        if (Graph.TryGetWeight(one, other, out int before))
        {
            Graph.RemoveEdge(one, other);
            ChangeSupport(one, other, before, -1);
            ChangeSupport(other, one, before, -1);
        }

        if (weight is { } after)
        {
            Graph.AddEdge(one, other, after);
            ChangeSupport(one, other, after, +1);
            ChangeSupport(other, one, after, +1);
        }
    }

    public void Settle()
    {
        while (_queue.Count > 0)
        {
            int vertex = _queue.Pop(out int label);
            if (label != _labels[vertex] || vertex == _source)
            {
                continue;
            }

            if (_isLifted[vertex])
            {
                SettleOrRaise(vertex);
            }
            else if (_supportCounts[vertex] == 0)
            {
                Lift(vertex);
            }
        }
    }

    private void Lift(int vertex)
    {
        foreach ((int head, int weight) in Scan(vertex))
        {
            ChangeSupport(vertex, head, weight, -1);
        }

        _isLifted[vertex] = true;
        Raise(vertex);
    }

    private void Raise(int vertex)
    {
        _labels[vertex] = Unreachable;
        foreach ((int tail, int weight) in Scan(vertex))
        {
            if (!_isLifted[tail])
            {
                _labels[vertex] = Math.Min(_labels[vertex], _labels[tail] + weight);
            }
        }

        if (_labels[vertex] != Unreachable)
        {
            _queue.Push(_labels[vertex], vertex);
        }
    }

    private void SettleOrRaise(int vertex)
    {
        // The tail that promised this label may have been lifted since.
        _supportCounts[vertex] = CountSupports(vertex);
        if (_supportCounts[vertex] == 0)
        {
            Raise(vertex);
            return;
        }

        _isLifted[vertex] = false;
        foreach ((int head, int weight) in Scan(vertex))
        {
            ChangeSupport(vertex, head, weight, +1);

            // The head was lifted from a label that the queue has passed, so this is still a rise.
            if (_isLifted[head] && _labels[vertex] + weight < _labels[head])
            {
                _labels[head] = _labels[vertex] + weight;
                _queue.Push(_labels[head], head);
            }
        }
    }

    private int CountSupports(int vertex)
    {
        int count = 0;
        foreach ((int tail, int weight) in Scan(vertex))
        {
            count += Supports(tail, vertex, weight) ? 1 : 0;
        }

        return count;
    }

    private bool Supports(int tail, int head, int weight) =>
        !_isLifted[tail] && _labels[tail] + weight <= _labels[head];

    private void ChangeSupport(int tail, int head, int weight, int change)
    {
        if (!_isLifted[head] && Supports(tail, head, weight))
        {
            _supportCounts[head] += change;
            if (_supportCounts[head] == 0)
            {
                _queue.Push(_labels[head], head);
            }
        }
    }

    private ReadOnlySpan<Arc<int>> Scan(int vertex)
    {
        ArcsScanned += Graph.Out[vertex].Length;
        return Graph.Out[vertex];
    }
}
