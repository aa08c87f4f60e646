using DynamicSssp.Storage;

namespace DynamicSssp.Routing;

/// <summary>Chooses the order for each build of one router's hierarchy, and contracts the graph in it.</summary>
internal sealed class HierarchyBuilder(int minPromotions, int newEdgesPerOrdering)
{
    // The search space when an order was last found or given, and the edges that have needed an arc since.
    private double _searchSpaceWhenOrdered;
    private long _newEdgeCount;

    public int OrderingCount { get; private set; }

    public void CountNewEdges(int count) => _newEdgeCount += count;

    /// <summary>
    /// Builds in the given order, or else in a new one. Returns null if the hierarchy would pass the limits.
    /// </summary>
    public Hierarchy? TryBuild(
        SimpleGraph graph,
        int[]? order,
        HierarchyLimits limits,
        ProgressStage progress,
        CancellationToken cancellationToken)
    {
        Contraction? plan = order is null
            ? TryPlanNewOrder(graph, limits, progress, cancellationToken)
            : Contraction.TryPlan(graph, order, limits, cancellationToken);
        RecordOrdering(plan);
        return plan?.TryLayOut(minPromotions);
    }

    /// <summary>
    /// Builds in a mended order. Once that has become much worse than it was, a new order competes with it.
    /// </summary>
    /// <remarks>
    /// The new order can lose, as long edges blur the geometry that the search for separators goes by.
    /// </remarks>
    public Hierarchy? TryRebuild(SimpleGraph graph, int[] mendedOrder, HierarchyLimits limits)
    {
        int[] order = new EliminationTree(graph, mendedOrder).Postorder();
        var plan = Contraction.TryPlan(graph, order, limits, CancellationToken.None);
        bool isMuchWorse = plan?.MeanSearchSpace > 2 * _searchSpaceWhenOrdered;
        if (plan is null || (isMuchWorse && _newEdgeCount >= newEdgesPerOrdering))
        {
            Contraction? rival = TryPlanNewOrder(graph, limits, ProgressStage.Silent, CancellationToken.None);
            plan = plan is null || rival?.MeanSearchSpace < plan.MeanSearchSpace ? rival : plan;
            RecordOrdering(plan);
        }

        return plan?.TryLayOut(minPromotions);
    }

    private Contraction? TryPlanNewOrder(
        SimpleGraph graph, HierarchyLimits limits, ProgressStage progress, CancellationToken cancellationToken)
    {
        OrderingCount++;
        int[]? order = NestedDissection.TryOrder(graph, limits, progress, cancellationToken);
        return order is null ? null : Contraction.TryPlan(graph, order, limits, cancellationToken);
    }

    private void RecordOrdering(Contraction? plan)
    {
        _searchSpaceWhenOrdered = plan?.MeanSearchSpace ?? 0;
        _newEdgeCount = 0;
    }
}
