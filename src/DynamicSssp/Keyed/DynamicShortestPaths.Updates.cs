namespace DynamicSssp;

public sealed partial class DynamicShortestPaths<TVertex, TWeight>
{
    /// <summary>Adds a vertex without edges.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns><see langword="false"/> if the graph had it already.</returns>
    public bool AddVertex(TVertex vertex)
    {
        int before = _keys.Count;
        try
        {
            _keys.FindOrAdd(vertex);
            _numbered.Apply([], _keys.Count);
            return Report(_keys.Count > before);
        }
        finally
        {
            DropUnusedKeys();
        }
    }

    /// <summary>Adds an edge, and those of its vertices that are new. If the pair has an edge, the lighter weight stays.</summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <param name="weight">Its weight.</param>
    /// <returns><see langword="false"/> if the pair had an edge.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The weight is negative, NaN or infinite.</exception>
    public bool AddEdge(TVertex source, TVertex target, TWeight weight)
    {
        if (Keys.TryFind(source, out int tail) && Keys.TryFind(target, out int head))
        {
            return Report(_numbered.AddEdge(tail, head, Checked(source, target, weight)));
        }

        try
        {
            Edge<TWeight> edge = Admit(source, target, Checked(source, target, weight), nameof(target));
            _numbered.Apply([GraphUpdate.AddEdge(edge.Source, edge.Target, weight)], _keys.Count);
            return Report(true);
        }
        finally
        {
            DropUnusedKeys();
        }
    }

    /// <inheritdoc cref="IDecrementalGraph{TWeight}.RemoveEdge"/>
    public bool RemoveEdge(TVertex source, TVertex target) => Report(_numbered.RemoveEdge(Keys.Find(source), Keys.Find(target)));

    /// <inheritdoc cref="IDynamicGraph{TWeight}.SetWeight"/>
    public void SetWeight(TVertex source, TVertex target, TWeight weight)
    {
        _numbered.SetWeight(Keys.Find(source), Keys.Find(target), Checked(source, target, weight));
        Report();
    }

    /// <inheritdoc cref="IIncrementalGraph{TWeight}.DecreaseWeight"/>
    public void DecreaseWeight(TVertex source, TVertex target, TWeight weight)
    {
        _numbered.DecreaseWeight(Keys.Find(source), Keys.Find(target), Checked(source, target, weight));
        Report();
    }

    /// <inheritdoc cref="IDecrementalGraph{TWeight}.IncreaseWeight"/>
    public void IncreaseWeight(TVertex source, TVertex target, TWeight weight)
    {
        _numbered.IncreaseWeight(Keys.Find(source), Keys.Find(target), Checked(source, target, weight));
        Report();
    }

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.AddSource"/>
    public bool AddSource(TVertex vertex) => Report(_numbered.AddSource(Keys.Find(vertex)));

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.RemoveSource"/>
    public bool RemoveSource(TVertex vertex) => Report(_numbered.RemoveSource(Keys.Find(vertex)));

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.IsolateVertex"/>
    public int IsolateVertex(TVertex vertex) => Report(_numbered.IsolateVertex(Keys.Find(vertex)));

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(ReadOnlySpan{GraphUpdate{TWeight}})"/>
    public void Apply(ReadOnlySpan<GraphUpdate<TVertex, TWeight>> updates)
    {
        try
        {
            _numbered.Apply(Admit(updates), _keys.Count);
            Report();
        }
        finally
        {
            DropUnusedKeys();
        }
    }

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.WhatIf(ReadOnlySpan{GraphUpdate{TWeight}})"/>
    public IDisposable WhatIf(ReadOnlySpan<GraphUpdate<TVertex, TWeight>> updates)
    {
        try
        {
            return Report(_numbered.WhatIf(Admit(updates), _keys.Count, ended: () =>
            {
                Report();
                DropUnusedKeys();
            }));
        }
        finally
        {
            DropUnusedKeys();
        }
    }

    // Checked here, so that the message has the keys.
    private static TWeight Checked(TVertex source, TVertex target, TWeight weight, string name = "weight")
    {
        Arguments.ThrowIfBadWeight(source, target, weight, WeightRule.NotNegative, name);
        return weight;
    }

    private Edge<TWeight> Admit(TVertex source, TVertex target, TWeight weight, string name) =>
        new(_keys.FindOrAdd(source, name), _keys.FindOrAdd(target, name), Checked(source, target, weight, name));

    private GraphUpdate<TWeight>[] Admit(ReadOnlySpan<GraphUpdate<TVertex, TWeight>> updates)
    {
        var numbered = new GraphUpdate<TWeight>[updates.Length];
        for (int i = 0; i < updates.Length; i++)
        {
            (GraphUpdateKind kind, TVertex source, TVertex target, TWeight weight) = (updates[i].Kind, updates[i].Source, updates[i].Target, updates[i].Weight);
            try
            {
                Edge<TWeight> edge = kind == GraphUpdateKind.AddEdge
                    ? Admit(source, target, weight, nameof(updates))
                    : new(Keys.Find(source), Keys.Find(target), Checked(source, target, weight));
                numbered[i] = new(kind, edge.Source, edge.Target, weight);
            }
            catch (ArgumentException refusal)
            {
                throw Arguments.InBatch(i, refusal);
            }
        }

        return numbered;
    }

    /// <summary>Forgets the keys of a call that was refused, or of a what-if that has ended.</summary>
    private void DropUnusedKeys() => _keys.Truncate(_numbered.CurrentGraph.VertexCount);

    private T Report<T>(T result)
    {
        Report();
        return result;
    }

    private void Report()
    {
        _changes?.Clear();
        foreach ((int vertex, TWeight? before, TWeight? after) in _changes is null ? [] : _numbered.LastChanges)
        {
            _changes!.Add(new(Keys[vertex], before, after));
        }
    }
}
