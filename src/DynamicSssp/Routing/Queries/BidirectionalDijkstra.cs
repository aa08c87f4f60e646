using System.Collections.Concurrent;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;
using DynamicSssp.Routing.Metrics;

namespace DynamicSssp.Routing.Queries;

/// <summary>Answers without a hierarchy, by searching from both ends until the two searches have met.</summary>
/// <remarks>
/// A query borrows its labels from a pool, which so holds as many sets as threads have asked at once.
/// </remarks>
internal sealed class BidirectionalDijkstra<TWeight>(IArcSource<TWeight> arcs, WeightSummary<TWeight> weights)
    : IRouteFinder<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>About how many times as long an arc takes in this search as in a whole Dijkstra.</summary>
    private const int SearchSlowdown = 2;

    private readonly ConcurrentBag<Search> _pool = [];
    private readonly ConcurrentBag<DijkstraField<TWeight>> _fieldsFrom = [];
    private readonly ConcurrentBag<DijkstraField<TWeight>> _fieldsTo = [];

    public TWeight FindDistance(int source, int target)
    {
        Search search = Borrow();
        TWeight distance = search.Run(source, target);
        _pool.Add(search);
        return distance;
    }

    public int[] FindPath(int source, int target, out TWeight distance)
    {
        Search search = Borrow();
        distance = search.Run(source, target);
        int[] path = Distances<TWeight>.IsReachable(distance) ? search.Path() : [];
        _pool.Add(search);
        return path;
    }

    public IDistanceField<TWeight> OpenField(int root, bool isToRoot)
    {
        GraphStore<TWeight> graph = arcs.Stored;
        ConcurrentBag<DijkstraField<TWeight>> pool = isToRoot ? _fieldsTo : _fieldsFrom;
        Adjacency<TWeight> lists = isToRoot ? graph.In : graph.Out;
        DijkstraField<TWeight> field = pool.TryTake(out var pooled) ? pooled : new(lists, pool);
        field.Start(root, graph.VertexCount);
        return field;
    }

    /// <summary>
    /// Goes pair by pair. Once that costs more for one vertex than a whole Dijkstra, it runs those instead.
    /// </summary>
    public void FillTable(ReadOnlySpan<int> sources, ReadOnlySpan<int> targets, TWeight?[,] table)
    {
        bool isReversed = targets.Length < sources.Length;
        ReadOnlySpan<int> roots = isReversed ? targets : sources;
        ReadOnlySpan<int> ends = isReversed ? sources : targets;
        Search search = Borrow();
        GraphStore<TWeight> graph = arcs.Stored;
        var dijkstra = new Dijkstra<TWeight>();
        Label<TWeight>[]? labels = null;
        for (int root = 0; root < roots.Length; root++)
        {
            long workLeft = labels is null ? ((long)graph.VertexCount + graph.EdgeCount) / SearchSlowdown : 0;
            bool hasLabels = false;
            for (int end = 0; end < ends.Length; end++)
            {
                if (workLeft <= 0 && !hasLabels)
                {
                    labels ??= new Label<TWeight>[graph.VertexCount];
                    dijkstra.Run(isReversed ? graph.In : graph.Out, [roots[root]], labels);
                    hasLabels = true;
                }

                (int row, int column) = isReversed ? (end, root) : (root, end);
                TWeight distance = hasLabels ? labels![ends[end]].Distance : search.Run(sources[row], targets[column]);
                workLeft -= 1 + search.ArcsScanned;
                table[row, column] = RouteAnswers.Read(distance, sources[row], targets[column], arcs);
            }
        }

        _pool.Add(search);
    }

    private Search Borrow() => _pool.TryTake(out Search? search) ? search : new Search(arcs.Stored, weights);

    private sealed class Search(GraphStore<TWeight> graph, WeightSummary<TWeight> weights)
    {
        private readonly SearchSide<TWeight> _forward = new(graph.Out);
        private readonly SearchSide<TWeight> _backward = new(graph.In);

        // The best path so far, by the edge on which its halves meet.
        private TWeight _best;
        private int _lastForward;
        private int _firstBackward;

        public long ArcsScanned => _forward.ArcsScanned + _backward.ArcsScanned;

        // The bound depends on past updates, and rounded distances must not.
        private TWeight Lightest => Distances<TWeight>.IsInteger ? weights.Lightest : TWeight.Zero;

        public TWeight Run(int source, int target)
        {
            _forward.Start(source, graph.VertexCount);
            _backward.Start(target, graph.VertexCount);
            _best = source == target ? TWeight.Zero : Distances<TWeight>.Unreachable;
            _lastForward = source;
            _firstBackward = Label<TWeight>.NoParent;
            while (_forward.Next >= 0 && _backward.Next >= 0 && MayImprove(_forward.Radius, _backward.Radius))
            {
                // The side with less work goes on, so that a hub is scanned only if there is no way around that.
                if (_forward.WorkAfterNext <= _backward.WorkAfterNext)
                {
                    Scan(_forward, _backward);
                }
                else
                {
                    Scan(_backward, _forward);
                }
            }

            return _best;
        }

        public int[] Path() =>
            [.. _forward.PathToRoot(_lastForward).Reverse(), .. _backward.PathToRoot(_firstBackward)];

        /// <summary>A path that has not been found has at least one edge between the two searches.</summary>
        private bool MayImprove(TWeight distance, TWeight otherRadius)
        {
            TWeight bound = Distances<TWeight>.Extend(Distances<TWeight>.Extend(distance, Lightest), otherRadius);
            return Distances<TWeight>.Improves(bound, _best);
        }

        private void Scan(SearchSide<TWeight> side, SearchSide<TWeight> other)
        {
            int vertex = side.Next;
            TWeight distance = side.Radius;
            ReadOnlySpan<Arc<TWeight>> arcs = side.TakeArcs();
            Label<TWeight>[] otherLabels = other.Labels;
            foreach (Arc<TWeight> arc in arcs)
            {
                TWeight rest = otherLabels[arc.Other].Distance;
                if (!Distances<TWeight>.IsReachable(rest))
                {
                    continue;
                }

                TWeight total = Distances<TWeight>.Extend(Distances<TWeight>.Extend(distance, arc.Weight), rest);
                if (Distances<TWeight>.Improves(total, _best))
                {
                    _best = total;
                    (_lastForward, _firstBackward) = side == _forward ? (vertex, arc.Other) : (arc.Other, vertex);
                }
            }

            // In a pass of its own, so that what is pruned does not depend on the order of the arcs.
            TWeight otherRadius = other.Radius;
            Label<TWeight>[] labels = side.Labels;
            bool mayLower = MayImprove(Distances<TWeight>.Extend(distance, Lightest), otherRadius);
            foreach (Arc<TWeight> arc in mayLower ? arcs : [])
            {
                TWeight candidate = Distances<TWeight>.Extend(distance, arc.Weight);
                if (Distances<TWeight>.Improves(candidate, labels[arc.Other].Distance)
                    && MayImprove(candidate, otherRadius))
                {
                    side.Lower(arc.Other, new(candidate, vertex));
                }
            }

            side.Advance();
        }
    }
}
