using System.Numerics;
using DynamicSssp.Networks.Model;

namespace DynamicSssp.Networks.Profiles;

/// <summary>The arcs of a profile without turns. It keeps little but a cost for each direction of an edge.</summary>
internal sealed class ProfileArcs<TWeight> : BundleArcs<TWeight>, IProfileArcs<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // For each bundle of parallel edges: those that have a cost, sorted by that.
    private readonly Dictionary<(int Tail, int Head), SortedSet<Member<TWeight>>> _parallel = [];

    public ProfileArcs(Multigraph<TWeight> graph, EdgeCosts<TWeight> costs)
        : base(graph, isStored: false)
    {
        Costs = costs;
        Lightest = costs.Lightest;
        foreach ((int tail, int head) in Bundles.ParallelBundles)
        {
            SortIfParallel(tail, head);
        }
    }

    public ArcSource<TWeight> Source => this;

    public EdgeCosts<TWeight> Costs { get; }

    public override int BestEdge(int tail, int head) => MembersOf(tail, head)?.Min.Edge ?? Bundles.BestEdge(tail, head);

    public override IEnumerable<int> LightestEdges(int tail, int head) =>
        MembersOf(tail, head) is { } members ? Member<TWeight>.Lightest(members) : [Bundles.BestEdge(tail, head)];

    public override TWeight? CostOf(DirectedEdge directed) => Costs[directed];

    public void SetCost(DirectedEdge directed, TWeight? cost)
    {
        Member<TWeight>? before = MemberOf(directed);
        Costs[directed] = cost;
        Lightest = Costs.Lightest;
        Replace(directed, new(before, MemberOf(directed)));
    }

    public void OnVertexAdded(int vertex) => AddNewVertices();

    public void OnEdgeAdded(int edge)
    {
        EdgeState<TWeight> state = Bundles[edge];
        SortIfParallel(state.Source, state.Target);
        SortIfParallel(state.Target, state.Source);
    }

    public void OnEdgeToggled(int edge)
    {
        foreach (DirectedEdge directed in Bundles.DirectionsOf(edge))
        {
            if (MemberOf(directed) is { } after)
            {
                Replace(directed, new(after with { IsClosed = !after.IsClosed }, after));
            }
        }
    }

    public void OnRemovingEdge(int edge)
    {
        foreach (DirectedEdge directed in Bundles.DirectionsOf(edge))
        {
            (int tail, int head) = Bundles.EndsOf(directed);
            if (Bundles.ParallelEdges(tail, head) is { Count: 2 })
            {
                _parallel.Remove((tail, head));
            }
        }
    }

    public (IProfileArcs<TWeight> Arcs, Renumbering States) Renumbered(
        Multigraph<TWeight> graph, Renumbering vertices, Renumbering edges) =>
        (new ProfileArcs<TWeight>(graph, Costs.Renumbered(edges)), vertices);

    protected override TWeight? LightestWeight(int tail, int head, int edge)
    {
        if (MembersOf(tail, head) is { } members)
        {
            return BestOf(members)?.WeightIfOpen;
        }

        return Bundles[edge].IsOpen ? Costs[Bundles.Leaving(edge, tail)] : null;
    }

    private static Member<TWeight>? BestOf(SortedSet<Member<TWeight>> members) =>
        members.Count == 0 ? null : members.Min;

    private SortedSet<Member<TWeight>>? MembersOf(int tail, int head) =>
        Bundles.MayHaveParallel(tail) ? _parallel.GetValueOrDefault((tail, head)) : null;

    private Member<TWeight>? MemberOf(DirectedEdge directed) => Costs[directed] is { } cost
        ? Member<TWeight>.Of(directed.Edge, Bundles[directed.Edge]) with { Weight = cost }
        : null;

    private void SortIfParallel(int tail, int head)
    {
        if (Bundles.ParallelEdges(tail, head) is { } edges && !_parallel.ContainsKey((tail, head)))
        {
            IEnumerable<Member<TWeight>?> members = edges.Select(edge => MemberOf(Bundles.Leaving(edge.Edge, tail)));
            _parallel.Add((tail, head), [.. members.OfType<Member<TWeight>>()]);
        }
    }

    private void Replace(DirectedEdge directed, in MemberChange<TWeight> change)
    {
        (int tail, int head) = Bundles.EndsOf(directed);
        MemberChange<TWeight> best = change;
        if (MembersOf(tail, head) is { } members)
        {
            Member<TWeight>? bestBefore = BestOf(members);
            change.ApplyTo(members);
            best = new(bestBefore, BestOf(members));
        }

        OnBundleChanged(tail, head, change, best);
    }
}
