using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Threading;

namespace DynamicSssp.Routing.Metrics;

/// <summary>One set of weights on a hierarchy, whatever their lane. A hierarchy can carry several.</summary>
internal interface IMetric : IRowWeights
{
    /// <summary>The triangles that all calls of <see cref="UpdateFirstEdges"/> have looked at.</summary>
    long UpdateWork { get; }

    /// <summary>Computes all weights from the graph.</summary>
    void Customize(ProgressStage progress, CancellationToken cancellationToken);

    /// <summary>Brings in the present weights of the first edges of a list: those that one pass up can take.</summary>
    /// <param name="edges">The nodes at the ends of each edge, which have an arc.</param>
    /// <param name="falls">Gets the highest row in which an arc has fallen, for each direction that has one.</param>
    /// <returns>How many it has taken, at least one.</returns>
    int UpdateFirstEdges(ReadOnlySpan<(int Tail, int Head)> edges, List<Fall> falls);
}
