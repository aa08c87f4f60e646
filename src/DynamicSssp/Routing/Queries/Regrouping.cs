using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;

namespace DynamicSssp.Routing.Queries;

/// <summary>Gives the rounded distances of a sweep the very bits that a query for each pair would give.</summary>
/// <remarks>
/// A sweep adds the arcs of a path from the top down, and a query from the bottom up. So each node is searched upwards
/// after all, but only along the arcs that rounding could put on its best path. Without ties that is one short chain.
/// </remarks>
internal sealed class Regrouping<TWeight, TLane>(Hierarchy hierarchy, DownwardSweep<TLane> sweep)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    // The present branch by depth, and the nearly tight arcs of its nodes from the root down.
    private readonly Step[] _branch = new Step[hierarchy.DepthCount];
    private (int Depth, TLane Weight)[] _arcs = [];

    // For one search, by depth: the labels, and a bit for each node that has one and is still to be scanned.
    private readonly TLane[] _labels = new TLane[hierarchy.DepthCount];
    private readonly ulong[] _isDue = new ulong[(hierarchy.DepthCount / 64) + 1];

    /// <param name="postorder">The nodes of the sweep that has just run.</param>
    /// <param name="areWeightsWhole">Whether all weights are whole numbers, whose small sums are exact.</param>
    public void Run(ReadOnlySpan<int> postorder, bool areWeightsWhole)
    {
        TWeight farthest = Farthest(postorder);
        if (areWeightsWhole && double.CreateSaturating(farthest) * Precision<TWeight>.SumError < 0.5)
        {
            return;
        }

        // A path has at most twice as many arcs as the tree is high. The rest is room for both orders of adding.
        double share = 16 * hierarchy.DepthCount * Precision<TWeight>.SumError;
        TLane slack = share < 0.5 && farthest < Distances<TWeight>.TooFar
            ? Lanes<TWeight>.ToLane<TLane>(farthest * TWeight.CreateChecked(share))
            : Lane<TLane>.Infinity;
        for (int i = postorder.Length - 1; i >= 0; i--)
        {
            int node = postorder[i];
            Enter(node, slack);
            sweep.Distances[node] = SearchUpFrom(hierarchy.Nodes[node].Depth);
        }
    }

    private TWeight Farthest(ReadOnlySpan<int> nodes)
    {
        TLane farthest = default;
        foreach (int node in nodes)
        {
            TLane distance = sweep.Distances[node];
            farthest = distance > farthest && distance < Lane<TLane>.Infinity ? distance : farthest;
        }

        return Lanes<TWeight>.ToDistance(farthest);
    }

    /// <summary>Puts a node at the end of the branch, with its nearly tight arcs.</summary>
    private void Enter(int node, TLane slack)
    {
        Node row = hierarchy.Nodes[node];
        TLane distance = sweep.Distances[node];
        TLane limit = distance + slack;
        int start = row.Parent == Hierarchy.NoNode ? 0 : _branch[hierarchy.Nodes[row.Parent].Depth].End;
        Arrays.Reserve(ref _arcs, start + row.Length);
        ReadOnlySpan<ushort> depths = hierarchy.EntryDepths.AsSpan(row.Start, row.Length);
        ReadOnlySpan<TLane> weights = sweep.Arcs.Weights.AsSpan(row.Start, row.Length);
        int end = start;
        for (int i = 0; i < depths.Length && distance < Lane<TLane>.Infinity; i++)
        {
            if (weights[i] < Lane<TLane>.Infinity && _branch[depths[i]].Distance + weights[i] <= limit)
            {
                _arcs[end++] = (depths[i], weights[i]);
            }
        }

        _branch[row.Depth] = new(distance, sweep.UpwardLabel(node, row.Depth), start, end);
    }

    private TLane SearchUpFrom(int ownDepth)
    {
        TLane best = Lane<TLane>.Infinity;
        _labels[ownDepth] = default;
        _isDue[ownDepth >> 6] = 1UL << ownDepth;
        for (int word = ownDepth >> 6; word >= 0; word--)
        {
            while (_isDue[word] != 0)
            {
                int depth = (word << 6) + BitOperations.Log2(_isDue[word]);
                _isDue[word] ^= 1UL << depth;
                TLane label = _labels[depth];
                ref Step step = ref _branch[depth];
                best = Lane<TLane>.Min(best, step.UpwardLabel + label);
                for (int arc = step.Start; arc < step.End; arc++)
                {
                    Lower(_arcs[arc].Depth, label + _arcs[arc].Weight);
                }
            }
        }

        return best;
    }

    private void Lower(int depth, TLane label)
    {
        ref ulong word = ref _isDue[depth >> 6];
        _labels[depth] = (word & (1UL << depth)) == 0 ? label : Lane<TLane>.Min(_labels[depth], label);
        word |= 1UL << depth;
    }

    /// <summary>A node of the branch: its labels from the sweep and the root's search, and where its arcs lie.</summary>
    private readonly record struct Step(TLane Distance, TLane UpwardLabel, int Start, int End);
}
