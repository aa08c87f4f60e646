using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Repair;

namespace DynamicSssp.Tests.Networks;

/// <summary>Makes random calls of every kind on a network and on a plain copy, and compares all answers.</summary>
internal sealed class NetworkModel<TWeight>(int seed, int vertexCount, TWeight[] weights, HashSet<string> seen)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Random _random = new(seed);
    private readonly Network<int, string, TWeight> _network = new(null, null, smallChange: seed % 2 * 16);
    private readonly List<TreeUnderTest<TWeight>> _trees = [];
    private readonly List<(NetworkTransaction Scope, PlainNetwork<TWeight> Before)> _transactions = [];
    private readonly List<IDisposable> _batches = [];
    private PlainNetwork<TWeight> _plain = PlainNetwork<TWeight>.Empty;
    private NetworkRouter<int, string, TWeight>? _router;
    private int _nextTreeName;

    public void Play(int stepCount)
    {
        Optimality.IsChecked = true;
        for (int i = _random.Next(3 * vertexCount); i > 0; i--)
        {
            AddEdge();
        }

        for (int step = 0; step < stepCount; step++)
        {
            object graph = _network.Graph;
            Step();
            See("renumbering", graph != _network.Graph && _trees.Count > 0);
            Check();
        }
    }

    private void Step()
    {
        Action step = _random.Next(100) switch
        {
            _ when _trees.Count < 3 && _batches.Count == 0 => AddTree,
            < 20 => AddEdge,
            < 25 => RemoveEdge,
            < 45 when _plain.Edges.Count > 0 => ToggleEdge,
            < 57 when _plain.Edges.Count > 0 => SetWeight,
            < 66 when _plain.Vertices.Count > 0 => ToggleVertex,
            < 76 when _plain.Vertices.Count > 0 && _trees.Count > 0 => ChangeSource,
            < 78 => AddVertex,
            < 80 => RemoveVertex,
            < 81 => ReplaceManyVertices,
            < 83 => () => _batches.Add(_network.Batch()),
            < 89 => EndBatch,
            < 92 => () => _transactions.Add((_network.BeginTransaction(), _plain)),
            < 97 => EndTransaction,
            < 98 => DisposeTree,
            _ => ReplaceRouter,
        };
        step();
    }

    private T Any<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    private string AnyEdgeKey() => $"e{_random.Next(5 * vertexCount)}";

    private void See(string what, bool happened)
    {
        if (happened)
        {
            seen.Add(what);
        }
    }

    private void AddVertex()
    {
        int vertex = _random.Next(vertexCount);
        Assert.Equal(!_plain.Has(vertex), _network.AddVertex(vertex));
        _plain = _plain.WithVertex(vertex);
    }

    private void RemoveVertex() => RemoveVertex(_random.Next(vertexCount));

    private void RemoveVertex(int vertex)
    {
        Assert.Equal(_plain.Has(vertex), _network.RemoveVertex(vertex));
        _plain = _plain.WithoutVertex(vertex);
    }

    private void ReplaceManyVertices()
    {
        _plain.Vertices.FindAll(_ => _random.Next(2) == 0).ForEach(vertex => RemoveVertex(vertex.Key));
        for (int i = _random.Next(2 * vertexCount); i > 0; i--)
        {
            AddEdge();
        }
    }

    private void AddEdge()
    {
        // Near neighbours, so that routes are long and edges are often parallel.
        int source = _random.Next(vertexCount);
        int target = (source + _random.Next(-3, 4) + (3 * vertexCount)) % vertexCount;
        var edge = new NetworkEdge<int, string, TWeight>(
            AnyEdgeKey(), source, target, Any(weights), IsTwoWay: _random.Next(2) == 0, IsOpen: true);
        void Add() => _network.AddEdge(edge.Key, source, target, edge.Weight, edge.IsTwoWay);
        if (_plain.Has(edge.Key))
        {
            Assert.Throws<ArgumentException>(Add);
            return;
        }

        Add();
        _plain = _plain.WithEdge(edge);
    }

    private void RemoveEdge()
    {
        string edge = AnyEdgeKey();
        Assert.Equal(_plain.Has(edge), _network.RemoveEdge(edge));
        _plain = _plain.WithoutEdge(edge);
    }

    private void ToggleEdge()
    {
        NetworkEdge<int, string, TWeight> edge = Any(_plain.Edges);
        bool opens = !edge.IsOpen || _random.Next(3) == 0;
        Assert.Equal(opens != edge.IsOpen, opens ? _network.OpenEdge(edge.Key) : _network.CloseEdge(edge.Key));
        _plain = _plain.WithEdge(edge with { IsOpen = opens });
    }

    private void SetWeight()
    {
        NetworkEdge<int, string, TWeight> edge = Any(_plain.Edges) with { Weight = Any(weights) };
        _network.SetWeight(edge.Key, edge.Weight);
        _plain = _plain.WithEdge(edge);
    }

    private void ToggleVertex()
    {
        (int vertex, bool wasOpen) = Any(_plain.Vertices);
        bool opens = _random.Next(3) > 0;
        Assert.Equal(opens != wasOpen, opens ? _network.OpenVertex(vertex) : _network.CloseVertex(vertex));
        _plain = _plain.WithVertex(new NetworkVertex<int>(vertex, opens));
    }

    private void ChangeSource()
    {
        TreeUnderTest<TWeight> tree = Any(_trees);
        int[] sources = [.. _plain.SourcesOf(tree.Name).Keys.Order()];
        int vertex = sources.Length > 0 && _random.Next(2) == 0 ? Any(sources) : Any(_plain.Vertices).Key;
        TWeight startingCost = _random.Next(2) == 0 ? TWeight.Zero : Any(weights);
        if (_random.Next(2) == 0 || startingCost >= Distances<TWeight>.TooFar)
        {
            Assert.Equal(sources.Contains(vertex), tree.Paths.RemoveSource(vertex));
            _plain = _plain with { Sources = _plain.Sources.Remove((tree.Name, vertex)) };
        }
        else
        {
            Assert.Equal(!sources.Contains(vertex), tree.Paths.AddSource(vertex, startingCost));
            _plain = _plain with { Sources = _plain.Sources.SetItem((tree.Name, vertex), startingCost) };
        }
    }

    private void AddTree()
    {
        var options = new ShortestPathOptions<TWeight>
        {
            Reverse = _random.Next(2) == 0,
            TrackChanges = _random.Next(3) > 0,
            MaxDistance = _random.Next(5) == 0 ? Distances<TWeight>.Extend(Any(weights), Any(weights)) : null,
        };
        int name = _nextTreeName++;
        int[] sources =
            [.. _plain.Vertices.Select(vertex => vertex.Key).OrderBy(_ => _random.Next()).Take(1 + (name % 2))];
        _trees.Add(new(name, TreeUnderTest<TWeight>.Create(_network, sources, options), options));

        // An undo leaves the tree, with the sources that it was made with, if their vertices are the same ones.
        _plain = WithSources(_plain, name, sources);
        for (int i = 0; i < _transactions.Count; i++)
        {
            PlainNetwork<TWeight> before = _transactions[i].Before;
            int[] surviving = [.. sources.Where(source => IsOlderThanTransaction(source, i))];
            _transactions[i] = (_transactions[i].Scope, WithSources(before, name, surviving));
        }
    }

    private static PlainNetwork<TWeight> WithSources(PlainNetwork<TWeight> plain, int tree, int[] sources) =>
        plain with
        {
            Sources = plain.Sources.AddRange(
                sources.Select(source => KeyValuePair.Create((tree, source), TWeight.Zero))),
        };

    private bool IsOlderThanTransaction(int vertex, int depth) =>
        _plain.AdditionOf[vertex] == _transactions[depth].Before.AdditionOf.GetValueOrDefault(vertex);

    private void DisposeTree()
    {
        if (_trees.Count > 0)
        {
            TreeUnderTest<TWeight> tree = Any(_trees);
            tree.Paths.Dispose();
            _trees.Remove(tree);
        }
    }

    private void ReplaceRouter()
    {
        if (_batches.Count == 0)
        {
            IEnumerable<int>? order = _random.Next(2) == 0 ? _router?.Order : null;
            _router?.Dispose();
            _router = _network.CreateRouter(
                new() { MinPromotions = 2, NewEdgesPerOrdering = 4, MaxBytes = _random.Next(5) == 0 ? 0 : 1 << 30 },
                order);
        }
    }

    private void EndBatch()
    {
        if (_batches.Count > 0)
        {
            IDisposable batch = Any(_batches);
            _batches.Remove(batch);
            batch.Dispose();
        }
    }

    private void EndTransaction()
    {
        if (_transactions.Count == 0)
        {
            return;
        }

        int depth = _random.Next(_transactions.Count);
        if (depth == _transactions.Count - 1 && _random.Next(2) == 0)
        {
            _transactions[depth].Scope.Commit();
            See("inner commit", depth > 0);
        }
        else
        {
            _plain = _transactions[depth].Before;
            See("undo in a batch", _batches.Count > 0);
            See("nested undo", _transactions.Count > 1);
        }

        _transactions[depth].Scope.Dispose();
        _transactions.RemoveRange(depth, _transactions.Count - depth);
    }

    private void Check()
    {
        Assert.Equal(_plain.Vertices, _network.Vertices);
        Assert.Equal(_plain.Edges, _network.Edges);
        Assert.Equal((_plain.Vertices.Count, _plain.Edges.Count), (_network.VertexCount, _network.EdgeCount));
        if (_batches.Count > 0)
        {
            See("batch from scratch", _network.Graph.Arcs.IsStale && _trees.Count > 0);
            Assert.All(_trees, tree => Assert.Throws<InvalidOperationException>(() => tree.Paths.Reached));
            return;
        }

        // Routes are asked for only now and then, so that a refresh covers several repairs.
        Network<int, string, TWeight>? rebuilt = null;
        foreach (TreeUnderTest<TWeight> tree in _trees)
        {
            if (_random.Next(3) == 0)
            {
                tree.CheckRoutes(_plain, rebuilt ??= _plain.Build());
            }
            else
            {
                tree.CheckDistances(_plain);
            }
        }

        _router ??= _network.CreateRouter(new() { MinPromotions = 2, NewEdgesPerOrdering = 4 });
        See("router without a hierarchy", !_router.HasHierarchy);
        if (_plain.Vertices.Count > 0)
        {
            RouterCheck.AssertRightFrom(Any(_plain.Vertices).Key, _router, _network, _plain);
        }
    }
}
