using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>Checks the conditions under which labels are shortest paths. A check takes O(n + m) time.</summary>
internal static class Optimality
{
    private static readonly AsyncLocal<bool> IsSwitchedOn = new();

    /// <summary>
    /// Whether trees check themselves after each repair, in a debug build and for the calling test alone.
    /// </summary>
    public static bool IsChecked
    {
        get => IsSwitchedOn.Value;
        set => IsSwitchedOn.Value = value;
    }

    /// <summary>Asserts the conditions, if <see cref="IsChecked"/>.</summary>
    [Conditional("DEBUG")]
    public static void Check<TWeight, TCost>(
        Adjacency<TWeight> outArcs,
        Label<TWeight>[] labels,
        TCost cost,
        IReadOnlyCollection<int> sources,
        TWeight? maxDistance = null)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
        where TCost : struct, IPathCost<TWeight>
    {
        string? fault = IsChecked ? FindFault(outArcs, labels, cost, sources, maxDistance) : null;
        Debug.Assert(fault is null, fault);
    }

    /// <summary>The same for sums from sources that have starting costs, and so may have parents.</summary>
    [Conditional("DEBUG")]
    public static void CheckWithStartingCosts<TWeight>(
        Adjacency<TWeight> outArcs, Label<TWeight>[] labels, Dictionary<int, TWeight> sources, TWeight? maxDistance)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        if (!IsChecked)
        {
            return;
        }

        List<int> roots = [];
        foreach ((int source, TWeight startingCost) in sources)
        {
            Debug.Assert(
                labels[source].Distance <= startingCost || startingCost > maxDistance,
                "A starting cost improves its source.");
            if (labels[source] == new Label<TWeight>(startingCost, Label<TWeight>.NoParent))
            {
                roots.Add(source);
            }
        }

        Check(outArcs, labels, default(EdgeSums<TWeight>), roots, maxDistance);
    }

    /// <returns>The first condition that fails, or null.</returns>
    public static string? FindFault<TWeight, TCost>(
        Adjacency<TWeight> outArcs,
        Label<TWeight>[] labels,
        TCost cost,
        IReadOnlyCollection<int> sources,
        TWeight? maxDistance)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
        where TCost : struct, IPathCost<TWeight>
    {
        if (sources.Any(source => labels[source].Parent != Label<TWeight>.NoParent))
        {
            return "A source has a parent.";
        }

        // Going down from the sources finds every reachable vertex only if no parents form a cycle.
        TWeight limit = maxDistance ?? Distances<TWeight>.TooFar;
        var pending = new Stack<int>(sources);
        int treeSize = 0;
        while (pending.TryPop(out int tail))
        {
            treeSize++;
            foreach ((int head, TWeight weight) in outArcs[tail])
            {
                TWeight candidate = cost.Extend(labels[tail].Distance, head, weight);
                if (Distances<TWeight>.Improves(candidate, labels[head].Distance) && candidate <= limit)
                {
                    return $"The arc from {tail} improves {head}.";
                }

                if (labels[head].Parent != tail)
                {
                    continue;
                }

                if (candidate != labels[head].Distance)
                {
                    return $"The label of {head} is not that of its parent, extended by their arc.";
                }

                pending.Push(head);
            }
        }

        int reachableCount = labels.Count(label => Distances<TWeight>.IsReachable(label.Distance));
        return treeSize == reachableCount ? null : "Some parents do not lead to a source along arcs.";
    }
}
