namespace DynamicSssp.Tests.Ties;

/// <summary>Removals among equal labels scan each arc a few times. A quadratic repair needs hundreds.</summary>
public sealed class TieBoundsTests
{
    private const int Size = 900;
    private const int MaxScansPerArc = 30;

    public static TheoryData<string> Shapes => [.. TiedShapes.Names];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void InstantConnections_AreRemovedInNearLinearTime(string shape)
    {
        (List<(int From, int To)> arcs, int target) = TiedShapes.Create(shape, Size);
        foreach (string order in TiedShapes.Orders)
        {
            var arrivals = new EarliestArrivals<int>(target + 1, 0, 0);
            arcs.ForEach(arc => arrivals.AddConnection(arc.From, arc.To, 5, 5));

            // Later connections share the heaps with those that tie.
            arcs.ForEach(arc => arrivals.AddConnection(arc.From, arc.To, 5, 6));
            int[] Path() => arrivals.TryGetItinerary(target, out var legs) ? [.. legs] : [];
            long scans = Costs.Growth(
                () => arrivals.EdgesScanned,
                () => TiedShapes.Remove(order, arcs.Count, Path, Size - 1, id => arrivals.RemoveConnection(id)));
            AssertNearLinear(scans, arcs.Count, order);
        }
    }

    // The stops adopt each other before they find their own entries, until the wasted scans flatten the tree.
    [Fact]
    public void EntriesToALargeInstantClique_AreRemovedInNearLinearTime()
    {
        (List<(int From, int To)> arcs, int target) = TiedShapes.Create("clique", 240 * 240);
        var arrivals = new EarliestArrivals<int>(target + 1, 0, 0);
        arcs.ForEach(arc => arrivals.AddConnection(arc.From, arc.To, 5, 5));
        while (arrivals.TryGetItinerary(1, out var legs))
        {
            arrivals.RemoveConnection(legs[0]);
        }

        Assert.InRange(arrivals.EdgesScanned, arcs.Count, 15 * arcs.Count);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void EdgesOfOneCapacity_AreRemovedInNearLinearTime(string shape)
    {
        RemoveEdges(shape, isDirected: true, entryCapacity: 1, isCut: false);
        RemoveEdges(shape, isDirected: false, entryCapacity: 1, isCut: false);
    }

    // The head of each entry falls to the capacity of the part behind it, and no further.
    [Theory]
    [MemberData(nameof(Shapes))]
    public void WiderEntries_AreRemovedInNearLinearTime(string shape) =>
        RemoveEdges(shape, isDirected: true, entryCapacity: 2, isCut: false);

    [Theory]
    [MemberData(nameof(Shapes))]
    public void EdgesOfOneCapacity_AreNarrowedInNearLinearTime(string shape) =>
        RemoveEdges(shape, isDirected: true, entryCapacity: 1, isCut: true);

    private static void RemoveEdges(string shape, bool isDirected, int entryCapacity, bool isCut)
    {
        (List<(int From, int To)> arcs, int target) = TiedShapes.Create(shape, Size);
        Dictionary<(int, int), int> numbers = arcs.Index().ToDictionary(arc => arc.Item, arc => arc.Index);
        int NumberOf(int from, int to) => numbers.TryGetValue((from, to), out int arc) ? arc : numbers[(to, from)];
        foreach (string order in TiedShapes.Orders)
        {
            // Built by insertions, the tree is as deep as it can be: the first entry reaches all that it can.
            var paths = new WidestPaths<int>(new Graph<int>(target + 1, [], isDirected), 0);
            arcs.ForEach(arc => paths.AddEdge(arc.From, arc.To, arc.From == 0 ? entryCapacity : 1));
            int[] Path() =>
                paths.TryGetCapacity(target, out int width) && width > 0 && paths.TryGetPath(target, out var path)
                    ? [.. path.Zip(path.Skip(1), NumberOf)]
                    : [];
            void Remove(int arc) => paths.Apply(isCut
                ? GraphUpdate.SetWeight(arcs[arc].From, arcs[arc].To, 0)
                : GraphUpdate.RemoveEdge<int>(arcs[arc].From, arcs[arc].To));
            long scans = Costs.Growth(
                () => paths.EdgesScanned, () => TiedShapes.Remove(order, arcs.Count, Path, Size - 1, Remove));
            AssertNearLinear(scans, arcs.Count, order);
        }
    }

    private static void AssertNearLinear(long scans, int arcCount, string order) =>
        Assert.True(scans <= MaxScansPerArc * arcCount, $"{order}: {scans / arcCount} scans for each arc.");
}
