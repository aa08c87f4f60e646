using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Routing;

/// <summary>Computes the weights of all arcs, on all cores.</summary>
/// <remarks>
/// A row needs only the rows below it. So workers start at the leaves, and the one that finishes the last child of a
/// node goes on with that node. Each row is computed by one worker in one way, whatever the number of cores.
/// </remarks>
internal static class Customization
{
    private const int NodesPerJob = 4096;

    public static void Run<TWeight, TLane>(
        GraphStore<TWeight> graph,
        Hierarchy hierarchy,
        ArcWeights<TLane> up,
        ProgressStage progress,
        CancellationToken cancellationToken)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
        where TLane : struct, IMinMaxValue<TLane>,
            IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
    {
        Node[] nodes = hierarchy.Nodes;

        // Each node waits for its children, and for the job in whose range it lies.
        int[] waitCounts = new int[hierarchy.NodeCount];
        for (int node = 0; node < waitCounts.Length; node++)
        {
            waitCounts[node]++;
            if (nodes[node].Parent != Hierarchy.NoNode)
            {
                waitCounts[nodes[node].Parent]++;
            }
        }

        int jobCount = (waitCounts.Length + NodesPerJob - 1) / NodesPerJob;
        Workers.Run(jobCount, () => new RowBuffer<TWeight, TLane>(graph, hierarchy), RunJob, null, cancellationToken);

        void RunJob(RowBuffer<TWeight, TLane> buffer, int job)
        {
            for (int start = job * NodesPerJob; start < Math.Min((job + 1) * NodesPerJob, waitCounts.Length); start++)
            {
                for (int node = start; IsLastAwaited(node); node = nodes[node].Parent)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    Customize(buffer, node, up);
                    if (up.IsDirected)
                    {
                        Customize(buffer, node, up.Opposite);
                    }
                }
            }

            progress.Advance(1.0 / jobCount);
        }

        bool IsLastAwaited(int node) => node != Hierarchy.NoNode && Interlocked.Decrement(ref waitCounts[node]) == 0;

        void Customize(RowBuffer<TWeight, TLane> buffer, int node, ArcWeights<TLane> arcs)
        {
            buffer.Compute(node, arcs);
            buffer.Write(nodes[node], arcs);
        }
    }
}
