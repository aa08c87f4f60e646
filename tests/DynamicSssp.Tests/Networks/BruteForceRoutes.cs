using System.Numerics;
using DynamicSssp.Arithmetic;

namespace DynamicSssp.Tests.Networks;

/// <summary>Bellman and Ford's distances, and on request every shortest route, from the words of the docs.</summary>
internal sealed class BruteForceRoutes<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly ILookup<int, (string Key, int Head, TWeight Weight)> _arcs;
    private readonly int[] _roots;
    private readonly bool _isReversed;

    public BruteForceRoutes(
        PlainNetwork<TWeight> network, Dictionary<int, TWeight> sources, ShortestPathOptions<TWeight> options)
    {
        _isReversed = options.Reverse;
        _arcs = network.UsableArcs.ToLookup(
            arc => _isReversed ? arc.Target : arc.Source,
            arc => (arc.Key, _isReversed ? arc.Source : arc.Target, arc.Weight));
        var pending = new Queue<(int Vertex, TWeight Distance)>(
            sources.Where(source => network.IsOpen(source.Key)).Select(source => (source.Key, source.Value)));
        while (pending.TryDequeue(out (int Vertex, TWeight Distance) next))
        {
            bool isBetter = !Distances.TryGetValue(next.Vertex, out TWeight known) || next.Distance < known;
            if (isBetter && !(next.Distance > options.MaxDistance))
            {
                Distances[next.Vertex] = next.Distance;
                foreach ((_, int head, TWeight weight) in _arcs[next.Vertex])
                {
                    pending.Enqueue((head, Distances<TWeight>.Extend(next.Distance, weight)));
                }
            }
        }

        _roots = [.. sources.Keys.Where(source => DistanceOf(source) == sources[source])];
    }

    public Dictionary<int, TWeight> Distances { get; } = [];

    public TWeight? DistanceOf(int vertex) => Distances.TryGetValue(vertex, out TWeight distance) ? distance : null;

    /// <summary>The shortest routes of each vertex that begin with the fewest edges of weight zero.</summary>
    public ILookup<int, Route<int, string, TWeight>> AllRoutes() => _roots
        .SelectMany(root => PathsFrom([root], []))
        .GroupBy(path => path.Vertices[^1])
        .SelectMany(paths => paths.GroupBy(path => LeadingZeros(path.Vertices)).MinBy(tied => tied.Key)!)
        .ToLookup(path => path.Vertices[^1], path => ToRoute(path.Vertices, path.Edges));

    private IEnumerable<(int[] Vertices, string[] Edges)> PathsFrom(int[] vertices, string[] edges) =>
        _arcs[vertices[^1]]
            .Where(arc => Distances<TWeight>.Extend(Distances[vertices[^1]], arc.Weight) == DistanceOf(arc.Head))
            .Where(arc => Distances[arc.Head] < Distances<TWeight>.TooFar)
            .Where(arc => !vertices.Contains(arc.Head) && !_roots.Contains(arc.Head))
            .SelectMany(arc => PathsFrom([.. vertices, arc.Head], [.. edges, arc.Key]))
            .Prepend((vertices, edges));

    private int LeadingZeros(int[] vertices) => vertices.Skip(1).Zip(vertices).Count(step => _isReversed
        ? Distances[step.Second] == Distances[vertices[^1]]
        : Distances[step.First] == TWeight.Zero);

    private Route<int, string, TWeight> ToRoute(int[] vertices, string[] edges) => _isReversed
        ? new(Distances[vertices[^1]], [.. vertices.Reverse()], [.. edges.Reverse()], distancesSoFar: [])
        : new(Distances[vertices[^1]], [.. vertices], [.. edges], distancesSoFar: []);
}
