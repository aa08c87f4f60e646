namespace DynamicSssp.Routing.Ordering;

/// <summary>How large a hierarchy may be before a search from both ends is the better way to answer.</summary>
/// <param name="GraphSize">The number of vertices and edges.</param>
/// <param name="MaxBytes">The most memory that the hierarchy may take.</param>
/// <param name="BytesPerEntry">What one entry of a row takes, with its weights.</param>
/// <remarks>
/// The factors leave room for planar graphs, of which a full grid is the hardest. The constant terms let every small
/// graph have a hierarchy.
/// </remarks>
internal readonly record struct HierarchyLimits(long GraphSize, long MaxBytes, int BytesPerEntry)
{
    /// <summary>Depths must fit in 16 bits, with room to grow at either end.</summary>
    public const int MaxHeight = 20_000;

    /// <summary>A node, its rank and vertex, the vertex's node, and the place of its lower neighbours.</summary>
    private const int BytesPerNode = 16 + 4 + 4 + 4 + 8;

    /// <summary>The most arcs that a query may find above one end, on average. It bounds the time of a query.</summary>
    public double MaxMeanSearchSpace => 65_536 + (2.0 * GraphSize);

    /// <summary>Bounds the time of a customization.</summary>
    public double MaxTriangles => 1e8 + (32 * Math.Pow(GraphSize, 1.5));

    /// <summary>
    /// A separator becomes a clique, and that alone must stay within the search space and the memory.
    /// </summary>
    public int MaxSeparatorSize => (int)Math.Sqrt(2 * Math.Min(MaxMeanSearchSpace, (double)MaxBytes / BytesPerEntry));

    /// <summary>The most vertices in the separators around one part.</summary>
    public int MaxSeparatorDepth => (int)Math.Min(MaxHeight, 2 * Math.Sqrt(2 * MaxMeanSearchSpace));

    /// <summary>Whether a hierarchy fits in memory, with the eighth by which its arrays grow.</summary>
    public bool Fits(long nodeCount, long arcCount, long entryCount)
    {
        long bytes = (nodeCount * BytesPerNode) + (arcCount * sizeof(int)) + (entryCount * BytesPerEntry);
        return bytes + (bytes / 8) <= MaxBytes && entryCount <= Array.MaxLength / 2;
    }
}
