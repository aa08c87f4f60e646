using System.Collections.Immutable;

namespace DynamicSssp.Validation.Reductions;

/// <summary>
/// Which pairs of a vertex in D and one in A lie in a clique with a vertex in each of the parts A, B, C and D?
/// </summary>
/// <remarks>
/// Both reductions have four gadgets: for A, B, C and A again. Each vertex d of D crosses a gadget through different
/// middle vertices.
/// </remarks>
internal sealed class CliqueDetection(int size, SeededRandom random)
{
    private static readonly int[] PartOfGadget = [0, 1, 2, 0];

    /// <summary>
    /// Whether two vertices are adjacent, indexed by [q][p][vertex of p][vertex of q] for parts p &lt; q, with A = 0.
    /// Edges among A, B and C are sparse enough that both answers occur.
    /// </summary>
    public bool[][][][] AreJoined { get; } = Table.Of(4, q => Table.Of(q, _ => Table.Of(size, _ => Table.Of(size, _ =>
        random.Chance(q == 3 ? 0.75 : Math.Cbrt(2.0 / size / size))))));

    /// <summary>
    /// The probes run up through D, and for each vertex up through A. The capacity is at the floor exactly if there is
    /// a clique.
    /// </summary>
    public Reduction ToBottlenecks()
    {
        var reduction = new Reduction();
        int[] gadgets = Table.Of(4, _ => reduction.AddVertices(3 * size));
        Link(reduction, gadgets, exit: 2 * size, weight: ((long)size * size) + 1);
        for (int d = 0; d < size; d++)
        {
            for (int i = 0; i < size; i++)
            {
                Cross(1, i, d, (d + 1L) * size);
                Cross(2, i, d, (d + 1L) * size);
            }

            for (int a = 0; a < size; a++)
            {
                long stage = ((long)d * size) + a + 1;
                Cross(0, a, d, stage);
                Cross(3, a, d, stage);
                reduction.Ask(floor: stage);
            }
        }

        return reduction;

        void Cross(int gadget, int vertex, int d, long capacity)
        {
            int[] way = [vertex, size + ((vertex + d) % size), (2 * size) + vertex];
            Insert(reduction, gadgets, gadget, AreJoined[3][PartOfGadget[gadget]][vertex][d] ? way : [], capacity);
        }
    }

    /// <summary>
    /// The probes run up through D, and for each vertex down through A. There is a clique exactly if the excess is
    /// below (100 · size)².
    /// </summary>
    public (Reduction Reduction, ImmutableArray<long> Weights) ToVertexWeights()
    {
        long w = 100L * size;
        long w3 = w * w * w;
        long w4 = w3 * w;
        var reduction = new Reduction { IsDirected = false };

        // Four layers, of which the third is twice as large. The weights in the first show which vertex a path took.
        int[] gadgets = Table.Of(4, _ => reduction.AddVertices(5 * size));
        long[] marks = [w * w, w, 1, w * w];
        IEnumerable<long> Layer(int count, Func<long, long> extra) =>
            Enumerable.Range(0, count).Select(i => w4 + extra(i));
        IEnumerable<long> Gadget(long mark) =>
        [
            .. Layer(size, i => i * mark),
            .. Layer(size, i => i * w3),
            .. Layer(2 * size, i => ((4 * size) - (2 * i)) * w3),
            .. Layer(size, i => i * w3),
        ];
        ImmutableArray<long> weights = [w4, w4, .. marks.SelectMany(Gadget)];
        Link(reduction, gadgets, exit: 4 * size, weight: 0);
        foreach (int vertex in gadgets.SelectMany(first => Enumerable.Range(first, size)))
        {
            reduction.Edges.Add(new(vertex, vertex + size, 0));
        }

        for (int d = 0; d < size; d++)
        {
            for (int i = 0; i < size; i++)
            {
                Cross(1, i, d);
                Cross(2, i, d);
            }

            for (int a = size - 1; a >= 0; a--)
            {
                Cross(0, a, d);
                Cross(3, a, d);
                reduction.Ask(floor: (18 * w4) + (((16 * size) - (8 * d)) * w3) + (2 * a * w * w));
            }
        }

        return (reduction, weights);

        void Cross(int gadget, int vertex, int d)
        {
            int[] way = [size + vertex, (2 * size) + vertex + d, (4 * size) + vertex];
            Insert(reduction, gadgets, gadget, AreJoined[3][PartOfGadget[gadget]][vertex][d] ? way : [], 0);
        }
    }

    private static void Insert(Reduction reduction, int[] gadgets, int gadget, int[] way, long weight)
    {
        for (int i = 1; i < way.Length; i++)
        {
            reduction.Insertions.Add(new(gadgets[gadget] + way[i - 1], gadgets[gadget] + way[i], weight));
        }
    }

    /// <summary>
    /// Joins the source, the gadgets and the target. A gadget is entered at its first layer, and left at the layer that
    /// starts at offset <paramref name="exit"/>.
    /// </summary>
    private void Link(Reduction reduction, int[] gadgets, int exit, long weight)
    {
        for (int i = 0; i < size; i++)
        {
            reduction.Edges.Add(new(Reduction.Source, gadgets[0] + i, weight));
            reduction.Edges.Add(new(gadgets[3] + exit + i, Reduction.Target, weight));
            for (int j = 0; j < size; j++)
            {
                bool[] isLinked = [AreJoined[1][0][i][j], AreJoined[2][1][i][j], AreJoined[2][0][j][i]];
                reduction.Edges.AddRange(Enumerable.Range(0, 3).Where(gadget => isLinked[gadget])
                    .Select(gadget => new Edge<long>(gadgets[gadget] + exit + i, gadgets[gadget + 1] + j, weight)));
            }
        }
    }
}
