using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Networks.Model;

/// <summary>Arcs between the network's own vertices: one for each bundle that has a usable edge.</summary>
/// <remarks>All such sources have the shape of the network, so their routers can share a hierarchy.</remarks>
internal abstract class BundleArcs<TWeight>(Multigraph<TWeight> graph, bool isStored)
    : ArcSource<TWeight>(graph, isStored)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public override IShape Shape => Bundles.Shape;

    public override ReadOnlySpan<(int Source, int Target)> ShapeChanges =>
        CollectionsMarshal.AsSpan(Multigraph.ShapeChanges);

    protected Bundles<TWeight> Bundles => Multigraph.Bundles;

    /// <remarks>In two loops, so that the cache misses of each overlap.</remarks>
    public override void ListSteps(ReadOnlySpan<int> path, Span<int> edges, Span<TWeight> weights)
    {
        Bundles<TWeight> bundles = Bundles;
        for (int i = 0; i < edges.Length; i++)
        {
            bundles.Shape.Out.PrefetchAhead(path, i);
            edges[i] = BestEdge(path[i], path[i + 1]);
            bundles.Prefetch(edges[i]);
        }

        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = CostOf(bundles.Leaving(edges[i], tail: path[i])).GetValueOrDefault();
        }
    }

    public override void ListMoves(int state, List<Move<TWeight>> moves, VertexSet? except = null)
    {
        moves.Clear();
        foreach ((int head, int best) in Bundles.Shape.Out[state])
        {
            if (head == state || except?.Contains(head) == true)
            {
                continue;
            }

            // A search is likely to go on from there.
            Bundles.Shape.Out.Prefetch(head);
            if (Bundles.ParallelEdges(state, head) is not { } members)
            {
                AddMove(state, head, best, moves);
                continue;
            }

            foreach (Member<TWeight> member in members)
            {
                AddMove(state, head, member.Edge, moves);
            }
        }
    }

    public override Move<TWeight>? MoveAlong(int state, DirectedEdge directed) =>
        CostIfOpen(directed) is { } cost ? new(StateAfter(directed), directed, Turn: TWeight.Zero, cost) : null;

    public override int StateAfter(DirectedEdge directed) => Bundles.EndsOf(directed).Head;

    public override Arc<TWeight>[] ApproachesTo(DirectedEdge directed, bool isUnderWay) =>
        [new(Bundles.EndsOf(directed).Tail, TWeight.Zero)];

    /// <summary>Follows after a vertex has been closed or opened.</summary>
    public void OnVertexToggled(int vertex)
    {
        Changes.Vertices.Add(vertex);
        foreach ((int head, int edge) in IsStale ? [] : Bundles.Shape.Out[vertex])
        {
            ToggleArc(vertex, head, edge, toggled: vertex, other: head);
        }

        foreach ((int tail, int edge) in IsStale ? [] : Bundles.Shape.In[vertex])
        {
            ToggleArc(tail, vertex, edge, toggled: vertex, other: tail);
        }
    }

    /// <summary>Passes on the change of one edge of a bundle, if it was or is among the lightest.</summary>
    public void OnBundleChanged(int tail, int head, in MemberChange<TWeight> edge, in MemberChange<TWeight> best)
    {
        TWeight? before = best.Before?.WeightIfOpen;
        TWeight? after = best.After?.WeightIfOpen;
        bool wasLightest = before is not null && edge.Before?.WeightIfOpen == before;
        bool isLightest = after is not null && edge.After?.WeightIfOpen == after;
        if ((wasLightest || isLightest) && Multigraph.CanPass(tail, head))
        {
            bool changesBest = before is null || after is null || best.Before?.Edge != best.After?.Edge;
            UpdateArc(tail, head, before, after, changesBest);
        }
    }

    /// <summary>What the lightest open edge of a bundle weighs, whether its ends are open or not.</summary>
    /// <param name="tail">The vertex that the bundle leaves.</param>
    /// <param name="head">The vertex that it enters.</param>
    /// <param name="edge">Its best edge by the network's own weights.</param>
    protected abstract TWeight? LightestWeight(int tail, int head, int edge);

    protected override TWeight? WeightOf(int tail, int head) =>
        Multigraph.CanPass(tail, head) && Bundles.Shape.TryGetWeight(tail, head, out int edge)
            ? LightestWeight(tail, head, edge)
            : null;

    protected override ReadOnlySpan<Arc<TWeight>> ListArcs(int state, bool areOut, ref Arc<TWeight>[] buffer)
    {
        ReadOnlySpan<Arc<int>> bundles = (areOut ? Bundles.Shape.Out : Bundles.Shape.In)[state];
        Arrays.Reserve(ref buffer, bundles.Length);
        int count = 0;
        foreach ((int other, int edge) in bundles)
        {
            (int tail, int head) = areOut ? (state, other) : (other, state);
            if (Multigraph.CanPass(tail, head) && LightestWeight(tail, head, edge) is { } weight)
            {
                buffer[count++] = new(other, weight);
            }
        }

        return buffer.AsSpan(0, count);
    }

    protected override void PrefetchShape(int soon, int later) => Bundles.Shape.Prefetch(soon, later);

    private void AddMove(int tail, int head, int edge, List<Move<TWeight>> moves)
    {
        DirectedEdge directed = Bundles.Leaving(edge, tail);
        if (CostIfOpen(directed) is { } cost)
        {
            moves.Add(new(head, directed, Turn: TWeight.Zero, cost));
        }
    }

    private void ToggleArc(int tail, int head, int edge, int toggled, int other)
    {
        if (tail != head && Multigraph.IsOpen(other) && LightestWeight(tail, head, edge) is { } weight)
        {
            bool isOpen = Multigraph.IsOpen(toggled);
            UpdateArc(tail, head, before: isOpen ? null : weight, after: isOpen ? weight : null, changesBest: true);
        }
    }
}
