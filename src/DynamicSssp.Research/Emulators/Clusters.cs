using DynamicSssp.GraphStorage;

namespace DynamicSssp.Research.Emulators;

/// <summary>
/// The cluster of every vertex, each as a decremental ES-tree that can also grow (Roditty and Zwick).
/// </summary>
/// <remarks>
/// A shortest path from a centre to a member stays inside the cluster, so each tree needs only its own members. A
/// vertex is in O(k n^(1/k)) clusters in expectation, and scans its arcs once for each distance that it has in each.
/// </remarks>
internal sealed class Clusters
{
    private const int NoParent = -1;

    private readonly GraphStore<int> _graph;

    // The bunch of each vertex: the centres whose clusters hold it.
    private readonly Dictionary<int, Member>[] _bunches;
    private readonly PriorityQueue<(int Centre, int Vertex), int> _unscanned = new();

    // The memberships that the latest removal has made, ended or moved farther.
    private HashSet<(int Centre, int Vertex)>? _changed;
    private long _arcsScanned;

    public Clusters(GraphStore<int> graph, Hierarchy hierarchy)
    {
        _graph = graph;
        Hierarchy = hierarchy;
        _bunches = [.. Enumerable.Range(0, graph.VertexCount).Select(_ => new Dictionary<int, Member>())];
        for (int centre = 0; centre < graph.VertexCount; centre++)
        {
            Relax(centre, centre, distance: 0, NoParent);
            Grow();
        }
    }

    public Hierarchy Hierarchy { get; }

    public long ArcsScanned => _arcsScanned + Hierarchy.ArcsScanned;

    /// <summary>An edge from each centre to each member of its cluster, which weighs their distance.</summary>
    public IEnumerable<Edge<int>> EmulatorEdges =>
        from vertex in Enumerable.Range(0, _bunches.Length)
        from membership in _bunches[vertex]
        where membership.Key != vertex
        select new Edge<int>(membership.Key, vertex, membership.Value.Distance);

    /// <summary>The distance between two vertices, if one is in the cluster of the other.</summary>
    public int? DistanceBetween(int one, int other) =>
        (_bunches[one].GetValueOrDefault(other) ?? _bunches[other].GetValueOrDefault(one))?.Distance;

    /// <returns>The pairs whose edge in the emulator may have changed.</returns>
    public HashSet<(int Centre, int Vertex)> RepairAfterRemoval(int source, int target)
    {
        HashSet<int> fartherFromSample = Hierarchy.Remove(source, target);
        _changed = [];
        Evict(source, target);
        Evict(target, source);
        foreach ((int centre, int vertex) in _changed.ToArray())
        {
            Rejoin(centre, vertex);
        }

        foreach (int vertex in fartherFromSample)
        {
            JoinClustersOfNeighbours(vertex);
        }

        Grow();
        return _changed;
    }

    /// <summary>Takes out of each cluster the members whose distance depended on a removed arc.</summary>
    private void Evict(int tail, int head)
    {
        _arcsScanned += _bunches[head].Count;
        Stack<(int Centre, int Vertex)> orphans =
            new(_bunches[head].Where(pair => pair.Value.Parent == tail).Select(pair => (pair.Key, head)));
        while (orphans.TryPop(out (int Centre, int Vertex) orphan))
        {
            if (TryFindWitness(orphan.Centre, orphan.Vertex))
            {
                continue;
            }

            _bunches[orphan.Vertex].Remove(orphan.Centre);
            _changed!.Add(orphan);
            foreach (Arc<int> arc in Scan(orphan.Vertex))
            {
                if (_bunches[arc.Other].GetValueOrDefault(orphan.Centre)?.Parent == orphan.Vertex)
                {
                    orphans.Push((orphan.Centre, arc.Other));
                }
            }
        }
    }

    // The search runs backwards, as a removal moves the last arc forwards. A neighbour that joins the cluster later is
    // no witness either: if it were one nearer, it would be on a shortest path, and so a member already.
    private bool TryFindWitness(int centre, int vertex)
    {
        Member member = _bunches[vertex][centre];
        ReadOnlySpan<Arc<int>> arcs = _graph.Out[vertex];
        for (member.Untried = Math.Min(member.Untried, arcs.Length); member.Untried > 0; member.Untried--)
        {
            _arcsScanned++;
            member.Parent = arcs[member.Untried - 1].Other;
            if (_bunches[member.Parent].GetValueOrDefault(centre)?.Distance == member.Distance - 1)
            {
                return true;
            }
        }

        return false;
    }

    private void Rejoin(int centre, int vertex)
    {
        foreach ((int neighbour, _) in Scan(vertex))
        {
            if (_bunches[neighbour].TryGetValue(centre, out Member? member))
            {
                Relax(centre, vertex, member.Distance + 1, neighbour);
            }
        }
    }

    private void JoinClustersOfNeighbours(int vertex)
    {
        foreach ((int neighbour, _) in _graph.Out[vertex])
        {
            _arcsScanned += _bunches[neighbour].Count;
            foreach ((int centre, Member member) in _bunches[neighbour])
            {
                Relax(centre, vertex, member.Distance + 1, neighbour);
            }
        }
    }

    /// <summary>Dijkstra's algorithm in all clusters at once.</summary>
    private void Grow()
    {
        while (_unscanned.TryDequeue(out (int Centre, int Vertex) next, out int distance))
        {
            if (_bunches[next.Vertex][next.Centre].Distance == distance)
            {
                foreach (Arc<int> arc in Scan(next.Vertex))
                {
                    Relax(next.Centre, arc.Other, distance + 1, next.Vertex);
                }
            }
        }
    }

    private void Relax(int centre, int vertex, int distance, int parent)
    {
        if (Hierarchy.Admits(centre, vertex, distance)
            && distance < (_bunches[vertex].GetValueOrDefault(centre)?.Distance ?? int.MaxValue))
        {
            _bunches[vertex][centre] = new Member(distance) { Parent = parent };
            _changed?.Add((centre, vertex));
            _unscanned.Enqueue((centre, vertex), distance);
        }
    }

    private ReadOnlySpan<Arc<int>> Scan(int vertex)
    {
        _arcsScanned += _graph.Out[vertex].Length;
        return _graph.Out[vertex];
    }

    private sealed class Member(int distance)
    {
        public int Distance => distance;

        public int Parent { get; set; }

        /// <summary>How many arcs, from the front, may still be witnesses at this distance.</summary>
        public int Untried { get; set; } = int.MaxValue;
    }
}
