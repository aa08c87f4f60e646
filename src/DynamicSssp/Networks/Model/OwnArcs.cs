using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Networks.Model;

/// <summary>The arcs of a network's own weights: one for each bundle with a usable edge.</summary>
internal sealed class OwnArcs<TWeight>(Multigraph<TWeight> graph) : ArcSource<TWeight>(graph)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public override IShape Shape => Multigraph.Bundles.Shape;

    public override ReadOnlySpan<(int Source, int Target)> ShapeChanges =>
        CollectionsMarshal.AsSpan(Multigraph.ShapeChanges);

    public override bool IsOpen(int vertex) => Multigraph.IsOpen(vertex);

    public override int BestEdge(int tail, int head) => Multigraph.Bundles.BestEdge(tail, head);

    public override IEnumerable<int> LightestEdges(int tail, int head) => Multigraph.Bundles.LightestEdges(tail, head);

    public void RecordWeight(in EdgeState<TWeight> edge) =>
        Lightest = edge.Source == edge.Target ? Lightest : TWeight.Min(Lightest, edge.Weight);

    public void OnVertexClosed(int vertex)
    {
        Changes.Vertices.Add(vertex);
        while (!IsStale && Stored.Out[vertex] is [.., Arc<TWeight> arc])
        {
            UpdateArc(vertex, arc.Other, before: arc.Weight, after: null, changesBest: true);
        }

        while (!IsStale && Stored.In[vertex] is [.., Arc<TWeight> arc])
        {
            UpdateArc(arc.Other, vertex, before: arc.Weight, after: null, changesBest: true);
        }
    }

    public void OnVertexOpened(int vertex)
    {
        Changes.Vertices.Add(vertex);
        foreach ((int head, int best) in IsStale ? [] : Multigraph.Bundles.Shape.Out[vertex])
        {
            AddArcIfUsable(vertex, head, best);
        }

        foreach ((int tail, int best) in IsStale ? [] : Multigraph.Bundles.Shape.In[vertex])
        {
            AddArcIfUsable(tail, vertex, best);
        }
    }

    public void OnBundleChanged(int tail, int head, in MemberChange<TWeight> edge, in MemberChange<TWeight> best)
    {
        if (Multigraph.CanPass(tail, head))
        {
            UpdateArc(tail, head, edge, best);
        }
    }

    protected override void Derive(GraphStore<TWeight> store) =>
        store.CopyFrom(Multigraph.Bundles.Shape, Shape.VertexCount, new UsableArcs(Multigraph));

    private static TWeight? UsableWeight(Multigraph<TWeight> graph, int tail, int head, int best) =>
        graph.CanPass(tail, head) && graph.Bundles[best] is { IsOpen: true } edge ? edge.Weight : null;

    private void AddArcIfUsable(int tail, int head, int best)
    {
        if (UsableWeight(Multigraph, tail, head, best) is { } weight)
        {
            UpdateArc(tail, head, before: null, after: weight, changesBest: true);
        }
    }

    private readonly struct UsableArcs(Multigraph<TWeight> graph) : IArcMap<int, TWeight>
    {
        public int OriginalOf(int vertex) => vertex;

        public void Prefetch(Arc<int> arc) => graph.Bundles.Prefetch(arc.Weight);

        public bool TryMap(int original, Arc<int> arc, out Arc<TWeight> copy)
        {
            TWeight? weight = UsableWeight(graph, original, arc.Other, best: arc.Weight);
            copy = new(arc.Other, weight.GetValueOrDefault());
            return weight is not null;
        }
    }
}
