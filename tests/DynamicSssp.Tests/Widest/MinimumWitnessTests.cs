namespace DynamicSssp.Tests.Widest;

/// <summary>
/// Theorem 4.20 of Saha, Vassilevska Williams, Xu and Ye: widest paths give, for each i and j, the least k with
/// A[i, k] and B[k, j]. Indices run from 1 to n, as in the paper.
/// </summary>
public sealed class MinimumWitnessTests
{
    private const int Unlimited = int.MaxValue;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void WidestPaths_GiveTheMinimumWitnessProduct(bool isIncremental)
    {
        var random = new Random(1);
        for (int n = 1; n <= 30; n++)
        {
            int[] indices = [.. Enumerable.Range(1, n)];
            var cells = indices.SelectMany(row => indices.Select(column => (Row: row, Column: column)));
            HashSet<(int Row, int Column)> a = [.. cells.Where(_ => random.NextDouble() < 1 / Math.Sqrt(n))];
            HashSet<(int Row, int Column)> b = [.. cells.Where(_ => random.NextDouble() < 1 / Math.Sqrt(n))];

            // The source is 0, and u_i, v_k and w_j are i, n + k and 2n + j.
            Edge<int>[] edges =
            [
                .. a.Select(cell => new Edge<int>(cell.Row, n + cell.Column, (cell.Row * n) - (cell.Column - 1))),
                .. b.Select(cell => new Edge<int>(n + cell.Row, (2 * n) + cell.Column, Unlimited)),
                .. indices.Where(_ => !isIncremental).Select(i => new Edge<int>(0, i, Unlimited)),
            ];
            var paths = new WidestPaths<int>(Graph.Directed((3 * n) + 1, edges), 0);
            foreach (int i in isIncremental ? indices : indices.Reverse())
            {
                // Row i is read while u_i is the last with an edge. So that edge goes after the queries, not before
                // them as the paper says.
                Assert.True(!isIncremental || paths.AddEdge(0, i, Unlimited));
                foreach (int j in indices)
                {
                    bool hasWitness = paths.TryGetCapacity((2 * n) + j, out int capacity) && capacity > (i - 1) * n;
                    int truth = indices.FirstOrDefault(k => a.Contains((i, k)) && b.Contains((k, j)));
                    Assert.Equal(truth, hasWitness ? (i * n) + 1 - capacity : 0);
                }

                Assert.True(isIncremental || paths.RemoveEdge(0, i));
            }
        }
    }
}
