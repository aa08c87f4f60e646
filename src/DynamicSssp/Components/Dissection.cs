using System.Numerics;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Components;

/// <summary>
/// Orders vertices so that those which cut the graph apart come last. Any order is right; this one keeps an SCC-tree
/// low.
/// </summary>
/// <remarks>Each round cuts every connected piece at one level of a breadth-first search, in O(n + m) time.</remarks>
internal sealed class Dissection
{
    private const int Cut = int.MaxValue;

    private readonly GraphStore<int> _graph;
    private readonly List<int> _order = [];

    // The number of the last search that visited each vertex, or Cut once the vertex is in the order.
    private readonly int[] _lastSearch;
    private readonly int[] _depths;

    // The piece at hand in the order of its search, and whether each vertex has a neighbour one level deeper.
    private readonly List<(int Vertex, bool LeadsOn)> _piece = [];

    private Dissection(GraphStore<int> graph)
    {
        _graph = graph;
        _lastSearch = new int[graph.VertexCount];
        _depths = new int[graph.VertexCount];
    }

    public static int[] Order(GraphStore<int> graph) => new Dissection(graph).Run();

    private int[] Run()
    {
        // The sparsest cut may take off little. After these rounds each cut halves its piece, so log n more leave
        // nothing.
        int sparseRounds = 2 * (1 + BitOperations.Log2((uint)_graph.VertexCount));
        for (int round = 0; _order.Count < _graph.VertexCount; round++)
        {
            int search = (2 * round) + 1;
            for (int vertex = 0; vertex < _graph.VertexCount; vertex++)
            {
                if (_lastSearch[vertex] < search)
                {
                    // The second search starts from a far end, which gives many levels and so small ones.
                    Search(vertex, search);
                    Search(_piece[^1].Vertex, search + 1);
                    bool isSparse = round < sparseRounds && _piece.Count > 1;
                    CutAt(
                        isSparse ? SparsestDepth() : _depths[_piece[_piece.Count / 2].Vertex], isWholeLevel: !isSparse);
                }
            }
        }

        _order.Reverse();
        return [.. _order];
    }

    /// <summary>The level with the fewest vertices that lead on, for the size of the smaller side.</summary>
    private int SparsestDepth()
    {
        int best = 0;
        double bestRatio = double.MaxValue;
        int cutSize = 0;
        for (int nearCount = 1; nearCount < _piece.Count; nearCount++)
        {
            (int vertex, bool leadsOn) = _piece[nearCount - 1];
            cutSize += leadsOn ? 1 : 0;
            if (_depths[_piece[nearCount].Vertex] > _depths[vertex])
            {
                double ratio = (double)cutSize / Math.Min(nearCount, _piece.Count - nearCount);
                best = ratio <= bestRatio ? _depths[vertex] : best;
                bestRatio = Math.Min(ratio, bestRatio);
                cutSize = 0;
            }
        }

        return best;
    }

    private void CutAt(int depth, bool isWholeLevel)
    {
        foreach ((int vertex, bool leadsOn) in _piece)
        {
            if (_depths[vertex] == depth && (leadsOn || isWholeLevel))
            {
                _lastSearch[vertex] = Cut;
                _order.Add(vertex);
            }
        }
    }

    private void Search(int start, int search)
    {
        _piece.Clear();
        Visit([new(start, 0)], depth: 0, search);
        for (int next = 0; next < _piece.Count; next++)
        {
            int vertex = _piece[next].Vertex;
            bool leadsOut = Visit(_graph.Out[vertex], _depths[vertex] + 1, search);
            bool leadsIn = Visit(_graph.In[vertex], _depths[vertex] + 1, search);
            _piece[next] = (vertex, leadsOut || leadsIn);
        }
    }

    /// <returns>Whether one of the arcs ends at that depth.</returns>
    private bool Visit(ReadOnlySpan<Arc<int>> arcs, int depth, int search)
    {
        bool leadsOn = false;
        foreach ((int other, _) in arcs)
        {
            if (_lastSearch[other] < search)
            {
                _lastSearch[other] = search;
                _depths[other] = depth;
                _piece.Add((other, LeadsOn: false));
            }

            leadsOn |= _lastSearch[other] == search && _depths[other] == depth;
        }

        return leadsOn;
    }
}
