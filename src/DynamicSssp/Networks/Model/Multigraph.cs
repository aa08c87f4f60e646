using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Collections;

namespace DynamicSssp.Networks.Model;

/// <summary>A network by numbers: its vertices and edges, open or closed.</summary>
/// <remarks>Its caller checks the arguments. A vertex number that is not in use is a vertex without edges.</remarks>
internal sealed class Multigraph<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private bool[] _isClosed = [];
    private long[] _vertexOrders = [];
    private int _arcCountWhenNumbered;

    public Multigraph(Func<int, object> nameOf, int smallChange)
    {
        NameOf = nameOf;
        SmallChange = smallChange;
        Arcs = new(this);
    }

    /// <summary>What messages call a vertex.</summary>
    public Func<int, object> NameOf { get; }

    /// <summary>So many changes are never worth starting from scratch.</summary>
    public int SmallChange { get; }

    public Bundles<TWeight> Bundles { get; private init; } = new();

    public OwnArcs<TWeight> Arcs { get; }

    /// <summary>The pairs of different vertices that got their first edge, or lost their last, either way.</summary>
    public List<(int Source, int Target)> ShapeChanges { get; } = [];

    /// <summary>
    /// Whether the network has doubled since its vertices were numbered. Their order in memory is then mostly that in
    /// which the edges came, and its growth has left gaps.
    /// </summary>
    public bool HasDoubled => Bundles.Shape.EdgeCount > SmallChange + (2L * _arcCountWhenNumbered);

    /// <summary>A graph with other content, in which each vertex and edge has its position as number.</summary>
    public Multigraph<TWeight> With(bool[] isClosed, ReadOnlySpan<EdgeState<TWeight>> edges)
    {
        var graph = new Multigraph<TWeight>(NameOf, SmallChange)
        {
            Bundles = Bundles<TWeight>.Of(isClosed.Length, edges),
            _isClosed = isClosed,
            _vertexOrders = [.. Enumerable.Range(0, isClosed.Length).Select(vertex => (long)vertex)],
        };
        foreach (EdgeState<TWeight> edge in edges)
        {
            graph.Arcs.RecordWeight(edge);
        }

        return graph;
    }

    public bool IsOpen(int vertex) => !_isClosed[vertex];

    /// <summary>Whether an open edge between two vertices would give an arc.</summary>
    public bool CanPass(int tail, int head) => tail != head && IsOpen(tail) && IsOpen(head);

    /// <summary>Smaller for a vertex that was added earlier.</summary>
    public long OrderOf(int vertex) => _vertexOrders[vertex];

    /// <summary>All numbers, by <see cref="OrderOf"/>.</summary>
    public int[] VerticesByAge()
    {
        int[] vertices = [.. Enumerable.Range(0, Bundles.Shape.VertexCount)];
        Array.Sort(_vertexOrders[..vertices.Length], vertices);
        return vertices;
    }

    /// <summary>Puts a free number to use, or the next new one.</summary>
    public void AddVertex(int vertex, long order, bool isOpen)
    {
        if (vertex == Bundles.Shape.VertexCount)
        {
            Arrays.Reserve(ref _isClosed, vertex + 1L);
            Arrays.Reserve(ref _vertexOrders, vertex + 1L);
            Bundles.Shape.AddVertex();
            Arcs.AddNewVertices();
        }

        Debug.Assert(Bundles.Shape.DegreeOf(vertex) == 0, "A removed vertex has lost its edges.");
        _isClosed[vertex] = !isOpen;
        _vertexOrders[vertex] = order;
    }

    /// <summary>Closes an open vertex, or opens a closed one.</summary>
    public void ToggleVertex(int vertex)
    {
        _isClosed[vertex] = !_isClosed[vertex];
        Arcs.OnVertexToggled(vertex);
    }

    public void AddEdge(int edge, in EdgeState<TWeight> state)
    {
        RecordIfNotJoined(state);
        Bundles[edge] = state;
        UpdateBundles(state, new(Before: null, After: Member<TWeight>.Of(edge, state)));
    }

    /// <summary>Closes or opens an edge, or changes its weight.</summary>
    public void ReplaceEdge(int edge, in EdgeState<TWeight> state)
    {
        if (Arcs.IsStale && Bundles.IsAlone(state))
        {
            Bundles[edge] = state;
            Arcs.RecordWeight(state);
            return;
        }

        var before = Member<TWeight>.Of(edge, Bundles[edge]);
        Bundles[edge] = state;
        UpdateBundles(state, new(before, After: Member<TWeight>.Of(edge, state)));
    }

    public void RemoveEdge(int edge)
    {
        EdgeState<TWeight> state = Bundles[edge];
        UpdateBundles(state, new(Before: Member<TWeight>.Of(edge, state), After: null));
        RecordIfNotJoined(state);
    }

    /// <summary>A copy with only the vertices and edges that are kept, under their new numbers.</summary>
    public Multigraph<TWeight> Renumbered(Renumbering vertices, Renumbering edges, Func<int, object> nameOf)
    {
        var copy = new Multigraph<TWeight>(nameOf, SmallChange)
        {
            Bundles = Bundles.Renumbered(vertices, edges),
            _isClosed = new bool[Arrays.WithSpare(vertices.Kept.Length)],
            _vertexOrders = new long[Arrays.WithSpare(vertices.Kept.Length)],
            _arcCountWhenNumbered = Bundles.Shape.EdgeCount,
        };
        foreach (int vertex in vertices.Kept)
        {
            copy._isClosed[vertices[vertex]] = _isClosed[vertex];
            copy._vertexOrders[vertices[vertex]] = _vertexOrders[vertex];
        }

        foreach (int edge in edges.Kept)
        {
            copy.Arcs.RecordWeight(Bundles[edge]);
        }

        return copy;
    }

    private void RecordIfNotJoined(in EdgeState<TWeight> edge)
    {
        if (edge.Source != edge.Target && !Bundles.Shape.AreJoined(edge.Source, edge.Target))
        {
            ShapeChanges.Add((edge.Source, edge.Target));
        }
    }

    private void UpdateBundles(in EdgeState<TWeight> edge, in MemberChange<TWeight> change)
    {
        (int source, int target) = (edge.Source, edge.Target);
        Arcs.RecordWeight(edge);
        Arcs.OnBundleChanged(source, target, change, best: Bundles.Replace(source, target, change));
        if (edge.DirectionCount == 2)
        {
            Arcs.OnBundleChanged(target, source, change, best: Bundles.Replace(target, source, change));
        }
    }
}
