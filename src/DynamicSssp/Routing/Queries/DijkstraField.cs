using System.Collections.Concurrent;
using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Routing.Queries;

/// <summary>Dijkstra's algorithm, which goes on only until the vertex that is asked for is settled.</summary>
internal sealed class DijkstraField<TWeight>(Adjacency<TWeight> arcs, ConcurrentBag<DijkstraField<TWeight>> pool)
    : IDistanceField<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly SearchSide<TWeight> _search = new(arcs);

    public void Start(int root, int vertexCount) => _search.Start(root, vertexCount);

    public TWeight DistanceOf(int vertex)
    {
        Label<TWeight>[] labels = _search.Labels;
        while (_search.Next >= 0 && Distances<TWeight>.Improves(_search.Radius, labels[vertex].Distance))
        {
            foreach ((int other, TWeight weight) in _search.TakeArcs())
            {
                TWeight candidate = Distances<TWeight>.Extend(_search.Radius, weight);
                if (Distances<TWeight>.Improves(candidate, labels[other].Distance))
                {
                    _search.Lower(other, new(candidate, _search.Next));
                }
            }

            _search.Advance();
        }

        return labels[vertex].Distance;
    }

    public void FindDistances(ReadOnlySpan<int> vertices, Span<TWeight> distances)
    {
        for (int i = 0; i < vertices.Length; i++)
        {
            distances[i] = DistanceOf(vertices[i]);
        }
    }

    public void Dispose() => pool.Add(this);
}
