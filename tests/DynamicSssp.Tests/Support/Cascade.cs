using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace DynamicSssp.Tests.Support;

/// <summary>
/// A chain of layers, most of one vertex and a few wide and densely joined, and insertions that shorten it bit by bit.
/// So improvements run down long paths into dense parts, which is where an approximation has to hold back.
/// </summary>
public sealed record Cascade(int Seed, int Length, int Width, int UpdateCount, bool IsDirected, double Epsilon)
{
    /// <summary>Some edges of the chain are missing at first, so that whole regions become reachable at once.</summary>
    public Workload<TWeight> ToWorkload<TWeight>(TWeight[][] palettes)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        var random = new Random(Seed);
        TWeight[] weights = palettes[Seed % palettes.Length];
        int[][] layers = Layers(random);
        Edge<TWeight> Join(int tail, int head) => new(tail, head, weights[random.Next(weights.Length)]);
        int Pick(int layer) => random.GetItems(layers[Math.Clamp(layer, 0, layers.Length - 1)], 1)[0];

        List<Edge<TWeight>> edges = [];
        List<Edge<TWeight>> late = [];
        foreach ((int[] tails, int[] heads) in layers.Zip(layers.Skip(1)))
        {
            foreach (Edge<TWeight> edge in tails.SelectMany(tail => heads.Select(head => Join(tail, head))))
            {
                (random.Next(2 * Length) == 0 ? late : edges).Add(edge);
            }
        }

        int vertexCount = layers[^1][^1] + 1;
        Graph<TWeight> graph = IsDirected ? Graph.Directed(vertexCount, edges) : Graph.Undirected(vertexCount, edges);
        IEnumerable<Edge<TWeight>> insertions = Enumerable.Range(0, UpdateCount).Select(step =>
        {
            int layer = random.Next(layers.Length);
            int anywhere = random.Next(vertexCount);
            Edge<TWeight> old = edges.Count > 0 ? edges[random.Next(edges.Count)] : Join(0, 0);
            return random.Next(10) switch
            {
                < 3 when late.Count > 0 => late[step % late.Count],
                < 5 => Join(0, Pick(step / 3)),
                5 => Join(old.Source, old.Target),
                6 when IsDirected => Join(anywhere, random.Next(anywhere + 1)),
                7 when step > UpdateCount / 2 => Join(Pick(layer), anywhere),
                _ => Join(Pick(layer), Pick(layer + random.Next(4))),
            };
        });
        return new Workload<TWeight>(graph, 0, insertions.Select(Workloads.Insertion));
    }

    private int[][] Layers(Random random)
    {
        int[] widths = [.. Enumerable.Repeat(1, Length + 2)];
        for (int part = random.Next(1, 4); part > 0; part--)
        {
            int layer = part == 1 ? Length : random.Next(1, Length + 1);
            (widths[layer], widths[layer + 1]) = (random.Next(1, 8), part == 1 ? Width : random.Next(1, Width + 1));
        }

        int next = 0;
        return [.. widths.Select(width => Enumerable.Range((next += width) - width, width).ToArray())];
    }
}

public static class Cascades
{
    public static Arbitrary<Cascade> Cascade() => Arb.From(Gen.Sized(Generate), Shrink);

    private static Gen<Cascade> Generate(int size) =>
        from seed in Gen.Choose(0, 999_999)
        from length in Gen.Choose(1 + size, 2 + (2 * size))
        from width in Gen.Choose(1 + (size / 2), 2 + size)
        from isDirected in Gen.Elements(true, true, false)
        from epsilon in Gen.Elements(0.01, 0.03, 0.1, 0.3, 0.5, 0.9, 1, 1, 1)
        select new Cascade(seed, length, width, 20 + size, isDirected, epsilon);

    private static IEnumerable<Cascade> Shrink(Cascade cascade) =>
        Below(cascade.Length).Select(length => cascade with { Length = length })
            .Concat(Below(cascade.Width).Select(width => cascade with { Width = width }))
            .Concat(Below(cascade.UpdateCount).Select(count => cascade with { UpdateCount = count }));

    private static IEnumerable<int> Below(int value) => new[] { value / 2, value * 3 / 4, value - 1 }.Where(less => less > 0).Distinct();
}
