using System.Runtime.CompilerServices;

namespace DynamicSssp.Routing.Ordering;

/// <summary>
/// A maximum set of vertex-disjoint paths from sources to sinks. By Menger's theorem a smallest separator between them
/// has one vertex on each path. Sources and sinks may be in the separator.
/// </summary>
/// <remarks>
/// Think of each vertex as an entrance and an exit, with capacity 1 between them. An augmenting path that comes to the
/// entrance of a vertex has one way on: to the exit of that vertex if it is free, or else back to the exit of the
/// vertex before it on its path. A free vertex is stored as its own predecessor and successor, so both cases are one
/// lookup.
/// </remarks>
internal sealed class VertexFlow
{
    private const int Unreached = int.MaxValue;

    private SimpleGraph _graph;

    // The neighbours of each vertex on its path. The ends of a path have End there.
    private int[] _predecessors = [];
    private int[] _successors = [];
    private Role[] _roles = [];

    // What the last breadth-first search reached, in order, and after how many steps.
    private int[] _reached = [];
    private int _reachedCount;
    private int[] _levels = [];

    private Step[] _path = [];

    private enum Role : byte
    {
        Inner,
        Source,
        Sink,
    }

    public int PathCount { get; private set; }

    /// <summary>One past the last vertex. Searches treat it as visited.</summary>
    private int End => _graph.VertexCount;

    /// <summary>Adds paths until there is no more room, or until there are too many.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="sources">Where paths may start.</param>
    /// <param name="sinks">Where paths may end. None is a source.</param>
    /// <param name="maxPathCount">The most paths that are of interest.</param>
    /// <param name="cancellationToken">Is heeded between passes over the graph.</param>
    /// <returns>
    /// The number of vertices on the sinks' side of the separator nearest to them; −1 for too many paths.
    /// </returns>
    public int Maximize(
        SimpleGraph graph,
        ReadOnlySpan<int> sources,
        ReadOnlySpan<int> sinks,
        int maxPathCount,
        CancellationToken cancellationToken)
    {
        Reset(graph);
        Assign(sources, Role.Source);
        Assign(sinks, Role.Sink);
        while (PathCount <= maxPathCount)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Search(sinks, _successors);
            if (!TryAugment(maxPathCount))
            {
                return _reachedCount;
            }
        }

