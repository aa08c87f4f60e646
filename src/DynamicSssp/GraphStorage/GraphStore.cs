using System.Collections.Immutable;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;

namespace DynamicSssp.GraphStorage;

/// <summary>
/// The mutable graph inside every structure. Each update checks all of its arguments before it writes.
/// </summary>
internal sealed partial class GraphStore<TWeight> : IGraphView<TWeight>, IShape
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly WeightRule _rule;

    public GraphStore(Graph<TWeight> graph, WeightRule rule = WeightRule.NotNegative)
    {
        // Every graph keeps the mildest rule already.
        foreach (Edge<TWeight> edge in rule == WeightRule.NotNegative ? [] : graph.Edges)
        {
            Arguments.ThrowIfBadWeight(edge.Source, edge.Target, edge.Weight, rule, nameof(graph));
        }

        _rule = rule;
        VertexCount = graph.VertexCount;
        IsDirected = graph.IsDirected;
        Out = AdjacencyBuilder.Build(graph, atSource: true, atTarget: !IsDirected, KeepsHeaviest);
        In = IsDirected ? AdjacencyBuilder.Build(graph, atSource: false, atTarget: true, KeepsHeaviest) : Out;
        for (int vertex = 0; vertex < VertexCount; vertex++)
        {
            foreach (Arc<TWeight> arc in Out[vertex])
            {
                EdgeCount += StandsForEdge(vertex, arc) ? 1 : 0;
            }
        }
    }

    public Adjacency<TWeight> Out { get; }

    /// <summary>The same object as <see cref="Out"/> in an undirected graph.</summary>
    public Adjacency<TWeight> In { get; }

    public int VertexCount { get; private set; }

    public int EdgeCount { get; private set; }

    public bool IsDirected { get; }

    /// <summary>What messages call a vertex.</summary>
    public Func<int, object> NameOf { get; init; } = static vertex => vertex;

    private bool KeepsHeaviest => _rule == WeightRule.Capacity;

    /// <summary>Checks the arguments that all single-source structures take, and copies the graph.</summary>
    public static GraphStore<TWeight> Of(Graph<TWeight> graph, int source, WeightRule rule = WeightRule.NotNegative)
    {
        ArgumentNullException.ThrowIfNull(graph);
        Arguments.ThrowIfUnknownVertex(source, graph.VertexCount);
        return new GraphStore<TWeight>(graph, rule);
    }

    /// <summary>Passes on the vertex of a query, or refuses it.</summary>
    public int Known(int vertex)
    {
        Arguments.ThrowIfUnknownVertex(vertex, VertexCount);
        return vertex;
    }

    public bool AreJoined(int one, int other) => Out.IndexOf(one, other) >= 0 || In.IndexOf(one, other) >= 0;

    public long DegreeOf(int vertex) => Out[vertex].Length + (IsDirected ? (long)In[vertex].Length : 0);

    public void ListNeighbours(int vertex, List<int> neighbours)
    {
        foreach (Arc<TWeight> arc in Out[vertex])
        {
            neighbours.Add(arc.Other);
        }

        foreach (Arc<TWeight> arc in IsDirected ? In[vertex] : [])
        {
            neighbours.Add(arc.Other);
        }
    }

    /// <inheritdoc cref="IArcSource{TWeight}.Prefetch"/>
    public void Prefetch(int soon, int later)
    {
        Out.PrefetchSlice(later);
        Out.Prefetch(soon);
        if (IsDirected)
        {
            In.PrefetchSlice(later);
            In.Prefetch(soon);
        }
    }

    public bool TryGetWeight(int source, int target, out TWeight weight)
    {
        int position = Find(source, target);
        weight = position < 0 ? TWeight.Zero : Out[source][position].Weight;
        return position >= 0;
    }

    public ImmutableArray<Edge<TWeight>> OutEdges(int vertex) =>
        List(Out, vertex, static (vertex, arc) => new(vertex, arc.Other, arc.Weight));

    public ImmutableArray<Edge<TWeight>> InEdges(int vertex) =>
        List(In, vertex, static (vertex, arc) => new(arc.Other, vertex, arc.Weight));

    public Graph<TWeight> ToGraph()
    {
        var edges = ImmutableArray.CreateBuilder<Edge<TWeight>>(EdgeCount);
        for (int vertex = 0; vertex < VertexCount; vertex++)
        {
            foreach (Arc<TWeight> arc in Out[vertex])
            {
                if (StandsForEdge(vertex, arc))
                {
                    edges.Add(new(vertex, arc.Other, arc.Weight));
                }
            }
        }

        return new Graph<TWeight>(VertexCount, edges.MoveToImmutable(), IsDirected);
    }

    public int AddVertex()
    {
        Out.ReserveVertices(VertexCount + 1L);
        In.ReserveVertices(VertexCount + 1L);
        return VertexCount++;
    }

    /// <summary>Replaces all vertices and edges by copies from another graph. Both must be directed.</summary>
    public void CopyFrom<TOther, TMap>(GraphStore<TOther> other, int vertexCount, TMap map)
        where TOther : struct, INumber<TOther>, IMinMaxValue<TOther>
        where TMap : struct, IArcMap<TOther, TWeight>
    {
        Debug.Assert(IsDirected && other.IsDirected && !ReferenceEquals(this, other), "They are two directed graphs.");
        VertexCount = vertexCount;
        In.CopyFrom(other.In, vertexCount, map);
        EdgeCount = Out.CopyFrom(other.Out, vertexCount, map);
    }

    /// <summary>Replaces all vertices and edges of a directed graph by those of a source.</summary>
    public void CopyFrom(IArcSource<TWeight> source)
    {
        VertexCount = source.Shape.VertexCount;
        EdgeCount = 0;
        Out.StartAgain(VertexCount, source.Shape.EdgeCount);
        In.StartAgain(VertexCount, source.Shape.EdgeCount);
        Arc<TWeight>[] buffer = [];
        for (int vertex = 0; vertex < VertexCount; vertex++)
        {
            Out.AppendList(vertex, source.ArcsOf(vertex, areOut: true, ref buffer));
            In.AppendList(vertex, source.ArcsOf(vertex, areOut: false, ref buffer));
            EdgeCount += Out[vertex].Length;
        }
    }

    public EdgeChange AddEdge(int source, int target, TWeight weight) =>
        AddEdge(source, target, Find(source, target), weight);

    /// <summary>Adds an edge or changes its weight, without a check: the weight may be a mark.</summary>
    public void Put(int source, int target, TWeight weight)
    {
        int position = Out.IndexOf(source, target);
        _ = position < 0 ? Insert(source, target, weight) : Reweigh(source, target, position, weight);
    }

    public EdgeChange RemoveEdge(int source, int target)
    {
        int position = Find(source, target);
        return position < 0 ? EdgeChange.None : Remove(source, target, position, In.IndexOf(target, source));
    }

    public EdgeChange SetWeight(int source, int target, TWeight weight) =>
        Reweigh(source, target, FindToReweigh(source, target, weight), weight);

    public EdgeChange DecreaseWeight(int source, int target, TWeight weight)
    {
        int position = FindToReweigh(source, target, weight);
        TWeight current = Out[source][position].Weight;
        return weight <= current
            ? Reweigh(source, target, position, weight)
            : throw Arguments.WrongWay(NameOf(source), NameOf(target), current, weight, "a decrease");
    }

    public EdgeChange IncreaseWeight(int source, int target, TWeight weight)
    {
        int position = FindToReweigh(source, target, weight);
        TWeight current = Out[source][position].Weight;
        return weight >= current
            ? Reweigh(source, target, position, weight)
            : throw Arguments.WrongWay(NameOf(source), NameOf(target), current, weight, "an increase");
    }

    // An undirected edge has an arc at both ends; the one at the lower end stands for it.
    private bool StandsForEdge(int vertex, Arc<TWeight> arc) => IsDirected || vertex <= arc.Other;

    // Only an undirected loop is a single arc.
    private bool HasTwin(int source, int target) => IsDirected || source != target;

    private int Find(int source, int target)
    {
        Arguments.ThrowIfUnknownVertex(source, VertexCount);
        Arguments.ThrowIfUnknownVertex(target, VertexCount);
        return Out.IndexOf(source, target);
    }

    private EdgeChange AddEdge(int source, int target, int position, TWeight weight)
    {
        Arguments.ThrowIfBadWeight(source, target, weight, _rule);
        if (position < 0)
        {
            return Insert(source, target, weight);
        }

        TWeight current = Out[source][position].Weight;
        bool isBetter = KeepsHeaviest ? weight > current : weight < current;
        return isBetter ? Reweigh(source, target, position, weight) : EdgeChange.None;
    }

    private EdgeChange Insert(int source, int target, TWeight weight)
    {
        Out.Reserve(source);
        In.Reserve(target);
        Out.Add(source, new(target, weight));
        if (HasTwin(source, target))
        {
            In.Add(target, new(source, weight));
        }

        EdgeCount++;
        return EdgeChange.Added;
    }

    private EdgeChange Remove(int source, int target, int outPosition, int inPosition)
    {
        Out.RemoveAt(source, outPosition);
        if (HasTwin(source, target))
        {
            In.RemoveAt(target, inPosition);
        }

        EdgeCount--;
        return EdgeChange.Removed;
    }

    private int FindToReweigh(int source, int target, TWeight weight)
    {
        int position = Find(source, target);
        Arguments.ThrowIfBadWeight(source, target, weight, _rule);
        return position >= 0 ? position : throw Arguments.MissingEdge(NameOf(source), NameOf(target));
    }

    private EdgeChange Reweigh(int source, int target, int position, TWeight weight)
    {
        TWeight current = Out[source][position].Weight;
        if (weight == current)
        {
            return EdgeChange.None;
        }

        Out.SetWeight(source, position, weight);
        In.SetWeight(target, In.IndexOf(target, source), weight);
        return weight < current ? EdgeChange.Lowered : EdgeChange.Raised;
    }

    private ImmutableArray<Edge<TWeight>> List(
        Adjacency<TWeight> adjacency, int vertex, Func<int, Arc<TWeight>, Edge<TWeight>> toEdge)
    {
        Arguments.ThrowIfUnknownVertex(vertex, VertexCount);
        ReadOnlySpan<Arc<TWeight>> arcs = adjacency[vertex];
        var edges = new Edge<TWeight>[arcs.Length];
        for (int i = 0; i < edges.Length; i++)
        {
            edges[i] = toEdge(vertex, arcs[i]);
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(edges);
    }
}
