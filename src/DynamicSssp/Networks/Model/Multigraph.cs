using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Networks;

/// <summary>A network by numbers. It keeps the simple graph that trees and routers search in step with it.</summary>
/// <remarks>Its caller checks the arguments. A vertex number that is not in use is a vertex without edges.</remarks>
/// <param name="nameOf">What messages call a vertex.</param>
/// <param name="smallChange">So many changes to arcs are always made one by one.</param>
internal sealed class Multigraph<TWeight>(Func<int, object> nameOf, int smallChange)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private bool[] _isClosed = [];
    private long[] _vertexOrders = [];
    private int _arcCountWhenNumbered;

    public Bundles<TWeight> Bundles { get; private init; } = new();

    /// <summary>An arc for each bundle with a usable edge, weighing as much as the best. It has no loops.</summary>
    public GraphStore<TWeight> Usable { get; } = new(Graph.Directed<TWeight>(0, [])) { NameOf = nameOf };

    /// <summary>
    /// Whether <see cref="Usable"/> is not kept in step: before anything searches it, and in a batch so large that
    /// deriving it again is quicker. The pending edits and changes to bundles are then incomplete.
    /// </summary>
    public bool IsStale { get; private set; } = true;

    /// <summary>Whether even a large batch must list its changes, as a tree reports only what is near them.</summary>
    public bool ListsAllChanges { get; set; }

    public PendingChanges<TWeight> Changes { get; } = new();

    /// <summary>No edge has ever weighed less, but for loops.</summary>
    public TWeight Lightest { get; private set; } = TWeight.MaxValue;

    /// <summary>
    /// Whether the network has doubled since its vertices were numbered. Their order in memory is then mostly that in
    /// which the edges came, and its growth has left gaps.
    /// </summary>
    public bool HasDoubled => Bundles.Shape.EdgeCount > smallChange + (2L * _arcCountWhenNumbered);

    public bool IsOpen(int vertex) => !_isClosed[vertex];

    /// <summary>Smaller for a vertex that was added earlier.</summary>
    public long OrderOf(int vertex) => _vertexOrders[vertex];

    /// <summary>All numbers, by <see cref="OrderOf"/>.</summary>
    public int[] VerticesByAge()
    {
        int[] vertices = [.. Enumerable.Range(0, Usable.VertexCount)];
        Array.Sort(_vertexOrders[..vertices.Length], vertices);
        return vertices;
    }

    /// <summary>Puts a free number to use, or the next new one.</summary>
    public void AddVertex(int vertex, long order, bool isOpen)
    {
        if (vertex == Usable.VertexCount)
        {
            Arrays.Reserve(ref _isClosed, vertex + 1L);
            Arrays.Reserve(ref _vertexOrders, vertex + 1L);
            Bundles.Shape.AddVertex();
            Usable.AddVertex();
        }

        Debug.Assert(Bundles.Shape.DegreeOf(vertex) == 0, "A removed vertex has lost its edges.");
        _isClosed[vertex] = !isOpen;
        _vertexOrders[vertex] = order;
    }

    public void CloseVertex(int vertex)
    {
        _isClosed[vertex] = true;
        Changes.Vertices.Add(vertex);
        while (!IsStale && Usable.Out[vertex] is [.., Arc<TWeight> arc])
        {
            UpdateArc(vertex, arc.Other, before: arc.Weight, after: null, changesBest: true);
        }

        while (!IsStale && Usable.In[vertex] is [.., Arc<TWeight> arc])
        {
            UpdateArc(arc.Other, vertex, before: arc.Weight, after: null, changesBest: true);
        }
    }

    public void OpenVertex(int vertex)
    {
        _isClosed[vertex] = false;
        Changes.Vertices.Add(vertex);
        foreach ((int head, int best) in IsStale ? [] : Bundles.Shape.Out[vertex])
        {
            AddArcIfUsable(vertex, head, best);
        }

        foreach ((int tail, int best) in IsStale ? [] : Bundles.Shape.In[vertex])
        {
            AddArcIfUsable(tail, vertex, best);
        }
    }

    public void AddEdge(int edge, in EdgeState<TWeight> state)
    {
        RecordIfNotJoined(state);
        Bundles[edge] = state;
        UpdateBundles(state, before: null, after: Member<TWeight>.Of(edge, state));
    }

    /// <summary>Closes or opens an edge, or changes its weight.</summary>
    public void ReplaceEdge(int edge, in EdgeState<TWeight> state)
    {
        if (IsStale && Bundles.IsAlone(state))
        {
            Bundles[edge] = state;
            RecordWeight(state);
            return;
        }

        var before = Member<TWeight>.Of(edge, Bundles[edge]);
        Bundles[edge] = state;
        UpdateBundles(state, before, after: Member<TWeight>.Of(edge, state));
    }

    public void RemoveEdge(int edge)
    {
        EdgeState<TWeight> state = Bundles[edge];
        UpdateBundles(state, before: Member<TWeight>.Of(edge, state), after: null);
        RecordIfNotJoined(state);
    }

    /// <summary>Readies <see cref="Usable"/> for searches.</summary>
    public void DeriveUsable()
    {
        if (IsStale)
        {
            Usable.CopyFrom(Bundles.Shape, Bundles.Shape.VertexCount, new UsableArcs(this));
            IsStale = false;
        }
    }

    /// <summary>A copy with only the vertices and edges that are kept, under their new numbers.</summary>
    public Multigraph<TWeight> Renumbered(Renumbering vertices, Renumbering edges)
    {
        var copy = new Multigraph<TWeight>(nameOf, smallChange)
        {
            Bundles = Bundles.Renumbered(vertices, edges),
            ListsAllChanges = ListsAllChanges,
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
            copy.RecordWeight(Bundles[edge]);
        }

        copy.DeriveUsable();
        return copy;
    }

    private void RecordWeight(in EdgeState<TWeight> edge) =>
        Lightest = edge.Source == edge.Target ? Lightest : TWeight.Min(Lightest, edge.Weight);

    private bool CanPass(int tail, int head) => tail != head && IsOpen(tail) && IsOpen(head);

    private void RecordIfNotJoined(in EdgeState<TWeight> edge)
    {
        if (edge.Source != edge.Target && !Bundles.Shape.AreJoined(edge.Source, edge.Target))
        {
            Changes.Shape.Add((edge.Source, edge.Target));
        }
    }

    private TWeight? UsableWeight(int tail, int head, int best) =>
        CanPass(tail, head) && Bundles[best] is { IsOpen: true } edge ? edge.Weight : null;

    private void AddArcIfUsable(int tail, int head, int best)
    {
        if (UsableWeight(tail, head, best) is { } weight)
        {
            UpdateArc(tail, head, before: null, after: weight, changesBest: true);
        }
    }

    private void UpdateBundles(in EdgeState<TWeight> edge, Member<TWeight>? before, Member<TWeight>? after)
    {
        RecordWeight(edge);
        UpdateBundle(edge.Source, edge.Target, before, after);
        if (edge.IsTwoWay && edge.Source != edge.Target)
        {
            UpdateBundle(edge.Target, edge.Source, before, after);
        }
    }

    private void UpdateBundle(int tail, int head, Member<TWeight>? before, Member<TWeight>? after)
    {
        (Member<TWeight>? bestBefore, Member<TWeight>? bestAfter) = Bundles.Replace(tail, head, before, after);
        TWeight? weightBefore = bestBefore?.WeightIfOpen;
        TWeight? weightAfter = bestAfter?.WeightIfOpen;
        bool wasLightest = weightBefore is not null && before?.WeightIfOpen == weightBefore;
        bool isLightest = weightAfter is not null && after?.WeightIfOpen == weightAfter;
        if ((wasLightest || isLightest) && CanPass(tail, head))
        {
            bool changesBest = weightBefore is null || weightAfter is null || bestBefore?.Edge != bestAfter?.Edge;
            UpdateArc(tail, head, weightBefore, weightAfter, changesBest);
        }
    }

    /// <summary>Passes on a change to the lightest usable edges of a bundle. Null stands for none.</summary>
    private void UpdateArc(int tail, int head, TWeight? before, TWeight? after, bool changesBest)
    {
        IsStale |= !ListsAllChanges
            && Changes.Bundles.Count > smallChange + (((long)Usable.VertexCount + Bundles.Shape.EdgeCount) / 32);
        if (IsStale)
        {
            return;
        }

        TWeight lesser = TWeight.Min(before ?? TWeight.MaxValue, after ?? TWeight.MaxValue);
        Changes.Bundles.Add(new(tail, head, lesser, changesBest));
        GraphUpdateKind kind = (before, after) switch
        {
            (null, _) => GraphUpdateKind.AddEdge,
            (_, null) => GraphUpdateKind.RemoveEdge,
            _ => GraphUpdateKind.SetWeight,
        };
        Usable.Apply(new GraphUpdate<TWeight>(kind, tail, head, after.GetValueOrDefault()), Changes.Edits);
    }

    private readonly struct UsableArcs(Multigraph<TWeight> graph) : IArcMap<int, TWeight>
    {
        public int OriginalOf(int vertex) => vertex;

        public void Prefetch(Arc<int> arc) => graph.Bundles.Prefetch(arc.Weight);

        public bool TryMap(int original, Arc<int> arc, out Arc<TWeight> copy)
        {
            TWeight? weight = graph.UsableWeight(original, arc.Other, best: arc.Weight);
            copy = new(arc.Other, weight.GetValueOrDefault());
            return weight is not null;
        }
    }
}