        return -1;
    }

    /// <summary>
    /// After <see cref="Maximize"/>, counts the vertices on the sources' side of the separator nearest to them.
    /// </summary>
    public int FindSourceSide(ReadOnlySpan<int> sources)
    {
        Search(sources, _predecessors);
        return _reachedCount;
    }

    /// <summary>The separator around the side that was counted last, given the sources or sinks of that side.</summary>
    public int[] SeparatorAround(ReadOnlySpan<int> terminals)
    {
        HashSet<int> separator = [];
        AddUnreached(terminals);
        foreach (int vertex in _reached.AsSpan(0, _reachedCount))
        {
            AddUnreached(_graph[vertex]);
        }

        return [.. separator.Order()];

        void AddUnreached(ReadOnlySpan<int> vertices)
        {
            foreach (int vertex in vertices)
            {
                if (_levels[vertex] == Unreached)
                {
                    separator.Add(vertex);
                }
            }
        }
    }

    /// <summary>Starts on a graph, with no path, source or sink.</summary>
    private void Reset(SimpleGraph graph)
    {
        _graph = graph;
        PathCount = 0;
        if (_roles.Length <= End)
        {
            _predecessors = new int[End + 1];
            _successors = new int[End + 1];
            _roles = new Role[End + 1];
            _reached = new int[End + 1];
            _levels = new int[End + 1];
            _path = new Step[End + 1];
        }

        for (int vertex = 0; vertex < End; vertex++)
        {
            _predecessors[vertex] = vertex;
            _successors[vertex] = vertex;
        }

        Array.Clear(_roles, 0, End + 1);
    }

    private void Assign(ReadOnlySpan<int> vertices, Role role)
    {
        foreach (int vertex in vertices)
        {
            _roles[vertex] = role;
        }
    }

    /// <summary>
    /// Searches the residual graph breadth first: from the sinks along successors for the entrances that lead to a
    /// sink, or from the sources along predecessors for the exits that a source leads to.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(ReadOnlySpan<int> terminals, int[] links)
    {
        int[] levels = _levels;
        int[] reached = _reached;
        SimpleGraph graph = _graph;
        levels.AsSpan(0, End).Fill(Unreached);
        levels[End] = 0;
        int count = 0;
        foreach (int terminal in terminals)
        {
            count = Visit(links[terminal], level: 0, levels, reached, count);
        }

        for (int next = 0; next < count; next++)
        {
            int vertex = reached[next];
            int level = levels[vertex] + 1;
            count = Visit(links[vertex], level, levels, reached, count);
            foreach (int neighbour in graph[vertex])
            {
                count = Visit(links[neighbour], level, levels, reached, count);
            }
        }

        _reachedCount = count;
    }

    // Without a branch, as no processor can guess whether a vertex is new.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Visit(int vertex, int level, int[] levels, int[] reached, int count)
    {
        int known = levels[vertex];
        int isNew = known == Unreached ? 1 : 0;
        levels[vertex] = known + ((level - known) & -isNew);
        reached[count] = vertex;
        return count + isNew;
    }

    /// <summary>
    /// Adds as many paths as depth-first searches find without meeting. The sources nearest to a sink go first.
    /// </summary>
    private bool TryAugment(int maxPathCount)
    {
        int sourceCount = 0;
        foreach (int vertex in _reached.AsSpan(0, _reachedCount))
        {
            if (_roles[vertex] == Role.Source)
            {
                _reached[sourceCount++] = vertex;
                _levels[vertex] = Unreached;
            }
        }

        for (int i = 0; i < sourceCount && PathCount <= maxPathCount; i++)
        {
            Augment(_path.AsSpan(0, FindPath(_reached[i])));
        }

        return sourceCount > 0;
    }

    /// <summary>Searches depth first, and erases the level of each entrance that it visits.</summary>
    /// <returns>The length of the path, or zero if there is none.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindPath(int source)
    {
        _path[0] = new Step(source, level: Unreached);
        int length = 1;
        while (length > 0)
        {
            ref Step step = ref _path[length - 1];
            int exit = _predecessors[step.Entrance];
            if (_roles[exit] == Role.Sink)
            {
                break;
            }

            int entrance = exit == End ? End : NextEntrance(ref step, exit);
            if (entrance == End)
            {
                length--;
                continue;
            }

            _path[length++] = new Step(entrance, _levels[entrance]);
            _levels[entrance] = Unreached;
        }

        return length;
    }

    /// <summary>
    /// Goes through the neighbours twice: first for those nearer to a sink, then for any. End if none is left.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextEntrance(ref Step step, int exit)
    {
        ReadOnlySpan<int> neighbours = _graph[exit];
        while (true)
        {
            for (int i = step.Tried; i < neighbours.Length; i++)
            {
                if (_levels[neighbours[i]] < (step.TakesAny ? Unreached : step.Level))
                {
                    step.Tried = i + 1;
                    return neighbours[i];
                }
            }

            if (step.TakesAny)
            {
                // The last way on is back through the vertex itself, which takes it off its path.
                step.Tried = neighbours.Length;
                return _levels[exit] == Unreached ? End : exit;
            }

            step.TakesAny = true;
            step.Tried = 0;
        }
    }

    private void Augment(ReadOnlySpan<Step> path)
    {
        if (path.IsEmpty)
        {
            return;
        }

        int following = End;
        for (int i = path.Length - 1; i >= 0; i--)
        {
            int exit = _predecessors[path[i].Entrance];
            _successors[exit] = following;
            _predecessors[following] = exit;
            following = path[i].Entrance;

            // Later searches of this pass may cross the path. Only dead ends stay erased.
            _levels[following] = path[i].Level;
        }

        _predecessors[following] = End;
        PathCount++;
    }

    private struct Step(int entrance, int level)
    {
        public readonly int Entrance = entrance;

        public readonly int Level = level;

        /// <summary>Whether the next entrance may be as far from a sink as this one, or farther.</summary>
        public bool TakesAny;

        /// <summary>How many neighbours have been tried.</summary>
        public int Tried;
    }
}
