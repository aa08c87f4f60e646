using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;
using DynamicSssp.Threading;

namespace DynamicSssp.AllPairs;

/// <summary>Exact trees over one graph, and a repair for each thread that works on them.</summary>
internal sealed class Forest<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>
    /// An update moves about √n vertices in a tree. If all trees together move fewer than this, waking another thread
    /// costs more than it saves.
    /// </summary>
    private const int MinParallelWork = 6000;

    private const int TreesPerTurn = 16;

    private readonly GraphStore<TWeight> _graph;
    private readonly List<PathTree<TWeight>> _trees;
    private readonly TreeRepair<TWeight, EdgeSums<TWeight>>?[] _repairs;
    private long _arcsScanned;

    public Forest(GraphStore<TWeight> graph, int[] sources, int threadCount)
    {
        _graph = graph;
        _repairs = new TreeRepair<TWeight, EdgeSums<TWeight>>?[threadCount];
        var trees = new PathTree<TWeight>[sources.Length];
        Parallel.For(
            0,
            sources.Length,
            new ParallelOptions { MaxDegreeOfParallelism = threadCount },
            localInit: () => new Dijkstra<TWeight>(),
            body: (tree, _, dijkstra) =>
            {
                trees[tree] = new PathTree<TWeight>(graph.VertexCount);
                Interlocked.Add(ref _arcsScanned, dijkstra.Run(graph.Out, [sources[tree]], trees[tree].Labels));
                return dijkstra;
            },
            localFinally: _ => { });
        _trees = [.. trees];
    }

    public long ArcsScanned => _arcsScanned + _repairs.Sum(repair => repair?.ArcsScanned ?? 0);

    public PathTree<TWeight> this[int tree] => _trees[tree];

    /// <param name="isSource">Whether the vertex gets a tree.</param>
    /// <param name="maxVertexCount">The most vertices that there will ever be. No tree keeps room for more.</param>
    public int AddVertex(bool isSource, long maxVertexCount)
    {
        int vertex = _graph.VertexCount;
        int capacity = Arrays.Length(vertex + 1L, spare: Math.Min(vertex / 2, maxVertexCount - vertex - 1));
        foreach (ref PathTree<TWeight> tree in CollectionsMarshal.AsSpan(_trees))
        {
            if (tree.Labels.Length == vertex)
            {
                var grown = new PathTree<TWeight>(capacity);
                tree.Labels.CopyTo(grown.Labels, 0);
                tree = grown;
            }
        }

        if (isSource)
        {
            var ownTree = new PathTree<TWeight>(vertex + 1);
            ownTree.Labels[vertex] = Label<TWeight>.Source;
            _trees.Add(ownTree);
        }

        return _graph.AddVertex();
    }

    public EdgeChange Repair(EdgeChange change, int source, int target, TWeight weight)
    {
        if (change != EdgeChange.None)
        {
            bool isDecrease = change is EdgeChange.Added or EdgeChange.Lowered;
            bool isShared = _trees.Count * Math.Sqrt(_graph.VertexCount) >= MinParallelWork;
            int turns = (_trees.Count + TreesPerTurn - 1) / TreesPerTurn;
            var work = new SharedTurns(
                turns, (thread, turn) => RepairTurn(thread, turn, isDecrease, source, target, weight));
            work.Run(threadCount: isShared ? Math.Min(_repairs.Length, turns) : 1);
            _arcsScanned += _trees.Count;
        }

        return change;
    }

    private void RepairTurn(int thread, int turn, bool isDecrease, int source, int target, TWeight weight)
    {
        _repairs[thread] ??= new(_graph.Out, _graph.In, cost: default);
        TreeRepair<TWeight, EdgeSums<TWeight>> repair = _repairs[thread]!;
        repair.Reserve(_graph.VertexCount);
        int start = turn * TreesPerTurn;
        int end = Math.Min(start + TreesPerTurn, _trees.Count);
        foreach (PathTree<TWeight> tree in CollectionsMarshal.AsSpan(_trees)[start..end])
        {
            if (!TryRepair(tree.Labels, source, target) && !_graph.IsDirected)
            {
                TryRepair(tree.Labels, target, source);
            }
        }

        // False, in constant time, if the arc cannot affect the tree.
        bool TryRepair(Label<TWeight>[] labels, int tail, int head)
        {
            if (!isDecrease && labels[head].Parent == tail)
            {
                repair.TryRepairAfterIncrease(labels, tail, head, default(Unobserved<TWeight>));
                return true;
            }

            TWeight atTail = labels[tail].Distance;
            if (isDecrease
                && Distances<TWeight>.IsReachable(atTail)
                && Distances<TWeight>.Improves(Distances<TWeight>.Extend(atTail, weight), labels[head].Distance))
            {
                repair.RepairAfterDecrease(labels, tail, head, weight, default(Unobserved<TWeight>));
                return true;
            }

            return false;
        }
    }
}
