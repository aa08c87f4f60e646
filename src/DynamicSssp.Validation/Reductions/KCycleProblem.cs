namespace DynamicSssp.Validation.Reductions;

/// <summary>
/// Which vertices of the first layer lie on a cycle through all k layers? Colour coding gives k-Cycle this form.
/// </summary>
internal sealed class KCycleProblem(int size, int k, int degree, SeededRandom random)
{
    /// <summary>
    /// For each layer and vertex, its neighbours in the next layer; the last leads back to the first.
    /// </summary>
    public int[][][] Next { get; } = Table.Of(k, _ => Table.Of(size, _ => Table.Of(degree, _ => random.Below(size))));

    /// <summary>Probe v has no excess exactly if vertex v is on such a cycle.</summary>
    public Reduction Reduce()
    {
        var reduction = new Reduction();

        // The first layer is there twice, which cuts each cycle open into a path.
        int[] layers = Table.Of(k + 1, _ => reduction.AddVertices(size));
        for (int layer = 0; layer < k; layer++)
        {
            for (int vertex = 0; vertex < size; vertex++)
            {
                foreach (int next in Next[layer][vertex].Distinct())
                {
                    reduction.Edges.Add(new(layers[layer] + vertex, layers[layer + 1] + next, 1));
                }
            }
        }

        // Each stage enters and leaves nearer to the ends than all before it, so those cannot match its floor.
        (int[] fromSource, int[] toTarget) = reduction.AddTails(size);
        for (int vertex = 0; vertex < size; vertex++)
        {
            reduction.Insertions.Add(new(fromSource[vertex], layers[0] + vertex, 1));
            reduction.Insertions.Add(new(layers[k] + vertex, toTarget[vertex], 1));
            reduction.Ask(floor: (2 * (size - vertex)) + k);
        }

        return reduction;
    }
}
