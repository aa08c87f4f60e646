using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Rounding;
using DynamicSssp.Storage;

namespace DynamicSssp.EsTrees;

/// <summary>Decremental ES-trees for the scales that distances have needed, and the one that answers for each vertex.</summary>
/// <remarks>
/// A level is never below the truth, nor more than ετ above it. So it can be a vertex's home once its label there has
/// reached (1 + ε)τ. Labels only rise, so the vertex stays until it drops out of that level's depth.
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
    private readonly WitnessTree<TWeight, int, Rounding<TWeight>>?[] _homes;
    private readonly List<int> _homeless = [];

    // Serves all the scales that need no rounding.
    private WitnessTree<TWeight, TWeight, Unrounded<TWeight>> _exact;
    private long _arcsScanned;

    public RoundedLevels(GraphStore<TWeight> graph, int source, double epsilon)
    {
        (_graph, _source, _epsilon) = (graph, source, epsilon);

        // A unit for each edge of a path, and two for turning the label back into a weight.
        _scales = new Scales<TWeight>(hops: graph.VertexCount + 1L, epsilon, error: epsilon * 15 / 16);
        _homes = new WitnessTree<TWeight, int, Rounding<TWeight>>?[graph.VertexCount];
        _exact = new(graph, source, default, _scales.AreUsable ? _scales.StartOf(_scales.FirstRounded) : null);
        _homeless.AddRange(Enumerable.Range(0, graph.VertexCount).Where(vertex => !_exact.Reaches(vertex)));
        Rehouse();
    }

    public long ArcsScanned => _arcsScanned + _exact.ArcsScanned + _levels.Sum(level => level.ArcsScanned);

    public bool TryGetDistance(int vertex, out TWeight distance)
    {
        if (_homes[vertex] is not { } home)
        {
            return _exact.Paths.TryGetDistance(vertex, out distance);
        }

        distance = home.Lengths.ToWeight(home.Paths.Labels[vertex].Distance);
        return true;
    }

    public bool TryGetPath(int vertex, out ImmutableArray<int> path) =>
        _homes[vertex] is { } home ? home.Paths.TryGetPath(vertex, out path) : _exact.Paths.TryGetPath(vertex, out path);

    /// <summary>Repairs every tree after an edge was removed or became heavier.</summary>
    public void Lengthened(int tail, int head)
    {
        foreach (int vertex in _exact.Lengthened(tail, head))
        {
            if (!_exact.Reaches(vertex))
            {
                _homeless.Add(vertex);
            }
        }

        foreach (var level in _levels)
        {
            foreach (int vertex in level.Lengthened(tail, head))
            {
                if (_homes[vertex] == level && !level.Reaches(vertex))
                {
                    _homes[vertex] = null;
                    _homeless.Add(vertex);
                }
            }
        }

        Rehouse();
    }

    private void Rehouse()
    {
        foreach (int vertex in _homeless)
        {
            _homes[vertex] = FindHome(vertex);
        }

        // All other reachable vertices have an answer. If no arc leads from them to those left over, these are cut off.
        foreach (int vertex in _homeless)
        {
            if (_homes[vertex] is null && HasArcFromAnswered(vertex))
            {
                BuildHomes();
                break;
            }
        }

        _homeless.Clear();
    }

    private WitnessTree<TWeight, int, Rounding<TWeight>>? FindHome(int vertex)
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
            if (_homes[arc.Other] is not null || _exact.Reaches(arc.Other))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Builds the missing levels. One exact search tells which, so it is run at most once for each level.</summary>
    private void BuildHomes()
    {
        // The queue of this search takes O(n) memory, where that of the Dijkstra class can take O(m).
        var search = new BoundedTree<TWeight, TWeight, Unrounded<TWeight>>(
            _graph.Out, _graph.VertexCount, _source, default, depth: null);
        _arcsScanned += search.ArcsScanned;
        Label<TWeight>[] truth = search.Paths.Labels;
        foreach (int vertex in _homeless)
        {
            TWeight distance = truth[vertex].Distance;
            for (int step = 0; _homes[vertex] is null && Distances<TWeight>.IsReachable(distance); step++)
            {
                if (distance == Distances<TWeight>.TooFar || LevelOf(Scales<TWeight>.Of(distance, _epsilon) + step) is not { } level)
                {
                    BecomeExact();
                    return;
                }

                // Rounding can lift the label into the next scale.
                _homes[vertex] = level.Reaches(vertex) ? level : null;
            }
        }
    }

    /// <summary>The level of a scale, built if need be; null if its labels would not all fit the weight type.</summary>
    private WitnessTree<TWeight, int, Rounding<TWeight>>? LevelOf(int scale)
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
        Array.Clear(_homes);
    }
}
