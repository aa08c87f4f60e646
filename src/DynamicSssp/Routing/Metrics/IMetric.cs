using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Threading;

namespace DynamicSssp.Routing.Metrics;

/// <summary>One set of weights on a hierarchy, whatever their lane. A hierarchy can carry several.</summary>
internal interface IMetric : IRowWeights
{
    /// <summary>The triangles that all calls of <see cref="UpdateEdge"/> have looked at.</summary>
    long UpdateWork { get; }

    /// <summary>Computes all weights from the graph.</summary>
    void Customize(ProgressStage progress, CancellationToken cancellationToken);

    /// <summary>Brings in the present weight of the edge from one node to another, which have an arc.</summary>
    void UpdateEdge(int tail, int head);
}
