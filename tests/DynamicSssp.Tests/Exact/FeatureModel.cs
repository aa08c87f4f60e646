using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Repair;

namespace DynamicSssp.Tests.Exact;

/// <summary>Plays a script with every feature of the engine, beside a plain model of the graph, the sources and the what-ifs.</summary>
internal sealed class FeatureModel<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly TWeight[] _weights;
    private readonly bool _isDirected;
    private readonly bool _takesSnapshots;
    private readonly ShortestPathOptions<TWeight> _options;
    private readonly DynamicShortestPaths<TWeight> _paths;
    private readonly HashSet<int> _sources;
    private readonly List<(IDisposable Scope, Dictionary<(int, int), TWeight> Edges, string State)> _whatIfs = [];
    private readonly List<(ShortestPathSnapshot<TWeight> Snapshot, string Answers)> _snapshots = [];
    private Dictionary<(int Source, int Target), TWeight> _edges = [];
    private int _vertexCount;

    private FeatureModel(Script script, TWeight[][] palettes)
    {
        // Each feature is off in some scripts, as the engine takes other ways then.
        var random = new Random(script.Palette);
        (_weights, _isDirected, _vertexCount) = (palettes[script.Palette % palettes.Length], script.IsDirected, script.VertexCount);
        TWeight cutoff = TWeight.CreateSaturating(double.CreateSaturating(_weights[random.Next(_weights.Length)]) * random.Next(5));
        _options = new() { MaxDistance = random.Next(3) == 0 ? cutoff : null, TrackChanges = random.Next(2) == 0, Reverse = random.Next(2) == 0 };
        _takesSnapshots = random.Next(2) == 0;
        _sources = [.. Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(_vertexCount))];
        foreach (Move move in script.Edges)
        {
            Record(Workloads.Insertion(ScriptPlayer.EdgeOf(move, _vertexCount, _weights)));
        }

        _paths = new(ToGraph(), _sources, _options);
    }

    public static void Play(Script script, TWeight[][] palettes)
    {
        Optimality.IsChecked = true;
        var model = new FeatureModel<TWeight>(script, palettes);
        model.Check();
        foreach (Move move in script.Updates)
        {
            model.Step(move);
            model.Check();
        }

        Assert.All(model._snapshots, taken => Assert.Equal(taken.Answers, Spell(taken.Snapshot.VertexCount, taken.Snapshot.TryGetDistance, taken.Snapshot.TryGetPath)));
    }

    private delegate bool Query<T>(int vertex, out T answer);

    private void Step(Move move)
    {
        int vertex = move.From % _vertexCount;
        int kind = move.Kind % 16;
        if (kind == 0 && _takesSnapshots)
        {
            _snapshots.Add((_paths.Snapshot(), Spell(_vertexCount, _paths.TryGetDistance, _paths.TryGetPath)));
        }
        else if (kind == 1)
        {
            RefuseBatch(move);
        }
        else if (kind is 2 or 3)
        {
            Track(() => _whatIfs.Add(OpenWhatIf(move)));
        }
        else if (_whatIfs.Count > 0 && kind < 6)
        {
            Refuse<InvalidOperationException>(
                () => _paths.AddVertex(), () => _paths.AddEdge(vertex, 0, TWeight.One), () => _paths.RemoveEdge(vertex, 0), () => _paths.Apply([]),
                () => _paths.AddSource(vertex), () => _paths.RemoveSource(vertex), () => _paths.IsolateVertex(vertex));
        }
        else
        {
            Track(_whatIfs.Count > 0 ? () => EndWhatIf(move.To % _whatIfs.Count) : kind switch
            {
                4 => () => Assert.Equal(_vertexCount++, _paths.AddVertex()),
                5 => () => Assert.Equal(_sources.Add(vertex), _paths.AddSource(vertex)),
                6 => () => RemoveSource(move.To % 4 > 0 && _sources.Count > 0 ? _sources.ElementAt(vertex % _sources.Count) : vertex),
                7 => () => Assert.Equal(_edges.Keys.Where(edge => edge.Source == vertex || edge.Target == vertex).ToList().Count(_edges.Remove), _paths.IsolateVertex(vertex)),
                < 13 => () => _paths.Apply(Batch(move)),
                _ => () => NextUpdate(new Random(move.To)).ApplyTo(_paths),
            });
        }
    }

    private void RemoveSource(int vertex) => Assert.Equal(_sources.Remove(vertex), _paths.RemoveSource(vertex));

    private (IDisposable, Dictionary<(int, int), TWeight>, string) OpenWhatIf(Move move)
    {
        (Dictionary<(int, int), TWeight> edges, string state) = (new(_edges), State());
        return (_paths.WhatIf(Batch(move)), edges, state);
    }

    private void EndWhatIf(int depth)
    {
        _whatIfs[depth].Scope.Dispose();
        Assert.Equal(_whatIfs[depth].State, State());
        _edges = _whatIfs[depth].Edges;
        _whatIfs[depth..].ForEach(ended => ended.Scope.Dispose());
        _whatIfs.RemoveRange(depth, _whatIfs.Count - depth);
    }

    private void RefuseBatch(Move move)
    {
        Dictionary<(int, int), TWeight> edges = new(_edges);
        GraphUpdate<TWeight>[] updates = [.. Batch(move), GraphUpdate.RemoveEdge<TWeight>(0, 0), GraphUpdate.SetWeight(0, 0, TWeight.One)];
        _edges = edges;
        Refuse<ArgumentException>(() => _paths.WhatIf(updates), _whatIfs.Count == 0 ? () => _paths.Apply(updates) : () => _paths.WhatIf(updates));
    }

    private void Refuse<TException>(params Action[] calls)
        where TException : Exception
    {
        string Observe() => State() + (_options.TrackChanges ? string.Join(' ', _paths.LastChanges.ToArray()) : "");
        string before = Observe();
        Assert.All(calls, call => Assert.Throws<TException>(call));
        Assert.Equal(before, Observe());
    }

    private void Track(Action update)
    {
        TWeight?[] before = Shown();
        update();
        if (_options.TrackChanges)
        {
            IEnumerable<DistanceChange<TWeight>> changes = before.Zip(Shown()).Select((pair, vertex) => new DistanceChange<TWeight>(vertex, pair.First, pair.Second));
            Assert.Equal(changes.Where(change => change.Before != change.After), _paths.LastChanges.ToArray().OrderBy(change => change.Vertex));
        }
    }

    private void Check()
    {
        Assert.Null(new ShortestPathChecker<TWeight>(_paths, ToGraph(), _sources, _options).Check());
        Assert.All(_edges, edge => Assert.Equal(edge.Value, _paths.Weight(edge.Key.Source, edge.Key.Target)));
        foreach (int vertex in Enumerable.Range(0, _vertexCount).Where(vertex => !Overflows(() => _paths.Distance(vertex))))
        {
            int[] toSource = _options.Reverse ? _paths.Path(vertex) : [.. Enumerable.Reverse(_paths.Path(vertex))];
            Assert.Equal(toSource.Length > 1 ? toSource[1] : null, _paths.TryGetParent(vertex, out int parent) ? parent : (int?)null);
            Assert.Equal(toSource.Length > 0 ? toSource[^1] : null, _paths.TryGetNearestSource(vertex, out int source) ? source : (int?)null);
            Assert.True(!_sources.Contains(vertex) || toSource.Length == 1);
        }
    }

    /// <summary>Mostly a few updates, and sometimes enough to make the engine recompute.</summary>
    private GraphUpdate<TWeight>[] Batch(Move move)
    {
        var random = new Random(move.To);
        return [.. Enumerable.Range(0, move.Weight % (move.From % 6 == 0 ? 150 : 9)).Select(_ => NextUpdate(random))];
    }

    private GraphUpdate<TWeight> NextUpdate(Random random)
    {
        Edge<TWeight> edge = ScriptPlayer.EdgeOf(new Move(0, random.Next(9999), random.Next(9999), random.Next(9999)), _vertexCount, _weights);
        (int source, int target) = _edges.Count > 0 ? _edges.Keys.ElementAt(random.Next(_edges.Count)) : (edge.Source, edge.Target);
        return Record(random.Next(_edges.Count > 0 ? 7 : 4) switch
        {
            < 3 => Workloads.Insertion(edge),
            3 => Workloads.Removal(edge),
            4 => GraphUpdate.SetWeight(source, target, edge.Weight),
            _ => GraphUpdate.RemoveEdge<TWeight>(source, target),
        });
    }

    private GraphUpdate<TWeight> Record(GraphUpdate<TWeight> update)
    {
        (int, int) pair = _isDirected || update.Source < update.Target ? (update.Source, update.Target) : (update.Target, update.Source);
        if (update.Kind == GraphUpdateKind.RemoveEdge)
        {
            _edges.Remove(pair);
        }
        else if (update.Kind == GraphUpdateKind.SetWeight || !_edges.TryGetValue(pair, out TWeight weight) || update.Weight < weight)
        {
            _edges[pair] = update.Weight;
        }

        return update;
    }

    private Graph<TWeight> ToGraph()
    {
        IEnumerable<Edge<TWeight>> edges = _edges.Select(edge => new Edge<TWeight>(edge.Key.Source, edge.Key.Target, edge.Value));
        return _isDirected ? Graph.Directed(_vertexCount, edges) : Graph.Undirected(_vertexCount, edges);
    }

    /// <summary>All that can be seen, down to the order of the edges.</summary>
    private string State() => string.Join(' ', Enumerable.Range(0, _vertexCount)
        .SelectMany(vertex => _paths.CurrentGraph.OutEdges(vertex).Concat(_paths.CurrentGraph.InEdges(vertex)))
        .Select(edge => (edge.Source, edge.Target, edge.Weight))) + Spell(_vertexCount, _paths.TryGetDistance, _paths.TryGetPath);

    private TWeight?[] Shown()
    {
        TWeight tooFar = TWeight.CreateSaturating(double.PositiveInfinity);
        return [.. Enumerable.Range(0, _vertexCount).Select(vertex => Overflows(() => _paths.Distance(vertex)) ? tooFar : _paths.Distance(vertex))];
    }

    private static string Spell(int vertexCount, Query<TWeight> distanceTo, Query<ImmutableArray<int>> pathTo) =>
        string.Join('\n', Enumerable.Range(0, vertexCount).Select(vertex =>
            Overflows(() => distanceTo(vertex, out _)) ? "too far"
            : $"{distanceTo(vertex, out TWeight distance)} {distance} {pathTo(vertex, out var path)} {string.Join(' ', path)}"));

    private static bool Overflows(Func<object?> query) => Xunit.Record.Exception(query) is OverflowException;
}
