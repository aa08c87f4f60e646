using System.Numerics;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Networks.Model;

/// <summary>The arcs of a network's own weights.</summary>
internal sealed class OwnArcs<TWeight>(Multigraph<TWeight> graph) : BundleArcs<TWeight>(graph, isStored: true)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public override int BestEdge(int tail, int head) => Bundles.BestEdge(tail, head);

    public override IEnumerable<int> LightestEdges(int tail, int head) => Bundles.LightestEdges(tail, head);

    public override TWeight? CostOf(DirectedEdge directed) => Bundles[directed.Edge].Weight;

    public void RecordWeight(in EdgeState<TWeight> edge) =>
        Lightest = edge.Source == edge.Target ? Lightest : TWeight.Min(Lightest, edge.Weight);

    protected override TWeight? LightestWeight(int tail, int head, int edge) =>
        Bundles[edge] is { IsOpen: true } state ? state.Weight : null;

    /// <remarks>Each large batch does this, so it has a map that the JIT can inline.</remarks>
    protected override void Derive(GraphStore<TWeight> store) =>
        store.CopyFrom(Bundles.Shape, Shape.VertexCount, new UsableArcs(Multigraph));

    private readonly struct UsableArcs(Multigraph<TWeight> graph) : IArcMap<int, TWeight>
    {
        public int OriginalOf(int vertex) => vertex;

        public void Prefetch(Arc<int> arc) => graph.Bundles.Prefetch(arc.Weight);

        public bool TryMap(int original, Arc<int> arc, out Arc<TWeight> copy)
        {
            EdgeState<TWeight> edge = graph.Bundles[arc.Weight];
            copy = new(arc.Other, edge.Weight);
            return edge.IsOpen && graph.CanPass(original, arc.Other);
        }
    }
}
