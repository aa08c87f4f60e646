using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Routing.Metrics;

namespace DynamicSssp.Routing.Queries;

/// <summary>Fills a table of distances by buckets or by sweeps, whichever its shape makes cheaper.</summary>
/// <remarks>
/// Buckets cost an upward search for each row and each column. A sweep fills one whole line of the longer side, and
/// passes all ancestors of that side once. Costs here are counted in relaxed entries, or vectors of them.
/// </remarks>
internal readonly ref struct DistanceTable<TWeight, TLane>(
    IArcSource<TWeight> graph,
    Hierarchy hierarchy,
    ArcWeights<TLane> up,
    ReadOnlySpan<int> sources,
    ReadOnlySpan<int> targets,
    TWeight?[,] table)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TLane : struct, IMinMaxValue<TLane>,
        IAdditionOperators<TLane, TLane, TLane>, IComparisonOperators<TLane, TLane, bool>
{
    /// <summary>Bounds the memory for the buckets.</summary>
    private const int TargetsAtOnce = 4096;

    /// <summary>A line is filled in pieces, so that the JIT soon has that loop optimised.</summary>
    private const int CellsAtOnce = 1024;

    // What each costs, in entries.
    private const int RowCost = 8;
    private const int BucketCost = 2;
    private const int CellCost = 2;
    private const int ChoosingCost = 4;

    /// <summary>How many times as much a sweep costs if its sums must be regrouped.</summary>
    private const int RegroupingFactor = 10;

    private readonly ReadOnlySpan<int> _sources = sources;
    private readonly ReadOnlySpan<int> _targets = targets;

    private bool IsByRow => _sources.Length <= _targets.Length;

    private ReadOnlySpan<int> ShortSide => IsByRow ? _sources : _targets;

    private ReadOnlySpan<int> LongSide => IsByRow ? _targets : _sources;

    /// <param name="areWeightsWhole">Whether all weights are whole numbers.</param>
    /// <returns>The number of upward searches that it took.</returns>
    public long Fill(bool areWeightsWhole)
    {
        double searchCost = SearchCost();
        double bucketsCost = (searchCost * (_sources.Length + (double)_targets.Length)) + (CellCost * table.LongLength);
        double sweepCount = ShortSide.Length * (areWeightsWhole ? 1.0 : RegroupingFactor);

        // Choosing the nodes of a sweep passes them all, so a guess comes first. On a map, k branches together are a
        // few times √k times as large as one.
        double guess = Math.Min(
            4 * Math.Sqrt(LongSide.Length) * searchCost,
            ((double)RowCost * hierarchy.NodeCount) + (hierarchy.EntryCount / 4));
        if (((double)ChoosingCost * hierarchy.NodeCount) + (sweepCount * (searchCost + guess)) < bucketsCost)
        {
            ReadOnlySpan<int> nodes = AncestorsOf(LongSide);
            if (sweepCount * (searchCost + SweepCost(nodes)) < bucketsCost)
            {
                return FillBySweeps(nodes, areWeightsWhole);
            }
        }

        return FillByBuckets();
    }

    private static int CostOf(in Node row) => RowCost + row.SparseCount + (row.DenseCount / Node.BlockLength);

    /// <summary>The mean cost of an upward search with its buckets, from a sample.</summary>
    private double SearchCost()
    {
        int sampleSize = Math.Min(1 + (LongSide.Length / 64), 8);
        double cost = 0;
        for (int i = 0; i < sampleSize; i++)
        {
            int start = hierarchy.NodeOf(LongSide[i * (LongSide.Length / sampleSize)]);
            for (int node = start; node != Hierarchy.NoNode; node = hierarchy.Nodes[node].Parent)
            {
                cost += CostOf(hierarchy.Nodes[node]) + BucketCost;
            }
        }

        return cost / sampleSize;
    }

    /// <summary>The cost of one sweep, from a sample of its rows.</summary>
    private double SweepCost(ReadOnlySpan<int> nodes)
    {
        int step = 1 + (nodes.Length / 1024);
        double cost = 0;
        for (int i = 0; i < nodes.Length; i += step)
        {
            cost += CostOf(hierarchy.Nodes[nodes[i]]);
        }

        return cost * step;
    }

    /// <summary>The nodes of some vertices and their ancestors, in postorder; all nodes if that saves little.</summary>
    private ReadOnlySpan<int> AncestorsOf(ReadOnlySpan<int> vertices)
    {
        ReadOnlySpan<int> postorder = hierarchy.Postorder.Nodes;
        if (ShortSide.Length <= 2 && vertices.Length > postorder.Length / 2)
        {
            return postorder;
        }

        bool[] isChosen = new bool[postorder.Length];
        int count = 0;
        foreach (int vertex in vertices)
        {
            for (int node = hierarchy.NodeOf(vertex); node != Hierarchy.NoNode && !isChosen[node]; count++)
            {
                isChosen[node] = true;
                node = hierarchy.Nodes[node].Parent;
            }
        }

        int[] chosen = new int[count + 1];
        count = 0;
        foreach (int node in postorder)
        {
            chosen[count] = node;
            count += isChosen[node] ? 1 : 0;
        }

        return chosen.AsSpan(0, count);
    }

    private int FillBySweeps(ReadOnlySpan<int> nodes, bool areWeightsWhole)
    {
        var sweep = new DownwardSweep<TLane>(hierarchy, IsByRow ? up : up.Opposite);
        Regrouping<TWeight, TLane>? regrouping = Distances<TWeight>.IsInteger ? null : new(hierarchy, sweep);
        for (int line = 0; line < ShortSide.Length; line++)
        {
            sweep.Run(hierarchy.NodeOf(ShortSide[line]), nodes);
            regrouping?.Run(nodes, areWeightsWhole);
            for (int start = 0; start < LongSide.Length; start += CellsAtOnce)
            {
                FillPieceOfLine(line, start, sweep.Distances);
            }
        }

        return ShortSide.Length;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FillPieceOfLine(int line, int start, TLane[] distances)
    {
        ReadOnlySpan<int> ends = LongSide[..Math.Min(start + CellsAtOnce, LongSide.Length)];
        bool isByRow = IsByRow;
        for (int i = start; i < ends.Length; i++)
        {
            Set(isByRow ? line : i, isByRow ? i : line, distances[hierarchy.NodeOf(ends[i])]);
        }
    }

    private long FillByBuckets()
    {
        long searchCount = _targets.Length;
        for (int first = 0; first < _targets.Length; first += TargetsAtOnce)
        {
            int count = Math.Min(TargetsAtOnce, _targets.Length - first);
            var buckets = new TargetBuckets<TLane>(hierarchy, up, _targets.Slice(first, count));
            for (int row = 0; row < _sources.Length; row++, searchCount++)
            {
                buckets.SearchFrom(_sources[row]);
                for (int column = 0; column < count; column++)
                {
                    Set(row, first + column, buckets[column]);
                }
            }
        }

        return searchCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int row, int column, TLane lane)
    {
        // An assignment to the element itself would be a call.
        ref TWeight? cell = ref table[row, column];
        cell = RouteAnswers.Read(Lanes<TWeight>.ToDistance(lane), _sources[row], _targets[column], graph);
    }
}
