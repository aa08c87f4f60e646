using System.Numerics;

namespace DynamicSssp.Validation;

/// <summary>Builds a funnel: a path, then a middle layer, then a last layer, under shuffled numbers.</summary>
internal sealed class FunnelGenerator<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int MostDecoyEdges = 32;

    private readonly SeededRandom _random;
    private readonly int[] _path;
    private readonly int[] _lasts;
    private readonly List<Edge<TWeight>> _edges;
    private readonly GraphUpdate<TWeight>[] _shortcuts;
    private int _vertexCount;

    public FunnelGenerator(int vertexCount, int seed, int maxWeight)
    {
        _vertexCount = vertexCount;
        _random = new SeededRandom(seed);
        int[] names = [.. Enumerable.Range(0, vertexCount)];
        _random.Choose(names.AsSpan(), vertexCount);
        Edge<TWeight> Join(int tail, int head) => new(tail, head, TWeight.CreateChecked(_random.Between(1, maxWeight)));

        _path = names[..(vertexCount / 2)];
        int[] middles = names[_path.Length..][..(vertexCount / 4)];
        _lasts = names[(_path.Length + middles.Length)..];
        _edges =
        [
            .. _path.Zip(_path[1..], Join),
            .. middles.Select(middle => Join(_path[^1], middle)),
            .. middles.SelectMany(middle => _lasts.Select(last => Join(middle, last))),
        ];
        _shortcuts = [.. _path[2..].Select(vertex => Workloads.Insertion(Join(Source, vertex)))];
    }

    private int Source => _path[0];

    public Workload<TWeight> Plain() => new(Graph.Directed(_vertexCount, _edges), Source, _shortcuts);

    /// <summary>
    /// For unit weights. The decoys of a pool take turns, so the larger the pool, the farther each one falls.
    /// </summary>
    public Workload<TWeight> WithDecoys()
    {
        int[] poolSizes = [_vertexCount / 16, _vertexCount / 64, _vertexCount / 256];
        Decoy[][] pools = Array.ConvertAll(poolSizes, size => AddDecoys(size + 1));
        IEnumerable<GraphUpdate<TWeight>> updates = _shortcuts.SelectMany((shortcut, step) => pools
            .Select(pool => pool[step % pool.Length])
            .Select(decoy => GraphUpdate.SetWeight(Source, decoy.Vertex, decoy.DistanceBeside(_path.Length - 1 - step)))
            .Prepend(shortcut));
        return new(Graph.Directed(_vertexCount, _edges), Source, updates);
    }

    private Decoy[] AddDecoys(int count)
    {
        var decoys = new Decoy[count];
        for (int i = 0; i < count; i++)
        {
            decoys[i] = AddDecoy();
        }

        return decoys;
    }

    private Decoy AddDecoy()
    {
        var decoy = new Decoy(_vertexCount, Percent: _random.Between(100, 125));
        _vertexCount++;
        _edges.Add(new(Source, decoy.Vertex, decoy.DistanceBeside(_path.Length)));
        int degree = _random.Between(1, MostDecoyEdges);
        _edges.AddRange(_lasts.Take(degree).Select(last => new Edge<TWeight>(decoy.Vertex, last, TWeight.One)));
        return decoy;
    }

    /// <summary>
    /// A vertex that stays a little farther from the source than the middle layer: in the same scale of distances, but
    /// seldom at the same distance.
    /// </summary>
    private readonly record struct Decoy(int Vertex, int Percent)
    {
        public TWeight DistanceBeside(int middleDistance) => TWeight.CreateChecked(middleDistance * Percent / 100);
    }
}
