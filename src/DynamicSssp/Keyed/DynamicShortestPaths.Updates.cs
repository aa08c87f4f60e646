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
            return WithChanges(_keys.Count > before);
        }
        finally
        {
            DropUnusedKeys();
        }
    }

    /// <summary>
    /// Adds an edge, and those of its vertices that are new. If the pair has an edge, the lighter weight stays.
    /// </summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <param name="weight">Its weight.</param>
    /// <returns><see langword="false"/> if the pair had an edge.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The weight is negative, NaN or infinite.</exception>
    public bool AddEdge(TVertex source, TVertex target, TWeight weight)
    {
        if (Keys.TryFind(source, out int tail) && Keys.TryFind(target, out int head))
        {
            return WithChanges(_numbered.AddEdge(tail, head, Checked(source, target, weight)));
        }

        try
        {
            Edge<TWeight> edge = ToNumbered(source, target, Checked(source, target, weight), nameof(target));
            _numbered.Apply([GraphUpdate.AddEdge(edge.Source, edge.Target, weight)], _keys.Count);
            return WithChanges(true);
        }
        finally
        {
            DropUnusedKeys();
        }
    }

    /// <inheritdoc cref="IDecrementalGraph{TWeight}.RemoveEdge"/>
    public bool RemoveEdge(TVertex source, TVertex target) =>
        WithChanges(_numbered.RemoveEdge(Keys.Find(source), Keys.Find(target)));

    /// <inheritdoc cref="IDynamicGraph{TWeight}.SetWeight"/>
    public void SetWeight(TVertex source, TVertex target, TWeight weight)
    {
        _numbered.SetWeight(Keys.Find(source), Keys.Find(target), Checked(source, target, weight));
        TranslateChanges();
    }

    /// <inheritdoc cref="IIncrementalGraph{TWeight}.DecreaseWeight"/>
    public void DecreaseWeight(TVertex source, TVertex target, TWeight weight)
    {
        _numbered.DecreaseWeight(Keys.Find(source), Keys.Find(target), Checked(source, target, weight));
        TranslateChanges();
    }

    /// <inheritdoc cref="IDecrementalGraph{TWeight}.IncreaseWeight"/>
    public void IncreaseWeight(TVertex source, TVertex target, TWeight weight)
    {
        _numbered.IncreaseWeight(Keys.Find(source), Keys.Find(target), Checked(source, target, weight));
        TranslateChanges();
    }

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.AddSource"/>
    public bool AddSource(TVertex vertex) => WithChanges(_numbered.AddSource(Keys.Find(vertex)));

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.RemoveSource"/>
    public bool RemoveSource(TVertex vertex) => WithChanges(_numbered.RemoveSource(Keys.Find(vertex)));

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.IsolateVertex"/>
    public int IsolateVertex(TVertex vertex) => WithChanges(_numbered.IsolateVertex(Keys.Find(vertex)));

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(GraphUpdate{TWeight})"/>
    public void Apply(GraphUpdate<TVertex, TWeight> update)
    {
        switch (update.Kind)
        {
            case GraphUpdateKind.AddEdge:
                AddEdge(update.Source, update.Target, update.Weight);
                break;
            case GraphUpdateKind.RemoveEdge:
                RemoveEdge(update.Source, update.Target);
                break;
            default:
                SetWeight(update.Source, update.Target, update.Weight);
                break;
        }
    }

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Apply(ReadOnlySpan{GraphUpdate{TWeight}})"/>
    public void Apply(ReadOnlySpan<GraphUpdate<TVertex, TWeight>> updates)
    {
        try
        {
            _numbered.Apply(ToNumbered(updates), _keys.Count);
            TranslateChanges();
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
            return WithChanges(_numbered.WhatIf(ToNumbered(updates), _keys.Count));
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

    /// <summary>Gives numbers to the keys that are new.</summary>
    private Edge<TWeight> ToNumbered(TVertex source, TVertex target, TWeight weight, string name) =>
        new(_keys.FindOrAdd(source, name), _keys.FindOrAdd(target, name), Checked(source, target, weight, name));

    private GraphUpdate<TWeight>[] ToNumbered(ReadOnlySpan<GraphUpdate<TVertex, TWeight>> updates)
    {
        var numbered = new GraphUpdate<TWeight>[updates.Length];
        for (int i = 0; i < updates.Length; i++)
        {
            GraphUpdateKind kind = updates[i].Kind;
            TVertex source = updates[i].Source;
            TVertex target = updates[i].Target;
            TWeight weight = updates[i].Weight;
            try
            {
                Edge<TWeight> edge = kind == GraphUpdateKind.AddEdge
                    ? ToNumbered(source, target, weight, nameof(updates))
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

    private void EndWhatIf()
    {
        TranslateChanges();
        DropUnusedKeys();
    }

    /// <summary>Forgets the keys of a call that was refused, or of a what-if that has ended.</summary>
    private void DropUnusedKeys() => _keys.Truncate(_numbered.CurrentGraph.VertexCount);

    /// <summary>Passes on the result of an update, after translating its changes.</summary>
    private T WithChanges<T>(T result)
    {
        TranslateChanges();
        return result;
    }

    private void TranslateChanges()
    {
        if (_changes is null)
        {
            return;
        }

        _changes.Clear();
        foreach ((int vertex, TWeight? before, TWeight? after) in _numbered.LastChanges)
        {
            _changes.Add(new(Keys[vertex], before, after));
        }
    }
}
