namespace DynamicSssp.Validation.Reductions;

/// <summary>What does the lightest clique weigh that has one vertex in each of the parts A, B, C and D?</summary>
internal sealed class FourCliqueProblem(int size, SeededRandom random)
{
    /// <summary>The factor on all weights, which keeps the paper's halves and quarters whole.</summary>
    public const int Factor = 4;

    /// <summary>The paper's W. It must exceed every clique, so that one stale edge on a path shows.</summary>
    public const long W = (Factor * 6 * MaxWeight) + 1;

    private const int MaxWeight = 30;

    /// <summary>
    /// The weight of each edge, or null if there is none, indexed by [q][p][vertex of p][vertex of q] for parts p &lt;
    /// q, with A = 0.
    /// </summary>
    public int?[][][][] Weights { get; } = Table.Of(4, q => Table.Of(q, _ => Table.Of(size, _ => Table.Of(size, _ =>
        random.Chance(0.75) ? random.Between(1, MaxWeight) : (int?)null))));

    /// <summary>
    /// The probes run down through D, and for each vertex down through A. An excess below <see cref="W"/> is
    /// <see cref="Factor"/> times the lightest clique with those two vertices; any other means that there is none.
    /// </summary>
    public Reduction Reduce()
    {
        var reduction = new Reduction();

        // The gadgets for A, B, C and A again, each of three layers. Every path has 13 edges, as they are directed,
        // so the paper's large W0 on each edge is not needed; 1 keeps the weights positive.
        int[] gadgets = Table.Of(4, _ => reduction.AddVertices(3 * size));
        for (int i = 0; i < size; i++)
        {
            reduction.Edges.Add(new(Reduction.Source, gadgets[0] + i, 1));
            reduction.Edges.Add(new(gadgets[3] + (2 * size) + i, Reduction.Target, 1));
            for (int j = 0; j < size; j++)
            {
                Link(0, i, j, Weights[1][0][i][j]);
                Link(1, i, j, Weights[2][1][i][j]);
                Link(2, i, j, Weights[2][0][j][i]);
            }
        }

        for (int d = size - 1; d >= 0; d--)
        {
            for (int i = 0; i < size; i++)
            {
                Cross(1, i, d, (d * W) + (Weights[3][1][i][d] * Factor / 2));
                Cross(2, i, d, (d * W) + (Weights[3][2][i][d] * Factor / 2));
            }

            for (int a = size - 1; a >= 0; a--)
            {
                long stage = (((long)d * size) + a) * W;
                Cross(0, a, d, stage + (Weights[3][0][a][d] * Factor / 4));
                Cross(3, a, d, stage + (Weights[3][0][a][d] * Factor / 4));
                reduction.Ask(floor: 13 + (4 * stage) + (4 * d * W));
            }
        }

        return reduction;

        void Link(int gadget, int from, int to, int? weight)
        {
            if (weight is { } known)
            {
                int tail = gadgets[gadget] + (2 * size) + from;
                reduction.Edges.Add(new(tail, gadgets[gadget + 1] + to, 1 + (known * Factor)));
            }
        }

        // Each d crosses a gadget through different middle vertices, so that no edges are parallel.
        void Cross(int gadget, int vertex, int d, long? weight)
        {
            if (weight is { } known)
            {
                int middle = gadgets[gadget] + size + ((vertex + d) % size);
                reduction.Insertions.Add(new(gadgets[gadget] + vertex, middle, 1 + known));
                reduction.Insertions.Add(new(middle, gadgets[gadget] + (2 * size) + vertex, 1 + known));
            }
        }
    }
}
