using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DynamicSssp.Networks.Model;
using DynamicSssp.Routing;

namespace DynamicSssp.Networks;

/// <summary>One source of arcs of a network, with the trees and routers that follow it.</summary>
internal sealed class NetworkView<TVertex, TEdge, TWeight>(
    Network<TVertex, TEdge, TWeight> network, ArcSource<TWeight> arcs)
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    public Network<TVertex, TEdge, TWeight> Network => network;

    /// <summary>A renumbering replaces it.</summary>
    public ArcSource<TWeight> Arcs { get; private set; } = arcs;

    public List<NetworkPaths<TVertex, TEdge, TWeight>> Trees { get; } = [];

    public List<NetworkRouter<TVertex, TEdge, TWeight>> Routers { get; } = [];

    public bool IsFollowed => Trees.Count + Routers.Count > 0;

    public NetworkPaths<TVertex, TEdge, TWeight> PathsFrom(
        IEnumerable<TVertex> sources, ShortestPathOptions<TWeight>? options) =>
        options is { Reverse: true }
            ? throw new ArgumentException("For paths that lead to the sources, call PathsTo.", nameof(options))
            : CreateTree(sources, options ?? new());

    public NetworkPaths<TVertex, TEdge, TWeight> PathsTo(
        IEnumerable<TVertex> targets, ShortestPathOptions<TWeight>? options) =>
        CreateTree(targets, (options ?? new()) with { Reverse = true });

    public NetworkRouter<TVertex, TEdge, TWeight> CreateRouter(
        RouterOptions options, IEnumerable<TVertex>? order, CancellationToken cancellationToken)
    {
        // A lazy sequence may change the network, so it is read to its end first.
        TVertex[] keys = [.. order ?? []];
        cancellationToken.ThrowIfCancellationRequested();
        PrepareForFollower();
        Routers.Add(new NetworkRouter<TVertex, TEdge, TWeight>(this, options, keys, cancellationToken));
        network.Followers.ListHierarchies();
        return Routers[^1];
    }

    public void Forget(NetworkPaths<TVertex, TEdge, TWeight> tree)
    {
        Trees.Remove(tree);
        network.Followers.Trees.Remove(tree);
        Arcs.ListsAllChanges = Trees.Exists(other => other.TracksChanges);
    }

    public void Forget(NetworkRouter<TVertex, TEdge, TWeight> router)
    {
        Routers.Remove(router);
        network.Followers.ListHierarchies();
    }

    /// <summary>The route along a path of usable arcs, by the best edge of each.</summary>
    public Route<TVertex, TEdge, TWeight> RouteAlong(ImmutableArray<int> path, TWeight distance)
    {
        var edges = new TEdge[path.Length - 1];
        for (int i = 0; i < edges.Length; i++)
        {
            edges[i] = network.EdgeKeys[Arcs.BestEdge(path[i], path[i + 1])];
        }

        return new(distance, network.VertexKeys.View.KeysOf(path), ImmutableCollectionsMarshal.AsImmutableArray(edges));
    }

    /// <summary>Moves the trees and routers to a copy of the arcs under new numbers.</summary>
    /// <param name="renumbered">The copy.</param>
    /// <param name="vertices">The new numbers.</param>
    /// <param name="hierarchies">The hierarchies that have been built again so far, by their old selves.</param>
    public void Renumber(
        ArcSource<TWeight> renumbered,
        Renumbering vertices,
        Dictionary<LiveHierarchy<TWeight>, LiveHierarchy<TWeight>> hierarchies)
    {
        renumbered.ListsAllChanges = Arcs.ListsAllChanges;
        Arcs = renumbered;
        if (IsFollowed)
        {
            Arcs.CatchUp();
            Arcs.ClearChanges();
        }

        Trees.ForEach(tree => tree.Renumber(vertices));
        Routers.ForEach(router => router.Renumber(vertices, hierarchies));
    }

    private NetworkPaths<TVertex, TEdge, TWeight> CreateTree(
        IEnumerable<TVertex> sources,
        ShortestPathOptions<TWeight> options,
        [CallerArgumentExpression(nameof(sources))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(sources, name);
        Arguments.ThrowIfBadMaxDistance(options.MaxDistance);

        // A lazy sequence may change the network, so it is read to its end first.
        TVertex[] keys = [.. sources];
        PrepareForFollower();
        int[] numbers = network.VertexKeys.View.FindAll(keys, name);
        var tree = new NetworkPaths<TVertex, TEdge, TWeight>(this, numbers, options);
        Trees.Add(tree);
        network.Followers.Trees.Add(tree);
        Arcs.ListsAllChanges |= tree.TracksChanges;
        return tree;
    }

    private void PrepareForFollower()
    {
        network.PrepareForFollower();
        Arcs.CatchUp();
        Arcs.ClearChanges();
    }
}
