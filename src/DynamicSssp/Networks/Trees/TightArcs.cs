using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Networks.Model;
using DynamicSssp.Repair;

namespace DynamicSssp.Networks.Trees;

/// <summary>
/// The arcs of all shortest paths of a tree. Unlike its parents, they follow from the distances alone.
/// </summary>
/// <remarks>
/// An arc is tight if it gives its head that vertex's distance. A tight arc is flat if both its ends have that
/// distance: it weighs zero, or rounding absorbs it. A root is a source at its own starting cost, and arcs into a root
/// do not count. Arcs run the way the tree grows, which in a reversed tree is against the direction of travel.
/// </remarks>
internal sealed class TightArcs<TWeight>(
    ArcSource<TWeight> graph, SourceTree<TWeight> tree, Dictionary<int, TWeight> startingCosts)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public Adjacency<TWeight> Out { get; } = tree.OutArcs;

    public Adjacency<TWeight> In { get; } = tree.InArcs;

    public bool IsReversed => tree.IsReversed;

    public PathTree<TWeight> Paths => tree.Paths;

    /// <summary>Only their distances mean anything here.</summary>
    public Label<TWeight>[] Labels => tree.Paths.Labels;

    public IEnumerable<int> Roots => startingCosts.Keys.Where(IsRoot);

    /// <summary>Whether an arc is tight, if its head has a route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsTight(TWeight tailDistance, TWeight weight, TWeight headDistance) =>
        tailDistance <= headDistance && Distances<TWeight>.Extend(tailDistance, weight) == headDistance;

    public bool IsTight(int tail, TWeight weight, int head) =>
        HasRoute(head) && IsTight(DistanceOf(tail), weight, DistanceOf(head)) && !IsRoot(head);

    /// <summary>Whether a tight arc is flat.</summary>
    public bool IsFlat(int tail, int head) => DistanceOf(tail) == DistanceOf(head);

    /// <summary>Whether an arc stands for no edge, but only ends a route with turns.</summary>
    public bool IsEnding(int tail, int head) => graph.IsEnd(IsReversed ? tail : head);

    public TWeight DistanceOf(int vertex) => Labels[vertex].Distance;

    /// <summary>Whether a vertex is reached, at a distance that the type can hold.</summary>
    public bool HasRoute(int vertex) => DistanceOf(vertex) < Distances<TWeight>.TooFar;

    public bool IsRoot(int vertex) =>
        startingCosts.TryGetValue(vertex, out TWeight startingCost) && startingCost == DistanceOf(vertex);
}
