using System.Numerics;

namespace DynamicSssp.Routing.Hierarchies;

/// <summary>
/// A vertex's place in the elimination tree, and the layout of its row: its arcs to upper neighbours.
/// </summary>
/// <remarks>
/// Upper neighbours are ancestors, so a depth names each. A row lists them from the root down. It starts with sparse
/// entries, one for each arc. It may end with a dense range, which has an entry for every depth, with or without an
/// arc, and so can be relaxed by vector instructions.
/// </remarks>
internal struct Node
{
    /// <summary>A dense range starts and ends at a multiple of this: a whole number of vectors.</summary>
    public static readonly int BlockLength = Math.Max(8, Vector<int>.Count);

    /// <summary>What it costs to have a dense range, where a sparse entry and a dense block each cost 1.</summary>
    private const int DenseRangeCost = 4;

    /// <summary>The first entry of the row.</summary>
    public int Start;

    public int Parent;

    /// <summary>
    /// Greater than the parent's, though not always by 1. Roots leave room above them for promoted vertices.
    /// </summary>
    public ushort Depth;

    public ushort SparseCount;

    /// <summary>The depth of the first dense entry; the node's own if there is none.</summary>
    public ushort DenseDepth;

    public ushort DenseCount;

    public readonly int DenseStart => Start + SparseCount;

    public readonly int Length => SparseCount + DenseCount;

    public readonly int End => Start + Length;

    public static int RoundUp(int depth) => (depth + BlockLength - 1) & -BlockLength;

    public static int RoundDown(int depth) => depth & -BlockLength;

    /// <summary>Chooses the cheapest split of the row into sparse and dense entries.</summary>
    /// <param name="upperDepths">The depths of the upper neighbours, ascending.</param>
    /// <param name="blockCost">What a dense block counts as. More saves memory, and slows searches down.</param>
    public void ChooseLayout(ReadOnlySpan<ushort> upperDepths, int blockCost = 1)
    {
        SparseCount = (ushort)upperDepths.Length;
        DenseDepth = Depth;
        DenseCount = 0;
        int leastCost = upperDepths.Length;
        for (int sparseCount = 0; sparseCount + DenseRangeCost < leastCost; sparseCount++)
        {
            // Of the arcs in one block the first is the cheapest to start at, so no sparse entry falls in the range.
            int denseDepth = RoundDown(upperDepths[sparseCount]);
            int denseCount = RoundUp(Depth) - denseDepth;
            int cost = sparseCount + DenseRangeCost + (blockCost * denseCount / BlockLength);
            if (cost < leastCost)
            {
                leastCost = cost;
                SparseCount = (ushort)sparseCount;
                DenseDepth = (ushort)denseDepth;
                DenseCount = (ushort)denseCount;
            }
        }
    }

    /// <summary>Whether one more arc lies so far above the dense range that widening the range cannot pay.</summary>
    public readonly bool KeepsLayoutWith(int depth) => DenseDepth - depth > (SparseCount + 1) * BlockLength;

    /// <summary>Lists the depths of the arcs and one more, ascending, in a buffer that is longer than the row.</summary>
    public readonly Span<ushort> ReadDepths(ushort[] entryDepths, ushort newDepth, Span<ushort> buffer)
    {
        int count = 0;
        foreach (ushort depth in entryDepths.AsSpan(Start, Length))
        {
            buffer[count] = depth;
            count += depth == Hierarchy.Padding ? 0 : 1;
        }

        int place = ~buffer[..count].BinarySearch(newDepth);
        buffer[place..count].CopyTo(buffer[(place + 1)..]);
        buffer[place] = newDepth;
        return buffer[..(count + 1)];
    }

    /// <summary>Writes the depth of each arc into its entry, and marks the other entries as padding.</summary>
    public readonly void WriteDepths(ReadOnlySpan<ushort> upperDepths, ushort[] entryDepths)
    {
        upperDepths[..SparseCount].CopyTo(entryDepths.AsSpan(Start));
        Span<ushort> dense = entryDepths.AsSpan(DenseStart, DenseCount);
        dense.Fill(Hierarchy.Padding);
        foreach (ushort depth in upperDepths[SparseCount..])
        {
            dense[depth - DenseDepth] = depth;
        }
    }
}
