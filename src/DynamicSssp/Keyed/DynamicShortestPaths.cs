using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.GraphStorage;
using DynamicSssp.Keyed;
using DynamicSssp.Keys;
using DynamicSssp.Labels;

namespace DynamicSssp;

/// <summary>
/// <see cref="DynamicShortestPaths{TWeight}"/> for vertices with keys of your own, such as names or coordinates.
/// </summary>
/// <typeparam name="TVertex">The type of the keys.</typeparam>
/// <typeparam name="TWeight">The type of the weights and distances.</typeparam>
/// <remarks>
/// <para>
/// It numbers the keys and adds one hash lookup for each. An edge that is added brings its vertices with it; everywhere
/// else an unknown key is refused. <see cref="DynamicShortestPaths"/> builds one from a collection of edges.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// var paths = new DynamicShortestPaths&lt;string, int&gt;(["Depot"], isDirected: false);
/// paths.AddEdge("Depot", "Mill", 4);
/// paths.AddEdge("Mill", "Farm", 3);
/// paths.TryGetDistance("Farm", out int distance); // 7
/// </code>
/// </example>
public sealed partial class DynamicShortestPaths<TVertex, TWeight>
    where TVertex : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly KeyTable<TVertex> _keys;
    private readonly DynamicShortestPaths<TWeight> _numbered;
    private readonly List<DistanceChange<TVertex, TWeight>>? _changes;

    /// <summary>Starts a directed graph that has the source alone.</summary>
    /// <param name="source">The vertex where all paths start.</param>
    public DynamicShortestPaths(TVertex source)
        : this(source, options: null)
    {
    }

    /// <summary>Starts a directed graph that has the source alone, with options.</summary>
    /// <param name="source">The vertex where all paths start.</param>
    /// <param name="options">The optional features.</param>
    /// <exception cref="ArgumentOutOfRangeException">The cutoff is negative or NaN.</exception>
    public DynamicShortestPaths(TVertex source, ShortestPathOptions<TWeight>? options)
        : this([source ?? throw new ArgumentNullException(nameof(source))], isDirected: true, options, comparer: null)
    {
    }

    /// <summary>Starts a graph that has the sources alone.</summary>
    /// <param name="sources">The vertices where paths start. There may be none.</param>
    /// <param name="isDirected">Whether edges lead one way.</param>
    /// <param name="options">The optional features.</param>
    /// <param name="comparer">Tells which keys are the same vertex.</param>
    /// <exception cref="ArgumentOutOfRangeException">The cutoff is negative or NaN.</exception>
    public DynamicShortestPaths(
        IEnumerable<TVertex> sources,
        bool isDirected,
        ShortestPathOptions<TWeight>? options = null,
        IEqualityComparer<TVertex>? comparer = null)
        : this([], sources, isDirected, options, comparer)
    {
    }

    internal DynamicShortestPaths(
        IEnumerable<(TVertex Source, TVertex Target, TWeight Weight)> edges,
        IEnumerable<TVertex> sources,
        bool isDirected,
        ShortestPathOptions<TWeight>? options,
        IEqualityComparer<TVertex>? comparer)
    {
        ArgumentNullException.ThrowIfNull(sources);
        _keys = new KeyTable<TVertex>(comparer, "vertex");
        ImmutableArray<Edge<TWeight>> numberedEdges =
            [.. edges.Select(edge => ToNumbered(edge.Source, edge.Target, edge.Weight, nameof(edges)))];
        int[] numberedSources = [.. sources.Select(source => _keys.FindOrAdd(source, nameof(sources)))];
        var graph = new GraphStore<TWeight>(new Graph<TWeight>(_keys.Count, numberedEdges, isDirected))
        {
            NameOf = number => Keys[number],
        };
        _numbered = new DynamicShortestPaths<TWeight>(graph, numberedSources, options) { AfterWhatIf = EndWhatIf };
        _changes = options is { TrackChanges: true } ? [] : null;
    }

    /// <inheritdoc cref="IGraphView{TWeight}.VertexCount"/>
    public int VertexCount => _keys.Count;

    /// <inheritdoc cref="IGraphView{TWeight}.EdgeCount"/>
    public int EdgeCount => _numbered.CurrentGraph.EdgeCount;

    /// <inheritdoc cref="IGraphView{TWeight}.IsDirected"/>
    public bool IsDirected => _numbered.CurrentGraph.IsDirected;

    /// <summary>A copy of the list of vertices, in the order in which they came.</summary>
    public ImmutableArray<TVertex> Vertices => Keys.KeysOf([.. Enumerable.Range(0, _keys.Count)]);

    /// <summary>A copy of the list of edges, in no set order. An undirected edge is listed once.</summary>
    public ImmutableArray<(TVertex Source, TVertex Target, TWeight Weight)> Edges =>
        WithKeys(_numbered.CurrentGraph.ToGraph().Edges);

    /// <summary>A copy of the list of sources, in the order of <see cref="Vertices"/>.</summary>
    public ImmutableArray<TVertex> Sources => Keys.KeysOf(_numbered.Sources);

    /// <inheritdoc cref="IShortestPaths{TWeight}.EdgesScanned"/>
    public long EdgesScanned => _numbered.EdgesScanned;

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.LastChanges"/>
    public ReadOnlySpan<DistanceChange<TVertex, TWeight>> LastChanges =>
        CollectionsMarshal.AsSpan(_changes ?? throw Arguments.NotTracked());

    private KeyView<TVertex> Keys => _keys.View;

    private KeyedQueries<TVertex, TWeight, PathTree<TWeight>.FlatLabels> Queries =>
        new(Keys, _numbered.Tree.Paths.View, _numbered.Tree.IsReversed);

    /// <summary>Tells whether the graph has a vertex.</summary>
    /// <param name="vertex">The key.</param>
    /// <returns><see langword="false"/> if queries would refuse it.</returns>
    public bool ContainsVertex(TVertex vertex) => Keys.TryFind(vertex, out _);

    /// <inheritdoc cref="IGraphView{TWeight}.TryGetWeight"/>
    public bool TryGetWeight(TVertex source, TVertex target, out TWeight weight) =>
        _numbered.CurrentGraph.TryGetWeight(Keys.Find(source), Keys.Find(target), out weight);

    /// <inheritdoc cref="IGraphView{TWeight}.OutEdges"/>
    public ImmutableArray<(TVertex Source, TVertex Target, TWeight Weight)> OutEdges(TVertex vertex) =>
        WithKeys(_numbered.CurrentGraph.OutEdges(Keys.Find(vertex)));

    /// <inheritdoc cref="IGraphView{TWeight}.InEdges"/>
    public ImmutableArray<(TVertex Source, TVertex Target, TWeight Weight)> InEdges(TVertex vertex) =>
        WithKeys(_numbered.CurrentGraph.InEdges(Keys.Find(vertex)));

    /// <inheritdoc cref="IShortestPaths{TWeight}.TryGetDistance"/>
    public bool TryGetDistance(TVertex vertex, out TWeight distance) => Queries.TryGetDistance(vertex, out distance);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.TryGetPath"/>
    public bool TryGetPath(TVertex vertex, out ImmutableArray<TVertex> path) => Queries.TryGetPath(vertex, out path);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.CopyPath"/>
    public int CopyPath(TVertex vertex, Span<TVertex> destination) => Queries.CopyPath(vertex, destination);

    /// <summary>
    /// Writes the distances of all vertices into a span of yours, in the order of <see cref="Vertices"/>.
    /// </summary>
    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.CopyDistances"/>
    public void CopyDistances(Span<TWeight?> destination) => Queries.CopyDistances(destination);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.TryGetParent"/>
    public bool TryGetParent(TVertex vertex, [MaybeNullWhen(false)] out TVertex parent) =>
        Queries.TryGetParent(vertex, out parent);

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.TryGetNearestSource"/>
    public bool TryGetNearestSource(TVertex vertex, [MaybeNullWhen(false)] out TVertex source)
    {
        _numbered.TryGetNearestSource(Queries.NumberOf(vertex), out int number);
        return Keys.TryGetKey(number, out source);
    }

    /// <inheritdoc cref="DynamicShortestPaths{TWeight}.Snapshot"/>
    public ShortestPathSnapshot<TVertex, TWeight> Snapshot() => new(_numbered.Snapshot(), _keys.Share());

    private ImmutableArray<(TVertex, TVertex, TWeight)> WithKeys(ImmutableArray<Edge<TWeight>> edges) =>
        ImmutableArray.CreateRange(edges, edge => (Keys[edge.Source], Keys[edge.Target], edge.Weight));
}
