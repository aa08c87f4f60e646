using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.GraphStorage;
using DynamicSssp.Threading;
using static System.FormattableString;

namespace DynamicSssp.DistanceOracles;

/// <summary>The pivots for some k, how many clusters each vertex will be in, and the memory of them all.</summary>
internal sealed record ClusterPlan<TWeight>(Pivots<TWeight> Pivots, int[] BunchSizes, long Bytes)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>;

/// <summary>Decides whether the clusters fit a limit before any is stored, and if not, finds a k that does.</summary>
internal sealed class ClusterPlanner<TWeight>(
    GraphStore<TWeight> graph, double margin, int seed, long maxBytes, CancellationToken cancellationToken)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>A dictionary's fields, the headers of its two arrays, and the reference to it.</summary>
    private const int BytesPerBunch = 144;

    /// <summary>A dictionary keeps a bucket, a hash code and a link beside each key and value.</summary>
    private static readonly int BytesPerSlot =
        (3 * sizeof(int)) + Unsafe.SizeOf<Cluster>() + Unsafe.SizeOf<Membership<TWeight>>();

    /// <exception cref="InvalidOperationException">The clusters would not fit.</exception>
    public ClusterPlan<TWeight> Plan(int k, ProgressStage progress) =>
        PlanIfItFits(k, progress) ?? throw new InvalidOperationException(
            Invariant($"With k = {k} the clusters would pass the limit of {maxBytes:N0} bytes. ")
            + SuggestInsteadOf(k)
            + " Raise maxBytes, or use DynamicRouter, which is exact and needs no clusters.");

    /// <summary>The slots of dictionaries with these sizes. The runtime rounds each up, so it is asked how.</summary>
    private static long CountSlots(int[] sizes)
    {
        Dictionary<int, bool> probe = [];
        return sizes.Order().Sum(size => (long)probe.EnsureCapacity(size));
    }

    private ClusterPlan<TWeight>? PlanIfItFits(int k, ProgressStage progress)
    {
        cancellationToken.ThrowIfCancellationRequested();
        long fixedBytes = (long)graph.VertexCount * BytesPerBunch;
        if (fixedBytes > maxBytes)
        {
            return null;
        }

        var pivots = new Pivots<TWeight>(graph, k, margin, seed);
        long maxSlots = (maxBytes - fixedBytes) / BytesPerSlot;
        if (BunchSizes.Count(graph, pivots, maxSlots, progress, cancellationToken) is not { } sizes)
        {
            return null;
        }

        long slots = CountSlots(sizes);
        return slots <= maxSlots ? new(pivots, sizes, fixedBytes + (slots * BytesPerSlot)) : null;
    }

    private string SuggestInsteadOf(int refused)
    {
        // Beyond k = ln n, the pivots of one more level take about as much memory as it saves in clusters.
        int largest = (int)Math.Log(graph.VertexCount) + 1;
        for (int k = refused + 1; k <= largest; k++)
        {
            if (PlanIfItFits(k, ProgressStage.Silent) is { } plan)
            {
                return Invariant($"They would fit with k = {k}, in {plan.Bytes:N0} bytes.");
            }
        }

        return refused < largest
            ? Invariant($"So they would with each k up to {largest}, and more levels save little.")
            : "More levels would save little.";
    }
}
