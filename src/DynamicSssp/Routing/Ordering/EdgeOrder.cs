using DynamicSssp.Collections;
using DynamicSssp.Threading;

namespace DynamicSssp.Routing.Ordering;

/// <summary>Ranks the edges of a graph by importance, so that small cuts of edges rank highest.</summary>
/// <remarks>
/// A graph of turns needs this, as a route can cross a junction between any two of its edges. The idea is from
/// Buchhold, Wagner, Zeitz and Zündorf.
/// </remarks>
internal sealed class EdgeOrder
{
    private readonly SimpleGraph _graph;

    // The edges are numbered in the order of their ends, the lesser end first.
    private readonly long[] _edges;
    private readonly int[] _firstEdges;
    private readonly int[] _ranks;

    private EdgeOrder(SimpleGraph graph)
    {
        _graph = graph;
        _edges = new long[graph.ArcCount / 2];
        _ranks = new int[_edges.Length];
        _firstEdges = new int[graph.VertexCount + 1];
        for (int vertex = 0, count = 0; vertex < graph.VertexCount; _firstEdges[++vertex] = count)
        {
            foreach (int neighbour in graph[vertex])
            {
                if (vertex < neighbour)
                {
                    _edges[count++] = Pair(vertex, neighbour);
                }
            }

            _edges.AsSpan(_firstEdges[vertex]..count).Sort();
        }
    }

    /// <summary>Finds cuts by a nested dissection of the line graph, without the dead ends and chains.</summary>
    /// <returns>Null if the graph has no small cuts.</returns>
    public static EdgeOrder? TryFind(
        SimpleGraph graph, HierarchyLimits limits, ProgressStage progress, CancellationToken cancellationToken)
    {
        int[] vertexOrder = new int[graph.VertexCount];
        Part core = ChainElimination.Run(graph, vertexOrder, cancellationToken);
        var coreEdges = new EdgeOrder(core.Graph);
        if (coreEdges.TryMakeLineGraph(limits, cancellationToken) is not { } lineGraph
            || NestedDissection.TryOrderHastily(lineGraph, limits, progress, cancellationToken) is not { } order)
        {
            return null;
        }

        // Each vertex outside the core joins the lowest one of the core above it, if there is one.
        coreEdges.RankAs(order);
        core.Vertices.CopyTo(vertexOrder, core.FirstRank);
        var tree = new EliminationTree(graph, vertexOrder);
        int[] joined = new int[graph.VertexCount];
        for (int rank = joined.Length - 1; rank >= 0; rank--)
        {
            int parent = tree.Parents[rank];
            joined[rank] = rank >= core.FirstRank || parent == EliminationTree.NoNode ? rank : joined[parent];
        }

        return SortedBy(graph, (one, other) =>
        {
            (int first, int second) = (tree.Ranks[one], tree.Ranks[other]);
            (int from, int to) = (joined[first] - core.FirstRank, joined[second] - core.FirstRank);
            return from == to ? Math.Max(first, second) : (long)joined.Length + coreEdges.RankOf(from, to);
        });
    }

    /// <summary>Takes the cuts from the separators of an order of the vertices, which is far quicker.</summary>
    public static EdgeOrder Derive(SimpleGraph graph, int[] vertexOrder) =>
        SortedBy(graph, new SeparatorSides(graph, vertexOrder).PlaceOf);

    /// <summary>Ranks the edges as they are listed. One that is not ranks lowest, and a loop has no rank.</summary>
    public static EdgeOrder Of(SimpleGraph graph, IEnumerable<(int One, int Other)> listed)
    {
        var edges = new EdgeOrder(graph);
        int[] places = [.. Enumerable.Range(-edges._edges.Length, edges._edges.Length)];
        foreach ((int place, (int one, int other)) in listed.Where(edge => edge.One != edge.Other).Index())
        {
            places[edges.NumberOf(one, other)] = place;
        }

        edges.RankBy(places);
        return edges;
    }

    /// <summary>The rank of the edge between two different vertices.</summary>
    public int RankOf(int one, int other) => _ranks[NumberOf(one, other)];

    /// <summary>An order of the vertices from which <see cref="Derive"/> gets nearly these cuts again.</summary>
    public int[] ToVertexOrder()
    {
        long[] edges = [.. _edges];
        Array.Sort([.. _ranks], edges);

        // From the top down, each edge needs an end in the separator. The end with fewer edges blurs the cut less.
        bool[] isChosen = new bool[_graph.VertexCount];
        Stack<int> separators = [];
        foreach (long edge in edges.Reverse())
        {
            (int one, int other) = ((int)(edge >> 32), (int)edge);
            if (!isChosen[one] && !isChosen[other])
            {
                separators.Push(_graph[one].Length <= _graph[other].Length ? one : other);
                isChosen[separators.Peek()] = true;
            }
        }

        return [.. Enumerable.Range(0, isChosen.Length).Where(vertex => !isChosen[vertex]), .. separators];
    }

    private static EdgeOrder SortedBy(SimpleGraph graph, Func<int, int, long> placeOf)
    {
        var edges = new EdgeOrder(graph);
        edges.RankBy(Array.ConvertAll(edges._edges, edge => placeOf((int)(edge >> 32), (int)edge)));
        return edges;
    }

    private static long Pair(int one, int other) => ((long)Math.Min(one, other) << 32) + Math.Max(one, other);

    private int NumberOf(int one, int other)
    {
        int first = _firstEdges[Math.Min(one, other)];
        return Array.BinarySearch(_edges, first, _firstEdges[Math.Min(one, other) + 1] - first, Pair(one, other));
    }

    private void RankBy<TPlace>(TPlace[] places)
    {
        int[] order = [.. Enumerable.Range(0, places.Length)];
        Array.Sort(places, order);
        RankAs(order);
    }

    private void RankAs(int[] order)
    {
        for (int rank = 0; rank < order.Length; rank++)
        {
            _ranks[order[rank]] = rank;
        }
    }

    /// <summary>The graph that has a vertex for each edge, and joins those that share an end.</summary>
    /// <returns>Null if the edges of a hub would form a clique that no hierarchy has room for.</returns>
    private SimpleGraph? TryMakeLineGraph(HierarchyLimits limits, CancellationToken cancellationToken)
    {
        long arcCount = Enumerable.Range(0, _graph.VertexCount).Sum(v => (long)_graph[v].Length * _graph[v].Length);
        bool hasHub = Enumerable.Range(0, _graph.VertexCount).Any(v => _graph[v].Length > limits.MaxSeparatorSize);
        if (hasHub || !limits.Fits(_edges.Length, arcCount / 2, arcCount / 2))
        {
            return null;
        }

        var builder = new SimpleGraph.Builder(_edges.Length, Arrays.Length(arcCount, spare: 0));
        foreach (long edge in _edges)
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (int end in (ReadOnlySpan<int>)[(int)(edge >> 32), (int)edge])
            {
                foreach (int neighbour in _graph[end])
                {
                    builder.AddNeighbour(NumberOf(end, neighbour));
                }
            }

            builder.EndVertex();
        }

        return builder.ToGraph();
    }
}
