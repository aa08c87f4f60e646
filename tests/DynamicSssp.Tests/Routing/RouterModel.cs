using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Routing.Hierarchies;

namespace DynamicSssp.Tests.Routing;

/// <summary>Plays a script on a router as single updates and batches, and checks it after each.</summary>
internal sealed class RouterModel<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Script _script;
    private readonly TWeight[] _weights;
    private readonly RouterOptions _options;
    private readonly DynamicRouter<TWeight> _router;
    private readonly PairChecker<TWeight> _checker;
    private readonly HashSet<string> _seen;

    // Knows the graph in the middle of a batch, so that the next update can name an edge that exists.
    private readonly RecomputingDijkstra<TWeight> _ahead;

    /// <param name="script">The graph and the updates.</param>
    /// <param name="palettes">The sets of weights to choose from.</param>
    /// <param name="seen">Gets the names of the code paths that were reached.</param>
    public RouterModel(Script script, TWeight[][] palettes, HashSet<string> seen)
    {
        _script = script;
        _seen = seen;
        _weights = palettes[script.Palette % palettes.Length];
        var random = new Random(script.Palette);
        int[] order = [.. Enumerable.Range(0, script.VertexCount)];
        random.Shuffle(order);
        _options = new RouterOptions
        {
            Order = random.Next(2) == 0 ? [.. order] : [],
            MaxBytes = random.Next(6) == 0 ? random.Next(200 * script.VertexCount) : long.MaxValue,
            MinPromotions = random.Next(2) == 0 ? 1 : 32,
            NewEdgesPerOrdering = 4,
        };
        Graph<TWeight> graph = script.ToGraph(_weights);
        _router = new DynamicRouter<TWeight>(graph, _options);
        _checker = new PairChecker<TWeight>(graph, _router.TryGetDistance, _router.TryGetPath);
        _ahead = new RecomputingDijkstra<TWeight>(graph, source: 0);
    }

    /// <summary>All vertices of a small graph, and a sample of a larger one.</summary>
    private int[] Vertices =>
        [.. Enumerable.Range(0, VertexCount).Where(vertex => (VertexCount - 1 - vertex) % (1 + (VertexCount / 64)) == 0)];

    private int VertexCount => _router.CurrentGraph.VertexCount;

    public void Play()
    {
        Assert.Null(_checker.Check(Vertices, Vertices));
        for (int next = 0; next < _script.Updates.Length;)
        {
            int kind = _script.Updates[next].Kind;
            int count = kind % 17 == 0 ? Math.Min(1 + (kind % 41), _script.Updates.Length - next) : 1;
            int builds = _router.Index.Live.BuildCount;
            Apply(_script.Updates.AsSpan(next, count), isBatch: kind % 17 == 0);
            Assert.InRange(_router.Index.Live.BuildCount - builds, 0, 1);
            Assert.Null(_checker.Check([_script.Updates[next].From % VertexCount, kind % VertexCount], Vertices));
            RecordWhatWasReached();
            next += count;
        }

        Assert.Null(_checker.Check(Vertices, Vertices));
        AssertTableAgrees();
        AssertNoDrift();
    }

    private static string DistanceOf(DynamicRouter<TWeight> router, int source, int target) =>
        Spell(() => router.TryGetDistance(source, target, out TWeight distance) ? distance : "none");

    private static string PathOf(DynamicRouter<TWeight> router, int source, int target) =>
        Spell(() => router.TryGetPath(source, target, out ImmutableArray<int> path) ? string.Join(' ', path) : "none");

    private static string Spell(Func<object> query)
    {
        try
        {
            object answer = query();
            return answer is decimal number ? $"{number:G29}" : $"{answer}";
        }
        catch (OverflowException)
        {
            return "too far";
        }
    }

    private void Apply(ReadOnlySpan<Move> moves, bool isBatch)
    {
        if (!isBatch && moves[0].Kind % 13 == 0)
        {
            _ahead.AddVertex();
            Assert.Equal(_checker.RecordVertex(), _router.AddVertex());
            return;
        }

        List<GraphUpdate<TWeight>> updates = [];
        foreach (Move move in moves)
        {
            updates.Add(ScriptPlayer.UpdateOf(move, _ahead.CurrentGraph, _weights));
            updates[^1].ApplyTo(_ahead);
            _checker.Record(updates[^1]);
        }

        if (isBatch)
        {
            _router.Apply([.. updates]);
        }
        else
        {
            _router.Apply(updates[0]);
        }
    }

    private void AssertTableAgrees()
    {
        int[] sources =
            [.. Vertices.Where(source => Vertices.All(target => DistanceOf(_router, source, target) != "too far"))];
        int[] targets = [.. Vertices.Reverse(), Vertices[0]];
        TWeight?[,] table = _router.GetDistances(sources, targets);
        bool ReadTable(int source, int target, out TWeight distance)
        {
            TWeight? cell = table[Array.IndexOf(sources, source), Array.LastIndexOf(targets, target)];
            distance = cell.GetValueOrDefault();
            return cell.HasValue;
        }

        Assert.Null(new PairChecker<TWeight>(_ahead.CurrentGraph.ToGraph(), ReadTable, null).Check(sources, targets));
        if (sources.Length < Vertices.Length && _router.HasHierarchy)
        {
            Assert.Throws<OverflowException>(() => _router.GetDistances(Vertices, Vertices));
        }
    }

    /// <summary>A new router gives the same bits, and with a hierarchy the same paths.</summary>
    private void AssertNoDrift()
    {
        Graph<TWeight> graph = _router.CurrentGraph.ToGraph();
        var fresh = new DynamicRouter<TWeight>(
            graph.IsDirected ? Graph.Directed(graph.VertexCount, graph.Edges.Reverse()) : graph,
            new RouterOptions { Order = _router.Order, MaxBytes = _router.HasHierarchy ? long.MaxValue : 0 });
        Assert.Equal(_router.Order.AsEnumerable(), fresh.Order);
        foreach ((int source, int target) in Vertices.SelectMany(source => Vertices.Select(target => (source, target))))
        {
            Assert.Equal(DistanceOf(fresh, source, target), DistanceOf(_router, source, target));
            if (_router.HasHierarchy)
            {
                Assert.Equal(PathOf(fresh, source, target), PathOf(_router, source, target));
            }
        }
    }

    private void RecordWhatWasReached()
    {
        if (_router.Index.Live.Hierarchy is not { } hierarchy)
        {
            _seen.Add("fallback");
            return;
        }

        int[] nodes = [.. Enumerable.Range(0, hierarchy.NodeCount)];
        Record("dense row", nodes.Any(node => hierarchy.Nodes[node].DenseCount > 0));
        Record("mixed row", nodes.Any(node => hierarchy.Nodes[node] is { DenseCount: > 0, SparseCount: > 0 }));
        Record("promotion", nodes.Any(hierarchy.IsPromoted));
        Record("new leaf", nodes.Any(node => hierarchy.RankOf(node) < 0 && hierarchy.Nodes[node].Parent != Hierarchy.NoNode));
        Record("rebuild", _router.Index.Live.BuildCount > 1);
        Record("new order", _router.Index.Live.Builder.OrderingCount > 1);
        Record("customization", _router.Index.CustomizationCount > _router.Index.Live.BuildCount);
    }

    private void Record(string name, bool isReached) => _seen.UnionWith(isReached ? [name] : []);
}
