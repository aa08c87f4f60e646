using System.Numerics;
using DynamicSssp.Networks;

namespace DynamicSssp;

/// <summary>
/// A network as one kind of vehicle sees it: with its own costs for edges and turns, and its own forbidden sequences of
/// edges. It follows every change until it is disposed.
/// </summary>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
/// <typeparam name="TWeight">The type of the costs and distances.</typeparam>
/// <remarks>
/// <para>
/// What is closed in the network is closed in each profile. A route costs its edges and the turns between them. With
/// turns it may pass a vertex or an edge more than once.
/// </para>
/// <para>
/// Without turns a profile keeps a cost for each direction of an edge, and its routers share a hierarchy with those of
/// the network and of other such profiles. With turns, a vertex with d edges in and d out takes O(d²) memory.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// var roads = new Network&lt;string, string, int&gt;();
/// roads.AddEdge("bridge", "Depot", "Harbour", 10, twoWay: true);
/// roads.AddEdge("ferry", "Depot", "Harbour", 50, twoWay: true);
/// using var lorry = roads.CreateProfile(edge =&gt; edge.Key == "bridge" ? null : edge.Weight);
/// lorry.CreateRouter().TryGetDistance("Depot", "Harbour", out int distance); // 50
/// </code>
/// </example>
/// <seealso cref="Network{TVertex, TEdge, TWeight}.CreateProfile"/>
public sealed class NetworkProfile<TVertex, TEdge, TWeight> : IDisposable
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // Null once disposed.
    private LiveProfile<TVertex, TEdge, TWeight>? _profile;

    internal NetworkProfile(LiveProfile<TVertex, TEdge, TWeight> profile) => _profile = profile;

    internal NetworkView<TVertex, TEdge, TWeight> View
    {
        get
        {
            ObjectDisposedException.ThrowIf(_profile is null, this);
            return _profile.View;
        }
    }

    /// <inheritdoc cref="Network{TVertex, TEdge, TWeight}.PathsFrom"/>
    public NetworkPaths<TVertex, TEdge, TWeight> PathsFrom(
        IEnumerable<TVertex> sources, ShortestPathOptions<TWeight>? options = null) => View.PathsFrom(sources, options);

    /// <inheritdoc cref="Network{TVertex, TEdge, TWeight}.PathsTo"/>
    public NetworkPaths<TVertex, TEdge, TWeight> PathsTo(
        IEnumerable<TVertex> targets, ShortestPathOptions<TWeight>? options = null) => View.PathsTo(targets, options);

    /// <inheritdoc cref="Network{TVertex, TEdge, TWeight}.CreateRouter()"/>
    public NetworkRouter<TVertex, TEdge, TWeight> CreateRouter() => CreateRouter(new RouterOptions());

    /// <inheritdoc cref="Network{TVertex, TEdge, TWeight}.CreateRouter(RouterOptions, IEnumerable{TVertex}, CancellationToken)"/>
    public NetworkRouter<TVertex, TEdge, TWeight> CreateRouter(
        RouterOptions options, IEnumerable<TVertex>? order = null, CancellationToken cancellationToken = default) =>
        View.CreateRouter(options, order, cancellationToken);

    /// <summary>Stops following the network, and disposes its trees and routers. A second call does nothing.</summary>
    public void Dispose()
    {
        _profile?.View.Network.Forget(_profile);
        _profile = null;
    }
}
