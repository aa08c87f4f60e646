using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Routing.Queries;

/// <summary>
/// The labels and the queue of one half of a bidirectional search. Starting costs what the last search reached.
/// </summary>
internal sealed class SearchSide<TWeight>(Adjacency<TWeight> arcs)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // Ties go by vertex, so that rounded distances do not depend on the order in which edges were added.
    private readonly PriorityQueue<int, (TWeight Distance, int Vertex)> _queue = new();
    private readonly List<int> _reached = [];
    private Label<TWeight>[] _labels = [];

    public Label<TWeight>[] Labels => _labels;

    public long ArcsScanned { get; private set; }

    /// <summary>The vertex to scan next, or −1 if none is left.</summary>
    public int Next { get; private set; }

    /// <summary>The label of <see cref="Next"/>. No vertex that is still to be scanned is nearer.</summary>
    public TWeight Radius => _labels[Next].Distance;

    /// <summary>The arcs that this search will have scanned after the next vertex.</summary>
    public long WorkAfterNext => ArcsScanned + arcs[Next].Length;

    public void Start(int root, int vertexCount)
    {
        foreach (int vertex in _reached)
        {
            _labels[vertex] = Label<TWeight>.Unreachable;
        }

        _reached.Clear();
        _queue.Clear();
        Arrays.Reserve(ref _labels, vertexCount, Label<TWeight>.Unreachable);
        _reached.Add(root);
        _labels[root] = Label<TWeight>.Source;
        ArcsScanned = 0;
        Next = root;
    }

    /// <summary>Counts the arcs of <see cref="Next"/> as scanned, and returns them.</summary>
    public ReadOnlySpan<Arc<TWeight>> TakeArcs()
    {
        ArcsScanned = WorkAfterNext;
        return arcs[Next];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lower(int vertex, Label<TWeight> label)
    {
        _reached.Add(vertex);
        _labels[vertex] = label;
        _queue.Enqueue(vertex, (label.Distance, vertex));
    }

    public void Advance()
    {
        while (_queue.TryDequeue(out int vertex, out (TWeight Distance, int Vertex) key))
        {
            if (key.Distance == _labels[vertex].Distance)
            {
                Next = vertex;
                return;
            }
        }

        Next = -1;
    }

    /// <summary>The vertices from a reached one back to the root.</summary>
    public IEnumerable<int> PathToRoot(int vertex)
    {
        for (; vertex != Label<TWeight>.NoParent; vertex = _labels[vertex].Parent)
        {
            yield return vertex;
        }
    }
}
