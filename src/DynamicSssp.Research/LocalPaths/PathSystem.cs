using System.Numerics;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Research.LocalPaths;

/// <summary>All locally historical paths of a graph, with Demetrescu and Italiano's cleanup and fixup.</summary>
/// <remarks>
/// Between updates a path exists just if it is an arc, or its prefix and its suffix are historical and its ends differ.
/// The least path of each pair is then the shortest one in the graph, and is historical.
/// </remarks>
internal sealed class PathSystem<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly List<LocalPath<TWeight>> _vertices = [];

    // The paper's P(x, y), for the pairs that have a path.
    private readonly Dictionary<(int First, int Last), SortedSet<LocalPath<TWeight>>> _pairs = [];

    // Paths that may be the new shortest of their pair. A path has more hops than its subpaths, and so comes later.
    private readonly PriorityQueue<LocalPath<TWeight>, (BigInteger Length, int Hops)> _candidates = new();
    private long _promotionCount;

    /// <param name="graph">The graph, which the caller changes.</param>
    /// <param name="checkPathCount">Is told the number of paths as they are found, and may throw.</param>
    public PathSystem(GraphStore<TWeight> graph, Action<long>? checkPathCount = null)
    {
        _graph = graph;
        Rebuild(checkPathCount);
    }

    public IEnumerable<IReadOnlyCollection<LocalPath<TWeight>>> Pairs => _pairs.Values;

    /// <summary>The number of paths that were made or removed.</summary>
    public long Work { get; private set; }

    /// <summary>Forgets all history, and finds the paths of the graph as it is.</summary>
    public void Rebuild(Action<long>? checkPathCount = null)
    {
        _pairs.Clear();
        _vertices.Clear();
        for (int vertex = 0; vertex < _graph.VertexCount; vertex++)
        {
            AddVertex();
        }

        for (int tail = 0; tail < _graph.VertexCount; tail++)
        {
            foreach ((int head, TWeight weight) in _graph.Out[tail])
            {
                AddArc(tail, head, weight);
            }
        }

        PromoteCandidates(checkPathCount);
    }

    public void AddVertex() => _vertices.Add(new LocalPath<TWeight>(_vertices.Count));

    public LocalPath<TWeight>? ShortestPath(int source, int target) =>
        source == target ? _vertices[source] : _pairs.GetValueOrDefault((source, target))?.Min;

    /// <summary>Removes every path through a vertex, and starts again from the arcs that the vertex has now.</summary>
    public void Update(int vertex)
    {
        foreach ((int first, int last) in Cleanup(vertex))
        {
            if (ShortestPath(first, last) is { IsHistorical: false } successor)
            {
                Enqueue(successor);
            }
        }

        foreach ((int head, TWeight weight) in _graph.Out[vertex])
        {
            AddArc(vertex, head, weight);
        }

        foreach ((int tail, TWeight weight) in _graph.In[vertex])
        {
            AddArc(tail, vertex, weight);
        }

        PromoteCandidates(checkPathCount: null);
    }

    /// <summary>Each path through a vertex is an extension of an extension, and so on, of that vertex.</summary>
    /// <returns>The pairs that have lost a historical path.</returns>
    private HashSet<(int First, int Last)> Cleanup(int vertex)
    {
        HashSet<(int, int)> bereft = [];
        Stack<LocalPath<TWeight>> removed = new([_vertices[vertex]]);
        while (removed.TryPop(out LocalPath<TWeight>? path))
        {
            foreach (LocalPath<TWeight> extension in (LocalPath<TWeight>[])
                [.. path.LeftExtensions.All, .. path.RightExtensions.All])
            {
                Remove(extension);

                // No other path has extensions.
                if (extension.IsHistorical)
                {
                    bereft.Add((extension.First, extension.Last));
                    removed.Push(extension);
                }
            }
        }

        return bereft;
    }

    /// <summary>The paper's fixup: Dijkstra's algorithm for all pairs at once, which combines paths.</summary>
    private void PromoteCandidates(Action<long>? checkPathCount)
    {
        while (_candidates.TryDequeue(out LocalPath<TWeight>? path, out _))
        {
            if (!path.IsHistorical && path == ShortestPath(path.First, path.Last))
            {
                Promote(path);
                checkPathCount?.Invoke(Work);
            }
        }
    }

    /// <summary>
    /// Makes a path historical, and combines it with each historical path that overlaps all but one end.
    /// </summary>
    private void Promote(LocalPath<TWeight> path)
    {
        path.Promotion = ++_promotionCount;
        path.Suffix!.LeftExtensions.MarkHistorical(path);
        path.Prefix!.RightExtensions.MarkHistorical(path);
        foreach (LocalPath<TWeight> prefix in path.Prefix.LeftExtensions.Historical)
        {
            Combine(prefix, suffix: path);
        }

        foreach (LocalPath<TWeight> suffix in path.Suffix.RightExtensions.Historical)
        {
            Combine(prefix: path, suffix);
        }
    }

    private void AddArc(int tail, int head, TWeight weight)
    {
        if (tail != head)
        {
            Add(new LocalPath<TWeight>(_vertices[tail], _vertices[head], weight));
        }
    }

    private void Combine(LocalPath<TWeight> prefix, LocalPath<TWeight> suffix)
    {
        if (prefix.First != suffix.Last)
        {
            Add(new LocalPath<TWeight>(prefix, suffix));
        }
    }

    private void Add(LocalPath<TWeight> path)
    {
        Work++;
        if (!_pairs.TryGetValue((path.First, path.Last), out SortedSet<LocalPath<TWeight>>? paths))
        {
            _pairs[(path.First, path.Last)] = paths = [];
        }

        paths.Add(path);
        path.Suffix!.LeftExtensions.Add(path);
        path.Prefix!.RightExtensions.Add(path);
        if (path == paths.Min)
        {
            Enqueue(path);
        }
    }

    private void Remove(LocalPath<TWeight> path)
    {
        Work++;
        _pairs[(path.First, path.Last)].Remove(path);
        path.Suffix!.LeftExtensions.Remove(path);
        path.Prefix!.RightExtensions.Remove(path);
    }

    private void Enqueue(LocalPath<TWeight> path) => _candidates.Enqueue(path, (path.Length, path.Hops));
}
