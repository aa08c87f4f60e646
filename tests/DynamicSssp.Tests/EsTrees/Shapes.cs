namespace DynamicSssp.Tests.EsTrees;

/// <summary>Parts of the graphs that try to break the bounds of the ES-trees.</summary>
internal static class Shapes
{
    /// <summary>An edge of weight 1 between any two of the vertices 1 to <paramref name="last"/>.</summary>
    public static IEnumerable<Edge<long>> Clique(int last) =>
        from tail in Enumerable.Range(1, last)
        from head in Enumerable.Range(1, last)
        where tail != head
        select new Edge<long>(tail, head, 1);

    /// <summary>
    /// Each of the vertices 1 to <paramref name="last"/> in turn improves all later ones a little. So a search in the
    /// wrong order scans them again and again, and a queue that keeps its stale entries holds one for each edge.
    /// </summary>
    public static IEnumerable<Edge<long>> Staircase(int last, long unit = 1) =>
        from tail in Enumerable.Range(1, last)
        from head in Enumerable.Range(tail + 1, last - tail)
        select new Edge<long>(tail, head, unit * ((2 * (head - tail)) - 1));

    /// <summary>An edge of weight 1 to one head from each of so many tails.</summary>
    public static IEnumerable<Edge<long>> FanIn(int firstTail, int count, int head) =>
        Enumerable.Range(firstTail, count).Select(tail => new Edge<long>(tail, head, 1));

    /// <summary>The edges that a structure scans during an action.</summary>
    public static long ScansDuring(this IShortestPaths<long> tree, Action action)
    {
        long before = tree.EdgesScanned;
        action();
        return tree.EdgesScanned - before;
    }
}
