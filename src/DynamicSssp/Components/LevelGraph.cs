using DynamicSssp.Storage;

namespace DynamicSssp.Components;

/// <summary>The breadth-first levels of Even and Shiloach, with one root in each component.</summary>
/// <remarks>A witness of a vertex is a neighbour one level up. A root counts its artificial edge as one.</remarks>
internal sealed class LevelGraph(Adjacency<int> arcs, int vertexCount)
{
    private const int Unplaced = int.MaxValue;

    private readonly int[] _levels = [.. Enumerable.Repeat(Unplaced, vertexCount)];
    private readonly int[] _witnesses = new int[vertexCount];
    private readonly MinHeap<int> _heap = new();

    // So many of the loose vertices have stopped being witnesses.
    private int _loosened;

    /// <summary>The vertices without a witness, the orphan first.</summary>
    public List<int> Loose { get; } = [];

    /// <summary>The vertex that <see cref="LoosenNext"/> would scan; −1 once all loose ones are known.</summary>
    public int NextToLoosen => _loosened < Loose.Count ? Loose[_loosened] : -1;

    public bool Holds(int vertex) => _levels[vertex] != Unplaced;

    /// <summary>Makes a vertex a root, and returns its component.</summary>
    public List<int> Plant(int root)
    {
        List<int> component = [root];
        (_levels[root], _witnesses[root]) = (0, 1);
        for (int next = 0; next < component.Count; next++)
        {
            int below = _levels[component[next]] + 1;
            foreach (Arc<int> arc in arcs[component[next]])
            {
                if (!Holds(arc.Other))
                {
                    _levels[arc.Other] = below;
                    component.Add(arc.Other);
                }

                _witnesses[arc.Other] += _levels[arc.Other] == below ? 1 : 0;
            }
        }

        return component;
    }

    /// <summary>Takes note of a removed edge, and returns the end that has lost its last witness by that, or −1.</summary>
    public int Orphans(int one, int other)
    {
        int lower = _levels[one] > _levels[other] ? one : other;
        if (_levels[one] == _levels[other] || --_witnesses[lower] > 0)
        {
            return -1;
        }

        Loose.Add(lower);
        return lower;
    }

    public void LoosenNext()
    {
        int vertex = Loose[_loosened++];
        foreach (Arc<int> arc in arcs[vertex])
        {
            if (_levels[arc.Other] == _levels[vertex] + 1 && --_witnesses[arc.Other] == 0)
            {
                Loose.Add(arc.Other);
            }
        }
    }

    /// <summary>After a split: restores the levels, and hangs the orphan on an artificial edge.</summary>
    public void TakeBack()
    {
        for (int i = 0; i < _loosened; i++)
        {
            foreach (Arc<int> arc in arcs[Loose[i]])
            {
                _witnesses[arc.Other] += _levels[arc.Other] == _levels[Loose[i]] + 1 ? 1 : 0;
            }
        }

        _witnesses[Loose[0]] = 1;
        Finish();
    }

    /// <summary>Moves the loose vertices down to their new levels in one jump. False, with nothing changed, if no edge leads to them.</summary>
    public bool TryLower()
    {
        foreach (int vertex in Loose)
        {
            int best = Unplaced;
            foreach (Arc<int> arc in arcs[vertex])
            {
                best = _witnesses[arc.Other] > 0 ? Math.Min(best, _levels[arc.Other] + 1) : best;
            }

            if (best != Unplaced)
            {
                _heap.Push(best, vertex);
            }
        }

        if (_heap.Count == 0)
        {
            return false;
        }

        Loose.ForEach(vertex => _levels[vertex] = Unplaced);
        while (_heap.Count > 0)
        {
            int vertex = _heap.Pop(out int level);
            if (!Holds(vertex))
            {
                Place(vertex, level);
            }
        }

        Finish();
        return true;
    }

    // A neighbour that stayed is at most at its new level, so it gains no witness.
    private void Place(int vertex, int level)
    {
        _levels[vertex] = level;
        foreach (Arc<int> arc in arcs[vertex])
        {
            _witnesses[vertex] += _levels[arc.Other] == level - 1 ? 1 : 0;
            if (!Holds(arc.Other))
            {
                _heap.Push(level + 1, arc.Other);
            }
        }
    }

    private void Finish()
    {
        Loose.Clear();
        _loosened = 0;
    }
}
