using System.Collections.Immutable;
using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Rounding;

namespace DynamicSssp.EsTrees;

/// <summary>
/// A decremental ES-tree, called a level, for each scale that distances have needed. Each vertex beyond the exact tree
/// is assigned to the one level that answers for it.
/// </summary>
/// <remarks>
/// A label in a level is never below the true distance, nor more than ετ above it. So the level can answer for a vertex
/// once its label there has reached (1 + ε)τ. Labels only rise, so the vertex stays assigned to that level until its
/// label passes the level's depth.
/// </remarks>
internal sealed class RoundedLevels<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly GraphStore<TWeight> _graph;
    private readonly int _source;
    private readonly double _epsilon;
    private readonly Scales<TWeight> _scales;

    // By ascending scale.
    private readonly List<WitnessTree<TWeight, int, Rounding<TWeight>>> _levels = [];

    // Null for the vertices that the exact tree reaches, and for unreachable ones.
    private readonly WitnessTree<TWeight, int, Rounding<TWeight>>?[] _assignedLevels;

    // The vertices that the update at hand has pushed out of the tree that answered for them.
    private readonly List<int> _unassigned = [];

    // Serves all the scales that need no rounding.
    private WitnessTree<TWeight, TWeight, Unrounded<TWeight>> _exact;
    private long _arcsScanned;

    public RoundedLevels(GraphStore<TWeight> graph, int source, double epsilon)
    {
        _graph = graph;
        _source = source;
        _epsilon = epsilon;

        // Rounding adds up to one unit for each of the n − 1 edges of a path, and two more when the label is turned
        // back into a weight.
        _scales = new Scales<TWeight>(hops: graph.VertexCount + 1L, epsilon, error: epsilon * 15 / 16);
        _assignedLevels = new WitnessTree<TWeight, int, Rounding<TWeight>>?[graph.VertexCount];
        TWeight? exactDepth = _scales.AreUsable ? _scales.StartOf(_scales.FirstRounded) : null;
        _exact = new(graph, source, default, exactDepth);
        _unassigned.AddRange(Enumerable.Range(0, graph.VertexCount).Where(vertex => !_exact.Reaches(vertex)));
        AssignLevels();
    }

    public long ArcsScanned => _arcsScanned + _exact.ArcsScanned + _levels.Sum(level => level.ArcsScanned);

    public bool TryGetDistance(int vertex, out TWeight distance)
    {
        if (_assignedLevels[vertex] is not { } level)
        {
            return _exact.Paths.TryGetDistance(vertex, out distance);
        }

        Debug.Assert(level.Reaches(vertex), "A vertex is assigned only to a level that reaches it.");
        distance = level.Lengths.ToWeight(level.Paths.Labels[vertex].Distance);
        return true;
    }

    public bool TryGetPath(int vertex, out ImmutableArray<int> path) =>
        _assignedLevels[vertex] is { } level
            ? level.Paths.TryGetPath(vertex, out path)
            : _exact.Paths.TryGetPath(vertex, out path);

    /// <summary>Repairs every tree after an edge was removed or became heavier.</summary>
    public void RepairAfterIncrease(int tail, int head)
    {
        foreach (int vertex in _exact.RepairAfterIncrease(tail, head))
        {
            if (!_exact.Reaches(vertex))
            {
                _unassigned.Add(vertex);
            }
        }

        foreach (var level in _levels)
        {
            foreach (int vertex in level.RepairAfterIncrease(tail, head))
            {
                if (_assignedLevels[vertex] == level && !level.Reaches(vertex))
                {
                    _assignedLevels[vertex] = null;
                    _unassigned.Add(vertex);
                }
            }
        }

        AssignLevels();
    }

    private void AssignLevels()
    {
        foreach (int vertex in _unassigned)
        {
            Debug.Assert(!_exact.Reaches(vertex), "The exact tree answers for all that it reaches.");
            _assignedLevels[vertex] = FindLevel(vertex);
        }

        // A vertex that is still unassigned is either unreachable or in a scale without a level. If any is reachable,
        // then one of them has an in-arc from a vertex with an answer.
        foreach (int vertex in _unassigned)
        {
            if (_assignedLevels[vertex] is null && HasArcFromAnswered(vertex))
            {
                BuildMissingLevels();
                break;
            }
        }

        _unassigned.Clear();
    }

    private WitnessTree<TWeight, int, Rounding<TWeight>>? FindLevel(int vertex)
    {
        foreach (var level in _levels)
        {
            if (level.Reaches(vertex) && level.Paths.Labels[vertex].Distance >= (1 + _epsilon) * level.Lengths.Tau)
            {
                return level;
            }
        }

        return null;
    }

    private bool HasArcFromAnswered(int vertex)
    {
        foreach (Arc<TWeight> arc in _graph.In[vertex])
        {
            _arcsScanned++;
            if (_assignedLevels[arc.Other] is not null || _exact.Reaches(arc.Other))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Builds the levels that the unassigned vertices need. An exact search tells which these are. Each call builds at
    /// least one level, so there is at most one search for each.
    /// </summary>
    private void BuildMissingLevels()
    {
        // The queue of this search takes O(n) memory, where that of the Dijkstra class can take O(m).
        var search = new BoundedTree<TWeight, TWeight, Unrounded<TWeight>>(
            _graph.Out, _graph.VertexCount, _source, default, depth: null);
        _arcsScanned += search.ArcsScanned;
        Label<TWeight>[] exactLabels = search.Paths.Labels;
        foreach (int vertex in _unassigned)
        {
            TWeight distance = exactLabels[vertex].Distance;
            bool needsLevel = _assignedLevels[vertex] is null && Distances<TWeight>.IsReachable(distance);
            if (needsLevel && !TryAssignLevel(vertex, distance))
            {
                BecomeExact();
                return;
            }
        }
    }

    /// <summary>Assigns a vertex by its true distance. Fails if that is too near the end of the type's range.</summary>
    private bool TryAssignLevel(int vertex, TWeight distance)
    {
        if (distance == Distances<TWeight>.TooFar)
        {
            return false;
        }

        // Rounding can lift the label out of the scale of the distance, into the next.
        for (int scale = Scales<TWeight>.Of(distance, _epsilon); ; scale++)
        {
            if (GetOrBuildLevel(scale) is not { } level)
            {
                return false;
            }

            if (level.Reaches(vertex))
            {
                _assignedLevels[vertex] = level;
                return true;
            }
        }
    }

    /// <summary>The level of a scale, built if need be; null if its labels would not all fit the weight type.</summary>
    private WitnessTree<TWeight, int, Rounding<TWeight>>? GetOrBuildLevel(int scale)
    {
        int index = _levels.Count(level => level.Lengths.Scale < scale);
        if (index == _levels.Count || _levels[index].Lengths.Scale != scale)
        {
            Rounding<TWeight> rounding = _scales[scale];
            if (rounding.ToWeight(rounding.Depth) >= Distances<TWeight>.TooFar)
            {
                return null;
            }

            _levels.Insert(index, new(_graph, _source, rounding, rounding.Depth));
        }

        return _levels[index];
    }

    // Only an exact tree can tell a distance that just fits from one that does not.
    private void BecomeExact()
    {
        _arcsScanned = ArcsScanned;
        _exact = new(_graph, _source, default, depth: null);
        _levels.Clear();
        Array.Clear(_assignedLevels);
    }
}
