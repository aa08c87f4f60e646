using DynamicSssp.GraphStorage;

namespace DynamicSssp.Components;

/// <summary>Builds an <see cref="SccTree"/> from the leaves up, without a search for each of its levels.</summary>
/// <remarks>
/// Let the vertices arrive one at a time. When d arrives, the components that merge are the children of d's node, and
/// the edges between them its DAG. The time at which each edge's ends merge is found for all edges at once, by binary
/// search.
/// </remarks>
internal sealed class SccTreeBuilder
{
    private readonly SccTree _tree;
    private readonly int[] _arrivals;
    private readonly (int Edge, int Tail, int Head, int Time)[] _edges;

    // Leads from each node to the highest one above it so far.
    private readonly int[] _tops;
    private readonly Tarjan _tarjan = new();

    public SccTreeBuilder(GraphStore<int> graph, int[] arrivals, SccTree tree)
    {
        _tree = tree;
        _arrivals = arrivals;
        int[] times = new int[graph.VertexCount];
        foreach ((int time, int vertex) in _arrivals.Index())
        {
            times[vertex] = time;
        }

        _edges = [.. TimedEdges(graph, times)];
        _tops = [.. Enumerable.Range(0, 2 * graph.VertexCount)];
        _tarjan.Reserve(_tops.Length, _edges.Length);
    }

    public long ArcsScanned { get; private set; }

    // The time n stands for never.
    public void Build() => Merge(_edges, 0, _arrivals.Length);

    /// <summary>The edges that are not loops, each with the time at which its later end arrives.</summary>
    private static IEnumerable<(int Edge, int Tail, int Head, int Time)> TimedEdges(GraphStore<int> graph, int[] times)
    {
        foreach ((int tail, int head, int edge) in graph.ToGraph().Edges)
        {
            if (tail != head)
            {
                yield return (edge, tail, head, Math.Max(times[tail], times[head]));
            }
        }
    }

    /// <summary>Handles the edges whose ends merge between two times, inclusive. It recurses log n deep.</summary>
    private void Merge(Span<(int Edge, int Tail, int Head, int Time)> edges, int earliest, int latest)
    {
        if (edges.IsEmpty || earliest == _arrivals.Length)
        {
            return;
        }

        ArcsScanned += edges.Length;
        foreach (ref var edge in edges)
        {
            edge.Tail = TopOf(edge.Tail);
            edge.Head = TopOf(edge.Head);
        }

        if (earliest == latest)
        {
            int node = _arrivals.Length + _arrivals[earliest];
            foreach ((int edge, int tail, int head, _) in edges)
            {
                _tree.Add(node, edge, tail, head);
                _tops[tail] = node;
                _tops[head] = node;
            }

            return;
        }

        int middle = earliest + ((latest - earliest) / 2);
        int merged = MoveMergedToFront(edges, middle);
        Merge(edges[..merged], earliest, middle);
        Merge(edges[merged..], middle + 1, latest);
    }

    private int MoveMergedToFront(Span<(int Edge, int Tail, int Head, int Time)> edges, int time)
    {
        foreach (var edge in edges)
        {
            if (edge.Time <= time)
            {
                _tarjan.Add(edge.Tail, edge.Head);
            }
        }

        _tarjan.Run();
        int count = 0;
        for (int i = 0; i < edges.Length; i++)
        {
            if (edges[i].Time <= time && _tarjan.AreConnected(edges[i].Tail, edges[i].Head))
            {
                (edges[count], edges[i]) = (edges[i], edges[count]);
                count++;
            }
        }

        _tarjan.Clear();
        return count;
    }

    private int TopOf(int node)
    {
        while (_tops[node] != node)
        {
            // Path halving, as in union-find.
            _tops[node] = _tops[_tops[node]];
            node = _tops[node];
        }

        return node;
    }
}
