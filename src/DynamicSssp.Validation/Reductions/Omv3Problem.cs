namespace DynamicSssp.Validation.Reductions;

/// <summary>For each query of three vertex sets u, v and w: has the matrix a triangle with a corner in each?</summary>
internal sealed class Omv3Problem(int size, SeededRandom random)
{
    /// <summary>Sparse enough that a vertex is on about one triangle of a query, so that both answers occur.</summary>
    public bool[][] Matrix { get; } =
        Table.Of(size, _ => Table.Of(size, _ => random.Chance(Math.Cbrt(4.0 / size / size))));

    /// <summary>For each query, the three Boolean vectors.</summary>
    public bool[][][] Queries { get; } = Table.Of(size, _ => Table.Of(3, _ => Table.Of(size, _ => random.Chance(0.5))));

    /// <summary>Probe q · size + a has no excess exactly if query q has a triangle whose corner in u is a.</summary>
    public Reduction Reduce()
    {
        var reduction = new Reduction();

        // The gadgets for u, v, w and u again. Row i is an entrance, then a chain that each query joins one step later.
        int[][] rows = Table.Of(4, _ => Table.Of(size, _ => reduction.AddVertices(size + 1)));
        for (int gadget = 0; gadget < 4; gadget++)
        {
            for (int i = 0; i < size; i++)
            {
                int row = rows[gadget][i];
                reduction.Edges.AddRange(
                    Enumerable.Range(row + 1, size - 1).Select(step => new Edge<long>(step, step + 1, 1)));
                for (int j = 0; j < size && gadget < 3; j++)
                {
                    if (Matrix[i][j])
                    {
                        reduction.Edges.Add(new(row + size, rows[gadget + 1][j], 1));
                    }
                }
            }
        }

        (int[] fromSource, int[] toTarget) = reduction.AddTails(size * size);
        for (int query = 0; query < size; query++)
        {
            for (int gadget = 0; gadget < 4; gadget++)
            {
                IEnumerable<int> chosen = rows[gadget].Where((_, i) => Queries[query][gadget % 3][i]);
                reduction.Insertions.AddRange(chosen.Select(row => new Edge<long>(row, row + query + 1, 1)));
            }

            for (int corner = 0; corner < size; corner++)
            {
                int stage = (query * size) + corner;
                reduction.Insertions.Add(new(fromSource[stage], rows[0][corner], 1));
                reduction.Insertions.Add(new(rows[3][corner] + size, toTarget[stage], 1));
                reduction.Ask(floor: (2 * ((size * size) - stage)) + 3 + (4 * (size - query)));
            }
        }

        return reduction;
    }
}
