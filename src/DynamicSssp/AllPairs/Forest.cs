using System.Numerics;
using DynamicSssp.Exact;
using DynamicSssp.Storage;

namespace DynamicSssp.AllPairs;

/// <summary>Exact trees over one graph, and a repair for each thread that works on them.</summary>
internal sealed class Forest<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>A repair moves about √n vertices. Below so many in all, waking another thread costs more than it saves.</summary>
    private const int FewestToShare = 2000;

    private const int TreesPerTurn = 8;

    private readonly GraphStore<TWeight> _graph;
    private readonly List<PathTree<TWeight>> _trees;
    private readonly TreeRepair<TWeight, EdgeSums<TWeight>>?[] _repairs;

    // The trees that the present update affects, and the way in which they use its edge.
    private readonly List<(Label<TWeight>[] Labels, int Tail, int Head)> _affected = [];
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
        if (change == EdgeChange.None)
        {
            return change;
        }

        bool isBetter = change is EdgeChange.Added or EdgeChange.Lowered;
        FindAffected(isBetter, source, target, weight);
        if (_repairs.Length == 1 || _affected.Count * Math.Sqrt(_graph.VertexCount) < FewestToShare)
        {
            int next = 0;
            Work(0, ref next, isBetter, weight);
        }
        else
        {
            WorkTogether(isBetter, weight);
        }

        return change;
    }

    private void FindAffected(bool isBetter, int source, int target, TWeight weight)
    {
        bool Matters(Label<TWeight>[] labels, int tail, int head) => !isBetter
            ? labels[head].Parent == tail
            : Distances<TWeight>.IsReachable(labels[tail].Distance)
                && Distances<TWeight>.Improves(Distances<TWeight>.Extend(labels[tail].Distance, weight), labels[head].Distance);

        _affected.Clear();
        _arcsScanned += _trees.Count;
        foreach (PathTree<TWeight> tree in _trees)
        {
            if (Matters(tree.Labels, source, target))
            {
                _affected.Add((tree.Labels, source, target));
            }
            else if (!_graph.IsDirected && Matters(tree.Labels, target, source))
            {
                _affected.Add((tree.Labels, target, source));
            }
        }
    }

    private void WorkTogether(bool isBetter, TWeight weight)
    {
        int next = 0;
        Parallel.For(0, _repairs.Length, thread => Work(thread, ref next, isBetter, weight));
    }

    private void Work(int thread, ref int next, bool isBetter, TWeight weight)
    {
        // Made on its own thread, so that two do not write to one cache line.
        TreeRepair<TWeight, EdgeSums<TWeight>> repair = _repairs[thread] ??= new(_graph.Out, _graph.In, cost: default);
        repair.Reserve(_graph.VertexCount);
        for (int first; (first = Interlocked.Add(ref next, TreesPerTurn) - TreesPerTurn) < _affected.Count;)
        {
            for (int i = first; i < Math.Min(first + TreesPerTurn, _affected.Count); i++)
            {
                (Label<TWeight>[] labels, int tail, int head) = _affected[i];
                if (isBetter)
                {
                    repair.Shortened(labels, tail, head, weight, default(Unwatched<TWeight>));
                }
                else
                {
                    repair.Lengthened(labels, tail, head, default(Unwatched<TWeight>));
                }
            }
        }
    }
}
