using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Repair;
using DynamicSssp.Storage;

namespace DynamicSssp.AllPairs;

/// <summary>Exact trees over one graph, and a repair for each thread that works on them.</summary>
internal sealed class Forest<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>An update moves about √n vertices in a tree. Below so many in all trees, waking another thread costs more than it saves.</summary>
    private const int FewestToShare = 6000;

    private const int TreesPerTurn = 16;

    private readonly GraphStore<TWeight> _graph;
    private readonly List<PathTree<TWeight>> _trees;
    private readonly TreeRepair<TWeight, EdgeSums<TWeight>>?[] _repairs;
    private long _arcsScanned;

    public Forest(GraphStore<TWeight> graph, int[] sources, int threadCount)
    {
        (_graph, _repairs) = (graph, new TreeRepair<TWeight, EdgeSums<TWeight>>?[threadCount]);
        var trees = new PathTree<TWeight>[sources.Length];
        Parallel.For(0, sources.Length, new ParallelOptions { MaxDegreeOfParallelism = threadCount }, () => new Dijkstra<TWeight>(), (tree, _, dijkstra) =>
        {
            trees[tree] = new PathTree<TWeight>(graph.VertexCount);
            Interlocked.Add(ref _arcsScanned, dijkstra.Run(graph.Out, [sources[tree]], trees[tree].Labels));
            return dijkstra;
        }, _ => { });
        _trees = [.. trees];
    }

    public long ArcsScanned => _arcsScanned + _repairs.Sum(repair => repair?.ArcsScanned ?? 0);

    public PathTree<TWeight> this[int tree] => _trees[tree];

    public int AddVertex(bool isSource)
    {
        int vertex = _graph.VertexCount;
        _trees.ForEach(tree => tree.Reserve(vertex + 1L));
        if (isSource)
        {
            _trees.Add(new PathTree<TWeight>(vertex + 1) { Labels = { [vertex] = Label<TWeight>.Source } });
        }

        return _graph.AddVertex();
    }

    public EdgeChange Follow(EdgeChange change, int source, int target, TWeight weight)
    {
        if (change != EdgeChange.None)
        {
            bool isBetter = change is EdgeChange.Added or EdgeChange.Lowered;
            bool isShared = _trees.Count * Math.Sqrt(_graph.VertexCount) >= FewestToShare;
            int turns = (_trees.Count + TreesPerTurn - 1) / TreesPerTurn;
            new SharedTurns(turns, (thread, turn) => Work(thread, turn, isBetter, source, target, weight)).Run(isShared ? Math.Min(_repairs.Length, turns) : 1);
            _arcsScanned += _trees.Count;
        }

        return change;
    }

    private void Work(int thread, int turn, bool isBetter, int source, int target, TWeight weight)
    {
        TreeRepair<TWeight, EdgeSums<TWeight>> repair = _repairs[thread] ??= new(_graph.Out, _graph.In, cost: default);
        repair.Reserve(_graph.VertexCount);
        foreach (PathTree<TWeight> tree in CollectionsMarshal.AsSpan(_trees)[(turn * TreesPerTurn)..Math.Min((turn + 1) * TreesPerTurn, _trees.Count)])
        {
            if (!TryRepair(tree.Labels, source, target) && !_graph.IsDirected)
            {
                TryRepair(tree.Labels, target, source);
            }
        }

        // False, in constant time, if the arc cannot affect the tree.
        bool TryRepair(Label<TWeight>[] labels, int tail, int head)
        {
            if (!isBetter && labels[head].Parent == tail)
            {
                repair.TryRepairAfterIncrease(labels, tail, head, default(Unobserved<TWeight>));
                return true;
            }

            TWeight atTail = labels[tail].Distance;
            if (isBetter && Distances<TWeight>.IsReachable(atTail) && Distances<TWeight>.Improves(Distances<TWeight>.Extend(atTail, weight), labels[head].Distance))
            {
                repair.RepairAfterDecrease(labels, tail, head, weight, default(Unobserved<TWeight>));
                return true;
            }

            return false;
        }
    }
}
