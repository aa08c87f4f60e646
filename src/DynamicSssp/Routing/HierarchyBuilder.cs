using DynamicSssp.GraphStorage;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Ordering;
using DynamicSssp.Threading;

namespace DynamicSssp.Routing;

/// <summary>Chooses the order for each build of one router's hierarchy, and contracts the graph in it.</summary>
/// <remarks>Each build returns null if the hierarchy would pass the limits.</remarks>
internal sealed class HierarchyBuilder(IShape shape, RouterOptions options)
{
    // The search space when an order was last found or given, and the edges that have needed an arc since.
    private double _searchSpaceWhenOrdered;
    private long _newEdgeCount;

    // Null until there has been a hierarchy. It is the first order, unless the graph has outgrown that.
    private EarlierOrder? _earlier;
    private bool _hasOutgrownFirstOrder;

    // So many edges that have come and gone slow the queries down enough to pay for a rebuild.
    private int _maxGoneCount;

    public int OrderingCount { get; private set; }

    /// <summary>Whether the present order has made room for many edges that have gone.</summary>
    public bool HasShrunk =>
        _earlier is not null && (HasHalved || _earlier.GoneCount >= Math.Max(_maxGoneCount, _earlier.PresentCount));

    private bool HasHalved => _hasOutgrownFirstOrder && shape.EdgeCount < _earlier!.EdgeCount / 2;

    /// <summary>With more new edges than this, mending an order is hopeless.</summary>
    private long MaxEdgesToMend => options.NewEdgesPerOrdering + (shape.VertexCount / 2);

    /// <summary>Notes an edge between two different vertices, and whether the hierarchy has an arc for it.</summary>
    public void RecordInsertion(int source, int target, bool hasArc)
    {
        _newEdgeCount += hasArc ? 0 : 1;

        // A dead end does no order any harm.
        if (hasArc || !(IsDeadEnd(source, target) || IsDeadEnd(target, source)))
        {
            _earlier?.RecordInsertion(source, target, hasArc);
        }
    }

    public void RecordRemoval(int source, int target)
    {
        if (_earlier is not null && _earlier.IsNew(source, target) && !shape.AreJoined(source, target))
        {
            _earlier.RecordRemoval(source, target);
        }
    }

    /// <summary>For when no hierarchy fits in memory, so that no order is worth returning to.</summary>
    public void ForgetEarlierOrder() => _earlier = null;

    /// <summary>Builds in the given order, or else in a new one. The order may lack some vertices.</summary>
    public Hierarchy? TryBuild(
        int[]? order, HierarchyLimits limits, ProgressStage progress, CancellationToken cancellationToken)
    {
        var graph = SimpleGraph.Of(shape);
        order = order?.Length < graph.VertexCount ? Demotion.TryComplete(graph, order) : order;
        Contraction? plan = order is null
            ? TryPlanNewOrder(graph, limits, progress, cancellationToken)
            : Contraction.TryPlan(graph, order, limits, cancellationToken);
        RecordOrdering(plan);
        return TryLayOut(plan);
    }

    /// <summary>
    /// Builds in the mended order of a hierarchy. Once that has become much worse than it was, a new order competes.
    /// </summary>
    /// <remarks>
    /// The new order can lose, as long edges blur the geometry that the search for separators goes by.
    /// </remarks>
    /// <param name="last">The last hierarchy. There need be none if the graph has shrunk.</param>
    /// <param name="newEdges">The edges that may have no arc in it.</param>
    /// <param name="limits">How large the hierarchy may be.</param>
    public Hierarchy? TryRebuild(Hierarchy? last, List<(int Source, int Target)> newEdges, HierarchyLimits limits)
    {
        var graph = SimpleGraph.Of(shape);
        newEdges.RemoveAll(edge => !shape.AreJoined(edge.Source, edge.Target));
        Contraction? plan = last is null || newEdges.Count > MaxEdgesToMend
            ? null
            : Contraction.TryPlan(graph, Mend(graph, last, newEdges), limits, CancellationToken.None);
        bool needsNewOrder = plan is null
            || (plan.MeanSearchSpace > 2 * _searchSpaceWhenOrdered && _newEdgeCount >= options.NewEdgesPerOrdering);
        if (HasShrunk)
        {
            needsNewOrder = HasHalved || _earlier!.PresentCount > MaxEdgesToMend;
            if (!needsNewOrder)
            {
                plan = Better(Contraction.TryPlan(graph, _earlier!.Mend(graph), limits, CancellationToken.None), plan);
            }

            _earlier = HasHalved || (plan is null && _earlier!.PresentCount == 0) ? null : _earlier!.WithoutGoneEdges();
            RecordOrdering(plan);
        }

        if (needsNewOrder)
        {
            plan = Better(plan, TryPlanNewOrder(graph, limits, ProgressStage.Silent, CancellationToken.None));
            RecordOrdering(plan);
        }

        return TryLayOut(plan);
    }

    private static Contraction? Better(Contraction? plan, Contraction? rival) =>
        plan is null || rival?.MeanSearchSpace < plan.MeanSearchSpace ? rival : plan;

    private static int[] Mend(SimpleGraph graph, Hierarchy last, List<(int Source, int Target)> newEdges)
    {
        int[] order = last.Order();
        HashSet<int> promoted = [.. order.Where(vertex => last.IsPromoted(last.NodeOf(vertex)))];
        Demotion.Cover(
            graph, newEdges.Where(edge => !last.HasArc(last.NodeOf(edge.Source), last.NodeOf(edge.Target))), promoted);
        return Demotion.Order(graph, order, promoted);
    }

    private bool IsDeadEnd(int vertex, int neighbour)
    {
        if (shape.DegreeOf(vertex) > 2)
        {
            return false;
        }

        List<int> neighbours = [];
        shape.ListNeighbours(vertex, neighbours);
        return neighbours.TrueForAll(other => other == neighbour);
    }

    private Contraction? TryPlanNewOrder(
        SimpleGraph graph, HierarchyLimits limits, ProgressStage progress, CancellationToken cancellationToken)
    {
        OrderingCount++;
        int[]? order = (options.FindOrder ?? NestedDissection.TryOrder)(graph, limits, progress, cancellationToken);
        return order is null ? null : Contraction.TryPlan(graph, order, limits, cancellationToken);
    }

    private void RecordOrdering(Contraction? plan)
    {
        _searchSpaceWhenOrdered = plan?.MeanSearchSpace ?? 0;
        _newEdgeCount = 0;
    }

    private Hierarchy? TryLayOut(Contraction? plan)
    {
        if (plan?.TryLayOut(options.MinPromotions, savesMemory: options.HasTurns) is not { } hierarchy)
        {
            return null;
        }

        // The list of new edges must not take the memory of a second graph.
        bool hasOutgrownEarlier = _earlier?.PresentCount > options.NewEdgesPerOrdering + (2L * _earlier?.EdgeCount);
        if (_earlier is null || hasOutgrownEarlier)
        {
            _hasOutgrownFirstOrder = hasOutgrownEarlier;
            _earlier = new EarlierOrder(hierarchy.Order(), shape.EdgeCount);
        }

        _maxGoneCount = hierarchy.MinDepth / 2;
        return hierarchy;
    }
}
