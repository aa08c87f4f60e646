using System.Diagnostics;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.EsTrees.BernsteinChechik;

/// <summary>
/// The ES-tree of a threshold graph. It counts in half steps, so that vertices have even labels and centres odd ones.
/// Besides removals it takes insertions that shorten no path.
/// </summary>
/// <remarks>
/// A <em>witness</em> of a node is an edge whose length, added to the label of its other end, gives the node's label.
/// A node that loses its last witness rises by one step, which is usually enough and costs one scan. If it is left
/// without a witness again, it is dropped, and Dijkstra's algorithm places the dropped nodes at the end. So a region
/// that is cut off does not count up to the depth, and a node is scanned at most four times for each rise.
/// </remarks>
internal sealed class HalfStepTree
{
    public const int HalfStep = 1;
    public const int Step = 2;

    private const int Unreached = int.MaxValue;

    private readonly GraphStore<int> _graph;
    private readonly int _maxLabel;
    private readonly int[] _labels;
    private readonly int[] _witnessCounts;

    // The nodes that may have no witness.
    private readonly Stack<int> _orphans = [];

    // The nodes that have risen in this repair, as a list and as a set.
    private readonly List<int> _risen = [];
    private readonly bool[] _hasRisen;

    // The least label with which each node is in the queue; Unreached if it is not there.
    private readonly int[] _candidates;
    private readonly MinHeap<int> _queue = new();

    /// <param name="graph">The threshold graph, with spare nodes for the centres to come.</param>
    /// <param name="source">The root.</param>
    /// <param name="depth">The greatest distance to keep, in whole steps.</param>
    public HalfStepTree(Graph<int> graph, int source, int depth)
    {
        _graph = new GraphStore<int>(graph);
        _maxLabel = (int)Math.Min((long)Step * depth, Unreached - Step - 1);
        _labels = [.. Enumerable.Repeat(Unreached, graph.VertexCount)];
        _candidates = [.. _labels];
        _witnessCounts = new int[graph.VertexCount];
        _hasRisen = new bool[graph.VertexCount];
        Enqueue(source, 0);
        Settle();
    }

    public long ArcsScanned { get; private set; }

    /// <summary>Until this is set, the tree holds every node that the source can reach.</summary>
    public bool HasReachedDepth { get; private set; }

    public bool TryGetDistance(int vertex, out int distance)
    {
        bool isReached = _labels[vertex] != Unreached;
        distance = isReached ? _labels[vertex] / Step : 0;
        return isReached;
    }

    /// <summary>Puts a spare node to use, which is to take over some edges of another and so is no nearer.</summary>
    public void AddNode(int node, int original)
    {
        _labels[node] = _labels[original];
        _orphans.Push(node);
    }

    public void AddEdge(int one, int other, int length)
    {
        Debug.Assert(
            Math.Abs(Math.Min(_labels[one], _maxLabel + 1) - Math.Min(_labels[other], _maxLabel + 1)) <= length,
            "An insertion shortens no path.");
        _graph.AddEdge(one, other, length);
        CountWitness(one, other, length, change: 1);
    }

    public void RemoveEdge(int one, int other, int length)
    {
        EdgeChange change = _graph.RemoveEdge(one, other);
        Debug.Assert(change == EdgeChange.Removed, "The edge is in the threshold graph.");
        CountWitness(one, other, length, change: -1);
    }

    /// <summary>Makes the labels right again, after any number of changes.</summary>
    public void Repair()
    {
        while (_orphans.TryPop(out int node))
        {
            if (_witnessCounts[node] > 0 || _labels[node] == Unreached)
            {
                continue;
            }

            if (_hasRisen[node] || _labels[node] + Step > _maxLabel)
            {
                Drop(node);
            }
            else
            {
                RaiseOneStep(node);
            }
        }

        foreach (int node in _risen)
        {
            _hasRisen[node] = false;
            if (_labels[node] == Unreached)
            {
                EnqueueFromNeighbours(node);
            }
        }

        _risen.Clear();
        Settle();
    }

    private void CountWitness(int one, int other, int length, int change)
    {
        ArcsScanned++;
        int farther = _labels[one] > _labels[other] ? one : other;
        if (Math.Abs(_labels[one] - _labels[other]) == length)
        {
            ChangeWitnessCount(farther, change);
        }
    }

    private void ChangeWitnessCount(int node, int change)
    {
        _witnessCounts[node] += change;
        if (_witnessCounts[node] == 0)
        {
            _orphans.Push(node);
        }
    }

    private void RaiseOneStep(int node)
    {
        int[] labels = _labels;
        int old = labels[node];
        int witnessCount = 0;
        foreach ((int other, int length) in Scan(node))
        {
            witnessCount += labels[other] == old + Step - length ? 1 : 0;
            if (labels[other] == old + length)
            {
                ChangeWitnessCount(other, -1);
            }
        }

        _hasRisen[node] = true;
        _risen.Add(node);
        SetLabel(node, old + Step);
        ChangeWitnessCount(node, witnessCount);
    }

    private void Drop(int node)
    {
        foreach ((int other, int length) in Scan(node))
        {
            if (_labels[other] == _labels[node] + length)
            {
                ChangeWitnessCount(other, -1);
            }
        }

        _labels[node] = Unreached;
    }

    private void EnqueueFromNeighbours(int node)
    {
        long best = Unreached;
        foreach ((int other, int length) in Scan(node))
        {
            best = Math.Min(best, (long)_labels[other] + length);
        }

        Enqueue(node, (int)best);
    }

    private void Enqueue(int node, int label)
    {
        if (label <= _maxLabel && label < _candidates[node])
        {
            _candidates[node] = label;
            _queue.Push(label, node);
        }
    }

    private void Settle()
    {
        while (_queue.Count > 0)
        {
            int node = _queue.Pop(out int label);
            if (_labels[node] == Unreached)
            {
                Place(node, label);
            }
        }
    }

    private void Place(int node, int label)
    {
        _candidates[node] = Unreached;
        SetLabel(node, label);
        foreach ((int other, int length) in Scan(node))
        {
            if (_labels[other] == Unreached)
            {
                Enqueue(other, label + length);
            }
            else if (_labels[other] == label - length)
            {
                _witnessCounts[node]++;
            }
            else if (_labels[other] == label + length)
            {
                _witnessCounts[other]++;
            }
        }
    }

    private void SetLabel(int node, int label)
    {
        _labels[node] = label;
        HasReachedDepth |= label == _maxLabel;
    }

    private ReadOnlySpan<Arc<int>> Scan(int node)
    {
        ReadOnlySpan<Arc<int>> arcs = _graph.Out[node];
        ArcsScanned += arcs.Length;
        return arcs;
    }
}
