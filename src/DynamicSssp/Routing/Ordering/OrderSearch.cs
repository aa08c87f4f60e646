using DynamicSssp.Threading;

namespace DynamicSssp.Routing.Ordering;

/// <summary>Lists the vertices of a graph, least important first; null if no hierarchy fits the limits.</summary>
internal delegate int[]? OrderSearch(
    SimpleGraph graph, HierarchyLimits limits, ProgressStage progress, CancellationToken cancellationToken);
