using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using static System.FormattableString;

namespace DynamicSssp.Failures;

/// <summary>The checks that the oracles share.</summary>
internal static class Oracles
{
    public const long DefaultMaxBytes = 1L << 31;

    public static void ThrowIfTooLarge(double bytes, long maxBytes)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxBytes);
        if (bytes > maxBytes)
        {
            throw new InvalidOperationException(
                Invariant($"The oracle's table would take {bytes:N0} bytes, above the limit of {maxBytes:N0}. ")
                + "Raise maxBytes, or ask a what-if for each failure: DynamicShortestPaths.WhatIf needs no table.");
        }
    }

    /// <summary>The position of a failed edge among the arcs of its source.</summary>
    public static int FindFailed<TWeight>(this GraphStore<TWeight> graph, int failedSource, int failedTarget)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        Arguments.ThrowIfUnknownVertex(failedSource, graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(failedTarget, graph.VertexCount);
        int position = graph.Out.IndexOf(failedSource, failedTarget);
        return position >= 0
            ? position
            : throw Arguments.MissingEdge(failedSource, failedTarget, nameof(failedTarget), verb: "fail");
    }

    /// <summary>The lower end of a failed edge if it is in a tree, or else −1.</summary>
    public static int ChildOf<TWeight>(
        this GraphStore<TWeight> graph, Label<TWeight>[] tree, int failedSource, int failedTarget)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        if (tree[failedTarget].Parent == failedSource)
        {
            return failedTarget;
        }

        return !graph.IsDirected && tree[failedSource].Parent == failedTarget ? failedSource : -1;
    }
}
