using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace DynamicSssp;

/// <summary>One change to a network as a value, to be queued, logged or sent to another process.</summary>
/// <typeparam name="TVertex">The type of the keys of vertices.</typeparam>
/// <typeparam name="TEdge">The type of the keys of edges.</typeparam>
/// <typeparam name="TWeight">The type of the weights.</typeparam>
/// <remarks>
/// Nothing is checked until it is applied. The properties that its kind does not use have their default values. It
/// makes a round trip through System.Text.Json, as <c>{"Kind":"SetWeight","Edge":"bridge","Weight":12}</c>.
/// </remarks>
/// <seealso cref="Network{TVertex, TEdge, TWeight}.Apply"/>
/// <seealso cref="Network{TVertex, TEdge, TWeight}.Committed"/>
[SuppressMessage("Design", "CA1000", Justification = "No change names all three types, so none could be inferred.")]
public readonly record struct NetworkChange<TVertex, TEdge, TWeight>
    where TWeight : struct
{
    // No kind has both a vertex and a source, and a feed holds a change for each edge.
    private readonly TVertex? _vertexOrSource;

    /// <summary>Creates a change from its properties, as a serializer does.</summary>
    /// <param name="kind">What it does.</param>
    /// <param name="edge">The edge that it names.</param>
    /// <param name="vertex">The vertex that it names.</param>
    /// <param name="source">The vertex that a new edge leaves.</param>
    /// <param name="target">The vertex that a new edge enters.</param>
    /// <param name="weight">The new weight.</param>
    /// <param name="isTwoWay">Whether a new edge leads both ways.</param>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public NetworkChange(
        NetworkChangeKind kind,
        TEdge? edge = default,
        TVertex? vertex = default,
        TVertex? source = default,
        TVertex? target = default,
        TWeight? weight = null,
        bool isTwoWay = false)
    {
        Kind = kind;
        Edge = edge;
        _vertexOrSource = kind == NetworkChangeKind.AddEdge ? source : vertex;
        Target = target;
        Weight = weight;
        IsTwoWay = isTwoWay;
    }

    /// <summary>What it does.</summary>
    public NetworkChangeKind Kind { get; }

    /// <summary>The edge, for a change to an edge.</summary>
    [JsonConverter(typeof(KeyJsonConverter))]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public TEdge? Edge { get; }

    /// <summary>The vertex, for a change to a vertex.</summary>
    [JsonConverter(typeof(KeyJsonConverter))]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public TVertex? Vertex => Kind == NetworkChangeKind.AddEdge ? default : _vertexOrSource;

    /// <summary>The vertex that a new edge leaves.</summary>
    [JsonConverter(typeof(KeyJsonConverter))]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public TVertex? Source => Kind == NetworkChangeKind.AddEdge ? _vertexOrSource : default;

    /// <summary>The vertex that a new edge enters.</summary>
    [JsonConverter(typeof(KeyJsonConverter))]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public TVertex? Target { get; }

    /// <summary>The weight of a new edge, or the new weight of an edge.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public TWeight? Weight { get; }

    /// <summary>Whether a new edge also leads from its target to its source.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsTwoWay { get; }

    /// <summary>Adds a vertex, unless its key is in use.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> AddVertex(TVertex vertex) =>
        new(NetworkChangeKind.AddVertex, vertex: vertex);

    /// <summary>Removes a vertex with its edges, if there is one.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> RemoveVertex(TVertex vertex) =>
        new(NetworkChangeKind.RemoveVertex, vertex: vertex);

    /// <summary>Adds an edge, and those of its ends that are new.</summary>
    /// <param name="edge">Its key.</param>
    /// <param name="source">The vertex that it leaves.</param>
    /// <param name="target">The vertex that it enters.</param>
    /// <param name="weight">Finite and not negative.</param>
    /// <param name="twoWay">Whether it also leads from the target to the source.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> AddEdge(
        TEdge edge, TVertex source, TVertex target, TWeight weight, bool twoWay = false) =>
        new(NetworkChangeKind.AddEdge, edge, source: source, target: target, weight: weight, isTwoWay: twoWay);

    /// <summary>Removes an edge, if there is one.</summary>
    /// <param name="edge">Its key.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> RemoveEdge(TEdge edge) =>
        new(NetworkChangeKind.RemoveEdge, edge);

    /// <summary>Changes the weight of an edge.</summary>
    /// <param name="edge">Its key.</param>
    /// <param name="weight">Finite and not negative.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> SetWeight(TEdge edge, TWeight weight) =>
        new(NetworkChangeKind.SetWeight, edge, weight: weight);

    /// <summary>Takes an edge out of use.</summary>
    /// <param name="edge">Its key.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> CloseEdge(TEdge edge) =>
        new(NetworkChangeKind.CloseEdge, edge);

    /// <summary>Opens an edge.</summary>
    /// <param name="edge">Its key.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> OpenEdge(TEdge edge) =>
        new(NetworkChangeKind.OpenEdge, edge);

    /// <summary>Takes a vertex out of use.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> CloseVertex(TVertex vertex) =>
        new(NetworkChangeKind.CloseVertex, vertex: vertex);

    /// <summary>Opens a vertex.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> OpenVertex(TVertex vertex) =>
        new(NetworkChangeKind.OpenVertex, vertex: vertex);

    /// <summary>Has each profile ask again for the costs of an edge.</summary>
    /// <param name="edge">Its key.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> RefreshEdge(TEdge edge) =>
        new(NetworkChangeKind.RefreshEdge, edge);

    /// <summary>Has each profile ask again for the costs of the turns at a vertex.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns>The change.</returns>
    public static NetworkChange<TVertex, TEdge, TWeight> RefreshVertex(TVertex vertex) =>
        new(NetworkChangeKind.RefreshVertex, vertex: vertex);

    /// <summary>The change as a call, such as <c>SetWeight(bridge, 12)</c>.</summary>
    /// <returns>Text for people, whose form may change.</returns>
    public override string ToString() => Kind switch
    {
        NetworkChangeKind.AddEdge => Invariant($"{Kind}({Edge}, {Source} {(IsTwoWay ? '↔' : '→')} {Target}, {Weight})"),
        NetworkChangeKind.SetWeight => Invariant($"{Kind}({Edge}, {Weight})"),
        NetworkChangeKind.RemoveEdge or NetworkChangeKind.CloseEdge or NetworkChangeKind.OpenEdge
            or NetworkChangeKind.RefreshEdge => Invariant($"{Kind}({Edge})"),
        _ => Invariant($"{Kind}({Vertex})"),
    };
}
