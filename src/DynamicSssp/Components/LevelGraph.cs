using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Components;

/// <summary>The breadth-first levels of Even and Shiloach, with one root in each component.</summary>
/// <remarks>A witness of a vertex is a neighbour one level up. A root counts its artificial edge as one.</remarks>
internal sealed class LevelGraph(Adjacency<int> arcs, int vertexCount)
{
    private const int Unplaced = int.MaxValue;

    private readonly int[] _levels = [.. Enumerable.Repeat(Unplaced, vertexCount)];
    private readonly int[] _witnesses = new int[vertexCount];
    private readonly MinHeap<int> _heap = new();

    // How many of the orphans have been scanned, and so no longer count as witnesses.
    private int _scannedCount;

    /// <summary>The vertices without a witness, starting with the end of the removed edge.</summary>
    public List<int> Orphans { get; } = [];

    public bool HasUnscannedOrphan => _scannedCount < Orphans.Count;

    /// <summary>The vertex that <see cref="ScanNextOrphan"/> would scan.</summary>
    public int NextOrphan => Orphans[_scannedCount];

    public bool HasLevel(int vertex) => _levels[vertex] != Unplaced;

    /// <summary>Makes a vertex a root, and returns its component.</summary>
    public List<int> AddRoot(int root)
    {
        List<int> component = [root];
        _levels[root] = 0;
        _witnesses[root] = 1;
        for (int next = 0; next < component.Count; next++)
        {
            int below = _levels[component[next]] + 1;
            foreach (Arc<int> arc in arcs[component[next]])
            {
                if (!HasLevel(arc.Other))
                {
                    _levels[arc.Other] = below;
                    component.Add(arc.Other);
                }

                _witnesses[arc.Other] += _levels[arc.Other] == below ? 1 : 0;
            }
        }

        return component;
    }

    /// <summary>Accounts for a removed edge. Returns the end that has lost its last witness, or −1.</summary>
    public int RemoveWitness(int one, int other)
    {
        if (_levels[one] == _levels[other])
        {
            return -1;
        }

        int lower = _levels[one] > _levels[other] ? one : other;
        _witnesses[lower]--;
        if (_witnesses[lower] > 0)
        {
            return -1;
        }

        Orphans.Add(lower);
        return lower;
    }

    public void ScanNextOrphan()
    {
        int vertex = Orphans[_scannedCount++];
        foreach (Arc<int> arc in arcs[vertex])
        {
            if (_levels[arc.Other] != _levels[vertex] + 1)
            {
                continue;
            }

            _witnesses[arc.Other]--;
            if (_witnesses[arc.Other] == 0)
            {
                Orphans.Add(arc.Other);
            }
        }
    }

    /// <summary>Restores the counts of witnesses, and makes the first orphan the root of its side.</summary>
    public void RestoreAfterSplit()
    {
        for (int i = 0; i < _scannedCount; i++)
        {
            foreach (Arc<int> arc in arcs[Orphans[i]])
            {
                _witnesses[arc.Other] += _levels[arc.Other] == _levels[Orphans[i]] + 1 ? 1 : 0;
            }
        }

        _witnesses[Orphans[0]] = 1;
        ClearOrphans();
    }

    /// <summary>
    /// Gives the orphans their new levels in one step. False, with nothing changed, if no edge leads to them.
    /// </summary>
    public bool TryRaiseLevels()
    {
        foreach (int vertex in Orphans)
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

        Orphans.ForEach(vertex => _levels[vertex] = Unplaced);
        while (_heap.Count > 0)
        {
            int vertex = _heap.Pop(out int level);
            if (!HasLevel(vertex))
            {
                Place(vertex, level);
            }
        }

        ClearOrphans();
        return true;
    }

    // A neighbour that kept its level is no deeper than this vertex is now, so it gains no witness.
    private void Place(int vertex, int level)
    {
        _levels[vertex] = level;
        foreach (Arc<int> arc in arcs[vertex])
        {
            _witnesses[vertex] += _levels[arc.Other] == level - 1 ? 1 : 0;
            if (!HasLevel(arc.Other))
            {
                _heap.Push(level + 1, arc.Other);
            }
        }
    }

    private void ClearOrphans()
    {
        Orphans.Clear();
        _scannedCount = 0;
    }
}
