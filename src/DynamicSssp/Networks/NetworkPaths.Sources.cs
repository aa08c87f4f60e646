using System.Collections.Immutable;
using DynamicSssp.Arithmetic;
using static System.FormattableString;

namespace DynamicSssp;

public sealed partial class NetworkPaths<TVertex, TEdge, TWeight>
{
    /// <summary>The sources, open or closed, each with its starting cost. Each call makes a copy.</summary>
    /// <remarks>They come in the order of the network's vertices.</remarks>
    public ImmutableArray<KeyValuePair<TVertex, TWeight>> Sources =>
    [
        .. Tree.Sources
            .Select(source => (Vertex: _view.Arcs.VertexOf(source.Key), StartingCost: source.Value))
            .OrderBy(source => _network.Graph.OrderOf(source.Vertex))
            .Select(source => KeyValuePair.Create(Keys[source.Vertex], source.StartingCost)),
    ];

    /// <summary>Makes a vertex a source, or gives a source another starting cost.</summary>
    /// <param name="vertex">Its key. It may be closed.</param>
    /// <param name="startingCost">Is added to each route of this source, as for a van that is not ready yet.</param>
    /// <returns><see langword="false"/> if it was a source already.</returns>
    /// <remarks>This is a change to the network: a batch puts off its repair, and a transaction undoes it.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The vertex is unknown, or the cost is negative or no distance that the type can hold.
    /// </exception>
    public bool AddSource(TVertex vertex, TWeight startingCost = default)
    {
        IReadOnlyDictionary<int, TWeight> sources = Tree.Sources;
        int number = Keys.Find(vertex);
        if (!(startingCost >= TWeight.Zero && startingCost < Distances<TWeight>.TooFar))
        {
            throw new ArgumentOutOfRangeException(
                nameof(startingCost),
                startingCost,
                Invariant($"The source {vertex} cannot start at {startingCost}: ")
                + $"a starting cost must be a distance that {typeof(TWeight).Name} can hold, and not negative.");
        }

        bool isNew = !sources.ContainsKey(Tree.RootStateOf(number));
        SetSource(number, startingCost);
        _network.EndUpdate();
        return isNew;
    }

    /// <summary>Makes a source an ordinary vertex. A tree without sources reaches nothing.</summary>
    /// <param name="vertex">Its key.</param>
    /// <returns><see langword="false"/> if it was no source.</returns>
    /// <inheritdoc cref="AddSource" path="/remarks"/>
    /// <exception cref="ArgumentOutOfRangeException">The vertex is unknown.</exception>
    public bool RemoveSource(TVertex vertex)
    {
        IReadOnlyDictionary<int, TWeight> sources = Tree.Sources;
        int number = Keys.Find(vertex);
        bool wasSource = sources.ContainsKey(Tree.RootStateOf(number));
        SetSource(number, startingCost: null);
        _network.EndUpdate();
        return wasSource;
    }

    /// <summary>A step of an update, where null stands for no source. An undo may come after the disposal.</summary>
    private void SetSource(int vertex, TWeight? startingCost)
    {
        _network.ThrowIfViewsAreFixed();
        if (_tree is not null
            && _tree.SetSource(_tree.RootStateOf(vertex), startingCost) is var before
            && before != startingCost)
        {
            _network.UndoLog.Record(
                (paths: this, vertex, before), static step => step.paths.SetSource(step.vertex, step.before));
        }
    }
}
